"""Calendar arithmetic and day counts. A month is its number since January 1970."""

from enum import StrEnum
from typing import Any

import numpy as np

from compliance.finance.arrays import Dates, Floats, Ints

ONE_DAY = np.timedelta64(1, "D")
# numpy converts a date at a time. Looking up these three centuries is several times faster.
_MONTHS = np.arange(np.datetime64("1900-01"), np.datetime64("2200-01"))
_MONTH_STARTS = _MONTHS.astype("datetime64[D]")
_MONTH_OF_DAY = _MONTHS[:-1].view(np.int64).repeat(np.diff(_MONTH_STARTS).view(np.int64))
_FIRST_MONTH, _FIRST_DAY = (int(each.view(np.int64)[0]) for each in (_MONTHS, _MONTH_STARTS))
_MANY = 300


class DayCount(StrEnum):
    ACT_ACT = "ACT/ACT"
    ACT_365 = "ACT/365"
    ACT_360 = "ACT/360"
    THIRTY_E_360 = "30E/360"
    THIRTY_360 = "30/360"


def _looked_up(table: Any, first: int, keys: Ints) -> Any:
    """None if it would not pay, or if any key is outside the table, as NaT is."""
    if keys.size >= _MANY and keys.min() >= first and keys.max() < first + len(table):
        return table[keys - first]
    return None


def month_of(dates: Any) -> Ints:
    days = np.asarray(dates, dtype="datetime64[D]")
    months = _looked_up(_MONTH_OF_DAY, _FIRST_DAY, days.view(np.int64))
    return np.asarray(days.astype("datetime64[M]").view(np.int64) if months is None else months)


def year_of(dates: Any) -> Ints:
    return np.asarray(month_of(dates) // 12 + 1970)


def month_start(months: Any) -> Dates:
    months = np.asarray(months)
    days = _looked_up(_MONTH_STARTS, _FIRST_MONTH, months)
    return np.asarray(
        months.astype("datetime64[M]").astype("datetime64[D]") if days is None else days
    )


def month_end(months: Any) -> Dates:
    return month_start(np.asarray(months) + 1) - ONE_DAY


def day_of_month(dates: Any) -> Ints:
    return np.asarray(dates - month_start(month_of(dates))).astype(np.int64) + 1


def day_in(months: Any, days: Any) -> Dates:
    """That day of each month, or the last day of a month too short to have it."""
    return np.asarray(np.minimum(month_start(months) + (days - 1) * ONE_DAY, month_end(months)))


def add_months(dates: Any, months: Any) -> Dates:
    return day_in(month_of(dates) + months, day_of_month(dates))


def add_years(dates: Any, years: float) -> Dates:
    return add_months(dates, round(12 * years))


def year_fraction(start: Any, end: Any, basis: DayCount) -> Floats:
    """ACT/ACT is not here: it depends on a coupon schedule."""
    if basis in (DayCount.ACT_365, DayCount.ACT_360):
        days = np.asarray(end - start).astype(np.float64)
        return days / (365 if basis == DayCount.ACT_365 else 360)
    if basis == DayCount.ACT_ACT:
        raise ValueError("ACT/ACT needs a schedule")
    first, last = np.minimum(day_of_month(start), 30), day_of_month(end)
    capped = True if basis == DayCount.THIRTY_E_360 else first == 30
    last = np.where(capped, np.minimum(last, 30), last)
    return np.asarray((30 * (month_of(end) - month_of(start)) + last - first) / 360)
