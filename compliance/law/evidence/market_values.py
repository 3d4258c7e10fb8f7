"""Doubts about typed market values."""

from collections.abc import Iterator
from dataclasses import dataclass

from compliance.finance.arrays import Bools, cents
from compliance.i18n import message
from compliance.law.assets.lot_values import market_values, pays_flows
from compliance.law.case import Case, total
from compliance.law.evidence.worth import contrast_curve_name, counted_lots, lot_worths
from compliance.law.measures import contrast
from compliance.law.provision.floors import surrender_value
from compliance.law.rulebook.measurement import NotApplicable
from compliance.portfolio.cells import Cell, Doubt, doubt


@dataclass(frozen=True)
class MarketTest:
    """A check that passed because the chosen lots, less a deficit, are typed as worth `needed`.
    `code` words its doubt, and `cells` are where `needed` comes from."""

    code: str
    needed: float
    chosen: Bools
    deficit: float = 0.0
    cells: tuple[Cell, ...] = ()


@contrast(article="ROSSP, art. 36.2")
def inflated_market_values(case: Case) -> Iterator[Doubt]:
    """The surrender test passes on typed market values, and must nearly pass on what the flows are
    worth."""
    return beyond_worth(case, surrender_tests(case))


def opening_deficit(case: Case) -> float:
    return max(-case.group.opening_balance, 0.0)


def surrender_tests(case: Case) -> list[MarketTest]:
    if not case.passes("surrender.market_value") or surrender_value(case) <= 0:
        return []
    needed, cells = surrender_value(case), (case.group.cell("surrender_value"),)
    return [
        MarketTest(
            "surrender_above_worth", needed, counted_lots(case), opening_deficit(case), cells
        )
    ]


def beyond_worth(case: Case, tests: list[MarketTest]) -> Iterator[Doubt]:
    if not tests:
        raise NotApplicable(message("checks.exempt.no_market_test"))
    if contrast_curve_name(case) is None:
        case.notify("no_contrast_curve", [case.group.cell("curve")])
    for test in tests:
        worth = total(lot_worths(case), test.chosen) - test.deficit
        if cents(test.needed) > cents((1 + case.law.number("doubt_market_excess")) * worth):
            typed = total(market_values(case), test.chosen) - test.deficit
            above = test.chosen & pays_flows(case) & (market_values(case) > lot_worths(case))
            cells = (*test.cells, *case.lots.cells("market_value", above))
            yield doubt(test.code, cells, needed=test.needed, worth=worth, typed=typed)
