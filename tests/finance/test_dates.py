from datetime import date, timedelta

import numpy as np
import pytest

from compliance.finance.dates import month_of, month_start


@pytest.mark.parametrize(
    "first", [date(1899, 6, 1), date(1900, 1, 1), date(2024, 1, 1), date(2198, 1, 1)]
)
@pytest.mark.parametrize("count", [3, 699, 700, 1500])
def test_months_agree_with_the_calendar_inside_and_outside_the_table(first, count):
    days = [first + timedelta(at) for at in range(count)]
    months = month_of(np.array(days, dtype="datetime64[D]"))
    assert months.tolist() == [12 * (day.year - 1970) + day.month - 1 for day in days]
    assert month_start(months).tolist() == [day.replace(day=1) for day in days]


def test_a_blank_date_stays_blank_in_a_long_column():
    days = np.array(["2026-03-15"] * 999 + ["NaT"], dtype="datetime64[D]")
    assert month_start(month_of(days)).tolist() == [date(2026, 3, 1)] * 999 + [None]
