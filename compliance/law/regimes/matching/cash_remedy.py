"""The cash that would cure a group's failing balances."""

from typing import Any

from compliance.i18n import Translator
from compliance.law.case import Case, if_known
from compliance.law.provision.provision import max_rate
from compliance.law.regimes.matching.least_balances import BALANCE_CHECKS, least_extra_cash


def cash_remedy(case: Case, say: Translator) -> dict[str, Any] | None:
    judgements = case.judgements | case.doubt_judgements
    breaches = [
        x for name in BALANCE_CHECKS if name in judgements for x in judgements[name].breaches
    ]
    if not breaches:
        return None
    amount, day = least_extra_cash(case), case.law.day
    first = min(x.place.month for x in breaches if x.place and x.place.month)
    cured = case.variant()
    cured.added_cash = amount
    rate = if_known(max_rate, cured)
    texts = [say("design.cash", amount=amount, day=day, first=first)]
    texts += [] if rate is None else [say("design.cash_rate", rate=rate)]
    others = (x.status for name, x in judgements.items() if name not in BALANCE_CHECKS)
    texts += [say("design.cash_others")] if {"fail", "not_evaluable"} & set(others) else []
    return {
        "amount": amount,
        "day": day,
        "first_breach": first,
        "max_rate": rate,
        "message": " ".join(texts),
    }
