"""Finds errors, uncalculated formulas, percent formats and hidden rows in a sheet's XML.

Parsing every cell in Python would take ten times as long as calamine. So XML laid out as the
usual writers do is searched with regular expressions, and any other XML is parsed.
"""

import re
from collections.abc import Iterator
from typing import IO
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

from compliance.inputs.formats.grid import Broken, Display, column_number
from compliance.inputs.formats.spreadsheets.details import (
    UNCALCULATED,
    Details,
    Position,
    size_problem,
)
from compliance.inputs.formats.spreadsheets.extents import QUICKLY_PARSED, check_sheet

_CHUNK = 1 << 20
_LONGEST_ROW = 1 << 23
# Bytes. A longer sheet is measured before it is searched.
_QUICKLY_SEARCHED = 60_000_000
_CELL = re.compile(rb'<c r="([A-Z]+)(\d+)"([^>]*)(?<!/)>(.*?)</c>', re.DOTALL)
_ERROR = re.compile(rb'"e"(?<=\st="e")')
# A formula that is not plainly followed by a value other than 0.
_DOUBTFUL = re.compile(rb"<f(?![A-Za-z])(?![^>]*+(?:(?<=/)>|>[^<]*+</f>)<v>(?:[^0<]|0[^<]))")
_VALUE = re.compile(rb"<v(?:\s[^>]*)?(?<!/)>([^<]*)</v>")
_ARRAY = re.compile(rb'\s*<f(?=[^>]*\st="array")[^>]*\sref="([^"]*)"')
_HIDDEN = re.compile(rb'hidden="(?:1|true)"')
_ROW_NUMBER = re.compile(rb'\sr="(\d+)"')
_PLAIN_CELL = re.compile(rb'<c r="([A-Z]{1,3})([1-9]\d*)"')
# Widths, and the column letters that stay within each.
_WIDTHS = {26: b"[A-Z]", 52: b"A?[A-Z]", 702: b"[A-Z]{1,2}", 18278: b"[A-Z]{1,3}"}
# Prefixes, single quotes and comments, each after a byte that is quicker to look for.
_ODD = ((b":", b":row"), (b":", b":c "), (b":", b":c>"), (b"'", b"='"), (b"!", b"<!"))
_SPACED = re.compile(rb"""=(?:\s+["']|(?<=\s=)["'])""")
_FILLED_COLUMN = re.compile(rb'<c r="([A-Z]+)\d+"[^>]*(?<!/)>(?!</c>)')
_FILLED_ROW = re.compile(rb'<c r="[A-Z]+(\d+)"[^>]*(?<!/)>(?!</c>)')
_ADDRESS = re.compile(r"\$?([A-Za-z]+)\$?(\d+)")


def _position(letters: bytes, row: bytes) -> Position:
    return int(row) - 1, column_number(letters.decode())


def _address(text: str) -> Position | None:
    found = _ADDRESS.fullmatch(text)
    return (int(found[2]) - 1, column_number(found[1].upper())) if found else None


class _Unusual(Exception):
    """The XML must be parsed."""


def _chunks(part: IO[bytes]) -> Iterator[bytes]:
    """Cut between rows, so that no cell is split."""
    rest = b""
    while block := part.read(_CHUNK):
        whole, end, rest = (rest + block).rpartition(b"</row>")
        if len(rest) > _LONGEST_ROW:
            raise _Unusual
        yield whole + end
    yield rest


def _is_usual(chunk: bytes) -> bool:
    if b"\x00" in chunk or any(hint in chunk and text in chunk for hint, text in _ODD):
        return False
    may_be_spaced = any(each in chunk for each in (b"\n", b"\r", b"\t", b" =", b"= "))
    return not (may_be_spaced and _SPACED.search(chunk))


def _cells_with(mark: re.Pattern[bytes], chunk: bytes) -> Iterator[re.Match[bytes]]:
    """Looking for a rare mark and stepping back is far quicker than trying every cell."""
    for found in mark.finditer(chunk):
        cell = _CELL.match(chunk, max(chunk.rfind(b"<c ", 0, found.start()), 0))
        if cell and found.start() < cell.end():
            yield cell


class SheetScanner:
    def __init__(self, displays: dict[int, Display], zero_is_unknown: bool) -> None:
        self._displays = displays
        self._zero_is_unknown = zero_is_unknown
        self._details = Details()
        self._width, self._digits = min(_WIDTHS), 4

    def scan(self, archive: ZipFile, path: str, name: str) -> Details:
        def measure() -> None:
            with archive.open(path) as part:
                check_sheet(name, part)

        size = archive.getinfo(path).file_size
        if size > _QUICKLY_SEARCHED:
            measure()
        try:
            self._search_part(archive, path)
        except _Unusual:
            if QUICKLY_PARSED < size <= _QUICKLY_SEARCHED:
                measure()
            self._details = Details()
            with archive.open(path) as part:
                self._parse(part)
        details = self._details
        for at in (*details.broken, *(last for _, last in details.uncalculated_arrays)):
            details.reach(*at)
        return details

    def _note_formula(self, at: Position, value: str | None, is_text: bool, array: str) -> None:
        empty = value is None or (value == "" and not is_text)
        if empty or (self._zero_is_unknown and value in ("0", "")):
            self._details.broken[at] = UNCALCULATED
            # Only an array's first cell has the formula. The others look like plain blanks.
            last = _address(array.partition(":")[2])
            if last and last[0] >= at[0] and last[1] >= at[1]:
                self._details.uncalculated_arrays.append((at, last))

    def _search_part(self, archive: ZipFile, path: str) -> None:
        if 0 in self._displays:
            raise _Unusual
        details = self._details
        with archive.open(path) as part:
            for chunk in _chunks(part):
                self._search(chunk)
        # The exact size takes a second pass, so a bound that is within the limits will do.
        bound = (10**self._digits - 1, self._width, details.filled)
        if size_problem(*bound) or details.uncalculated_arrays:
            with archive.open(path) as part:
                for chunk in _chunks(part):
                    letters = set(_FILLED_COLUMN.findall(chunk))
                    columns = (column_number(each.decode()) for each in letters)
                    rows = map(int, set(_FILLED_ROW.findall(chunk)))
                    details.reach(max(rows, default=1) - 1, max(columns, default=0))

    def _search(self, chunk: bytes) -> None:
        if not _is_usual(chunk):
            raise _Unusual
        self._widen_bounds(chunk)
        details = self._details
        details.filled += chunk.count(b"</c>")
        for cell in _cells_with(_DOUBTFUL, chunk):
            letters, row, attributes, inner = cell.groups()
            found, array = _VALUE.search(inner), _ARRAY.match(inner)
            value = found[1].decode() if found else "" if b"<v" in inner else None
            is_text, area = b't="str"' in attributes, array[1].decode() if array else ""
            self._note_formula(_position(letters, row), value, is_text, area)
        for cell in _cells_with(_ERROR, chunk):
            if b't="e"' in cell[3]:
                found = _VALUE.search(cell[4])
                text = found[1].decode() if found else ""
                details.broken[_position(cell[1], cell[2])] = Broken("error_cell", text)
        self._search_hidden(chunk)
        self._search_displays(chunk)

    def _widen_bounds(self, chunk: bytes) -> None:
        """Also proves that every cell starts with a plain address."""
        start = 0
        while True:
            within = rb' r="%s[1-9]\d{0,%d}"' % (_WIDTHS[self._width], self._digits - 1)
            beyond = re.compile(rb"<c(?!%s|[A-Za-z])" % within).search(chunk, start)
            if not beyond:
                return
            start = beyond.start()
            if not (cell := _PLAIN_CELL.match(chunk, start)):
                raise _Unusual
            column = column_number(cell[1].decode())
            self._width = max(self._width, min(each for each in _WIDTHS if each > column))
            self._digits = max(self._digits, len(cell[2]))

    def _search_hidden(self, chunk: bytes) -> None:
        for found in _HIDDEN.finditer(chunk):
            tag = chunk[chunk.rfind(b"<", 0, found.start()) : chunk.find(b">", found.end())]
            if tag.startswith(b"<row"):
                if not (number := _ROW_NUMBER.search(tag)):
                    raise _Unusual
                self._details.hidden_rows.add(int(number[1]) - 1)

    def _search_displays(self, chunk: bytes) -> None:
        if not self._displays:
            return
        displays, styles = (
            self._details.displays,
            b"|".join(b"%d" % x for x in self._displays),
        )
        for found in re.finditer(rb's="(%s)"' % styles, chunk):
            at = found.start()
            cell = _PLAIN_CELL.match(chunk, chunk.rfind(b"<", 0, at), at)
            if cell and chunk[at - 1 : at].isspace() and chunk.find(b">", cell.end(), at) < 0:
                displays[_position(cell[1], cell[2])] = self._displays[int(found[1])]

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
                at = _address(cell.get("r", "")) or (row, at[1] + 1)
                self._parse_cell(at, cell)
            element.clear()

    def _parse_cell(self, at: Position, cell: Element) -> None:
        if not len(cell):
            return
        details, value = self._details, cell.findtext("{*}v")
        details.reach(*at)
        details.filled += 1
        if cell.get("t") == "e":
            details.broken[at] = Broken("error_cell", value or "")
        elif (formula := cell.find("{*}f")) is not None:
            array = formula.get("ref", "") if formula.get("t") == "array" else ""
            self._note_formula(at, value, cell.get("t") == "str", array)
        if (style := int(cell.get("s", 0))) in self._displays:
            details.displays[at] = self._displays[style]
