"""Contractual flows and purchase yields, computed for all a group's lots at once."""

from dataclasses import dataclass, replace

import numpy as np

from compliance.finance.arrays import Bools, Floats, Flows, Ints
from compliance.finance.dates import DayCount
from compliance.law.assets import perpetuals
from compliance.law.assets.purchase_yields import PurchaseYields, purchase_yields
from compliance.law.assets.schedules import (
    flows_by_terms,
    has_terms,
    left_to_the_seller,
    next_coupons,
    omitted_flows,
)
from compliance.portfolio.model import Lots
from compliance.portfolio.vocabulary import EQUITY, AssetClass

# Their terms do not say what they pay: a generated schedule would invent a redemption.
MUST_LIST_FLOWS = (AssetClass.SWAP, AssetClass.DERIVATIVE)
_WITHOUT_FLOWS = (*EQUITY, AssetClass.CASH, AssetClass.OTHER)


@dataclass(frozen=True)
class Holdings:
    """Flows run from each purchase. `income` is coupons and listed flows, `redemptions` the
    principal of generated ones, and `flows` both. `omitted` estimates the past flows that a list
    leaves out. Lots with the same number in `asset` form one structure."""

    income: Flows
    redemptions: Flows
    flows: Flows
    omitted: Flows
    listed: Bools
    generated: Bools
    asset: Ints
    paid: Floats
    paid_by_price: Floats
    yields: PurchaseYields

    @property
    def irr(self) -> Floats:
        return self.yields.rates

    @property
    def in_structure(self) -> Bools:
        return np.asarray(np.bincount(self.asset)[self.asset] > 1)


def holdings_of(lots: Lots, given: Flows, today: np.datetime64, basis: DayCount) -> Holdings:
    listed = given.has_owner(len(lots))
    perpetual = perpetuals.are_perpetual(lots) & ~listed & ~lots.blank("nominal")
    perpetual &= ~lots.of_class(_WITHOUT_FLOWS + MUST_LIST_FLOWS)
    lots = perpetuals.closed(lots, perpetual, today)
    is_bond = has_terms(lots) & ~lots.of_class(_WITHOUT_FLOWS + MUST_LIST_FLOWS)
    start = np.where(lots.blank("purchase_date"), today, lots.purchase_date)
    coupons, redemptions = flows_by_terms(lots, is_bond & ~listed, start)
    if (lots.ex_coupon == 1).any():
        received = np.where(next_coupons(lots, coupons, today), 0.0, coupons.amounts)
        coupons = replace(coupons, amounts=received)
    by_price, asset = _paid_by_price(lots, today), _asset_numbers(lots)
    paid = np.where(lots.blank("purchase_amount"), by_price, lots.purchase_amount)
    redemptions = perpetuals.with_later_coupons(redemptions, lots, perpetual, coupons, paid, basis)
    given = given.where(given.dates > start[given.owner])
    income = Flows.merged([coupons, given])
    flows, omitted = Flows.merged([income, redemptions]), omitted_flows(lots, is_bond, given, today)
    solvable = (listed | is_bond) & ~lots.blank("purchase_date")
    incomplete = omitted.has_owner(len(lots))
    return Holdings(
        income=income,
        redemptions=redemptions,
        flows=flows,
        omitted=omitted,
        listed=listed,
        generated=is_bond & ~listed,
        asset=asset,
        paid=paid,
        paid_by_price=by_price,
        yields=purchase_yields(
            lots, flows, np.where(solvable, paid, np.nan), incomplete, asset, basis
        ),
    )


def _asset_numbers(lots: Lots) -> Ints:
    """Each lot's own position, or that of the first lot of its structure."""
    numbers = np.arange(len(lots))
    first: dict[str, int] = {}
    for at in np.flatnonzero(~lots.blank("structure") & ~lots.of_class(_WITHOUT_FLOWS)).tolist():
        numbers[at] = first.setdefault(lots.structure[at].casefold(), at)
    return numbers


def _paid_by_price(lots: Lots, today: np.datetime64) -> Floats:
    known = has_terms(lots) & ~lots.blank("purchase_date")
    accrued = np.where(lots.coupon == 0, 0.0, np.nan)
    accrued[known] = lots.bonds(known).accrued(lots.purchase_date[known])
    return lots.nominal * (lots.purchase_price / 100 + accrued) - left_to_the_seller(
        lots, known, today
    )
