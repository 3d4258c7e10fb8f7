"""Schedules, accrued interest and yields against QuantLib."""

from datetime import date, timedelta
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import pytest
import QuantLib as ql
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from compliance.finance.bonds import Bonds
from compliance.finance.dates import DayCount, year_fraction
from compliance.finance.yields import solve_yields
from tests.finance.support import DAY_COUNTERS, bond, days, to_ql


@st.composite
def calendar_days(draw):
    """Mostly the last days of a month, where conventions differ."""
    first = date(draw(st.integers(2026, 2060)), draw(st.integers(1, 12)), 1)
    day = draw(st.sampled_from([28, 29, 30, 31]) | st.integers(1, 31))
    return first.replace(day=min(day, ql.Date.endOfMonth(to_ql(first)).dayOfMonth()))


class Case(NamedTuple):
    coupon: float
    frequency: int
    maturity: date
    issue: date | None
    first_coupon: date | None
    basis: DayCount
    day: date
    start: date
    regular: list[date]
    paid_on: list[date]

    def interest(self, start, end):
        if self.basis != DayCount.ACT_ACT:
            return self.coupon * DAY_COUNTERS[self.basis].yearFraction(to_ql(start), to_ql(end))
        # QuantLib's own notional periods drift after a short month, so it is given each one.
        icma = ql.ActualActual(ql.ActualActual.ISMA)
        return self.coupon * sum(
            icma.yearFraction(*map(to_ql, (max(start, low), min(end, high), low, high)))
            for low, high in pairwise(self.regular)
            if low < end and start < high
        )

    def coupons(self):
        whole = set(pairwise(self.regular))
        return {
            end: self.coupon / self.frequency
            if (start, end) in whole
            else self.interest(start, end)
            for start, end in pairwise([self.start, *self.paid_on])
            if end > self.day
        }

    def accrued(self):
        past = [each for each in (self.start, *self.paid_on) if each <= self.day]
        return self.interest(past[-1], self.day) if past and self.day < self.maturity else 0.0


def schedule(start, maturity, frequency, first_coupon=None):
    end = to_ql(maturity)
    return ql.Schedule(
        to_ql(start),
        end,
        ql.Period(12 // frequency, ql.Months),
        ql.NullCalendar(),
        ql.Unadjusted,
        ql.Unadjusted,
        ql.DateGeneration.Backward,
        ql.Date.isEndOfMonth(end),
        to_ql(first_coupon) if first_coupon else ql.Date(),
    )


@st.composite
def cases(draw):
    maturity, frequency = draw(calendar_days()), draw(st.sampled_from([1, 2, 3, 4, 6, 12]))
    regular = [each.to_date() for each in schedule(date(2005, 1, 1), maturity, frequency)][-16:]
    kind = draw(st.sampled_from(["no issue date", "regular", "short", "named", "long"]))
    at = draw(st.integers(3, 15))
    low, high = regular[at - 1], regular[at]
    if kind == "long":
        low, high = regular[at - 3], low
    stub = kind in ("short", "named", "long")
    start = draw(st.dates(low, high - timedelta(1))) if stub else low
    first = regular[at] if kind in ("named", "long") else None
    issue = None if kind == "no issue date" else start
    earliest = start - timedelta(40 if issue else 0)
    day = draw(
        st.dates(earliest, regular[at])
        | st.dates(earliest, maturity + timedelta(400))
        | st.sampled_from([start, *regular[at:]])
    )
    coupon, basis = draw(st.integers(1, 1200)) / 1e4, draw(st.sampled_from(DayCount))
    return Case(coupon, frequency, maturity, issue, first, basis, day, start, regular, regular[at:])


def together(batch):
    coupon, frequency, maturity, issue, first, basis, day, *_ = zip(*batch, strict=True)
    dates = (days(*each) for each in (maturity, issue, first))
    bonds = Bonds(np.array(coupon), np.array(frequency), *dates, np.array(basis, dtype=object))
    return bonds, days(*day)


batches = st.lists(cases(), min_size=1, max_size=6)


@settings(max_examples=120)
@given(batches)
def test_coupons_and_accrued_interest(batch):
    bonds, day = together(batch)
    flows = bonds.coupons_after(day)
    for at, case in enumerate(batch):
        own, expected = flows.of_owners(slice(at, at + 1)), case.coupons()
        assert own.dates.tolist() == list(expected)
        assert own.amounts.tolist() == approx(list(expected.values()), abs=1e-13)
    assert bonds.accrued(day).tolist() == approx([case.accrued() for case in batch], abs=1e-13)
    assert bonds.is_regular_date(day).tolist() == [
        to_ql(case.day) in schedule(date(2004, 1, 1), case.maturity, case.frequency).dates()
        for case in batch
    ]


@pytest.mark.parametrize("frequency", [1, 2, 3, 4, 6, 12])
@pytest.mark.parametrize(
    ("maturity", "first"),
    [(date(2031, 7, 15), None), (date(2031, 7, 31), None), (date(2031, 7, 15), date(2027, 7, 15))],
)
def test_a_whole_quantlib_bond(frequency, maturity, first):
    issue = date(2027, 7, 1) - timedelta(500 // frequency)
    periods = schedule(issue, maturity, frequency, first)
    theirs = ql.FixedRateBond(0, 1, periods, [0.04], ql.ActualActual(ql.ActualActual.ISMA))
    ours = bond(0.04, frequency, maturity, issue, first)
    flows, coupons = ours.coupons_after(days(issue)), theirs.cashflows()[:-1]
    assert flows.dates.tolist() == [each.date().to_date() for each in coupons]
    assert flows.amounts.tolist() == approx([each.amount() for each in coupons], abs=1e-13)
    for day in (issue + timedelta(each) for each in range(0, 800, 37)):
        assert 100 * ours.accrued(days(day))[0] == approx(
            theirs.accruedAmount(to_ql(day)), abs=1e-11
        )


def test_the_notional_periods_of_a_long_stub_keep_to_month_ends():
    # 63 of the 89 days from 31 January to 30 April. QuantLib's bond steps back to 30 January.
    flows = bond(0.04, 4, "2031-07-31", "2027-02-26", "2027-07-31").coupons_after(
        days("2027-02-26")
    )
    assert flows.amounts[0] == approx(0.01 * (1 + 63 / 89), abs=1e-13)


def test_a_zero_coupon_bond_has_no_coupons():
    zero = bond(0.0, 1, "2030-06-30", "2026-01-10")
    assert len(zero.coupons_after(days("2026-01-10")).dates) == 0
    assert zero.accrued(days("2027-01-10"))[0] == 0


def test_a_schedule_of_thousands_of_coupons():
    maturity, start = date(2176, 2, 29), date(2026, 6, 30)
    case = Case(0.03, 12, maturity, None, None, DayCount.ACT_ACT, start, start, [], [])
    bonds, day = together([case] * 3)
    expected = [each.to_date() for each in schedule(start, maturity, 12)][1:]
    assert bonds.coupons_after(day).dates.tolist() == expected * 3


@given(calendar_days(), calendar_days())
def test_day_counts(start, end):
    for basis, counter in DAY_COUNTERS.items():
        expected = counter.yearFraction(to_ql(start), to_ql(end))
        assert year_fraction(days(start), days(end), basis)[0] == approx(expected, abs=1e-13)


@pytest.mark.parametrize("basis", [DayCount.ACT_365, DayCount.THIRTY_E_360])
@settings(max_examples=50)
@given(batch=batches, data=st.data())
def test_yields_recover_the_rate_quantlib_priced_at(basis, batch, data):
    counter, paid, rates, owner, times, amounts = DAY_COUNTERS[basis], [], [], [], [], []
    for at, case in enumerate(batch):
        bought = min(case.day, case.maturity - timedelta(5))
        flows = [*case._replace(day=bought).coupons().items(), (case.maturity, 1.0)]
        rates.append(data.draw(st.integers(-3000, 5000)) / 1e4)
        rate = ql.InterestRate(rates[-1], counter, ql.Compounded, ql.Annual)
        paid.append(sum(c * rate.discountFactor(to_ql(bought), to_ql(day)) for day, c in flows))
        owner += [at] * len(flows)
        times += list(year_fraction(days(bought), days(*(day for day, _ in flows)), basis))
        amounts += [amount for _, amount in flows]
    solved = solve_yields(*map(np.array, (paid, owner, times, amounts)))
    assert solved.rates.tolist() == approx(rates, abs=1e-11)
    assert solved.unsettled == {}
