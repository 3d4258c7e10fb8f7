"""Excel's XML format of 2003, which reporting tools still write under the name .xls."""

from datetime import datetime
from io import BytesIO
from typing import Any
from xml.etree.ElementTree import Element, iterparse

from compliance.inputs.formats.grid import Book, Broken, Display, display_of
from compliance.inputs.formats.spreadsheets.details import UNCALCULATED, SparseSheet, sparse_book
from compliance.inputs.formats.spreadsheets.extents import SPREADSHEET_ML, check_book

NAMESPACE = "urn:schemas-microsoft-com:office:spreadsheet"
_SS = f"{{{NAMESPACE}}}"
_NAMED_FORMATS = {"Percent": "0%"}


def open_spreadsheet_ml(content: bytes) -> Book:
    check_book("Hoja1", BytesIO(content), SPREADSHEET_ML)
    sheets: list[SparseSheet] = []
    displays: dict[str, Display | None] = {}
    row, from_1904 = -1, False
    for event, element in iterparse(BytesIO(content.lstrip(b" \t\r\n")), ("start", "end")):
        tag = element.tag.rpartition("}")[2]
        if (event, tag) == ("start", "Worksheet"):
            sheets.append(SparseSheet(_attribute(element, "Name")))
            row = -1
        elif (event, tag) == ("end", "Style"):
            displays[_attribute(element, "ID")] = _display(element, displays)
        elif (event, tag) == ("end", "Row"):
            row = int(_attribute(element, "Index") or row + 2) - 1
            _read_row(element, row, sheets[-1], displays)
            row += int(_attribute(element, "Span") or 0)
            element.clear()
        from_1904 |= tag == "Date1904"
    return sparse_book(sheets, from_1904)


def _attribute(element: Element, name: str) -> str:
    return element.get(_SS + name) or element.get(name) or ""


def _display(style: Element, known: dict[str, Display | None]) -> Display | None:
    number_format = style.find(f"{_SS}NumberFormat")
    if number_format is None:
        return known.get(_attribute(style, "Parent"))
    written = _attribute(number_format, "Format")
    # Named formats, such as `Medium Date`, are words and not codes.
    return display_of(_NAMED_FORMATS.get(written, "" if written.istitle() else written))


def _read_row(
    element: Element, row: int, sheet: SparseSheet, displays: dict[str, Display | None]
) -> None:
    if _attribute(element, "Hidden") == "1":
        sheet.details.hidden_rows.add(row)
    column = -1
    for cell in element.iterfind(f"{_SS}Cell"):
        column = int(_attribute(cell, "Index") or column + 2) - 1
        across, down = (int(_attribute(cell, x) or 0) for x in ("MergeAcross", "MergeDown"))
        sheet.put(row, column, _value(cell), down)
        if display := displays.get(_attribute(cell, "StyleID")):
            sheet.details.displays[row, column] = display
        column += across


def _value(cell: Element) -> Any:
    data = cell.find(f"{_SS}Data")
    text = "" if data is None else "".join(data.itertext())
    kind = "" if data is None else _attribute(data, "Type")
    if not text:
        return UNCALCULATED if _attribute(cell, "Formula") and kind != "String" else ""
    try:
        if kind == "Number":
            return float(text)
        if kind == "DateTime" and not (moment := datetime.fromisoformat(text)).tzinfo:
            return moment
    except ValueError:
        return text
    if kind == "Boolean":
        return text.strip() in ("1", "true")
    return Broken("error_cell", text) if kind == "Error" else text
