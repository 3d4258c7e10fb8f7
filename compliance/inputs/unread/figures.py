"""Tells figures that only count or add up what was read from those that say something more."""

from collections.abc import Sequence
from itertools import product

import numpy as np

from compliance.finance.arrays import Bools, Dates, Floats
from compliance.finance.dates import month_of, year_of
from compliance.inputs.sheets.names import split_unit
from compliance.inputs.unread.column import UnreadColumn
from compliance.inputs.unread.findings import ROWS_FOR_A_PATTERN, counts_rows
from compliance.inputs.unread.vocabulary import mentions, says_only

# A total may have been rounded to the euro.
_ROUNDING = 0.51
_LAST_YEAR = 2300
_MOST_AMOUNTS_COMBINED = 4


def telling_figures(column: UnreadColumn, amounts: Sequence[Floats], days: Dates) -> Bools:
    """The rows whose figure is neither a total of the `amounts` nor an index of the rows."""
    heading = split_unit(column.heading)[0]
    is_total = mentions(heading, "total")
    figures = column.is_number | (column.is_uncalculated & (not is_total))
    if not figures.any() or _is_index(column, heading, days):
        return np.zeros_like(figures)
    return figures & (not _adds_up(column, amounts, is_total))


def _is_index(column: UnreadColumn, heading: str, days: Dates) -> bool:
    numbers, days = column.numbers[column.is_number], days[column.is_number]
    is_whole = bool((numbers % 1 == 0).all())
    if mentions(heading, "code") and is_whole:
        return True
    if mentions(heading, "counter") and says_only(heading, "counter", "beside_a_counter"):
        by_date = numbers[np.argsort(days, kind="stable")]
        grows = is_whole and len(set(numbers)) > 1 and bool((np.diff(by_date) >= 0).all())
        return not column.is_percent.any() and (grows or numbers.max(initial=0) < _LAST_YEAR)
    if len(numbers) < ROWS_FOR_A_PATTERN or np.isnat(days).any():
        return counts_rows(column)
    months, years = month_of(days), year_of(days)
    calendar = (years, months % 12 + 1, 100 * years + months % 12 + 1)
    # Months or years counted from any start.
    counted = np.ptp(numbers) > 0 and any(np.ptp(numbers - x) == 0 for x in (months, years))
    return bool(counts_rows(column) or counted or any((numbers == x).all() for x in calendar))


def _adds_up(column: UnreadColumn, amounts: Sequence[Floats], is_total: bool) -> bool:
    """The copy of a single column may be a second amount, unless its heading says total."""
    stated, used = np.nan_to_num(column.numbers), [x for x in amounts if np.any(x)]
    scale = {"thousands": 1e3, "millions": 1e6}.get(split_unit(column.heading)[1] or "", 1.0)
    few = len(used) <= _MOST_AMOUNTS_COMBINED
    for signs in product((0, 1, -1), repeat=len(used)) if few else [(1,) * len(used)]:
        if is_total or np.count_nonzero(signs) > 1:
            total = np.zeros(len(stated)) + sum(x * y for x, y in zip(signs, used, strict=True))
            for sums in (total, np.cumsum(total)):
                if np.abs(stated - sums / scale).max() <= _ROUNDING and (any(signs) or is_total):
                    return True
    return False
