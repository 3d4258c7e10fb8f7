"""One bond or investment at a time, and the bridge to QuantLib."""

from datetime import date

import numpy as np
import QuantLib as ql

from compliance.finance.bonds import Bonds
from compliance.finance.dates import DayCount
from compliance.finance.yields import solve_yields

DAY_COUNTERS = {
    DayCount.ACT_365: ql.Actual365Fixed(),
    DayCount.ACT_360: ql.Actual360(),
    DayCount.THIRTY_E_360: ql.Thirty360(ql.Thirty360.European),
    DayCount.THIRTY_360: ql.Thirty360(ql.Thirty360.BondBasis),
}


def days(*values):
    return np.array(values, dtype="datetime64[D]")


def to_ql(day: date):
    return ql.Date(day.day, day.month, day.year)


def bond(coupon, frequency, maturity, issue=None, first_coupon=None, basis=DayCount.ACT_ACT):
    dates = (days(each) for each in (maturity, issue, first_coupon))
    return Bonds(np.array([coupon]), np.array([frequency]), *dates, np.array([basis], dtype=object))


def solve(paid, times, amounts):
    owner = np.zeros(len(times), dtype=np.int64)
    return solve_yields(np.array([paid], float), owner, np.array(times), np.array(amounts, float))
