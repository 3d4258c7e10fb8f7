"""Calendar arithmetic and day counts. A month is its number since January 1970."""

from enum import StrEnum
from typing import Any

import numpy as np

from compliance.finance.arrays import Dates, Floats, Ints

# From this size on, converting each distinct day or month once is several times faster.
_MANY = 50_000


class DayCount(StrEnum):
    ACT_ACT = "ACT/ACT"
    ACT_365 = "ACT/365"
    ACT_360 = "ACT/360"
    THIRTY_E_360 = "30E/360"
    THIRTY_360 = "30/360"


def month_of(dates: Any) -> Ints:
    dates = np.asarray(dates)
    if dates.size < _MANY or dates.dtype != "datetime64[D]" or np.isnat(dates).all():
        return np.asarray(dates.astype("datetime64[M]").astype(np.int64))
    first = np.nanmin(dates)
    days = np.append(np.arange(first, np.nanmax(dates) + 1), np.datetime64("NaT", "D"))
    position = np.where(np.isnat(dates), -1, (dates - first).astype(np.int64))
    return np.asarray(days.astype("datetime64[M]").astype(np.int64)[position])


def year_of(dates: Any) -> Ints:
    return np.asarray(month_of(dates) // 12 + 1970)


def month_start(months: Any) -> Dates:
    months = np.asarray(months)
    if months.size < _MANY:
        return np.asarray(months.astype("datetime64[M]").astype("datetime64[D]"))
    first = months.min()
    starts = np.arange(first, months.max() + 1).astype("datetime64[M]").astype("datetime64[D]")
    return np.asarray(starts[months - first])


def month_end(months: Any) -> Dates:
    return month_start(np.asarray(months) + 1) - 1


def day_of_month(dates: Any) -> Ints:
    return np.asarray(dates - month_start(month_of(dates))).astype(np.int64) + 1


def day_in(months: Any, days: Any) -> Dates:
    """That day of each month, or the last day of a month too short to have it."""
    return np.asarray(np.minimum(month_start(months) + (days - 1), month_end(months)))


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
