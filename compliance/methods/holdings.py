"""Contractual flows and purchase yields, computed for all a group's lots at once."""

from dataclasses import dataclass

import numpy as np

from compliance.finance.arrays import Bools, Dates, Floats, Flows
from compliance.finance.dates import DayCount, year_fraction
from compliance.finance.yields import Yields, solve_yields
from compliance.portfolio.model import Lots
from compliance.portfolio.vocabulary import EQUITY, AssetClass

# Their terms do not say what they pay: a generated schedule would invent a redemption.
MUST_LIST_FLOWS = (AssetClass.SWAP, AssetClass.DERIVATIVE)
_WITHOUT_FLOWS = (*EQUITY, AssetClass.CASH, AssetClass.OTHER)


@dataclass(frozen=True)
class Holdings:
    """`income` is coupons and listed flows, `redemptions` the principal of generated ones, and
    `flows` both."""

    income: Flows
    redemptions: Flows
    flows: Flows
    listed: Bools
    generated: Bools
    paid: Floats
    irr: Floats
    other_irr: Floats
    roots: dict[int, list[float]]


def holdings_of(lots: Lots, given: Flows, today: np.datetime64, basis: DayCount) -> Holdings:
    listed = np.bincount(given.owner, minlength=len(lots)) > 0
    has_terms = ~(lots.blank("nominal") | lots.blank("coupon") | lots.blank("maturity"))
    generated = has_terms & ~listed & ~lots.of_class(_WITHOUT_FLOWS + MUST_LIST_FLOWS)
    start = np.where(lots.blank("purchase_date"), today, lots.purchase_date)
    coupons, redemptions = _generated_flows(lots, generated, start)
    income = Flows.merged([coupons, given.where(given.dates > start[given.owner])])

    flows = Flows.merged([income, redemptions])
    times = year_fraction(start[flows.owner], flows.dates, basis)
    solvable = (listed | generated) & ~lots.blank("purchase_date")

    def yields_from(paid: Floats) -> Yields:
        return solve_yields(np.where(solvable, paid, np.nan), flows.owner, times, flows.amounts)

    by_price = _paid_by_price(lots, has_terms)
    has_amount, declared = ~lots.blank("purchase_amount"), ~lots.blank("purchase_yield")
    paid = np.where(has_amount, lots.purchase_amount, by_price)
    solved = yields_from(paid)
    irr = np.where(declared, lots.purchase_yield, solved.rates)
    second = yields_from(np.where(has_amount, by_price, np.nan)).rates
    second_is_farther = np.abs(second - irr) > np.nan_to_num(np.abs(solved.rates - irr))
    return Holdings(
        income=income,
        redemptions=redemptions,
        flows=flows,
        listed=listed,
        generated=generated,
        paid=paid,
        irr=irr,
        other_irr=np.where(second_is_farther, second, solved.rates),
        roots={at: roots for at, roots in solved.unsettled.items() if not declared[at]},
    )


def _generated_flows(lots: Lots, generated: Bools, start: Dates) -> tuple[Flows, Flows]:
    position = np.flatnonzero(generated)
    unit = lots.bonds(generated).coupons_after(start[generated])
    owner = position[unit.owner]
    principal = (lots.nominal * lots.redemption / 100)[position]
    redemptions = Flows(position, lots.maturity[position], principal)
    return (
        Flows(owner, unit.dates, unit.amounts * lots.nominal[owner]),
        redemptions.where(redemptions.dates > start[position]),
    )


def _paid_by_price(lots: Lots, has_terms: Bools) -> Floats:
    known = has_terms & ~lots.blank("purchase_date")
    accrued = np.where(lots.coupon == 0, 0.0, np.nan)
    accrued[known] = lots.bonds(known).accrued(lots.purchase_date[known])
    return lots.nominal * (lots.purchase_price / 100 + accrued)
