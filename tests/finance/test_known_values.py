"""Reference values, each to half a unit of its last printed digit."""

import numpy as np
import pytest
from pytest import approx

from compliance.finance.arrays import Stream
from compliance.finance.dates import DayCount, year_fraction
from tests.finance.support import bond, days, solve


def test_short_first_coupon_at_month_end():
    flows = bond(0.04, 2, "2030-08-31", "2027-01-10", "2027-02-28").coupons_after(
        days("2027-01-10")
    )
    assert str(flows.dates[0]) == "2027-02-28"
    assert 100 * flows.amounts[0] == approx(0.541436, abs=5e-7)


@pytest.mark.parametrize("maturity", ["2030-09-30", "2030-03-31"])
def test_month_end_to_month_end_is_a_regular_coupon(maturity):
    flows = bond(0.03, 2, maturity, "2025-09-30").coupons_after(days("2025-09-30"))
    assert str(flows.dates[0]) == "2026-03-31"
    assert flows.amounts[0] == 0.015


def test_february_does_not_drag_the_other_coupon_dates():
    flows = bond(0.03, 2, "2028-08-30").coupons_after(days("2026-12-31"))
    assert list(flows.dates.astype(str)) == ["2027-02-28", "2027-08-30", "2028-02-29", "2028-08-30"]


def test_long_first_coupon_and_its_accrued_interest():
    long = bond(0.035, 1, "2032-04-30", "2027-01-15", "2028-04-30")
    flows = long.coupons_after(days("2027-01-15"))
    assert str(flows.dates[0]) == "2028-04-30"
    assert 100 * flows.amounts[0] == approx(4.506849, abs=5e-7)
    assert 100 * long.accrued(days("2027-10-31"))[0] == approx(2.766412, abs=5e-7)


def test_accrued_interest_on_a_leap_day():
    accrued = bond(0.04, 1, "2032-10-31", "2027-10-31").accrued(days("2028-02-29"))
    assert 100 * accrued[0] == approx(1.322404, abs=5e-7)


def test_accrued_interest_in_a_30e_360_stub():
    stub = bond(0.06, 1, "2029-09-30", "2026-04-10", basis=DayCount.THIRTY_E_360)
    assert 100 * stub.accrued(days("2026-05-10"))[0] == approx(0.5, abs=1e-12)


def test_30e_360_leaves_the_end_of_february_alone():
    years = year_fraction(days("2027-02-28"), days("2027-03-31"), DayCount.THIRTY_E_360)
    assert years[0] == 32 / 360


def test_negative_yield():
    assert 100 * solve(102, [2.0], [100]).rates[0] == approx(-0.985246, abs=5e-7)


def test_very_negative_yield():
    assert 100 * solve(106, [20 / 365], [100]).rates[0] == approx(-65.4723, abs=5e-5)


def test_two_roots_are_reported():
    solved = solve(1000, [1.0, 2.0], [2250, -1260])
    assert np.isnan(solved.rates[0])
    assert solved.unsettled == {0: approx([0.05, 0.20], abs=1e-12)}


def test_no_root_is_reported():
    solved = solve(100, [1.0, 2.0], [150, -100])
    assert np.isnan(solved.rates[0])
    assert solved.unsettled == {0: []}


def test_a_day_whose_flows_cancel_is_not_in_a_stream():
    dates = days("2027-01-01", *["2040-01-01"] * 3)
    stream = Stream.of(dates, np.array([0.01, 1000.1, 2000.2, -3000.3]))
    assert list(stream.dates.astype(str)) == ["2027-01-01"]
