"""Warnings about equity, and about options that belong to matching."""

import numpy as np

from compliance.finance.arrays import cents
from compliance.law.assets.admission import admission
from compliance.law.assets.lot_values import is_equity
from compliance.law.case import Case, total
from compliance.law.evidence.cautions import RECENT_PURCHASE, USUAL_DISTANCE, far_from
from compliance.law.evidence.worth import counted_lots
from compliance.law.liabilities import all_payments
from compliance.law.regimes.duration.equity import began_lately
from compliance.portfolio.companies import company_key
from compliance.portfolio.vocabulary import AssetClass, Reduction

_LARGEST_ISSUER_SHARE = 0.5


def about_equity(case: Case) -> None:
    group, lots, equity = case.group, case.lots, counted_lots(case) & is_equity(case)
    if not equity.any():
        return
    initial = case.judgements["equity.initial_share"].tightest
    if initial and initial.limit is not None:
        _notify_cost_above(case, initial.limit)
    recent = equity & (lots.purchase_date > case.today - RECENT_PURCHASE)
    off_cost = far_from(lots.market_value, lots.purchase_amount)
    case.notify_lots("equity_off_cost", recent & off_cost, "market_value")
    listed = float(all_payments(case).amounts.sum())
    if began_lately(case) and (group.initial_provision or 0) > (1 + USUAL_DISTANCE) * listed:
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


def _notify_cost_above(case: Case, initial_limit: float) -> None:
    cost = total(np.nan_to_num(case.lots.purchase_amount), is_equity(case) & admission(case).yes)
    if cents(cost) > cents(initial_limit):
        case.notify("equity_cost_above", cost=cost, limit=initial_limit)


def about_matching_options(case: Case) -> None:
    case.notify_lots("matching_only", ~case.lots.blank("excluded_from"), "excluded_from")
    if case.group.reduction != Reduction.NONE:
        case.notify("matching_only", [case.group.cell("reduction")])
