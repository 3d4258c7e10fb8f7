"""Copies of a workbook's cells as the reader sees them, in any format, as xlsx."""

import re
from collections.abc import Collection, Mapping
from typing import Any

from openpyxl import Workbook
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from compliance.inputs.formats.grid import Book, Broken, Percent
from compliance.outputs.workbooks.spreadsheets import cell_of, saved


def sheet_titles(book: Book) -> dict[str, str]:
    """A CSV's name may be one that no sheet can have."""
    return {name: re.sub(r"[][\\*?:/]", "_", name) for name in book.sheet_names}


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
        for cells in (stand_ins or {}).get(name, ()):
            page.append([cell_of(page, text) for text in cells])
    return saved(workbook)


def _copy(page: Any, value: Any) -> Any:
    if isinstance(value, Percent):
        cell = cell_of(page, value.stored, "rate")
        cell.number_format = "0.0000\\%" if value.literal else cell.number_format
        return cell
    return cell_of(page, (value.text or "#N/A") if isinstance(value, Broken) else value)
