"""Liabilities by the number of a month or a year, as projection tools give them."""

import re
from collections.abc import Sequence
from datetime import date
from typing import Any

import numpy as np

from compliance.finance.dates import ONE_DAY, add_months, month_end, month_of
from compliance.inputs import limits
from compliance.inputs.cells.raw import Context, as_text, unquoted
from compliance.inputs.formats.grid import Grid
from compliance.inputs.sheets.outside_table import is_date, is_number
from compliance.inputs.sheets.schema import Sheet, sheets
from compliance.inputs.unread.column import number_in
from compliance.inputs.unread.vocabulary import mentions, says_only
from compliance.portfolio.cells import Cell

MONTHS, YEARS = "months", "years"
_ROWS_SEARCHED = 60
_NUMBERED = re.compile(r"([^\W\d]{1,5}[ _]?)?(\d{1,4})(?:[.,]0+)?")
_FIRST_YEAR = 1970

Place = tuple[int, int]


def unit_named(text: str) -> str | None:
    """Of a heading such as `Mes`, `Projection year` or `t (meses)`."""
    if not says_only(text, "counter", "beside_a_counter") or mentions(text, "no_period"):
        return None
    units = [unit for unit in (MONTHS, YEARS) if mentions(text, unit)]
    return units[0] if len(units) == 1 else None


def numbered(value: Any) -> tuple[int, str | None] | None:
    """A period's number, and its unit if the cell has one, as `M3` and `Año 2` do."""
    text = unquoted(as_text(value)) if type(value) in (str, float, int) else ""
    found = _NUMBERED.fullmatch(as_text(number_in(text)) if "E+" in text.upper() else text)
    if not found:
        return None
    word = (found[1] or "").strip(" _").lower()
    unit = {"m": MONTHS, "y": YEARS, "a": YEARS}.get(word) or unit_named(word)
    return None if word and not unit else (int(found[2]), unit)


def date_periods_down(grid: Grid, sheet: Sheet, context: Context) -> None:
    """Writes dates over a column of numbered periods, unless the table has dates of its own."""
    for row, cells in enumerate(grid.rows[:_ROWS_SEARCHED]):
        texts = {at: as_text(x) for at, x in enumerate(cells) if x and isinstance(x, str)}
        known = {at: context.naming.heading_of(sheet, x) for at, x in texts.items()}
        dated = {at: x for at, x in known.items() if x and x.field == "date"}
        units = {at: unit_named(x) for at, x in texts.items() if not known[at] or at in dated}
        units |= {at: x.unit or units[at] for at, x in dated.items()}
        units = {
            at: unit
            for at, unit in units.items()
            if (unit or at in dated) and not context.naming.ignores_column(sheet, texts[at])
        }
        if len(texts) < 2 or not units:
            continue
        counts = {at: _numbers_under(grid, row, at) for at in units}
        if any(not counts[at] for at in dated):
            return
        if chosen := [
            at for at in dated or sorted(units, key=lambda x: units[x] != MONTHS) if counts[at]
        ]:
            at = chosen[0]
            years = next((counts[x] for x in units if x != at and units[x] == YEARS), {})
            if not dated:
                grid.rows[row][at] = sheet.names["date"]
            places = [(below, at) for below in counts[at]]
            date_periods(
                grid, places, units[at], grid.cell(row, at), context, [*map(years.get, counts[at])]
            )
            return


def _numbers_under(grid: Grid, row: int, at: int) -> dict[int, int]:
    """By row. Empty unless numbered periods outnumber dates at the top of the column."""
    top = [cells[at] for cells in grid.rows[row + 1 : row + 1 + _ROWS_SEARCHED]]
    others = (x for x in top if not numbered(x) and (is_date(x) or is_number(x)))
    if sum(numbered(x) is not None for x in top) <= sum(1 for _ in others):
        return {}
    periods = ((x, numbered(grid.rows[x][at])) for x in range(row + 1, len(grid.rows)))
    return {below: period[0] for below, period in periods if period}


def date_periods(
    grid: Grid,
    places: Sequence[Place],
    unit: str | None,
    head: Cell,
    context: Context,
    years: Sequence[int | None] = (),
) -> None:
    """Where it refuses, it still writes a date, so that each cell is not refused again."""
    periods = [found for place in places if (found := numbered(grid.get(*place)))]
    numbers = np.array([number for number, _ in periods])
    unit = unit or (YEARS if numbers.min() >= _FIRST_YEAR else None)
    unit, *other_units = {own or unit for _, own in periods}
    today = np.datetime64(context.valuation_date or date(_FIRST_YEAR, 1, 1))
    days, log = np.full(len(numbers), today), context.log
    if other_units or unit not in (MONTHS, YEARS):
        log.refuse("period_unit", head)
    elif unit == MONTHS:
        days = _month_ends(numbers, years, today, head, context)
    elif not context.yearly_timing:
        log.refuse("yearly_timing", head, name=sheets()["general"].names["yearly_timing"])
    else:
        days = _days_in_years(numbers, context.yearly_timing, today)
        log.interpret("year_numbers", [head], timing=context.yearly_timing)
    for (row, at), number, day in zip(places, numbers.tolist(), days.tolist(), strict=True):
        grid.rows[row][at] = day
        if number == 0 and _has_amounts(grid.rows[row]):
            log.refuse("period_zero", grid.cell(row, at))


def _has_amounts(cells: Sequence[Any]) -> bool:
    """A group's code may be a small number, and a year may stand beside the month."""
    return any(abs(number_in(x)) > limits.YEARS and not _is_a_year(x) for x in cells)


def _is_a_year(value: Any) -> bool:
    return number_in(value) % 1 == 0 and 0 <= number_in(value) - _FIRST_YEAR <= limits.YEARS


def _month_ends(
    numbers: Any, years: Sequence[int | None], today: np.datetime64, head: Cell, context: Context
) -> Any:
    """Month k is the k-th month-end after the valuation, unless a year stands beside it."""
    first = month_of(today + ONE_DAY)
    months = first + numbers - 1
    if len(years) and None not in years and 1 <= numbers.min() <= numbers.max() <= 12:
        year = np.array(years)
        if year.min() < _FIRST_YEAR:
            months = months + 12 * (year - 1)
        else:
            of_calendar = 12 * (year - 1970) + numbers - 1
            if (months // 12 == of_calendar // 12).all() and (months != of_calendar).any():
                context.log.refuse("period_unit", head)
            context.log.interpret("month_ends", [head])
            return month_end(of_calendar)
    elif numbers.max() >= _FIRST_YEAR:
        context.log.refuse("period_unit", head)
    context.log.interpret("month_numbers", [head])
    return month_end(months)


def _days_in_years(numbers: Any, timing: str, today: np.datetime64) -> Any:
    """Of the calendar, or counted from the valuation. The current year is what is left of it."""
    if numbers.min() >= _FIRST_YEAR:
        end = month_end(12 * (numbers - 1970) + 11)
        start = month_end(12 * (numbers - 1970) - 1)
        start = np.where((start < today) & (today < end), today, start)
    else:
        start, end = (_months_on(today, 12 * (numbers - back)) for back in (1, 0))
    middle = _months_on(start, (month_of(end) - month_of(start) + 1) // 2)
    return {"inicio": start + ONE_DAY, "mitad": np.clip(middle, start + ONE_DAY, end), "fin": end}[
        timing
    ]


def _months_on(days: Any, months: Any) -> Any:
    at_month_end = days == month_end(month_of(days))
    return np.where(at_month_end, month_end(month_of(days) + months), add_months(days, months))
