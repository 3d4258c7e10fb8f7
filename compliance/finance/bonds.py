"""Coupon schedules and accrued interest, per unit of nominal, for many bonds at once."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from compliance.finance.arrays import Bools, Dates, Floats, Flows, Ints, Texts
from compliance.finance.dates import (
    DayCount,
    day_in,
    day_of_month,
    month_end,
    month_of,
    year_fraction,
)


@dataclass(frozen=True)
class Bonds:
    """Regular dates run back from maturity, unadjusted, and are numbered 0, 1, 2… from there.

    `issue` and `first_coupon` may be NaT. With an issue date the first coupon is a stub: short
    by default, long if `first_coupon` names a later regular date. With a `last_coupon` they run
    back from that date instead, and the coupon at maturity is a stub.
    """

    coupon: Floats
    frequency: Ints
    maturity: Dates
    issue: Dates
    first_coupon: Dates
    basis: Texts
    last_coupon: Dates | None = None

    def coupons_after(self, start: Dates) -> Flows:
        """Every coupon later than each bond's start date, in date order."""
        earliest = np.minimum(self._previous(start) - 1, self._first_number)
        counts = np.where(self.coupon != 0, np.maximum(earliest + 1, 0), 0)
        owner = np.repeat(np.arange(len(counts)), counts)
        ends = np.cumsum(counts)
        number = ends[owner] - 1 - np.arange(len(owner))
        months = self._last_month[owner] - number * self._step[owner]
        amounts = (self.coupon / self.frequency)[owner]
        stubbed = (counts > 0) & (earliest == self._first_number) & self._has_stub
        if stubbed.any():
            issue = np.where(stubbed, self.issue, self.maturity)
            first = self._date(np.where(stubbed, self._first_number, 0))
            amounts[(ends - counts)[stubbed]] = self._interest(issue, first)[stubbed]
        regular = Flows(owner, day_in(months, self._day[owner]), amounts)
        odd = (self._last_regular < self.maturity) & (start < self.maturity) & (self.coupon != 0)
        if not odd.any():
            return regular
        final = self._interest(self._last_regular, self.maturity)
        return Flows.merged([regular, Flows(np.flatnonzero(odd), self.maturity[odd], final[odd])])

    def accrued(self, day: Dates) -> Floats:
        previous = np.maximum(self._previous(day), 0)
        start = np.where(previous > self._first_number, self.issue, self._date(previous))
        running = (start < day) & (day < self.maturity)
        return np.where(running, self._interest(np.where(running, start, day), day), 0.0)

    def is_regular_date(self, day: Dates) -> Bools:
        return np.asarray((self._date(self._previous(day)) == day) & (day <= self._last_regular))

    @cached_property
    def _step(self) -> Ints:
        return 12 // self.frequency

    @cached_property
    def _last_regular(self) -> Dates:
        last = self.maturity if self.last_coupon is None else self.last_coupon
        return np.where(np.isnat(last), self.maturity, last)

    @cached_property
    def _last_month(self) -> Ints:
        return month_of(self._last_regular)

    @cached_property
    def _day(self) -> Ints:
        """28 February is no month's end for a bond whose first coupon is on a 28th that is none."""
        day = day_of_month(self._last_regular)
        first = np.where(np.isnat(self.first_coupon), self._last_regular, self.first_coupon)
        keeps_its_day = (day_of_month(first) == day) & (first != month_end(month_of(first)))
        at_month_end = (self._last_regular == month_end(self._last_month)) & ~keeps_its_day
        return np.where(at_month_end, 31, day)

    def _date(self, number: Ints) -> Dates:
        return day_in(self._last_month - number * self._step, self._day)

    def _previous(self, day: Dates) -> Ints:
        """The number of the last regular date on or before each day."""
        number = -((month_of(day) - self._last_month) // self._step)
        return np.asarray(number + (self._date(number) > day))

    @cached_property
    def _first_number(self) -> Ints:
        """The number of the first coupon; beyond any date for a bond with no issue date."""
        issued, named = ~np.isnat(self.issue), ~np.isnat(self.first_coupon)
        after_issue = self._previous(np.where(issued, self.issue, self.maturity)) - 1
        given = self._previous(np.where(named, self.first_coupon, self.maturity))
        return np.where(issued, np.where(named, given, after_issue), 10**5)

    @cached_property
    def _has_stub(self) -> Bools:
        issued = ~np.isnat(self.issue)
        regular_start = self._date(np.where(issued, self._first_number + 1, 0))
        return np.asarray(issued & (regular_start != self.issue))

    def _periods_to_maturity(self, day: Dates) -> Floats:
        previous = self._previous(day)
        start, end = self._date(previous), self._date(previous - 1)
        return np.asarray(previous - (day - start) / (end - start))

    def _interest(self, start: Dates, end: Dates) -> Floats:
        years = (self._periods_to_maturity(start) - self._periods_to_maturity(end)) / self.frequency
        for basis in set(self.basis) - {DayCount.ACT_ACT}:
            chosen = self.basis == basis
            years[chosen] = year_fraction(start[chosen], end[chosen], DayCount(basis))
        return self.coupon * years
