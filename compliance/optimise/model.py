"""`propuesta.json`. Keys are only ever added, each with a default."""

from datetime import date
from typing import Literal

from pydantic import BaseModel, ConfigDict, Field

from compliance.optimise.requirements import Requirements
from compliance.result.model import Check, Notice, Simulation, Status

PROPOSAL_JSON, PROPOSAL_BOOK = "propuesta.json", "propuesta.xlsx"


class _Frozen(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False)


class Trade(_Frozen):
    """`release` takes a lot out of the group without selling it. `cost` is negative in a sale."""

    action: Literal["buy", "sell", "release"]
    lot: str
    asset_class: str
    issuer: str | None
    maturity: date | None
    nominal: float | None
    cost: float


class Standing(_Frozen):
    """`status` is the verdict that `check` gives, doubts included."""

    status: Status
    max_rate: float | None
    provision: float | None
    applied_rate: float | None
    booked_provision: float | None


class Obstacle(_Frozen):
    """What the nearest portfolio still misses: `amount` is positive if short, negative if over."""

    kind: str
    day: date | None = None
    term: float | None = None
    amount: float
    message: str


class Proposal(_Frozen):
    """Only with the status `found` are there trades, a cost and a workbook."""

    format: Literal[1] = 1
    status: Literal["found", "infeasible", "lot_sizes", "timed_out", "rejected", "incomplete"]
    message: str
    brief: Requirements
    valuation_date: date
    currency: str
    cost: float | None = Field(default=None, description="Purchases less sales.")
    unrounded_cost: float | None = Field(
        default=None, description="The solver's own, before nominals are rounded."
    )
    gap: float | None = Field(
        default=None, description="With lot sizes: the share by which a cheaper one might exist."
    )
    trades: list[Trade] = []
    before: Standing
    after: Standing | None = None
    obstacles: list[Obstacle] = []
    checks: dict[str, Check] = Field(default={}, description="Those that stopped a portfolio.")
    notices: list[Notice] = []
    simulation: Simulation | None = Field(default=None, description="The workbook's mark.")
    doubts: dict[str, Check] = Field(default={}, description="Those open before the trades.")
    explained: dict[str, Check] = Field(
        default={}, description="Doubts of the proposed workbook that an explanation settles."
    )
    warnings: list[Notice] = Field(default=[], description="Those of the proposed workbook.")

    def to_json(self) -> bytes:
        return self.model_dump_json(indent=1).encode() + b"\n"
