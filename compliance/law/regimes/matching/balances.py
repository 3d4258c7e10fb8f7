"""Casamiento: the monthly balances, and their measures."""

from collections.abc import Callable
from dataclasses import dataclass, fields, replace

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from compliance.finance.arrays import Bools, Dates, Floats, Stream, cents, sum_by
from compliance.finance.dates import ONE_DAY, month_end, month_of, year_of
from compliance.i18n import message
from compliance.law.assets.valuation import asset_receipts, opening_cash
from compliance.law.case import Case, gaps_of, once, require
from compliance.law.liabilities import all_payments, payments, premiums
from compliance.law.measures import measure
from compliance.law.provision.general_rate import general_rate
from compliance.law.regimes.matching.carry import Carry, uncontracted_forwards
from compliance.law.rulebook.measurement import Measurement, Place
from compliance.portfolio.cells import Remark

_DECEMBER = 11


@dataclass(frozen=True)
class Balances:
    """One entry per month-end. `covered` marks the months that hold by route (a)."""

    dates: Dates
    receipts: Floats
    payments: Floats
    balances: Floats
    covered: Bools

    @property
    def deficits(self) -> Floats:
        return np.maximum(-self.balances, 0.0)

    @property
    def year_ends(self) -> Bools:
        return np.asarray(month_of(self.dates) % 12 == _DECEMBER)


@once
def receipts(case: Case) -> Stream:
    return asset_receipts(case) + premiums(case)


@once
def balances(case: Case) -> Balances:
    require(gaps_of(case, payments, receipts, general_rate) + uncontracted_forwards(case))
    return _balances_until(case, payments(case).dates[-1])


def _balances_until(case: Case, last_day: np.datetime64) -> Balances:
    carry, opening = Carry(case, last_day), opening_cash(case)
    inflows, outflows = carry.within(receipts(case)), payments(case)
    return Balances(
        dates=carry.ends,
        receipts=carry.by_month(inflows),
        payments=carry.by_month(outflows),
        balances=carry.balances(opening, carry.net(inflows, outflows)),
        covered=always_covered(opening, inflows - outflows, carry.ends),
    )


def always_covered(opening: float, net: Stream, ends: Dates) -> Bools:
    short = net.dates[cents(opening + np.cumsum(net.amounts)) < 0]
    if cents(opening) < 0:
        return np.zeros(len(ends), dtype=bool)
    return np.asarray(ends < short[0]) if len(short) else np.ones(len(ends), dtype=bool)


def _month_place(dates: Dates) -> Callable[[int], Place]:
    def place(at: int) -> Place:
        day = dates[at].item()
        return Place(message("checks.place.month", month=day), month=day)

    return place


@measure(article="Orden EHA/339/2007, art. 2.1.c")
def monthly_deficit(case: Case) -> Measurement:
    """Each month-end deficit, against the payments of that month and the preceding ones."""
    months, paid = balances(case), all_payments(case)
    look_back = int(case.law.number("look_back_months"))
    recent = _trailing_sums(paid, months.dates, look_back)
    measured = Measurement(months.deficits, recent, _month_place(months.dates), months.covered)
    if month_of(case.today + ONE_DAY) == month_of(case.today):
        return measured
    lists_the_past = bool((paid.dates <= case.today).any())
    base = (
        _trailing_sums(paid, np.array([case.today]), look_back).item() if lists_the_past else None
    )
    return _with_opening_deficit(case, measured, months.dates, base)


@measure(article="Orden EHA/339/2007, art. 2.1.c")
def year_end_deficit(case: Case) -> Measurement:
    """Each deficit on 31 December, against the payments of that calendar year."""
    months, paid = balances(case), all_payments(case)
    chosen, yearly = months.year_ends, sum_by(year_of(paid.dates), paid.amounts, 0)
    dates = months.dates[chosen]
    measured = Measurement(
        months.deficits[chosen], yearly[year_of(dates)], _month_place(dates), months.covered[chosen]
    )
    if year_of(case.today + ONE_DAY) > year_of(case.today):
        base = float(yearly[year_of(case.today)]) or None
        measured = _with_opening_deficit(case, measured, dates, base)
    if not len(measured.values) and not measured.gaps:
        return Measurement.holds_outright(message("checks.comment.no_year_end"))
    return measured


def _trailing_sums(paid: Stream, ends: Dates, earlier_months: int) -> Floats:
    """For consecutive month-ends, what is paid in each one's month and in the earlier ones."""
    month = month_of(paid.dates) - month_of(ends[0]) + earlier_months
    monthly = sum_by(month[month >= 0], paid.amounts[month >= 0], len(ends) + earlier_months)
    return np.asarray(sliding_window_view(monthly, earlier_months + 1).sum(axis=1)[: len(ends)])


def _with_opening_deficit(
    case: Case, measured: Measurement, dates: Dates, past_payments: float | None
) -> Measurement:
    """A deficit on the valuation date itself is one more observation, after the months' own."""
    deficit = -opening_cash(case)
    if cents(deficit) <= 0:
        return measured
    case.law.rely_on("opening_deficit")
    if past_payments is None:
        reason = message("checks.gap.no_past_payments", deficit=deficit)
        return replace(measured, gaps=[Remark(reason, (case.group.cell("opening_balance"),))])
    assert measured.excused is not None
    return Measurement(
        np.append(measured.values, deficit),
        np.append(measured.bases, past_payments),
        _month_place(np.append(dates, case.today)),
        np.append(measured.excused, False),
    )


@once
def closing_balances(case: Case) -> Balances:
    """The month of the last payment, and each later one in which an asset takes money out."""
    months = balances(case)
    late = receipts(case).after(months.dates[-1])
    outflows = late.dates[late.amounts < 0]
    closing = np.append(months.dates[-1], month_end(month_of(outflows)))
    if len(outflows):
        case.law.rely_on("late_outflows")
        months = _balances_until(case, outflows[-1])
    chosen = np.isin(months.dates, closing)
    return Balances(*(getattr(months, each.name)[chosen] for each in fields(months)))


@measure(article="Orden EHA/339/2007, art. 2.1", turns_on_dates=True)
def final_balance(case: Case) -> Measurement:
    """The balance at the end of the operation, which may not be negative."""
    closing = closing_balances(case)
    values, covered = closing.balances, closing.covered
    by_route_a = (covered & (cents(values) < 0)).any()
    return Measurement(
        values,
        place=_month_place(closing.dates),
        excused=covered,
        scale=float(payments(case).amounts.sum()),
        comment=message("checks.comment.route_a") if by_route_a else None,
    )
