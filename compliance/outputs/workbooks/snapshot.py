"""Copies of a workbook's cells as the reader sees them, in any format, as xlsx."""

import re
from collections.abc import Collection, Iterator, Mapping
from itertools import count
from typing import Any

from openpyxl import Workbook
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from compliance.inputs.formats.grid import Book, Broken, Grid, Percent, column_letter
from compliance.inputs.formats.spreadsheets.details import UNCALCULATED
from compliance.outputs.workbooks.spreadsheets import cell_of, saved

_MERGED = Broken("merged_number")
_LONGEST_TITLE = 31


def sheet_titles(book: Book) -> dict[str, str]:
    """A CSV's name may be one that no sheet can have, and a file's and a sheet's too long."""
    titles = {name: re.sub(r"[][\\*?:/]", "_", name) for name in book.sheet_names}
    if not book.parts:
        return titles
    return {x: f"{at} {titles[x]}"[:_LONGEST_TITLE] for at, x in enumerate(titles, start=1)}


def copy_of(
    book: Book, filled: Collection[str], stand_ins: Mapping[str, list[list[str]]] | None = None
) -> bytes:
    workbook = Workbook(write_only=True)
    if book.counts_from_1904:
        workbook.epoch = CALENDAR_MAC_1904
    for name, title in sheet_titles(book).items():
        page = workbook.create_sheet(title)
        page.sheet_format.defaultColWidth = 18
        if name in filled:
            grid = book.grid(name)
            for row in grid.hidden_rows:
                page.row_dimensions[row + 1].hidden = True
            for cells in grid.rows:
                page.append([_copy(page, value) for value in cells])
            for area in _merged_areas(grid):
                page.merged_cells.add(area)
        for cells in (stand_ins or {}).get(name, ()):
            page.append([cell_of(page, text) for text in cells])
    return saved(workbook)


def _merged_areas(grid: Grid) -> Iterator[str]:
    """Of the numbers that are merged over rows. A merged label is simply repeated."""
    for row, cells in enumerate(grid.rows):
        for at, value in enumerate(cells):
            if type(value) is Broken and value == _MERGED and grid.get(row - 1, at) != _MERGED:
                last = next(x for x in count(row) if grid.get(x + 1, at) != _MERGED)
                yield f"{column_letter(at)}{row}:{column_letter(at)}{last + 1}"


def _copy(page: Any, value: Any) -> Any:
    if type(value) is Broken and value in (UNCALCULATED, _MERGED):
        return "=NA()" if value == UNCALCULATED else None  # A formula is saved with no value.
    if isinstance(value, Percent):
        cell = cell_of(page, value.stored, "rate")
        cell.number_format = "0.0000\\%" if value.literal else cell.number_format
        return cell
    return cell_of(page, (value.text or "#N/A") if isinstance(value, Broken) else value)
