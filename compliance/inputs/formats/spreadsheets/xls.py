"""xls, through xlrd. Calamine would load every sheet at once, trusting its declared size."""

from collections.abc import Iterator
from io import StringIO
from struct import unpack_from
from typing import Any

import xlrd
from xlrd.compdoc import CompDoc

from compliance.errors import refusal
from compliance.inputs.formats.grid import Book, Display, Grid, display_of
from compliance.inputs.formats.spreadsheets.details import (
    UNCALCULATED,
    Details,
    Position,
    binary_error,
    check_size,
    overlaid,
)

_FORMULA, _END, _PASSWORD, _UNCALCED, _SHEET, _ENGINE = 0x06, 0x0A, 0x2F, 0x5E, 0x85, 0x1C1
_BEGIN = 0x809
_WORKSHEET = 0
_EMPTY_RESULT = (b"\x03", b"\xff\xff")
_BLANKS = (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK)


def open_xls(name: str, content: bytes) -> Book:
    stream = _workbook_stream(name, content)
    heading = list(_records(stream, 0))
    kinds = {kind for kind, _ in heading}
    if _PASSWORD in kinds:
        raise refusal("encrypted", name=name)
    book = xlrd.open_workbook(
        file_contents=stream,
        logfile=StringIO(),
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
    )
    starts = [
        unpack_from("<I", data)[0]
        for kind, data in heading
        if kind == _SHEET and data[5] == _WORKSHEET
    ]
    start_of = dict(zip(book.sheet_names(), starts, strict=True))
    formats = {key: each.format_str or "" for key, each in book.format_map.items()}
    displays = [display_of(formats.get(x.format_key, "")) for x in book.xf_list]

    def grid(sheet_name: str) -> Grid:
        unknown = _uncalculated(stream, start_of[sheet_name], _ENGINE in kinds)
        details = Details(broken=dict.fromkeys(unknown, UNCALCULATED))
        found = _grid(book.sheet_by_name(sheet_name), displays, details)
        book.unload_sheet(sheet_name)
        return found

    return Book(book.sheet_names(), grid, bool(book.datemode))


def _workbook_stream(name: str, content: bytes) -> bytes:
    # An encrypted xlsx or xlsb comes inside a compound file too.
    if "EncryptedPackage".encode("utf-16-le") in content:
        raise refusal("encrypted", name=name)
    compound = CompDoc(content, logfile=StringIO())
    _check_chains(compound.SSAT)
    for title in ("Workbook", "Book"):
        data, start, size = compound.locate_named_stream(title)
        if data:
            return bytes(data[start : start + size])
    raise refusal("not_a_workbook", name=name)


def _check_chains(following: list[int]) -> None:
    """xlrd would follow a loop of short sectors until the memory ran out."""
    reached_from: dict[int, int] = {}
    for start in range(len(following)):
        at = start
        while 0 <= at < len(following) and at not in reached_from:
            reached_from[at], at = start, following[at]
            if reached_from.get(at) == start:
                raise ValueError("a loop of sectors")


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """Up to the end of the part that begins at `at`, which may have charts inside."""
    depth = 0
    while True:
        kind, size = unpack_from("<HH", stream, at)
        yield kind, stream[at + 4 : at + 4 + size]
        at += 4 + size
        depth += (kind == _BEGIN) - (kind == _END)
        if depth <= 0:
            return


def _uncalculated(stream: bytes, start: int, calculated: bool) -> Iterator[Position]:
    """A formula always stores something. Libraries that cannot calculate store 0 or the empty
    text, and, unlike spreadsheets, record no calculation engine."""
    for kind, data in _records(stream, start):
        calculated = calculated and kind != _UNCALCED
        if kind == _FORMULA and not calculated:
            row, column, result = unpack_from("<HH2x8s", data)
            if not any(result) or (result[:1], result[6:]) == _EMPTY_RESULT:
                yield row, column


def _grid(sheet: Any, displays: list[Display | None], details: Details) -> Grid:
    rows: list[list[Any]] = []
    for row in range(sheet.nrows):
        values = sheet.row_values(row)
        last = -1
        for column, kind in enumerate(sheet.row_types(row)):
            if kind in _BLANKS:
                continue
            last = column
            details.filled += 1
            if kind != xlrd.XL_CELL_NUMBER:
                values[column] = _value(kind, values[column], sheet.book.datemode)
            if kind in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE) and (
                display := displays[sheet.cell_xf_index(row, column)]
            ):
                details.displays[row, column] = display
        rows.append(values[: last + 1])
        if last >= 0:
            details.reach(row, last)
    check_size(sheet.name, details.height, details.width, details.filled)
    details.hidden_rows = {row for row, each in sheet.rowinfo_map.items() if each.hidden}
    details.merged = [((a, c), (b - 1, d - 1)) for a, b, c, d in sheet.merged_cells]
    rows = [cells + [""] * (details.width - len(cells)) for cells in rows[: details.height]]
    return overlaid(sheet.name, rows, details)


def _value(kind: int, stored: Any, datemode: int) -> Any:
    if kind == xlrd.XL_CELL_ERROR:
        return binary_error(stored)
    if kind == xlrd.XL_CELL_BOOLEAN:
        return bool(stored)
    if kind != xlrd.XL_CELL_DATE:
        return stored
    try:
        moment = xlrd.xldate_as_datetime(stored, datemode)
    except (OverflowError, ValueError):
        return stored
    if 0 <= stored < 1:
        return moment.time()
    return moment if stored % 1 else moment.date()
