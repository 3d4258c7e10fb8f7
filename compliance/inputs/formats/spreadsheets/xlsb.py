"""xlsb: values through calamine, and the rest from the binary records of [MS-XLSB]."""

from collections.abc import Iterator
from enum import IntEnum
from struct import unpack_from
from typing import IO
from zipfile import ZipFile

from compliance.inputs.formats.archives import has_part, member, relationships
from compliance.inputs.formats.grid import Book, Display, display_of
from compliance.inputs.formats.spreadsheets.details import (
    BUILT_IN_FORMATS,
    UNCALCULATED,
    Details,
    Position,
    binary_error,
    calamine_book,
)


class _Kind(IntEnum):
    ROW = 0
    ERROR = 3
    TEXT_FORMULA = 8
    NUMBER_FORMULA = 9
    ERROR_FORMULA = 11
    FORMAT = 44
    STYLE = 47
    RICH_TEXT = 62
    END_OF_CELLS = 146
    PROPERTIES = 153
    SHEET = 156
    CALCULATION = 157
    MERGE = 176
    CELL_STYLES = 617


_VALUES = frozenset(range(2, 12))
# Cells in abbreviated or rich form, which calamine would take for blanks.
_UNREAD = frozenset([*range(13, 19), _Kind.RICH_TEXT])
_HIDDEN_ROW = 0x10
_STYLE_BITS = 0xFFFFFF
_BLOCK = 1 << 20
_LONGEST_HEADER = 6
_LAST_ROW = (1 << 20) - 1
_RESULT_BYTES: dict[int, int] = {_Kind.NUMBER_FORMULA: 8, _Kind.TEXT_FORMULA: 4}


def open_xlsb(content: bytes, archive: ZipFile) -> Book:
    targets = relationships(archive, "xl/_rels/workbook.bin.rels")
    parts, from_1904, zero_is_unknown = {}, False, False
    for kind, data in _part(archive, "xl/workbook.bin"):
        if kind == _Kind.SHEET:
            link, end = _text(data, 8)
            parts[_text(data, end)[0]] = targets.get(link, "")
        elif kind == _Kind.PROPERTIES:
            from_1904 = bool(data[0] & 1)
        elif kind == _Kind.CALCULATION:
            zero_is_unknown = bool(unpack_from("<B", data, 24)[0] & 1)
    displays = _displays(archive)
    # Read for their checksum and their lengths, which calamine trusts.
    for _ in _part(archive, "xl/sharedStrings.bin"):
        pass

    def details_of(name: str) -> Details:
        return _scan(_part(archive, parts[name]), displays, zero_is_unknown)

    return calamine_book(content, details_of, from_1904)


def _part(archive: ZipFile, path: str) -> Iterator[tuple[int, bytes]]:
    if has_part(archive, path):
        with archive.open(member(archive, path)) as part:
            yield from _records(part)


def _records(part: IO[bytes]) -> Iterator[tuple[int, bytes]]:
    data, at = b"", 0
    while True:
        if len(data) - at < _LONGEST_HEADER:
            data, at = data[at:] + part.read(_BLOCK), 0
            if not data:
                return
        kind, size = data[at], data[at + 1]
        if (kind | size) & 0x80:
            kind, at = _variable_number(data, at, 2)
            size, at = _variable_number(data, at, 4)
        else:
            at += 2
        if at + size > len(data):
            data, at = data[at:] + part.read(size), 0
            if size > len(data):
                raise ValueError("a truncated record")
        yield kind, data[at : at + size]
        at += size


def _variable_number(data: bytes, at: int, longest: int) -> tuple[int, int]:
    number = 0
    for place in range(longest):
        number |= (data[at + place] & 0x7F) << 7 * place
        if data[at + place] < 0x80:
            return number, at + place + 1
    raise ValueError("an overlong number")


def _text(data: bytes, at: int) -> tuple[str, int]:
    end = at + 4 + 2 * max(unpack_from("<i", data, at)[0], 0)
    return data[at + 4 : end].decode("utf-16-le"), end


def _displays(archive: ZipFile) -> dict[int, Display]:
    formats, used = dict(BUILT_IN_FORMATS), []
    of_cells = False
    for kind, data in _part(archive, "xl/styles.bin"):
        if kind == _Kind.FORMAT:
            formats[unpack_from("<H", data)[0]] = _text(data, 2)[0]
        elif kind == _Kind.STYLE and of_cells:
            used.append(unpack_from("<H", data, 2)[0])
        elif kind in (_Kind.CELL_STYLES, _Kind.CELL_STYLES + 1):
            of_cells = kind == _Kind.CELL_STYLES
    kinds = (display_of(formats.get(each, "")) for each in used)
    return {style: display for style, display in enumerate(kinds) if display is not None}


def _scan(
    records: Iterator[tuple[int, bytes]], displays: dict[int, Display], zero_is_unknown: bool
) -> Details:
    details, row, whole = Details(), 0, False
    for kind, data in records:
        if kind in _VALUES:
            column, style = unpack_from("<II", data)
            details.filled += 1
            if row >= details.height or column >= details.width:
                details.reach(row, column)
            if (display := displays.get(style & _STYLE_BITS)) is not None:
                details.displays[row, column] = display
            _note_broken(details, (row, column), kind, data, zero_is_unknown)
        elif kind == _Kind.ROW:
            row = _next_row(details, row, data)
        elif kind == _Kind.MERGE:
            top, bottom, left, right = unpack_from("<4I", data)
            details.merged.append(((top, left), (bottom, right)))
        elif kind in _UNREAD:
            raise ValueError("a cell that cannot be read")
        whole = whole or kind == _Kind.END_OF_CELLS
    if not whole:
        raise ValueError("a truncated sheet")
    return details


def _next_row(details: Details, previous: int, data: bytes) -> int:
    row: int = unpack_from("<I", data)[0]
    # Calamine stops, with no error, at a row that the format does not have.
    if not previous <= row <= _LAST_ROW:
        raise ValueError("a row out of place")
    if data[11] & _HIDDEN_ROW:
        details.hidden_rows.add(row)
    return row


def _note_broken(
    details: Details, at: Position, kind: int, data: bytes, zero_is_unknown: bool
) -> None:
    if kind in (_Kind.ERROR, _Kind.ERROR_FORMULA):
        details.broken[at] = binary_error(data[8])
    elif zero_is_unknown and kind in _RESULT_BYTES and not any(data[8 : 8 + _RESULT_BYTES[kind]]):
        details.broken[at] = UNCALCULATED
