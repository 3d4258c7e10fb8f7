"""Finds errors, uncalculated formulas, percent formats and hidden rows in a sheet's XML.

Parsing every cell in Python would take ten times as long as calamine. So XML laid out as the
usual writers do is searched with regular expressions, and any other XML is parsed.
"""

import re
from collections.abc import Iterator
from typing import IO
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

from compliance.workbook.containers.details import UNCALCULATED, Details, Position, size_problem
from compliance.workbook.grid import Broken, column_number

_CHUNK = 1 << 20
_LONGEST_ROW = 1 << 23
_CELL = rb'<c r="([A-Z]+)(\d+)"'
_ERROR = re.compile(_CELL + rb'[^>]*\st="e"[^>]*(?<!/)>(.*?)</c>', re.DOTALL)
_FORMULA = re.compile(_CELL + rb"([^>]*)(?<!/)>\s*(<f[\s>/].*?)</c>", re.DOTALL)
_VALUE = re.compile(rb"<v(?:\s[^>]*)?(?<!/)>([^<]*)</v>")
_ARRAY = re.compile(rb'<f(?=[^>]*\st="array")[^>]*\sref="([^"]*)"')
_HIDDEN = re.compile(rb'\shidden="(?:1|true)"')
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
    odd = any(hint in chunk and text in chunk for hint, text in _ODD)
    return not (odd or b"\x00" in chunk or _SPACED.search(chunk))


class SheetScanner:
    def __init__(self, percent_styles: dict[int, bool], zero_is_unknown: bool) -> None:
        self._percent_styles = percent_styles
        self._zero_is_unknown = zero_is_unknown
        self._details = Details()
        self._width, self._digits = min(_WIDTHS), 4

    def scan(self, archive: ZipFile, path: str) -> Details:
        try:
            self._search_part(archive, path)
        except _Unusual:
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
        if 0 in self._percent_styles:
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
        if b"<f" in chunk:
            for letters, row, attributes, inner in _FORMULA.findall(chunk):
                found, array = _VALUE.search(inner), _ARRAY.match(inner)
                value = found[1].decode() if found else "" if b"<v" in inner else None
                is_text, area = b't="str"' in attributes, array[1].decode() if array else ""
                self._note_formula(_position(letters, row), value, is_text, area)
        if b't="e"' in chunk:
            for letters, row, inner in _ERROR.findall(chunk):
                found = _VALUE.search(inner)
                text = found[1].decode() if found else ""
                details.broken[_position(letters, row)] = Broken("error_cell", text)
        if b'hidden="1"' in chunk or b'hidden="true"' in chunk:
            self._search_hidden(chunk)
        self._search_percents(chunk)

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
        if (style := int(cell.get("s", 0))) in self._percent_styles:
            details.percents[at] = self._percent_styles[style]
