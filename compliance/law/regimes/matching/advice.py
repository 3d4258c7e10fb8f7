"""Better remedies for two failures, where the rule's own would send the user to buy assets."""

from datetime import date

import numpy as np

from compliance.finance.arrays import cents
from compliance.finance.dates import month_of, month_start
from compliance.i18n import Message, message
from compliance.law.case import Case, if_known
from compliance.law.liabilities import all_payments
from compliance.law.provision import provision
from compliance.law.rulebook.judging import Judgement
from compliance.portfolio.vocabulary import Reduction


def advice_on(case: Case, judged: Judgement) -> Message | None:
    if judged.status != "fail":
        return None
    if judged.rule.id in ("matching.monthly", "matching.year_end"):
        return _unlisted_payments(case, judged)
    if judged.rule.id in ("rate.applied", "provision.booked") and case.immunised:
        return _other_ways_to_book(case)
    return None


def _unlisted_payments(case: Case, judged: Judgement) -> Message | None:
    """Payments already made count towards the deficit that Orden EHA/339/2007, art. 2.1.c allows,
    and a workbook often starts at the valuation date."""
    assert isinstance(judged.limit, float)
    paid = all_payments(case).dates
    first_listed = min(month_of(paid[paid <= case.today]).tolist(), default=None)
    needs = []
    for breach in judged.breaches:
        assert breach.place and breach.place.month and breach.margin
        start = _window_start(case, judged, breach.place.month)
        if start <= case.today and (first_listed is None or first_listed > month_of(start)):
            needs.append((-breach.margin / judged.limit, start.item()))
    if not needs:
        return None
    amount, since = max(needs)
    key = "past_payments" if len(needs) == len(judged.breaches) else "some_past_payments"
    # Rounded up, so that exactly this much is enough.
    amount = np.ceil(round(100 * amount, 4)) / 100
    return message(f"checks.advice.{key}", amount=amount, since=since, day=case.law.day)


def _window_start(case: Case, judged: Judgement, month: date) -> np.datetime64:
    if judged.rule.id == "matching.year_end":
        return np.datetime64(date(month.year, 1, 1))
    look_back = int(case.law.number("look_back_months"))
    return np.datetime64(month_start(month_of(np.datetime64(month)) - look_back).item())


def _other_ways_to_book(case: Case) -> Message | None:
    """Immunising is an option (ROSSP art. 33.2): the general rate remains open to the group."""
    general = if_known(provision.fallback_rate, case)
    if not _admits(case, general, if_known(provision.fallback_provision, case)):
        return None
    if case.by_durations or case.group.reduction != Reduction.NONE:
        return message("checks.advice.general", general=general)
    reduced = case.variant(reduction=Reduction.FINAL_BALANCE)
    rate = if_known(provision.max_rate, reduced)
    if _admits(case, rate, if_known(provision.provision, reduced)):
        return message("checks.advice.general_or_reduction", general=general, rate=rate)
    return message("checks.advice.general_or_exclusion", general=general)


def _admits(case: Case, rate: float | None, due: float | None) -> bool:
    applied, booked = case.group.applied_rate, case.group.booked_provision
    rate_fits = applied is None or (rate is not None and round(applied - rate, 10) <= 0)
    provision_fits = booked is None or (due is not None and cents(booked) >= cents(due))
    return rate is not None and rate_fits and bool(provision_fits)
