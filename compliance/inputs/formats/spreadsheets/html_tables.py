"""A web page of tables, which reporting tools write under the name .xls. Each table is a sheet."""

import codecs
import re
from contextlib import suppress
from dataclasses import dataclass, field
from html import unescape
from html.parser import HTMLParser
from io import BytesIO

from compliance.errors import refusal
from compliance.inputs.cells.number_text import read_number
from compliance.inputs.formats.csv_text import decoded
from compliance.inputs.formats.grid import Book, Percent
from compliance.inputs.formats.spreadsheets.details import SparseSheet, sparse_book
from compliance.inputs.formats.spreadsheets.extents import HTML, check_book

_CHARSET = re.compile(rb"""<meta[^<>]*charset\s*=\s*["']?([\w-]+)""", re.IGNORECASE)
_TITLES = ("caption", "h1", "h2", "h3", "h4")
# LibreOffice heads each table `Sheet 2: Activos`.
_NUMBERED = re.compile(r"^\w+ \d+: ")
_MOST_SPANNED = 1000


def open_html(name: str, content: bytes) -> Book:
    check_book(name, BytesIO(content), HTML)
    parser = _Parser()
    parser.feed(_text(name, content))
    parser.close()
    if parser.open_tables:
        raise refusal("damaged", name=name)
    sheets = [each for each in parser.sheets if each.cells]
    if not sheets:
        raise refusal("not_a_workbook", name=name)
    listed = parser.listed_names if len(parser.listed_names) == len(sheets) else []
    for at, sheet in enumerate(sheets):
        sheet.name = listed[at] if listed else sheet.name or f"Hoja{at + 1}"
    return sparse_book(sheets)


def _text(name: str, content: bytes) -> str:
    declared = _CHARSET.search(content[:4096])
    if declared and not content.startswith(codecs.BOM_UTF8):
        with suppress(LookupError, UnicodeError):
            encoding = codecs.lookup(declared[1].decode()).name
            # As browsers do, since the euro sign is in one and not in the other.
            return content.decode("cp1252" if encoding == "iso8859-1" else encoding)
    return decoded(name, content)[0]


@dataclass
class _Table:
    """`taken` gives, by column, the last row that a cell above spans."""

    sheet: SparseSheet
    row: int = -1
    column: int = 0
    taken: dict[int, int] = field(default_factory=dict)
    cell: dict[str, str | None] | None = None
    text: list[str] = field(default_factory=list)

    def end_cell(self) -> None:
        if self.cell is None:
            return
        self.row = max(self.row, 0)
        while self.taken.get(self.column, -1) >= self.row:
            self.column += 1
        across, down = (_span(self.cell.get(name)) for name in ("colspan", "rowspan"))
        lines = (" ".join(line.split()) for line in "".join(self.text).split("\0"))
        value = _value(
            "\n".join(filter(None, lines)), self.cell.get("x:num") or self.cell.get("sdval")
        )
        self.sheet.put(self.row, self.column, value, down - 1)
        self.taken |= dict.fromkeys(range(self.column, self.column + across), self.row + down - 1)
        self.column, self.cell, self.text = self.column + across, None, []


def _span(written: str | None) -> int:
    return min(max(int(written), 1), _MOST_SPANNED) if written and written.isdecimal() else 1


def _value(shown: str, stored: str | None) -> object:
    """Spreadsheets add the whole number to the rounded text. A date is left as it is shown."""
    text = read_number(shown)
    if not (stored and text and re.fullmatch(r"-?\d+(\.\d+)?([eE][+-]?\d+)?", stored)):
        return shown
    if text.is_percent:
        number = float(stored)
        is_literal = abs(number / 100 - text.fraction) < abs(number - text.fraction)
        return Percent(number, is_literal)
    return shown if text.currency not in (None, "EUR") else float(stored)


class _Parser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.sheets: list[SparseSheet] = []
        self.open_tables: list[_Table] = []
        self.listed_names: list[str] = []
        self._title: list[str] | None = None
        self._last_title = ""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        table = self.open_tables[-1] if self.open_tables else None
        if tag == "table":
            self.sheets.append(SparseSheet(self._last_title or dict(attrs).get("id") or ""))
            self.open_tables.append(_Table(self.sheets[-1]))
            self._last_title = ""
        elif table and tag in ("tr", "td", "th"):
            table.end_cell()
            if tag == "tr":
                table.row, table.column = table.row + 1, 0
            else:
                table.cell = dict(attrs)
        elif table and table.cell is not None:
            table.text += ["\0"] if tag in ("br", "p", "div") else []
        elif tag in _TITLES:
            self._title = []

    def handle_endtag(self, tag: str) -> None:
        table = self.open_tables[-1] if self.open_tables else None
        if table and tag in ("table", "tr", "td", "th"):
            table.end_cell()
            if tag == "table":
                self.open_tables.pop()
        elif tag in _TITLES and self._title is not None:
            title, self._title = _NUMBERED.sub("", " ".join("".join(self._title).split())), None
            if table:
                table.sheet.name = title
            else:
                self._last_title = title

    def handle_data(self, data: str) -> None:
        if self._title is not None:
            self._title.append(data)
        elif self.open_tables and self.open_tables[-1].cell is not None and not self.cdata_elem:
            self.open_tables[-1].text.append(data)

    def handle_comment(self, data: str) -> None:
        """Excel lists its sheets' names in one."""
        names = re.findall(r"<x:ExcelWorksheet>\s*<x:Name>([^<]*)<", data, re.IGNORECASE)
        self.listed_names += map(unescape, names)
