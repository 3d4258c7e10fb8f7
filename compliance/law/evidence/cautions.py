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
    is_equity,
    is_matured,
    pays_flows,
)
from compliance.law.assets.valuation import counted_flows, yielding
from compliance.law.case import Case, gaps_of, if_known, total
from compliance.law.evidence.classes import long_funds_and_cash
from compliance.law.evidence.flows import listed_bonds
from compliance.law.evidence.worth import contrast_curve, counted_lots
from compliance.law.liabilities import all_payments, covered_payments
from compliance.law.provision import provision
from compliance.law.provision.booked import books_nothing
from compliance.law.provision.ceilings import curve_weight
from compliance.law.regimes.duration.equity import began_lately, notify_cost_above
from compliance.portfolio.companies import company_key, company_keys, mentions_company
from compliance.portfolio.vocabulary import AssetClass, Method, Reduction

# One basis point: wider than the rounding of a quoted yield.
_YIELDS_AGREE = 1e-4
_LOWEST_USUAL_YIELD = -0.15
_RECENT_PURCHASE = np.timedelta64(92, "D")
# How far a value may stand from another that should be close to it.
_USUAL_DISTANCE = 0.2
_LARGEST_ISSUER_SHARE = 0.5
_WIDE_RATE_GAP = 0.01


def notify_cautions(case: Case) -> None:
    case.notify_lots("matured", is_matured(case), "maturity")
    _about_ceilings(case)
    if case.immunised:
        _about_yields(case)
        _about_lots(case)
        _about_calls(case)
        _about_equity(case)
        _about_options(case)
        _about_forward_rates(case)


def _about_ceilings(case: Case) -> None:
    group = case.group
    gaps = gaps_of(case, provision.fallback_provision)
    for gap in gaps if group.method != Method.GENERAL else ():
        case.notify("no_fallback", gap.cells, reason=gap.message)
    if group.real_return is None and not (gaps and case.immunised):
        only_cap = group.method in (Method.YEARLY, Method.BEFORE_REGULATION)
        case.notify("typed_ceiling" if only_cap else "real_return_untested")
    if case.immunised:
        return
    if group.real_return is not None and group.sufficiency_shown:
        case.notify(
            "sufficiency_declared", [group.cell("sufficiency_shown")], rate=group.real_return
        )
    yields = case.holdings.irr[counted_lots(case) & ~is_cash(case)]
    # Where every lot has a yield, only gains on sales can take the return above them all.
    if len(yields) and (group.real_return or -np.inf) > yields.max() + _WIDE_RATE_GAP:
        rates = {"rate": group.real_return, "highest": yields.max()}
        case.notify("real_return_above_yields", [group.cell("real_return")], **rates)
    weight = if_known(curve_weight, case)
    if group.adapted_to_curve and weight and case.curves_used:
        case.notify("adaptation_declared", [group.cell("adapted_to_curve")])


def _about_yields(case: Case) -> None:
    lots, holdings = case.lots, case.holdings
    live, typed = yielding(case) & pays_flows(case) & ~is_matured(case), holdings.yields.typed
    unused = ~typed & (np.abs(lots.purchase_yield - holdings.irr) > _YIELDS_AGREE)
    case.notify_lots("typed_yield_unused", live & unused, "purchase_yield")
    case.notify_lots("typed_yield_used", live & typed, "purchase_yield")
    incomplete = holdings.omitted.has_owner(len(lots))
    case.notify_lots("no_past_flows", live & incomplete & ~typed, "id")
    unusual = live & (holdings.irr < _LOWEST_USUAL_YIELD)
    case.notify_lots("unusual_yield", unusual, "id", threshold=_LOWEST_USUAL_YIELD)
    recent = (lots.purchase_date > case.today - _RECENT_PURCHASE) & (holdings.paid > 0)
    bargain = recent & (lots.market_value > (1 + _USUAL_DISTANCE) * holdings.paid)
    case.notify_lots("bought_below_market", live & bargain, "market_value")
    swapped = np.isin(holdings.asset, holdings.asset[lots.of_class(MUST_LIST_FLOWS)])
    case.notify_lots("structure_without_swap", holdings.in_structure & ~swapped, "structure")


def _about_lots(case: Case) -> None:
    lots, counted = case.lots, counted_lots(case)
    case.notify_lots("fund_as_cash", is_cash(case) & has_flows(case), "purchase_yield")
    without_terms = lots.blank("nominal") | lots.blank("coupon")
    case.notify_lots("flows_unchecked", listed_bonds(case) & without_terms, "id")
    off_par = _far_from(lots.market_value, lots.nominal)
    cash = lots.of_class([AssetClass.CASH]) & (lots.nominal > 0)
    case.notify_lots("cash_off_nominal", counted & cash & off_par, "market_value")
    public = lots.of_class([AssetClass.PUBLIC_DEBT]) & lots.blank("issuer")
    case.notify_lots("unnamed_public_debt", counted & public & is_downgraded(case), "issuer")
    case.notify_lots("low_purchase_declared", counted & bought_low(case), "purchase_rating")
    case.notify_lots("long_money_fund", long_funds_and_cash(case) & ~is_cash(case), "maturity")
    above_par = case.holdings.generated & (lots.redemption > 100 * (1 + _USUAL_DISTANCE))
    case.notify_lots("high_redemption", counted & above_par, "redemption")
    if policyholders := company_keys(case.group.policyholders or ""):
        texts = zip(lots.issuer.tolist(), lots.description.tolist(), strict=True)
        named = [any(mentions_company(x, policyholders) for x in pair) for pair in texts]
        case.notify_lots("mentions_policyholder", counted & np.array(named, dtype=bool), "issuer")


def _far_from(values: Floats, others: Floats) -> Bools:
    return np.asarray(np.abs(values - others) > _USUAL_DISTANCE * others)


def _about_calls(case: Case) -> None:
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


def _about_equity(case: Case) -> None:
    group, lots, equity = case.group, case.lots, counted_lots(case) & is_equity(case)
    if not equity.any():
        return
    initial = case.judgements["equity.initial_share"].tightest
    if initial and initial.limit is not None:
        notify_cost_above(case, initial.limit)
    recent = equity & (lots.purchase_date > case.today - _RECENT_PURCHASE)
    off_cost = _far_from(lots.market_value, lots.purchase_amount)
    case.notify_lots("equity_off_cost", recent & off_cost, "market_value")
    listed = float(all_payments(case).amounts.sum())
    if began_lately(case) and (group.initial_provision or 0) > (1 + _USUAL_DISTANCE) * listed:
        amounts = {"provision": group.initial_provision, "payments": listed}
        case.notify("initial_provision_high", [group.cell("initial_provision")], **amounts)
    # Orden EHA/339/2007, art. 3.2.d asks for diversification, and sets no figure.
    issuers = np.array([company_key(name) for name in lots.issuer], dtype=object)
    values = np.nan_to_num(lots.market_value)
    for issuer in set(issuers[equity & lots.of_class([AssetClass.SHARES])]) - {""}:
        own = equity & (issuers == issuer)
        if total(values, own) > _LARGEST_ISSUER_SHARE * total(values, equity):
            share, name = total(values, own) / total(values, equity), lots.issuer[own][0]
            case.notify_lots("equity_concentrated", own, "issuer", issuer=name, share=share)


def _about_forward_rates(case: Case) -> None:
    """One insured long ago may be above today's, so the curve does not contradict it."""
    forwards = case.forward_rates.take(case.forward_rates.end > case.today)
    if len(forwards) and case.passes("matching.monthly"):
        highest = float(contrast_curve(case.variant()).rates.max())
        if (high := forwards.rate > highest + _WIDE_RATE_GAP).any():
            case.notify("forward_above_curve", forwards.cells("rate", high), highest=highest)


def _about_options(case: Case) -> None:
    group, lots = case.group, case.lots
    if books_nothing(case):
        case.notify("nothing_booked", map(group.cell, ("applied_rate", "booked_provision")))
    if case.by_durations:
        case.notify_lots("matching_only", ~lots.blank("excluded_from"), "excluded_from")
        if group.reduction != Reduction.NONE:
            case.notify("matching_only", [group.cell("reduction")])
    elif len(covered_payments(case)):
        case.notify("durations_only", [case.liabilities.origin.cell("equity_covered")])
