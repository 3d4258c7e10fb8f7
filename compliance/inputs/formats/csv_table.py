"""Splits a CSV into a grid of texts, refusing rows whose fields may be out of place."""

import csv
import re
from collections.abc import Iterator
from io import StringIO
from itertools import chain, islice, pairwise
from typing import NamedTuple

from compliance.errors import refusal
from compliance.inputs import limits
from compliance.inputs.formats.csv_text import SEPARATORS, decoded, line_breaks
from compliance.inputs.formats.grid import Grid, column_letter
from compliance.inputs.formats.spreadsheets.details import check_size
from compliance.inputs.log import Log
from compliance.inputs.sheets.names import heading_of, sheet_key
from compliance.inputs.sheets.schema import Sheet, sheets
from compliance.portfolio.cells import Cell
from compliance.portfolio.vocabulary import fold

_DECLARED = re.compile(r'"?sep=([^\r\n])"?[;,\t]*(?:\r\n|\r|\n)', re.IGNORECASE)
_SAMPLE_CHARACTERS, _SAMPLE_ROWS, _LONGEST_HEADING = 1 << 16, 60, 200
_WHOLE_PART = re.compile(r"[-+−(€$ ]*\d[\d. \xa0]*")
_DECIMALS = re.compile(r"\d+(\.\d+)?\s*(%|€|[A-Za-z]{3})?[-)]?\s*")
_VALUE_TITLES = {"valor", "value"}
# Kinds of column whose own items are separated by semicolons.
_LISTS = ("names", "points")
_MOST_PROBLEMS = 100
_ROWS_REMEMBERED = 40_000

_Rows = list[list[str]]


class _Table(NamedTuple):
    first_row: int
    width: int
    lists: list[int]


def read_csv(name: str, content: bytes) -> Grid:
    text, guessed = decoded(name, content)
    sheet = sheets().get(sheet_key(name) or "")
    if declared := _DECLARED.match(text):
        text = text[declared.end() :]
    if line_breaks(text) + (not text.endswith(("\n", "\r"))) > limits.ROWS:
        raise refusal("too_many_rows", Cell(name), limit=limits.ROWS)
    separator = declared[1] if declared else _separator(text[:_SAMPLE_CHARACTERS], sheet)
    if text.count(separator) > limits.SHEET_CELLS:
        raise refusal("too_many_cells", Cell(name), limit=limits.SHEET_CELLS)
    rows, multiline = _split(name, text, separator)
    grid = Grid(name, _rectangle(name, rows), guessed_encoding=guessed)
    if rows:
        table = _table(rows[:_SAMPLE_ROWS], sheet, separator)
        _check_rows(name, rows, multiline, table, separator)
    return grid


def _separator(sample: str, sheet: Sheet | None) -> str:
    """The one that brings out most of the sheet's names, since decimal commas outnumber it."""

    def score(separator: str) -> tuple[int, int, int]:
        reader = csv.reader(StringIO(sample, newline=""), delimiter=separator)
        rows = [each for each in islice(reader, _SAMPLE_ROWS) if len(each) > 1]
        names = sum(len(_fields(each, sheet)) for each in rows)
        return names, max(map(_words, rows), default=0), len(rows)

    return max(SEPARATORS, key=score)


def _words(cells: list[str]) -> int:
    return sum(any(map(str.isalpha, each)) for each in cells)


def _fields(cells: list[str], sheet: Sheet | None) -> dict[str, int]:
    if sheet is None:
        return {}
    short = ((at, x) for at, x in enumerate(cells) if 0 < len(x) < _LONGEST_HEADING)
    return {found.field: at for at, text in short if (found := heading_of(sheet, text))}


def _pieces(text: str) -> Iterator[str]:
    """StringIO takes four bytes a character, so it gets a piece at a time."""
    start = 0
    while start < len(text):
        end = text.find("\n", start + _SAMPLE_CHARACTERS) + 1 or len(text)
        yield text[start:end]
        start = end


def _split(name: str, text: str, separator: str) -> tuple[_Rows, list[int]]:
    """The rows, and which of them take several lines."""
    rows: _Rows = []
    lines = chain.from_iterable(StringIO(piece, newline="") for piece in _pieces(text))
    reader = csv.reader(lines, delimiter=separator, strict=True, skipinitialspace=True)
    multiline, line = [], 0
    seen: list[dict[str, str]] = []
    try:
        for cells in reader:
            if reader.line_num > line + 1:
                multiline.append(len(rows))
            line = reader.line_num
            if len(cells) > len(seen) or not line % _ROWS_REMEMBERED:
                seen = [x if len(x) < _ROWS_REMEMBERED else {} for x in seen]
                seen += [{} for _ in cells[len(seen) :]]
            # A column's equal texts share one object, which halves a long file's memory.
            rows.append([*map(dict.setdefault, seen, cells, cells)])
    except csv.Error:
        raise refusal("open_quote", Cell(name, len(rows) + 1)) from None
    return rows, multiline


def _rectangle(name: str, rows: _Rows) -> _Rows:
    height = next((at + 1 for at in reversed(range(len(rows))) if any(rows[at])), 0)
    width = 0
    for cells in rows:
        if len(cells) > width and any(cells[width:]):
            width = next(at + 1 for at in reversed(range(len(cells))) if cells[at])
    filled = 0
    for cells in rows:
        # Counting stops once there are enough to show that the table is no stray cell.
        if filled * limits.CELLS_PER_VALUE < height * width:
            filled += len(cells) - cells.count("")
    check_size(name, height, width, filled)
    return [x if len(x) == width else x[:width] + [""] * (width - len(x)) for x in rows[:height]]


def _table(rows: _Rows, sheet: Sheet | None, separator: str) -> _Table:
    found = [_fields(cells, sheet) for cells in rows]
    if sheet is None or not any(found):
        # Under names of the user's own, the header is the first row with most words.
        row = max(range(len(rows)), key=lambda at: _words(rows[at]))
        return _Table(row + 1, len(rows[row]), [])
    row = max(range(len(rows)), key=lambda at: len(found[at]))
    if sheet is not sheets()["general"] or len(found[row]) > sum(map(bool, found)):
        lists = [at for field, at in found[row].items() if sheet.columns[field].kind in _LISTS]
        return _Table(row + 1, len(rows[row]), lists if separator == ";" else [])
    # Labels down the side. What follows a value is a note, unless a comma cut it off.
    labelled = [cells for cells, fields in zip(rows, found, strict=True) if fields and cells[1:]]
    first = next(at for at, fields in enumerate(found) if fields)
    titles = [cells for cells in rows[:first] if _VALUE_TITLES & set(map(fold, cells))]
    widths = [len(cells) for cells in titles[-1:] or labelled]
    width = min(widths, default=0) if separator == "," else max(map(len, rows))
    return _Table(first, width, [])


def _check_rows(name: str, rows: _Rows, multiline: list[int], table: _Table, mark: str) -> None:
    log = Log()
    for row in multiline:
        # Two stray quotes make one field of all the rows between them.
        for column, text in enumerate(rows[row]):
            if line_breaks(text) and text.count(mark) >= max(table.width - 1, 1):
                log.refuse("open_quote", Cell(name, row + 1, column_letter(column)))
    longer = (x for x in range(table.first_row, len(rows)) if len(rows[x]) > table.width)
    shifted = ((x, at) for x in longer if (at := _split_at(rows[x], table, mark)) is not None)
    for row, at in islice(shifted, _MOST_PROBLEMS):
        cell = Cell(name, row + 1, column_letter(at))
        log.refuse("extra_fields", cell, found=len(rows[row]), expected=table.width)
    log.stop_on_problems()


def _split_at(cells: list[str], table: _Table, separator: str) -> int | None:
    """Where a row that is too long went wrong. Blank extra fields prove nothing either way:
    a split value pushes a blank last column out of the table."""
    if separator == ",":
        for at, (left, right) in enumerate(pairwise(cells)):
            if _WHOLE_PART.fullmatch(left) and _DECIMALS.fullmatch(right):
                return at
    for at in table.lists:
        if cells[at] and cells[at + 1]:
            return at
    return next((at for at in range(table.width, len(cells)) if cells[at].strip()), None)
