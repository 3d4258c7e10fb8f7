"""A bond with no maturity and a call. Its coupons count up to the call (Orden EHA/339/2007,
art. 2.2.a), and its yield is that of the perpetuity.

Its schedule is closed on the first coupon date from the call. What the later coupons are worth
that day, at its yield, stands in the place of a redemption, which a call never lets count.
"""

from dataclasses import replace

import numpy as np

from compliance.finance.arrays import Bools, Floats, Flows, sum_by
from compliance.finance.curves import discounted
from compliance.finance.dates import ONE_DAY, DayCount, add_months, month_of
from compliance.law.assets.purchase_yields import times_from_purchase
from compliance.portfolio.model import Lots

# Each step divides the error by ten or more, at any yield that raises no doubt.
STEPS = 14


def are_perpetual(lots: Lots) -> Bools:
    return np.asarray(lots.blank("maturity") & ~lots.blank("next_call") & (lots.coupon > 0))


def closed(lots: Lots, perpetual: Bools, today: np.datetime64) -> Lots:
    """Coupon dates run from the first coupon if it is given, and else from the call."""
    if not perpetual.any():
        return lots
    own = lots.take(perpetual)
    origin = np.where(own.blank("first_coupon"), own.next_call, own.first_coupon)
    earliest = np.maximum(np.maximum(own.next_call, today + ONE_DAY), origin)
    step = 12 // own.frequency.astype(np.int64)
    months = (month_of(earliest) - month_of(origin)) // step * step
    maturity = lots.maturity.copy()
    maturity[perpetual] = add_months(
        origin, months + step * (add_months(origin, months) < earliest)
    )
    return replace(lots, maturity=maturity)


def with_later_coupons(
    redemptions: Flows, lots: Lots, perpetual: Bools, coupons: Flows, paid: Floats, basis: DayCount
) -> Flows:
    """`lots` are closed. Where the yield is not known, the redemption stays, and is never used."""
    if not perpetual.any():
        return redemptions
    own = coupons.where(perpetual[coupons.owner])
    times = times_from_purchase(lots, own, basis)
    first = np.searchsorted(own.owner, np.flatnonzero(perpetual))
    last = np.searchsorted(own.owner, np.flatnonzero(perpetual), side="right") - 1
    bond, cost = (
        lots.take(perpetual),
        np.where(lots.blank("purchase_date"), np.nan, paid)[perpetual],
    )
    each = bond.nominal * bond.coupon / bond.frequency
    rates = np.full(len(lots), np.nan)
    with np.errstate(all="ignore"):
        rates[perpetual] = _yields(cost, times[first], own.amounts[first], each, bond.frequency)
        received = sum_by(own.owner, discounted(times, own.amounts, rates[own.owner]), len(lots))
        by_cost = discounted(-times[last], cost - received[perpetual], rates[perpetual])
        by_typed_yield = each / np.expm1(np.log1p(bond.purchase_yield) / bond.frequency)
    worth = np.full(len(lots), np.nan)
    worth[perpetual] = np.where(np.isnan(cost), by_typed_yield, by_cost)
    later = worth[redemptions.owner]
    usable = np.isfinite(later) & (later > 0)
    return replace(redemptions, amounts=np.where(usable, later, redemptions.amounts))


def _yields(cost: Floats, wait: Floats, first: Floats, each: Floats, frequency: Floats) -> Floats:
    """After its first coupon, a perpetuity yields `each` a period on what is still invested."""
    force = frequency * np.log1p(each / cost)
    for _ in range(STEPS):
        force = frequency * np.log1p(each / (cost * np.exp(force * wait) - first))
    return np.asarray(np.expm1(force))
