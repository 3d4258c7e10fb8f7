"""Better remedies for two failures, where the rule's own would send the user to buy assets."""

from datetime import date

import numpy as np

from compliance.finance.dates import month_of, month_start
from compliance.i18n import Message, message
from compliance.law.case import Case, if_known
from compliance.law.liabilities import all_payments
from compliance.law.provision import provision
from compliance.law.regimes.immunisation import admits_booking, general_rate_that_admits
from compliance.law.rulebook.judging import Judgement
from compliance.portfolio.vocabulary import Reduction


def advice_on(case: Case, judged: Judgement) -> Message | None:
    if judged.rule.id in ("matching.monthly", "matching.year_end"):
        return _unlisted_payments(case, judged)
    general = general_rate_that_admits(case, judged)
    return None if general is None else _general_or_reduction(case, general)


def _general_or_reduction(case: Case, general: float) -> Message:
    if case.group.reduction != Reduction.NONE:
        return message("checks.advice.general", general=general)
    reduced = case.variant(reduction=Reduction.FINAL_BALANCE)
    rate = if_known(provision.max_rate, reduced)
    if admits_booking(case, rate, if_known(provision.provision, reduced)):
        return message("checks.advice.general_or_reduction", general=general, rate=rate)
    return message("checks.advice.general_or_exclusion", general=general)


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
        if start > case.today:
            break  # They come in the order of their months.
        if first_listed is None or first_listed > month_of(start):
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
