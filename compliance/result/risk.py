"""A group's risk analysis: information, never a verdict."""

from datetime import date
from typing import Literal

from pydantic import BaseModel, ConfigDict, Field

from compliance.result.assumptions import RiskAssumptions


class _Frozen(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False, defer_build=True)


class Profile(_Frozen):
    present_value: float
    macaulay_duration: float
    modified_duration: float
    convexity: float
    m_squared: float


class HorizonValue(_Frozen):
    shift: float
    assets_at_horizon: float
    liabilities_at_horizon: float


class Immunisation(_Frozen):
    """Redington's three conditions, then Fisher and Weil's horizon."""

    value_covered: bool
    durations_match: bool
    convexity_covered: bool
    duration_tolerance: float
    immunisation_risk: float = Field(description="The assets' M² less the liabilities'.")
    horizon: float = Field(description="The liabilities' Macaulay duration on the curve.")
    horizon_gap: float = Field(description="The assets' Macaulay duration less the horizon.")
    at_horizon: list[HorizonValue]


class Spread(_Frozen):
    lot: str
    spread: float | None
    unknown_because: Literal["no_market_value", "no_flows", "no_single_spread"] | None = None


class ValueChange(_Frozen):
    """After less before. `by_convexity` is by duration and convexity together."""

    exact: float
    by_duration: float
    by_convexity: float


class RateShock(_Frozen):
    term: float | None = Field(description="Null for a parallel shock.")
    shift: float
    of_assets: ValueChange
    of_liabilities: ValueChange
    of_surplus: ValueChange


class OpenYear(_Frozen):
    """What is required is null where the premiums to come are worth all the liabilities."""

    date: date
    liability_value: float
    liability_duration: float
    liability_convexity: float
    premium_value: float
    premium_duration: float | None
    premium_convexity: float | None
    invested_value: float
    required_duration: float | None
    required_convexity: float | None


class Outcome(_Frozen):
    """Check ids. Those that fail, or are undecided, without the shock are not repeated."""

    size: float = Field(description="A share of the policies, or a number of credit groups.")
    failing: list[str]
    undecided: list[str]
    max_rate: float | None


class Scenarios(_Frozen):
    already_failing: list[str]
    already_undecided: list[str]
    outcomes: list[Outcome]
    first_breach: Outcome | None = Field(description="Null if no size tried breaks a check.")


class Level(_Frozen):
    alpha: float
    lower: float
    upper: float
    interior: bool = Field(description="An extreme lies inside the rate's interval.")


class ProvisionRange(_Frozen):
    """Payments less premiums, before the floors."""

    rates: list[tuple[float, float, float]]
    levels: list[Level]
    expected_lower: float
    expected_upper: float
    at_aversion: float | None


class GroupRisk(_Frozen):
    """A part that is null has its reasons in `missing`, under its own name."""

    assumptions: RiskAssumptions
    curve: str | None
    asset_profile: Profile | None = None
    liability_profile: Profile | None = None
    immunisation: Immunisation | None = None
    spreads: list[Spread] | None = None
    shocks: list[RateShock] | None = None
    open_immunisation: list[OpenYear] | None = None
    surrenders: Scenarios | None = None
    downgrades: Scenarios | None = None
    provision_range: ProvisionRange | None = None
    missing: dict[str, list[str]] = {}
