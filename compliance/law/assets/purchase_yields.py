"""Each lot's yield, "deducida de su precio de adquisición" (Orden EHA/339/2007, arts. 2.3, 3.4.a).

A typed yield serves only where none can be deduced: there is no price, the listed flows do not
reach back to the purchase, or they have no single root.
"""

from dataclasses import dataclass

import numpy as np

from compliance.finance.arrays import Bools, Floats, Flows, Ints, Stream
from compliance.finance.dates import DayCount, year_fraction
from compliance.finance.roots import all_rates
from compliance.finance.yields import Yields, solve_yields
from compliance.portfolio.model import Lots


@dataclass(frozen=True)
class PurchaseYields:
    """`rates` is the yield that counts, and `apart` the one a lot would have outside its
    structure. `typed` marks where a typed one serves. `roots` lists those that settle nothing."""

    rates: Floats
    apart: Floats
    typed: Bools
    roots: dict[int, list[float]]


def times_from_purchase(lots: Lots, flows: Flows, basis: DayCount) -> Floats:
    """Zero for a lot with no purchase date."""
    bought = lots.purchase_date[flows.owner]
    return year_fraction(np.where(np.isnat(bought), flows.dates, bought), flows.dates, basis)


def yields_from(paid: Floats, lots: Lots, flows: Flows, basis: DayCount) -> Yields:
    return solve_yields(paid, flows.owner, times_from_purchase(lots, flows, basis), flows.amounts)


def purchase_yields(
    lots: Lots, flows: Flows, paid: Floats, incomplete: Bools, asset: Ints, basis: DayCount
) -> PurchaseYields:
    """`paid` is NaN where it, the purchase date or the flows are unknown. `incomplete` marks the
    lots whose flows do not reach back to the purchase."""
    solved = yields_from(paid, lots, flows, basis)
    undeducible = (lots.blank("purchase_amount") & lots.blank("purchase_price")) | incomplete
    unsettled = np.isin(np.arange(len(lots)), list(solved.unsettled))
    typed = (undeducible | unsettled) & ~lots.blank("purchase_yield")
    apart = np.where(typed, lots.purchase_yield, solved.rates)
    rates, roots = apart.copy(), dict(solved.unsettled)
    for number in np.flatnonzero(np.bincount(asset) > 1).tolist():
        members = asset == number
        known = not np.isnan(paid[members]).any()
        joint = _joint_roots(lots, flows, paid, members, basis) if known else []
        declared = np.unique(lots.purchase_yield[members])
        agreed = len(declared) == 1 and not np.isnan(declared[0])
        typed[members] = agreed and (undeducible[members].any() or (known and len(joint) != 1))
        rates[members] = declared[0] if typed[number] else joint[0] if len(joint) == 1 else np.nan
        roots = {at: found for at, found in roots.items() if not members[at]}
    return PurchaseYields(rates, apart, typed, roots)


def _joint_roots(
    lots: Lots, flows: Flows, paid: Floats, members: Bools, basis: DayCount
) -> list[float]:
    """A structure's flows and amounts paid add up, each on its own date."""
    own, bought = flows.where(members[flows.owner]), lots.purchase_date[members]
    net = Stream.of(np.append(bought, own.dates), np.append(-paid[members], own.amounts))
    return all_rates(year_fraction(bought.min(), net.dates, basis), net.amounts)
