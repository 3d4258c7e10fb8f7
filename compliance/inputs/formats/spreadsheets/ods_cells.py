"""Reads the cells of an ods. Repeats stay folded until a sheet is asked for and found to fit."""

import re
from bisect import bisect_right
from dataclasses import dataclass, field
from datetime import date, datetime
from typing import IO, Any
from xml.parsers.expat import ParserCreate

from compliance.inputs import limits
from compliance.inputs.formats.grid import Broken, Display, Grid
from compliance.inputs.formats.spreadsheets.details import (
    UNCALCULATED,
    Details,
    check_size,
    overlaid,
)

OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TABLE = "urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_TEXT = "urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_CALC_TYPE = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_SHEET, _COLUMN, _ROW = f"{_TABLE}table", f"{_TABLE}table-column", f"{_TABLE}table-row"
_CELLS = (f"{_TABLE}table-cell", f"{_TABLE}covered-table-cell")
_ACROSS, _DOWN = f"{_TABLE}number-columns-repeated", f"{_TABLE}number-rows-repeated"
_SPAN, _FORMULA = f"{_TABLE}number-rows-spanned", f"{_TABLE}formula"
_STYLE, _DEFAULT_STYLE = f"{_TABLE}style-name", f"{_TABLE}default-cell-style-name"
_TYPE, _VALUE = f"{OFFICE}value-type", f"{OFFICE}value"
_PARAGRAPHS = (f"{_TEXT}p", f"{_TEXT}h")
_SPACES = {f"{_TEXT}s": " ", f"{_TEXT}tab": "\t", f"{_TEXT}line-break": "\n"}
_NUMBERS = ("float", "percentage", "currency")
_ERROR = re.compile(r"#[^\d\s#]\S*|Err:\d+")
_EPOCHS = {"1899-12-30": False, "1904-01-01": True}
# Counts are cut here, where every limit is already broken.
_MOST = 10 * limits.SHEET_CELLS

_Attributes = dict[str, str]


@dataclass
class FoldedSheet:
    """`runs` holds a first row, its repeats, and each value with its first column and repeats."""

    name: str
    runs: list[tuple[int, int, list[tuple[int, int, Any]]]] = field(default_factory=list)
    hidden: list[range] = field(default_factory=list)
    details: Details = field(default_factory=Details)

    def grid(self) -> Grid:
        details = self.details
        check_size(self.name, details.height, details.width, details.filled)
        rows: list[list[Any]] = [[""] * details.width for _ in range(details.height)]
        for first, down, values in self.runs:
            for cells in rows[first : first + down]:
                for column, across, value in values:
                    cells[column : column + across] = [value] * across
        details.hidden_rows = {
            row for each in self.hidden for row in range(each.start, min(each.stop, len(rows)))
        }
        return overlaid(self.name, rows, details)


def _count(attributes: _Attributes, name: str) -> int:
    if name not in attributes:
        return 1
    if (count := int(attributes[name])) < 1:
        raise ValueError("a count below one")
    return min(count, _MOST)


def _moment(text: str) -> date | str:
    try:
        moment = datetime.fromisoformat(text)
    except ValueError:
        return text
    return moment if moment.time() != datetime.min.time() else moment.date()


class ContentReader:
    def __init__(self, displays: dict[str, Display], zero_is_unknown: bool) -> None:
        self.counts_from_1904 = False
        self._displays = displays
        self._zero_is_unknown = zero_is_unknown
        self._sheets: dict[str, FoldedSheet] = {}
        self._sheet = FoldedSheet("")
        self._column_ends: list[int] = []
        self._column_styles: list[str] = []
        self._row = self._column = 0
        self._row_attributes: _Attributes = {}
        self._values: list[tuple[int, int, Any]] = []
        self._cell: _Attributes | None = None
        self._text: list[str] = []
        # Depths within a cell, and within something that is no part of any cell's value.
        self._inside = self._skipped = 0

    def read(self, part: IO[bytes]) -> dict[str, FoldedSheet]:
        parser = ParserCreate(namespace_separator="}")
        parser.buffer_text = True
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = self._characters
        while block := part.read(1 << 20):
            parser.Parse(block)
        parser.Parse(b"", True)
        return self._sheets

    def _start(self, tag: str, attributes: _Attributes) -> None:
        if self._skipped:
            self._skipped += 1
        elif self._cell is not None:
            self._start_in_cell(tag, attributes)
        elif tag in _CELLS:
            self._cell, self._text = attributes, []
        elif tag == _ROW:
            self._row_attributes, self._column, self._values = attributes, 0, []
        elif tag == _COLUMN:
            start = self._column_ends[-1] if self._column_ends else 0
            self._column_ends.append(start + _count(attributes, _ACROSS))
            self._column_styles.append(attributes.get(_DEFAULT_STYLE, ""))
        elif tag == _SHEET:
            self._start_sheet(attributes[f"{_TABLE}name"])
        elif tag == f"{_TABLE}null-date":
            epoch = attributes.get(f"{_TABLE}date-value", "1899-12-30")
            self.counts_from_1904 = _EPOCHS[epoch[:10]]
        elif tag in (f"{_TABLE}shapes", f"{_TABLE}tracked-changes", f"{_TABLE}dde-links"):
            self._skipped = 1

    def _start_sheet(self, name: str) -> None:
        if name in self._sheets:
            raise ValueError("two sheets of one name")
        self._sheet = self._sheets[name] = FoldedSheet(name)
        self._row, self._column_ends, self._column_styles = 0, [], []

    def _start_in_cell(self, tag: str, attributes: _Attributes) -> None:
        # Comments and drawings have paragraphs too.
        if not tag.startswith(_TEXT):
            self._skipped = 1
            return
        self._inside += 1
        if tag in _PARAGRAPHS:
            self._text.append("\n" if self._text else "")
        elif tag in _SPACES:
            self._text.append(_SPACES[tag] * min(_count(attributes, f"{_TEXT}c"), 100))

    def _characters(self, text: str) -> None:
        if self._inside and not self._skipped:
            self._text.append(text)

    def _end(self, tag: str) -> None:
        if self._skipped:
            self._skipped -= 1
        elif self._inside:
            self._inside -= 1
        elif self._cell is not None:
            self._end_cell(self._cell)
            self._cell = None
        elif tag == _ROW:
            self._end_row()

    def _end_cell(self, cell: _Attributes) -> None:
        across, value = _count(cell, _ACROSS), self._value(cell)
        if type(value) is float and across > 1 and _STYLE not in cell:
            self._spread(cell, across, value)
        elif value != "":
            self._values.append((self._column, across, self._shown(cell, self._column, value)))
        if _SPAN in cell:
            bottom = self._row + _count(cell, _SPAN) - 1
            self._sheet.details.merged.append(((self._row, self._column), (bottom, self._column)))
        self._column += across

    def _spread(self, cell: _Attributes, across: int, value: float) -> None:
        """A repeated number takes the format of each column that it crosses."""
        start, end = self._column, self._column + across
        while start < end:
            at = bisect_right(self._column_ends, start)
            stop = min(self._column_ends[at], end) if at < len(self._column_ends) else end
            self._values.append((start, stop - start, self._shown(cell, start, value)))
            start = stop

    def _end_row(self) -> None:
        sheet, down = self._sheet, _count(self._row_attributes, _DOWN)
        if self._row_attributes.get(f"{_TABLE}visibility", "visible") != "visible":
            sheet.hidden.append(range(self._row, self._row + down))
        if self._values:
            column, across, _ = self._values[-1]
            sheet.details.reach(self._row + down - 1, column + across - 1)
            sheet.details.filled += down * sum(count for _, count, _ in self._values)
            if sheet.details.height <= limits.ROWS and sheet.details.filled <= limits.SHEET_CELLS:
                sheet.runs.append((self._row, down, self._values))
        self._row += down

    def _value(self, cell: _Attributes) -> Any:
        kind, text = cell.get(_TYPE), "".join(self._text)
        if cell.get(_CALC_TYPE) == "error" or (_FORMULA in cell and _ERROR.fullmatch(text)):
            return Broken("error_cell", text)
        if _FORMULA in cell and self._is_uncalculated(cell, text):
            return UNCALCULATED
        if kind in _NUMBERS:
            return float(cell[_VALUE])
        if kind == "date":
            return _moment(cell[f"{OFFICE}date-value"])
        if kind == "boolean":
            return cell[f"{OFFICE}boolean-value"].lower() in ("true", "1")
        if kind == "time":
            return cell[f"{OFFICE}time-value"]
        return cell.get(f"{OFFICE}string-value") or text

    def _is_uncalculated(self, cell: _Attributes, text: str) -> bool:
        if cell.get(_TYPE) in _NUMBERS:
            return not cell.get(_VALUE) or (self._zero_is_unknown and not float(cell[_VALUE]))
        if text or any(cell.get(f"{OFFICE}{x}-value") for x in ("string", "date", "boolean")):
            return False
        # A spreadsheet writes an empty result as an empty paragraph.
        return self._zero_is_unknown or not (self._text or _TYPE in cell)

    def _shown(self, cell: _Attributes, column: int, value: Any) -> Any:
        if not isinstance(value, float | date):
            return value
        style = cell.get(_STYLE) or self._row_attributes.get(_DEFAULT_STYLE)
        if not style:
            at = bisect_right(self._column_ends, column)
            style = self._column_styles[at] if at < len(self._column_styles) else ""
        display = self._displays.get(
            style, Display.PERCENT if cell[_TYPE] == "percentage" else None
        )
        return value if display is None else display.applied_to(value)
