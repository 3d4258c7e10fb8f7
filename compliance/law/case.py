"""One group under the law of the valuation date: what every measure starts from."""

from collections.abc import Callable, Iterable
from copy import copy
from dataclasses import replace
from datetime import date
from functools import wraps
from typing import TYPE_CHECKING, Any, Literal, Self, TypeVar, cast, overload

import numpy as np

from compliance.actuarial.projection import Projected
from compliance.finance.arrays import Bools, Floats, Stream
from compliance.finance.curves import Curve, present_value
from compliance.finance.dates import year_fraction
from compliance.i18n import Message, message
from compliance.law.assets.holdings import holdings_of
from compliance.law.regime import Immunisation, Regime
from compliance.law.rulebook.book import Law
from compliance.law.rulebook.judging import Judgement
from compliance.law.rulebook.measurement import Missing, Place, blanks
from compliance.portfolio.cells import Cell, Doubt, Remark, notice
from compliance.portfolio.model import Liabilities, Portfolio

if TYPE_CHECKING:
    from compliance.law.provision.rate_formula import Working

_T = TypeVar("_T")
_GroupNumber = Literal[
    "applied_rate",
    "booked_provision",
    "guarantee_months",
    "initial_equity",
    "initial_provision",
    "premium_rate",
    "surrender_value",
]


class Case:
    def __init__(
        self,
        portfolio: Portfolio,
        position: int,
        law: Law,
        regime: Regime,
        projection: Projected | None,
    ) -> None:
        span = portfolio.lots.span_of(position)
        self.portfolio = portfolio
        self.group = portfolio.groups[position]
        self.law, self.regime = law, regime
        self.today = portfolio.valuation_day
        self.lots = portfolio.lots.take(span)
        self.listed_flows = portfolio.listed_flows.of_owners(span)
        self.holdings = holdings_of(
            self.lots, self.listed_flows, self.today, portfolio.settings.time_basis
        )
        self.projection = projection
        self.listed_liabilities = portfolio.liabilities.take(
            portfolio.liabilities.span_of(position)
        )
        self.liabilities = _with_projected(self.listed_liabilities, projection)
        self.forward_rates = portfolio.forward_rates.take(portfolio.forward_rates.span_of(position))
        self.explanations = portfolio.explanations.take(portfolio.explanations.span_of(position))
        self.added_cash = 0.0
        self.workings: dict[int, Working] = {}
        self.notices: list[Remark] = []
        self.memo: dict[Any, Any] = {}
        # What the legal checks have used and found, which the doubts then contrast.
        self.curves_used: set[str] = set()
        self.rate_doubts: list[Doubt] = []
        self.judgements: dict[str, Judgement] = {}
        self.doubt_judgements: dict[str, Judgement] = {}
        law.rely_on("time_and_rounding", *(["projection"] if projection else []))

    def variant(self, **group_changes: Any) -> Self:
        """A copy that computes afresh. What it consults or notices stays out of the result."""
        other = copy(self)
        other.group = replace(self.group, **group_changes)
        other.law = self.law.book.on(self.law.day)
        other.memo, other.notices, other.workings = {}, [], {}
        other.curves_used, other.rate_doubts, other.judgements = set(), [], {}
        other.doubt_judgements = {}
        return other

    @property
    def immunisation(self) -> Immunisation:
        """For what only the methods of immunisation compute."""
        assert self.regime.immunisation
        return self.regime.immunisation

    def times(self, dates: Any, since: Any = None) -> Floats:
        start = self.today if since is None else since
        return year_fraction(start, dates, self.portfolio.settings.time_basis)

    def value_at(self, stream: Stream, rate: float) -> float:
        return present_value(self.times(stream.dates), stream.amounts, rate)

    def curve(self, name: str) -> Curve:
        self.law.rely_on("curves")
        self.curves_used.add(name)
        return self.portfolio.curves[name]

    def evaluated(self, check: str) -> Judgement | None:
        """A legal check that passed or failed."""
        judged = self.judgements.get(check)
        return judged if judged and judged.status in ("pass", "fail") else None

    def passes(self, check: str) -> bool:
        return check in self.judgements and self.judgements[check].status == "pass"

    @overload
    def given(self, name: _GroupNumber) -> float: ...
    @overload
    def given(self, name: Literal["start_date"]) -> date: ...
    @overload
    def given(self, name: Literal["curve"]) -> str: ...
    @overload
    def given(self, name: Literal["in_technical_basis"]) -> bool: ...
    def given(self, name: str) -> object:
        """A field of the group that may not be blank."""
        require(self.blank_fields(name))
        return getattr(self.group, name)

    def blank_fields(self, *names: str) -> list[Remark]:
        return blanks(self.group.cell(name) for name in names if getattr(self.group, name) is None)

    def blank_cells(self, chosen: Bools, *names: str) -> list[Remark]:
        lots = self.lots
        return blanks(
            cell for name in names for cell in lots.cells(name, chosen & lots.blank(name))
        )

    def lot_place(self, at: int, name: str, reason: Message | None = None) -> Place:
        lot = self.lots.id[at]
        label = message(
            "checks.place.lot_fault" if reason else "checks.place.lot", lot=lot, why=reason
        )
        return Place(label, lot=lot, cell=self.lots.cell(name, at))

    def lot_doubt(self, at: int, code: str, columns: Iterable[str], /, **arguments: Any) -> Doubt:
        lot, cells = self.lots.id[at], tuple(self.lots.cell(name, at) for name in columns)
        return Doubt(message(f"doubts.{code}", lot=lot, **arguments), cells, lot)

    def notify(self, code: str, cells: Iterable[Cell] = (), **arguments: Any) -> None:
        self.notices.append(notice(code, cells, **arguments))

    def notify_lots(self, code: str, chosen: Bools, name: str, **arguments: Any) -> None:
        if chosen.any():
            self.notify(code, self.lots.cells(name, chosen), **arguments)


def _with_projected(listed: Liabilities, projection: Projected | None) -> Liabilities:
    """Projected flows stand on no row, and equity covers none of them."""
    if projection is None:
        return listed
    flows = projection.summary
    zeros = np.zeros(len(flows.dates), dtype=np.int64)
    added = {
        "date": flows.dates,
        "benefits": flows.benefits,
        "expenses": flows.expenses,
        "premiums": flows.premiums,
    }
    added |= dict.fromkeys(["row", "group", "equity_covered"], zeros)
    columns: dict[str, Any] = {
        name: np.append(getattr(listed, name), x) for name, x in added.items()
    }
    return replace(listed, **columns)


def require(gaps: list[Remark]) -> None:
    if gaps:
        raise Missing(gaps)


def once(quantity: Callable[[Case], _T]) -> Callable[[Case], _T]:
    """Computes a quantity once per case, and remembers too that it was missing."""

    @wraps(quantity)
    def remembered(case: Case) -> _T:
        if quantity not in case.memo:
            try:
                case.memo[quantity] = quantity(case)
            except Missing as missing:
                case.memo[quantity] = missing
        value = case.memo[quantity]
        if isinstance(value, Missing):
            raise Missing(value.gaps)
        return cast(_T, value)

    return remembered


def if_known(quantity: Callable[[Case], _T], case: Case) -> _T | None:
    try:
        return quantity(case)
    except Missing:
        return None


def gaps_of(case: Case, *quantities: Callable[[Case], object]) -> list[Remark]:
    """What each quantity lacks, so that one run names every blank and not the first alone."""
    gaps: list[Remark] = []
    for quantity in quantities:
        try:
            quantity(case)
        except Missing as missing:
            gaps += missing.gaps
    return gaps


def total(values: Floats, chosen: Bools) -> float:
    return float(np.sum(values[chosen]))
