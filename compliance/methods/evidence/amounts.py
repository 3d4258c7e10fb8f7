"""Doubts about typed market values, and about the size of one side against the other."""

from collections.abc import Iterator

import numpy as np

from compliance.finance.arrays import Bools, Floats, cents
from compliance.i18n import message
from compliance.methods.case import Case, total
from compliance.methods.duration import liability_position
from compliance.methods.evidence.worth import (
    contrast_curve,
    contrast_curve_name,
    counted_lots,
    flat_curve,
    lot_worths,
    worth_of,
)
from compliance.methods.floors import surrender_value
from compliance.methods.liabilities import payments, premiums
from compliance.methods.lot_values import is_equity, market_values, pays_flows
from compliance.methods.year_of_effect import certain_lots
from compliance.portfolio.cells import Cell, Doubt, doubt
from compliance.rulebook.measurement import NotApplicable

_SLIP_OF_SCALE = 0.02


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


def amounts_out_of_scale(case: Case) -> Iterator[Doubt]:
    """Every test of cover passes if the liabilities are in thousands and the assets in units. And
    a regime that rests on assigned assets needs more than a token of them."""
    group, law = case.group, case.law
    needs_assets = "effect.uncertain_assets" in case.judgements or case.passes("legacy.assets")
    if not (len(case.lots) or len(premiums(case)) or needs_assets or group.booked_provision):
        raise NotApplicable(message("checks.exempt.nothing_to_scale"))
    curve, most = contrast_curve(case), law.number("doubt_scale_multiple")
    owed = worth_of(case, payments(case), curve)
    held = total(_asset_values(case, np.fmax), counted_lots(case))
    held += worth_of(case, premiums(case), curve)
    if case.immunised and 0 < held < _SLIP_OF_SCALE * owed:
        # The group fails anyway, but its remedy would be to buy a thousand times its assets.
        case.notify("odd_scale", _both_sides(case), held=held, owed=owed)
    if cents(held) > cents(most * owed):
        yield doubt("assets_too_large", _both_sides(case), held=held, owed=owed, multiple=most)
    elif cents(group.booked_provision or 0) > cents(most * max(owed, group.surrender_value or 0)):
        cells = (group.cell("booked_provision"), case.liabilities.origin.cell("benefits"))
        yield doubt(
            "booked_too_large", cells, held=group.booked_provision, owed=owed, multiple=most
        )
    if needs_assets:
        # With no curve, the general rate would make payments at a high premium rate look unfunded.
        if contrast_curve_name(case) is None and group.premium_rate is not None:
            curve = flat_curve(group.premium_rate)
        owed, least = worth_of(case, payments(case), curve), law.number("doubt_scale_share")
        held = total(_asset_values(case, np.fmin), counted_lots(case))
        held += worth_of(case, premiums(case), curve)
        if cents(held) < cents(least * owed):
            yield doubt("assets_too_small", _both_sides(case), held=held, owed=owed, share=least)


def _asset_values(case: Case, less_favourable: np.ufunc) -> Floats:
    """At market value, else at their worth. Where the two are far apart, at the one that would
    raise the doubt, so that a typed value cannot lift it."""
    typed, worth = market_values(case), lot_worths(case)
    multiple = case.law.number("doubt_value_multiple")
    far_apart = (typed > multiple * worth) | (worth > multiple * typed)
    values = np.where(far_apart | np.isnan(typed), less_favourable(typed, worth), typed)
    for last_resort in (case.lots.purchase_amount, case.lots.nominal, 0.0):
        values = np.where(np.isnan(values), last_resort, values)
    return values


def _both_sides(case: Case) -> tuple[Cell, Cell]:
    return case.lots.origin.cell("market_value"), case.liabilities.origin.cell("benefits")
