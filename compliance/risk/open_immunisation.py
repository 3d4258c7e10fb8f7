"""With premiums still to come: what the investments must be like at each anniversary."""

from typing import Any

from compliance.finance.arrays import Stream, cents
from compliance.finance.dates import add_years
from compliance.finance.immunisation import convexity, required_of_investments
from compliance.finance.risk import Position
from compliance.i18n import message
from compliance.law.case import Case, gaps_of, require
from compliance.law.liabilities import covered_payments, payments, premiums
from compliance.law.provision.market import market_curve
from compliance.law.rulebook.measurement import Missing
from compliance.result.risk import OpenYear


def open_immunisation(case: Case) -> list[OpenYear]:
    if not len(premiums(case)):
        raise Missing.because(message("risk.gap.no_premiums"))
    require(gaps_of(case, market_curve, payments))
    owed = payments(case) - covered_payments(case)
    years: list[OpenYear] = []
    while True:
        day = add_years(case.today, len(years))
        liabilities = _seen_from(case, owed, day)
        if cents(liabilities.value) <= 0:
            break
        years.append(_year(day, liabilities, _seen_from(case, premiums(case), day)))
    if not years:
        raise Missing.because(message("checks.gap.liabilities_worthless"))
    return years


def _seen_from(case: Case, stream: Stream, day: Any) -> Position:
    """Today's curve is taken to hold on that day."""
    later = stream.after(day)
    return Position(case.times(later.dates, since=day), later.amounts, market_curve(case))


def _year(day: Any, owed: Position, due: Position) -> OpenYear:
    invested = owed.value - due.value
    duration, bend = (due.modified_duration, convexity(due)) if due.value else (None, None)

    def required(of_liabilities: float, of_premiums: float | None) -> float | None:
        if cents(invested) <= 0:
            return None
        return required_of_investments(owed.value, of_liabilities, due.value, of_premiums or 0.0)

    return OpenYear(
        date=day.item(),
        liability_value=owed.value,
        liability_duration=owed.modified_duration,
        liability_convexity=convexity(owed),
        premium_value=due.value,
        premium_duration=duration,
        premium_convexity=bend,
        invested_value=invested,
        required_duration=required(owed.modified_duration, duration),
        required_convexity=required(convexity(owed), bend),
    )
