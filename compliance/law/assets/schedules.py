"""The flows that a bond's terms give, and the past ones that a list of flows leaves out."""

import numpy as np

from compliance.finance.arrays import Bools, Dates, Floats, Flows, Stream, sum_by
from compliance.finance.dates import add_months
from compliance.portfolio.model import Lots

# A listed flow may fall this far from its coupon date, as business days move it.
PAYMENT_DELAY = np.timedelta64(10, "D")
# Looking back, a declining series is taken to have been larger by at most this much a year.
_STEEPEST_DECLINE = 1.25
# Two flows closer than a month, or more than a year apart, are not instalments of one series.
SHORTEST_PERIOD, LONGEST_PERIOD = np.timedelta64(25, "D"), np.timedelta64(375, "D")


def has_terms(lots: Lots) -> Bools:
    return ~(lots.blank("nominal") | lots.blank("coupon") | lots.blank("maturity"))


def flows_by_terms(lots: Lots, chosen: Bools, start: Dates) -> tuple[Flows, Flows]:
    """The chosen lots' coupons, and their redemptions, after each one's start."""
    position = np.flatnonzero(chosen)
    unit = lots.bonds(chosen).coupons_after(start[chosen])
    owner = position[unit.owner]
    principal = (lots.nominal * lots.redemption / 100)[position]
    redemptions = Flows(position, lots.maturity[position], principal)
    return (
        Flows(owner, unit.dates, unit.amounts * lots.nominal[owner]),
        redemptions.where(redemptions.dates > start[position]),
    )


def next_coupons(lots: Lots, coupons: Flows, today: np.datetime64) -> Bools:
    """Among the coupons, the next one of each lot that is ex-coupon."""
    ahead = (coupons.dates > today) & (lots.ex_coupon == 1)[coupons.owner]
    follows_one = np.append(False, ahead[:-1] & (np.diff(coupons.owner) == 0))
    return np.asarray(ahead & ~follows_one[: len(ahead)])


def left_to_the_seller(lots: Lots, chosen: Bools, today: np.datetime64) -> Floats:
    """The coupon of a lot bought ex-coupon, in the month before it, which its buyer is spared."""
    chosen = chosen & (lots.ex_coupon == 1)
    if not chosen.any():
        return np.zeros(len(lots))
    coupons, _ = flows_by_terms(lots, chosen, lots.purchase_date)
    is_first = np.diff(coupons.owner, prepend=-1) != 0
    is_recent = add_months(coupons.dates, -1) <= lots.purchase_date[coupons.owner]
    left = coupons.where(next_coupons(lots, coupons, today) & is_first & is_recent)
    return sum_by(left.owner, left.amounts, len(lots))


def omitted_flows(lots: Lots, is_bond: Bools, listed: Flows, today: np.datetime64) -> Flows:
    """An estimate of what fell due between each purchase and the first flow listed. It shows
    that a list does not reach back to the purchase, and serves to contrast a typed yield."""
    concerned = listed.has_owner(len(lots)) & (lots.purchase_date < today)
    if not concerned.any():
        return listed.where(concerned[listed.owner])
    coupons, _ = flows_by_terms(lots, concerned & is_bond, lots.purchase_date + PAYMENT_DELAY)
    first_listed = listed.dates[np.searchsorted(listed.owner, coupons.owner)]
    parts = [
        coupons.where((coupons.dates < first_listed - PAYMENT_DELAY) & (coupons.dates <= today))
    ]
    for at in np.flatnonzero(concerned & ~is_bond).tolist():
        own = listed.of_owners(slice(at, at + 1))
        stream = Stream.of(own.dates, own.amounts)
        earlier = _continued_backwards(stream, lots.purchase_date[at], today)
        parts.append(Flows(np.full(len(earlier), at), earlier.dates, earlier.amounts))
    return Flows.merged(parts)


def _continued_backwards(flows: Stream, bought: np.datetime64, today: np.datetime64) -> Stream:
    """With no terms to go by, the first two flows give the period and the trend."""
    nothing = flows.where(np.zeros(len(flows), dtype=bool))
    if len(flows) < 2:
        return nothing
    period = flows.dates[1] - flows.dates[0]
    if not SHORTEST_PERIOD <= period <= LONGEST_PERIOD:
        return nothing
    slack = period // 4
    if flows.dates[0] - period - slack > today:
        return nothing  # A list that starts more than a period ahead is of a deferred asset.
    steps = np.arange((flows.dates[0] - bought - slack) // period, 0, -1)
    steepest = _STEEPEST_DECLINE ** (period / np.timedelta64(365, "D"))
    growth = np.clip(flows.amounts[0] / flows.amounts[1], 1.0, steepest)
    return Stream(flows.dates[0] - steps * period, flows.amounts[0] * growth**steps)
