"""Judges a sheet that was not read, by its headings, its name and its values."""

import re
from collections.abc import Mapping, Sequence
from datetime import date
from functools import cache, partial
from typing import Any

from compliance.inputs.cells.raw import as_text, unquoted
from compliance.inputs.cells.words import word_in
from compliance.inputs.formats.grid import Grid
from compliance.inputs.log import UNREAD
from compliance.inputs.sheets.names import heading_of, sheet_named_in
from compliance.inputs.sheets.records import Records
from compliance.inputs.sheets.schema import sheets
from compliance.inputs.unread.column import day_in, number_in
from compliance.inputs.unread.vocabulary import currency_named_in, features_in, mentions
from compliance.inputs.validation.references import NOT_FOUND, Names
from compliance.portfolio.cells import Cell, WorkbookDoubt, doubt

_ROWS_SEARCHED, _ROWS_SAMPLED, _COLUMNS_SAMPLED = 60, 600, 200
_ISIN = re.compile(r"[A-Z]{2}[A-Z0-9]{9}[0-9]")
_PERIOD = re.compile(r"(?:[^\W\d]+[ _=]?)?(\d{1,4})")
# Smaller whole numbers are versions, pages and counts.
_SMALLEST_AMOUNT = 100
_FURTHEST_YEAR = 150
_FIGURES = ("money", "price", "rate", "share", "years")
# A table that no policy names is unused, and one that a policy misses is asked for.
_KINDS = [key for key in sheets() if key not in ("general", "tables")]

_Rows = Sequence[Sequence[Any]]


def doubts_of_sheet(grid: Grid, book: Mapping[str, Records], today: date) -> list[WorkbookDoubt]:
    """They quote no cell, since the sheet may hold personal data."""
    rows, place = _sample(grid.rows), [Cell(grid.name)]
    if found := _known_table(rows, book):
        key, groups = found
        said = doubt("unread_sheet", place, name=grid.name, meant=sheets()[key].name)
        return [WorkbookDoubt(UNREAD, said, group) for group in groups]
    named = sheet_named_in(grid.name)
    if named in _KINDS and sum(_is_amount(x) for cells in rows for x in cells) > 1:
        said = doubt("unread_sheet", place, name=grid.name, meant=sheets()[named].name)
    elif holds_data(rows, book, today):
        said = doubt("unread_amounts", place, name=grid.name)
    else:
        return []
    return [WorkbookDoubt(UNREAD, said)]


def holds_data(rows: _Rows, book: Mapping[str, Records], today: date) -> bool:
    """Lots or dated amounts, under any headings and either way round."""
    across = list(zip(*rows[:_ROWS_SEARCHED], strict=False))
    lots = Names(book["lots"]["id"].tolist())
    return (
        _has_dated_amounts(rows, today, least_rows=1)
        # A single column with a date and a number is a list of labels' values.
        or _has_dated_amounts(across, today, least_rows=2)
        or any(_has_amounts_by_period(each, today) for each in (rows, across))
        or any(_is_about_a_lot(cells, lots) for cells in rows)
    )


def _sample(rows: _Rows) -> _Rows:
    head, rest = rows[: _ROWS_SAMPLED // 2], rows[_ROWS_SAMPLED // 2 :]
    step = 1 + 2 * len(rest) // _ROWS_SAMPLED
    chosen = (cells[:_COLUMNS_SAMPLED] for cells in (*head, *rest[::-step][::-1]))
    return [[unquoted(x) if isinstance(x, str) else x for x in cells] for cells in chosen]


def _known_table(rows: _Rows, book: Mapping[str, Records]) -> tuple[str, list[str | None]] | None:
    """The sheet whose headings it has, and the groups that its rows name."""
    best: tuple[int, str, int, dict[str, int]] | None = None
    for key in _KINDS:
        recognise = cache(partial(heading_of, sheets()[key]))
        for row, cells in enumerate(rows[:_ROWS_SEARCHED]):
            headings = ((at, recognise(x)) for at, x in enumerate(cells) if x and type(x) is str)
            filled = {
                each.field: at
                for at, each in headings
                if each and any(below[at] != "" for below in rows[row + 1 :])
            }
            if _is_enough(key, filled, book[key]) and (not best or len(filled) > best[0]):
                best = len(filled), key, row, filled
    if best is None:
        return None
    _, key, row, filled = best
    ids = book["groups"]["id"].tolist()
    at = filled.get("id" if key == "groups" else "group")
    written = set() if at is None else {as_text(cells[at]) for cells in rows[row + 1 :]}
    named = sorted({Names(ids).find(name) for name in written - {""}})
    # A sample of the rows, or a name that is no group's, may leave some group out.
    is_whole = named and NOT_FOUND not in named and len(rows) < _ROWS_SAMPLED // 2
    return key, [ids[at] for at in named] if is_whole else [None]


def _is_enough(key: str, fields: Mapping[str, int], read: Records) -> bool:
    """All that the sheet requires, or facts that our own sheet of groups or lots could use."""
    columns = sheets()[key].columns
    required = {name for name, column in columns.items() if column.required}
    facts = {name for name in fields if columns[name].kind not in ("id", "text")}
    figures = {name for name in fields if columns[name].kind in _FIGURES}
    match key:
        case "groups":
            return "id" in fields and bool(facts - read.stated)
        case "lots":
            is_named = "isin" in fields or ("id" in fields and len(fields) > 2)
            is_custody = {*fields} == {"isin", "nominal"}
            return bool(facts) and (is_named or {"nominal", "maturity"} <= facts) and not is_custody
        case "custody":
            return {"isin", "nominal"} <= {*fields}
        case "liabilities":
            return "date" in fields and bool(figures)
        case "curves":
            return {"term", "rate"} <= {*fields} and ("name" in fields or not len(read))
        case "policies":
            return "birth" in fields and bool(figures)
    return required <= {*fields}


def _is_amount(value: Any) -> bool:
    number = abs(number_in(value))
    return number >= _SMALLEST_AMOUNT or (number > 1 and number % 1 > 0 and type(value) is float)


def _is_ahead(value: Any, today: date) -> bool:
    day = day_in(value)
    return bool(day and day > today)


def _has_dated_amounts(rows: _Rows, today: date, least_rows: int) -> bool:
    dated = (cells for cells in rows if any(_is_ahead(x, today) for x in cells))
    return sum(any(map(_is_amount, cells)) for cells in dated) >= least_rows


def _has_amounts_by_period(rows: _Rows, today: date) -> bool:
    """A column of years to come, or of numbers under `Mes` or `Año`, beside one of amounts."""
    for at, cells in enumerate(zip(*rows, strict=False)):
        matches = [_PERIOD.fullmatch(as_text(x)) for x in cells]
        periods = {row: int(found[1]) for row, found in enumerate(matches) if found}
        years = {x: y for x, y in periods.items() if 0 < y - today.year <= _FURTHEST_YEAR}
        titled = any(type(x) is str and mentions(x, "period") and len(x) < 30 for x in cells)
        chosen = years if len(set(years.values())) > 1 else periods if titled else {}
        beside = [[x for other, x in enumerate(rows[row]) if other != at] for row in chosen]
        if sum(any(map(_is_amount, each)) for each in beside) > 1:
            return True
    return False


def _is_about_a_lot(cells: Sequence[Any], lots: Names) -> bool:
    """An ISIN, one of the book's lots or a class of asset, with something that could count."""
    texts = [as_text(x) for x in cells if isinstance(x, str) and x]
    is_named = any(_ISIN.fullmatch(x) or (len(x) > 1 and lots.find(x) >= 0) for x in texts)
    if is_named:
        return any(features_in(x) or (len(x) == 3 and currency_named_in(x)) for x in texts) or any(
            _is_amount(x) or day_in(x) for x in cells
        )
    is_classed = any(word_in("asset_class", x) for x in texts)
    return is_classed and len(texts) > 2 and any(map(_is_amount, cells))
