"""Notices about inputs that change no check but that a careful reader should know of."""

import numpy as np

from compliance.methods.assets import yielding
from compliance.methods.case import Case
from compliance.methods.liabilities import covered_payments
from compliance.methods.lot_values import future_flows, has_flows, is_cash, is_matured, pays_flows
from compliance.portfolio.vocabulary import Reduction

# One basis point: wider than the rounding of a quoted yield.
_YIELDS_AGREE = 1e-4
_UNUSUAL_YIELD = 0.15
_DAYS_WITHOUT_A_COUPON = 366


def notify_cautions(case: Case) -> None:
    case.notify_lots("matured", is_matured(case), "maturity")
    if case.immunised:
        _about_lots(case)
        _about_options(case)


def _about_lots(case: Case) -> None:
    lots, holdings = case.lots, case.holdings
    live = yielding(case) & pays_flows(case)
    disagree = np.abs(holdings.other_irr - holdings.irr) > _YIELDS_AGREE
    case.notify_lots("yields_disagree", live & disagree, "purchase_price")
    unusual = live & (np.abs(holdings.irr) > _UNUSUAL_YIELD)
    case.notify_lots("unusual_yield", unusual, "id", threshold=_UNUSUAL_YIELD)
    case.notify_lots("fund_as_cash", is_cash(case) & has_flows(case), "purchase_yield")
    since_purchase, ahead = (
        np.bincount(flows.owner, minlength=len(lots))
        for flows in (holdings.income, future_flows(case))
    )
    old = lots.purchase_date < case.today - _DAYS_WITHOUT_A_COUPON
    solved = live & holdings.listed & lots.blank("purchase_yield")
    case.notify_lots("no_past_flows", solved & old & (since_purchase == ahead) & (ahead > 1), "id")


def _about_options(case: Case) -> None:
    group, lots = case.group, case.lots
    if group.opening_balance > 0 and is_cash(case).any():
        case.notify("cash_twice", [group.cell("opening_balance")])
    if case.by_durations:
        case.notify_lots("matching_only", ~lots.blank("excluded_from"), "excluded_from")
        if group.reduction != Reduction.NONE:
            case.notify("matching_only", [group.cell("reduction")])
    elif len(covered_payments(case)):
        case.notify("durations_only", [case.liabilities.origin.cell("equity_covered")])
