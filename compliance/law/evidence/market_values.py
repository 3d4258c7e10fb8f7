"""Doubts about typed market values."""

from collections.abc import Iterator

import numpy as np

from compliance.finance.arrays import Bools, cents
from compliance.i18n import message
from compliance.law.assets.lot_values import is_equity, market_values, pays_flows
from compliance.law.case import Case, total
from compliance.law.evidence.worth import contrast_curve_name, counted_lots, lot_worths
from compliance.law.provision.floors import surrender_value
from compliance.law.regimes.duration.positions import liability_position
from compliance.law.regimes.year_of_effect import certain_lots
from compliance.law.rulebook.measurement import NotApplicable
from compliance.portfolio.cells import Doubt, doubt


def inflated_market_values(case: Case) -> Iterator[Doubt]:
    """A test that passes on typed market values must nearly pass on what the flows are worth."""
    tests = list(_tests_on_market_values(case))
    if not tests:
        raise NotApplicable(message("checks.exempt.no_market_test"))
    if contrast_curve_name(case) is None:
        case.notify("no_contrast_curve", [case.group.cell("curve")])
    for code, needed, chosen, opening_balance in tests:
        worth = total(lot_worths(case), chosen) + opening_balance
        if cents(needed) > cents((1 + case.law.number("doubt_market_excess")) * worth):
            typed = total(market_values(case), chosen) + opening_balance
            above = chosen & pays_flows(case) & (market_values(case) > lot_worths(case))
            cells = case.lots.cells("market_value", above)
            if code == "surrender_above_worth":
                cells = (case.group.cell("surrender_value"), *cells)
            yield doubt(code, cells, needed=needed, worth=worth, typed=typed)
    if case.passes("effect.uncertain_assets"):
        yield from _undervalued_uncertain_lots(case)


def _undervalued_uncertain_lots(case: Case) -> Iterator[Doubt]:
    """Their share (ROSSP art. 33.1.a.2.º) shrinks as well if their own values are typed low."""
    typed, worth, uncertain = market_values(case), lot_worths(case), ~certain_lots(case)
    low = uncertain & (worth > case.law.number("doubt_value_multiple") * np.abs(typed))
    values, share = np.where(low, worth, typed), case.judgements["effect.uncertain_assets"].limit
    assert isinstance(share, float)
    if low.any() and cents(total(values, uncertain)) > cents(share * values.sum()):
        cells = case.lots.cells("market_value", low)
        yield doubt(
            "uncertain_below_worth", cells, typed=total(typed, low), worth=total(worth, low)
        )


def _tests_on_market_values(case: Case) -> Iterator[tuple[str, float, Bools, float]]:
    """Each one's wording, what it needs the chosen lots to be worth, and the deficit they owe."""
    counted, deficit = counted_lots(case), min(case.group.opening_balance, 0.0)
    if case.passes("surrender.market_value") and surrender_value(case) > 0:
        yield "surrender_above_worth", surrender_value(case), counted, deficit
    cover = case.judgements.get("duration.cover")
    if cover and cover.status == "pass" and cover.rule.measure == "assets_market_value":
        needed = liability_position(case).value
        yield "payments_above_worth", needed, counted & ~is_equity(case), deficit
    if case.passes("effect.uncertain_assets") and not certain_lots(case).all():
        share = case.judgements["effect.uncertain_assets"].limit
        assert isinstance(share, float)
        needed = total(market_values(case), ~certain_lots(case)) * (1 - share) / share
        yield "uncertain_above_worth", needed, counted & certain_lots(case), 0.0
