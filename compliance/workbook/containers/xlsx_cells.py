"""Finds errors, uncalculated formulas, percent formats and hidden rows in a sheet's XML.

Parsing every cell in Python would take ten times as long as calamine. So XML laid out as the
usual writers do is searched with regular expressions, and any other XML is parsed.
"""

import re
from collections.abc import Iterator
from typing import IO
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

from compliance.workbook.containers.details import Details, Position
from compliance.workbook.grid import Broken, column_number

_CHUNK = 1 << 23
_CELL = rb'<c r="([A-Z]+)(\d+)"'
_ERROR = re.compile(_CELL + rb'[^>]*\st="e"[^>]*(?<!/)>(.*?)</c>', re.DOTALL)
_FORMULA = re.compile(_CELL + rb"([^>]*)(?<!/)>\s*(<f[\s>/].*?)</c>", re.DOTALL)
_VALUE = re.compile(rb"<v(?:\s[^>]*)?(?<!/)>([^<]*)</v>")
_HIDDEN = re.compile(rb'<row(?=[^>]*\shidden="(?:1|true)")[^>]*\sr="(\d+)"')
_FAR = re.compile(rb'<c r="(?:[A-Z]{2}|[A-Z]\d{6})')
_FILLED_COLUMN = re.compile(rb'<c r="([A-Z]+)\d+"[^>]*(?<!/)>(?!</c>)')
_FILLED_ROW = re.compile(rb'<c r="[A-Z]+(\d+)"[^>]*(?<!/)>(?!</c>)')
_ADDRESS = re.compile(r"\$?([A-Za-z]+)\$?(\d+)")


def _position(letters: bytes, row: bytes) -> Position:
    return int(row) - 1, column_number(letters.decode())


def _chunks(part: IO[bytes]) -> Iterator[bytes]:
    """Cut between rows where there is one, so that no cell is split."""
    rest = b""
    while block := part.read(_CHUNK):
        whole, end, rest = (rest + block).rpartition(b"</row>")
        if len(rest) > 4 * _CHUNK:
            raise ValueError("a row of impossible size")
        yield whole + end
    yield rest


def _is_usual(chunk: bytes) -> bool:
    cells = chunk.count(b'<c r="')
    if cells != chunk.count(b"<c") - chunk.count(b"<co") - chunk.count(b"<cf"):
        return False
    return not any(odd in chunk for odd in (b":c ", b":c>", b" s='", b" t='", b"\x00"))


class SheetScanner:
    def __init__(self, percent_styles: dict[int, bool], zero_is_unknown: bool) -> None:
        self._percent_styles = percent_styles
        self._zero_is_unknown = zero_is_unknown
        self._details = Details()

    def scan(self, archive: ZipFile, path: str) -> Details:
        with archive.open(path) as part:
            usual = 0 not in self._percent_styles and all(map(self._search, _chunks(part)))
        if not usual:
            self._details = Details()
            with archive.open(path) as part:
                self._parse(part)
        for row, column in self._details.broken:
            self._details.reach(row, column)
        return self._details

    def _note_formula(self, at: Position, value: str | None, is_text: bool) -> None:
        empty = value is None or (value == "" and not is_text)
        if empty or (self._zero_is_unknown and value in ("0", "")):
            self._details.broken[at] = Broken("uncalculated")

    def _search(self, chunk: bytes) -> bool:
        if not _is_usual(chunk):
            return False
        details = self._details
        if b"<f" in chunk:
            for letters, row, attributes, inner in _FORMULA.findall(chunk):
                found = _VALUE.search(inner)
                value = found[1].decode() if found else "" if b"<v" in inner else None
                self._note_formula(_position(letters, row), value, b't="str"' in attributes)
        if b't="e"' in chunk:
            for letters, row, inner in _ERROR.findall(chunk):
                found = _VALUE.search(inner)
                text = found[1].decode() if found else ""
                details.broken[_position(letters, row)] = Broken("error_cell", text)
        if b"hidden=" in chunk:
            details.hidden_rows.update(int(row) - 1 for row in _HIDDEN.findall(chunk))
        self._search_percents(chunk)
        if _FAR.search(chunk) or details.width:
            columns = {column_number(each.decode()) for each in set(_FILLED_COLUMN.findall(chunk))}
            rows = map(int, set(_FILLED_ROW.findall(chunk)))
            details.reach(max(rows, default=1) - 1, max(columns, default=0))
        elif found := _FILLED_ROW.search(chunk, max(chunk.rfind(b"<row"), 0)):
            details.height = max(details.height, int(found[1]))
        return True

    def _search_percents(self, chunk: bytes) -> None:
        present = [style for style in self._percent_styles if b's="%d"' % style in chunk]
        if present:
            styles = b"|".join(b"%d" % style for style in present)
            for letters, row, style in re.findall(_CELL + rb'[^>]*?\ss="(' + styles + b')"', chunk):
                self._details.percents[_position(letters, row)] = self._percent_styles[int(style)]

    def _parse(self, part: IO[bytes]) -> None:
        row = -1
        for _, element in iterparse(part):
            if element.tag.rpartition("}")[2] != "row":
                continue
            row = int(element.get("r", row + 2)) - 1
            if element.get("hidden") in ("1", "true"):
                self._details.hidden_rows.add(row)
            at = (row, -1)
            for cell in element.iterfind("{*}c"):
                found = _ADDRESS.fullmatch(cell.get("r", ""))
                at = (
                    (int(found[2]) - 1, column_number(found[1].upper()))
                    if found
                    else (row, at[1] + 1)
                )
                self._parse_cell(at, cell)
            element.clear()

    def _parse_cell(self, at: Position, cell: Element) -> None:
        if not len(cell):
            return
        details, value = self._details, cell.findtext("{*}v")
        details.reach(*at)
        if cell.get("t") == "e":
            details.broken[at] = Broken("error_cell", value or "")
        elif cell.find("{*}f") is not None:
            self._note_formula(at, value, cell.get("t") == "str")
        if (style := int(cell.get("s", 0))) in self._percent_styles:
            details.percents[at] = self._percent_styles[style]
