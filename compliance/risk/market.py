"""Both sides on the group's market curve: their shape, their match, and shocks to the curve."""

import numpy as np

from compliance.finance.arrays import Floats, cents
from compliance.finance.immunisation import (
    convexity,
    horizon_value,
    m_squared,
    point_weights,
    value_changes,
)
from compliance.finance.risk import Position
from compliance.finance.spreads import solve_spreads
from compliance.i18n import message
from compliance.law.assets.lot_values import future_flows, has_flows, is_matured, pays_flows
from compliance.law.case import Case
from compliance.law.provision.market import market_curve
from compliance.law.regimes.duration.positions import asset_position, liability_position, positions
from compliance.law.regimes.duration.sensitivity import points
from compliance.law.rulebook.measurement import Missing
from compliance.result.risk import (
    HorizonValue,
    Immunisation,
    Profile,
    RateShock,
    Spread,
    ValueChange,
)

_SHIFTS = (0.0001, -0.0001, 0.001, -0.001, 0.01, -0.01)
_HORIZON_SHIFTS = (-0.01, 0.0, 0.01)
# Redington asks for equal durations, which no real portfolio has to the last digit.
_SAME_DURATION = 0.01


def _profile(position: Position, worthless: str) -> Profile:
    if cents(position.value) <= 0:
        raise Missing.because(message(worthless))
    return Profile(
        present_value=position.value,
        macaulay_duration=position.macaulay_duration,
        modified_duration=position.modified_duration,
        convexity=convexity(position),
        m_squared=m_squared(position),
    )


def _require_lots(case: Case) -> None:
    if not len(case.lots):
        raise Missing.because(message("risk.gap.no_assets"))


def asset_profile(case: Case) -> Profile:
    _require_lots(case)
    return _profile(asset_position(case), "checks.gap.assets_worthless")


def liability_profile(case: Case) -> Profile:
    return _profile(liability_position(case), "checks.gap.liabilities_worthless")


def immunisation(case: Case) -> Immunisation:
    _require_lots(case)
    assets, liabilities = positions(case)
    horizon = liabilities.macaulay_duration
    gap = assets.modified_duration - liabilities.modified_duration
    return Immunisation(
        value_covered=bool(cents(assets.value) >= cents(liabilities.value)),
        durations_match=round(abs(gap), 10) <= _SAME_DURATION,
        convexity_covered=round(convexity(assets) - convexity(liabilities), 10) >= 0,
        duration_tolerance=_SAME_DURATION,
        immunisation_risk=m_squared(assets) - m_squared(liabilities),
        horizon=horizon,
        horizon_gap=assets.macaulay_duration - horizon,
        at_horizon=[
            HorizonValue(
                shift=shift,
                assets_at_horizon=horizon_value(assets, horizon, shift),
                liabilities_at_horizon=horizon_value(liabilities, horizon, shift),
            )
            for shift in _HORIZON_SHIFTS
        ],
    )


def shocks(case: Case) -> list[RateShock]:
    _require_lots(case)
    sides, terms = positions(case), _points(case)

    def changes(side: Position) -> Floats:
        reach = np.vstack([np.ones(len(side.times)), point_weights(side, terms)])
        return np.stack([value_changes(side, shift * reach) for shift in _SHIFTS], axis=1)

    def change(row: Floats) -> ValueChange:
        return ValueChange(exact=row[0], by_duration=row[1], by_convexity=row[2])

    return [
        RateShock(
            term=term,
            shift=shift,
            of_assets=change(assets),
            of_liabilities=change(liabilities),
            of_surplus=change(assets - liabilities),
        )
        for term, *rows in zip([None, *terms.tolist()], *map(changes, sides), strict=True)
        for shift, assets, liabilities in zip(_SHIFTS, *rows, strict=True)
    ]


def _points(case: Case) -> Floats:
    """Those of the legal test; under a law that has none, the first and the last flow."""
    if case.law.has("short_term_years"):
        return points(case)
    times = np.concatenate([side.times for side in positions(case)])
    return np.unique([times.min(), times.max()])


def spreads(case: Case) -> list[Spread]:
    lots, flows = case.lots, future_flows(case)
    chosen = np.flatnonzero(pays_flows(case) & ~is_matured(case))
    if not len(chosen):
        raise Missing.because(message("risk.gap.no_bonds"))
    times = case.times(flows.dates)
    rates = market_curve(case).at(times)
    found = solve_spreads(lots.market_value, flows.owner, times, flows.amounts, rates)

    def spread(at: int) -> Spread:
        if not np.isnan(found[at]):
            return Spread(lot=lots.id[at], spread=found[at])
        if not has_flows(case)[at]:
            return Spread(lot=lots.id[at], spread=None, unknown_because="no_flows")
        if np.isnan(lots.market_value[at]):
            return Spread(lot=lots.id[at], spread=None, unknown_because="no_market_value")
        return Spread(lot=lots.id[at], spread=None, unknown_because="no_single_spread")

    return [spread(at) for at in chosen.tolist()]
