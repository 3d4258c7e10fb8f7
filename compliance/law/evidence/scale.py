"""Doubts about the size of one amount against another."""

from collections.abc import Iterator
from itertools import islice

import numpy as np

from compliance.finance.arrays import Bools, Floats, cents
from compliance.finance.curves import Curve
from compliance.i18n import message
from compliance.law.assets.lot_values import market_values
from compliance.law.case import Case, total
from compliance.law.evidence.trifles import decisive_trifles
from compliance.law.evidence.worth import (
    contrast_curve,
    contrast_curve_name,
    counted_lots,
    flat_curve,
    lot_worths,
    worth_of,
)
from compliance.law.liabilities import all_payments, payments, premiums
from compliance.law.measures import contrast
from compliance.law.rulebook.measurement import NotApplicable
from compliance.portfolio.cells import Cell, Doubt, doubt

_SLIP_OF_SCALE = 0.02


@contrast(article="ROSSP, art. 33")
def amounts_out_of_scale(case: Case) -> Iterator[Doubt]:
    """Every test of cover passes if the liabilities are in thousands and the assets in units."""
    return out_of_scale(case)


def out_of_scale(
    case: Case, needs_assets: bool = False, initial_provision: float | None = None
) -> Iterator[Doubt]:
    """With `needs_assets`, a group that lists none is tested too."""
    group = case.group
    if not case.regime.immunises and cents(group.opening_balance) > 0:
        # Under the two methods the legal checks already stop at it.
        reason = message("checks.gap.positive_opening", amount=group.opening_balance)
        yield Doubt(reason, (group.cell("opening_balance"),))
    yield from decisive_trifles(case)
    typed = group.booked_provision or group.surrender_value
    if not (len(case.lots) or len(premiums(case)) or needs_assets or typed):
        raise NotApplicable(message("checks.exempt.nothing_to_scale"))
    yield from islice(_far_above_the_payments(case, initial_provision), 1)


def _far_above_the_payments(case: Case, initial_provision: float | None) -> Iterator[Doubt]:
    group, most = case.group, case.law.number("doubt_scale_multiple")
    held, owed = _held_and_owed(case, contrast_curve(case), np.fmax)
    if case.regime.immunises and 0 < held < _SLIP_OF_SCALE * owed:
        # The group fails anyway, but its remedy would be to buy a thousand times its assets.
        case.notify("odd_scale", _both_sides(case), held=held, owed=owed)
    if cents(held) > cents(most * owed):
        yield doubt("assets_too_large", _both_sides(case), held=held, owed=owed, multiple=most)
    # A year ago the payments may have been larger, by those made since.
    listed = float(all_payments(case).amounts.sum())
    for code, name, amount, base in (
        ("booked_too_large", "booked_provision", group.booked_provision, owed),
        ("surrender_too_large", "surrender_value", group.surrender_value, owed),
        ("initial_too_large", "initial_provision", initial_provision, listed),
    ):
        if amount and cents(amount) > cents(most * base):
            cells = (group.cell(name), case.liabilities.origin.cell("benefits"))
            yield doubt(code, cells, held=amount, owed=base, multiple=most)


def far_below_the_payments(case: Case) -> Iterator[Doubt]:
    """A regime that rests on assigned assets needs a fair amount of them."""
    curve, least = contrast_curve(case), case.law.number("doubt_scale_share")
    # With no curve, the general rate would make payments at a high premium rate look unfunded.
    if contrast_curve_name(case) is None and case.group.premium_rate is not None:
        curve = flat_curve(case.group.premium_rate)
    held, owed = _held_and_owed(case, curve, np.fmin)
    if cents(held) < cents(least * owed):
        yield doubt("assets_too_small", _both_sides(case), held=held, owed=owed, share=least)


def token_assets(case: Case, chosen: Bools) -> Iterator[Doubt]:
    """The chosen lots, on which a regime rests, are worth next to nothing beside the payments."""
    held = total(np.abs(_asset_values(case, np.fmin)), chosen)
    owed = worth_of(case, payments(case), contrast_curve(case))
    if cents(held) <= cents(case.law.number("doubt_trifle_share") * owed):
        yield doubt("token_assets", _both_sides(case), held=held, owed=owed)


def _held_and_owed(case: Case, curve: Curve, less_favourable: np.ufunc) -> tuple[float, float]:
    """Assets plus premiums, and payments."""
    assets = total(_asset_values(case, less_favourable), counted_lots(case))
    return assets + worth_of(case, premiums(case), curve), worth_of(case, payments(case), curve)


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
