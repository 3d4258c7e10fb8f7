"""A copy of a workbook without the sheets that might hold personal data."""

from typing import Any

from openpyxl import Workbook
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from compliance.portfolio.vocabulary import fold
from compliance.workbook.containers.opening import Document, open_book
from compliance.workbook.grid import Broken, Percent
from compliance.workbook.names import HELP_SHEETS, sheet_key
from compliance.workbook.spreadsheets import cell_of, saved

# Not read by a check, and by their definition not about people.
_HARMLESS = {fold(name) for name in (*HELP_SHEETS, "Candidatos")}


def without_unread_sheets(document: Document) -> Document:
    """The document itself if it has none. Otherwise its cells as the reader sees them, with those
    sheets left empty, so that reading the copy gives the very same result."""
    book = open_book(document)
    read = [name for name in book.sheet_names if sheet_key(name)]
    if all(name in read or fold(name) in _HARMLESS for name in book.sheet_names):
        return document
    workbook = Workbook(write_only=True)
    if book.counts_from_1904:
        workbook.epoch = CALENDAR_MAC_1904
    for name in book.sheet_names:
        page = workbook.create_sheet(name)
        if name in read:
            grid = book.grid(name)
            for row in grid.hidden_rows:
                page.row_dimensions[row + 1].hidden = True
            for cells in grid.rows:
                page.append([_copy(page, value) for value in cells])
    return Document("copia.xlsx", saved(workbook))


def _copy(page: Any, value: Any) -> Any:
    if isinstance(value, Percent):
        cell = cell_of(page, value.stored, "rate")
        cell.number_format = "0.0000\\%" if value.literal else cell.number_format
        return cell
    return cell_of(page, (value.text or "#N/A") if isinstance(value, Broken) else value)
