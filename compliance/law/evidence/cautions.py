"""Warnings and notes about a group: what changes no check, but nothing in the workbook confirms.

The thresholds here are ours, not the law's.
"""

import numpy as np

from compliance.finance.arrays import Bools, Floats, cents, sum_by
from compliance.law.assets.credit import bought_low, is_downgraded
from compliance.law.assets.holdings import MUST_LIST_FLOWS
from compliance.law.assets.lot_values import (
    future_flows,
    has_flows,
    is_cash,
    is_matured,
    pays_flows,
)
from compliance.law.assets.valuation import counted_flows, yielding
from compliance.law.case import Case, gaps_of, total
from compliance.law.evidence.classes import long_funds_and_cash
from compliance.law.evidence.flows import listed_bonds
from compliance.law.evidence.worth import counted_lots
from compliance.law.provision import provision
from compliance.portfolio.companies import company_keys, mentions_company
from compliance.portfolio.vocabulary import AssetClass

# One basis point: wider than the rounding of a quoted yield.
_YIELDS_AGREE = 1e-4
_LOWEST_USUAL_YIELD = -0.15
RECENT_PURCHASE = np.timedelta64(92, "D")
# How far a value may stand from another that should be close to it.
USUAL_DISTANCE = 0.2
WIDE_RATE_GAP = 0.01


def about_matured_lots(case: Case) -> None:
    case.notify_lots("matured", is_matured(case), "maturity")


def about_fallback(case: Case) -> None:
    for gap in gaps_of(case, provision.fallback_provision):
        case.notify("no_fallback", gap.cells, reason=gap.message)


def about_yields(case: Case) -> None:
    lots, holdings = case.lots, case.holdings
    live, typed = yielding(case) & pays_flows(case) & ~is_matured(case), holdings.yields.typed
    unused = ~typed & (np.abs(lots.purchase_yield - holdings.irr) > _YIELDS_AGREE)
    case.notify_lots("typed_yield_unused", live & unused, "purchase_yield")
    case.notify_lots("typed_yield_used", live & typed, "purchase_yield")
    incomplete = holdings.omitted.has_owner(len(lots))
    case.notify_lots("no_past_flows", live & incomplete & ~typed, "id")
    unusual = live & (holdings.irr < _LOWEST_USUAL_YIELD)
    case.notify_lots("unusual_yield", unusual, "id", threshold=_LOWEST_USUAL_YIELD)
    recent = (lots.purchase_date > case.today - RECENT_PURCHASE) & (holdings.paid > 0)
    bargain = recent & (lots.market_value > (1 + USUAL_DISTANCE) * holdings.paid)
    case.notify_lots("bought_below_market", live & bargain, "market_value")
    swapped = np.isin(holdings.asset, holdings.asset[lots.of_class(MUST_LIST_FLOWS)])
    case.notify_lots("structure_without_swap", holdings.in_structure & ~swapped, "structure")


def about_lots(case: Case) -> None:
    lots, counted = case.lots, counted_lots(case)
    case.notify_lots("fund_as_cash", is_cash(case) & has_flows(case), "purchase_yield")
    without_terms = lots.blank("nominal") | lots.blank("coupon")
    case.notify_lots("flows_unchecked", listed_bonds(case) & without_terms, "id")
    off_par = far_from(lots.market_value, lots.nominal)
    cash = lots.of_class([AssetClass.CASH]) & (lots.nominal > 0)
    case.notify_lots("cash_off_nominal", counted & cash & off_par, "market_value")
    public = lots.of_class([AssetClass.PUBLIC_DEBT]) & lots.blank("issuer")
    case.notify_lots("unnamed_public_debt", counted & public & is_downgraded(case), "issuer")
    case.notify_lots("low_purchase_declared", counted & bought_low(case), "purchase_rating")
    case.notify_lots("long_money_fund", long_funds_and_cash(case) & ~is_cash(case), "maturity")
    above_par = case.holdings.generated & (lots.redemption > 100 * (1 + USUAL_DISTANCE))
    case.notify_lots("high_redemption", counted & above_par, "redemption")
    if policyholders := company_keys(case.group.policyholders or ""):
        texts = {*lots.issuer.tolist(), *lots.description.tolist()}
        naming = [each for each in texts if mentions_company(each, policyholders)]
        named = np.isin(lots.issuer, naming) | np.isin(lots.description, naming)
        case.notify_lots("mentions_policyholder", counted & named, "issuer")


def far_from(values: Floats, others: Floats) -> Bools:
    return np.asarray(np.abs(values - others) > USUAL_DISTANCE * others)


def about_calls(case: Case) -> None:
    """Orden EHA/339/2007, art. 2.2.a leaves out the redemption, and all that follows the call."""
    lots = case.lots
    called = counted_lots(case) & pays_flows(case) & ~lots.blank("next_call")
    called &= case.holdings.listed | ~lots.blank("maturity")  # A perpetual has no redemption.
    if called.any():
        due, counted = (
            total(sum_by(flows.owner, flows.amounts, len(lots)), called)
            for flows in (future_flows(case), counted_flows(case))
        )
        if cents(due - counted) > 0:
            redemptions = total(np.nan_to_num(lots.nominal * lots.redemption / 100), called)
            amounts = {"amount": due - counted, "redemptions": redemptions or None}
            case.notify_lots("call_drops_redemption", called, "next_call", **amounts)
