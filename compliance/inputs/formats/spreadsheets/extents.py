"""Measures sheets from their tags alone, to refuse one that a parser would take minutes over."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from html import unescape
from itertools import pairwise
from typing import IO

import numpy as np

from compliance.finance.arrays import Ints
from compliance.inputs import limits
from compliance.inputs.formats.spreadsheets.details import check_size, size_problem
from compliance.inputs.formats.spreadsheets.tags import Tags, blocks

# Parsing so many bytes, or so many rows and cells, is a matter of seconds.
QUICKLY_PARSED = 2_000_000
_FEW_TAGS = 500_000
# Counts are cut here, where every limit is already broken.
_MOST = 10 * limits.SHEET_CELLS
_NAME = re.compile(rb"""[\s:]name\s*=\s*(["'])(.*?)\1""", re.IGNORECASE)


@dataclass(frozen=True)
class Markup:
    """A format's tags, and the attributes that place or repeat a row or a cell."""

    sheet: bytes
    row: bytes
    cells: tuple[bytes, ...]
    values: tuple[bytes, ...]
    value_attribute: bytes = b""
    position: bytes = b""
    rows_repeated: bytes = b""
    cells_repeated: bytes = b""
    ignores_case: bool = False


XLSX = Markup(b"sheetData", b"row", (b"c",), (b"v", b"f", b"is"), position=b"r")
SPREADSHEET_ML = Markup(b"Worksheet", b"Row", (b"Cell",), (b"Data",), position=b"Index")
HTML = Markup(b"table", b"tr", (b"td", b"th"), (b"td", b"th"), ignores_case=True)
ODS = Markup(
    b"table",
    b"table-row",
    (b"table-cell", b"covered-table-cell"),
    values=(),
    value_attribute=b"value-type",
    rows_repeated=b"number-rows-repeated",
    cells_repeated=b"number-columns-repeated",
)


@dataclass(eq=False)
class Extent:
    """A sheet as far as it has been seen. Rows and columns count from one."""

    name: str = ""
    height: int = 0
    width: int = 0
    filled: int = 0
    written_rows: int = 0
    written_cells: int = 0
    # The last row and the last cell, each as its start and its repeats. They may go on.
    row: tuple[int, int] = (1, 0)
    cell: tuple[int, int] = (1, 0)

    def check(self, name: str) -> None:
        check_size(name, self.height, self.width, self.filled)

    def check_so_far(self, name: str) -> None:
        """A cell is not yet a stray one, since the rows to come may fill the rectangle."""
        check_size(name, self.written_rows, 0, 0)
        if size_problem(self.height, self.width, self.filled) != "stray_cell":
            self.check(name)


def check_sheet(name: str, part: IO[bytes]) -> None:
    """For a sheet of an xlsx, which has a part to itself."""
    extent = Extent()
    for extent in extents(part, XLSX):
        extent.check_so_far(name)
    extent.check(name)


def check_book(name: str, part: IO[bytes], markup: Markup) -> None:
    """For sheets that are parsed all together. A short one is left until it is asked for."""
    long: dict[Extent, str] = {}
    for extent in extents(part, markup):
        if extent.written_rows + extent.written_cells > _FEW_TAGS:
            extent.check_so_far(long.setdefault(extent, extent.name or name))
    for extent, sheet in long.items():
        extent.check(sheet)


def extents(part: IO[bytes], markup: Markup) -> Iterator[Extent]:
    """Each sheet's extent, again after every block."""
    extent = Extent()
    for block in blocks(part):
        tags = Tags(block.lower() if markup.ignores_case else block)
        table = _Table(tags, markup)
        sheets = np.flatnonzero(tags.named(markup.sheet)).tolist()
        for at, (start, end) in enumerate(pairwise([0, *sheets, len(tags)])):
            if at:
                found = _NAME.search(tags.text(start))
                extent = Extent(unescape(found[2].decode(errors="replace")) if found else "")
            table.extend(extent, slice(start, end))
            yield extent


class _Table:
    """What each tag of a block says about the table. Zero is a position that is not stated."""

    def __init__(self, tags: Tags, markup: Markup) -> None:
        self.is_row, self.is_cell = tags.named(markup.row), tags.named(*markup.cells)
        self.is_value = tags.named(*markup.values)
        self.is_value[tags.attribute(markup.value_attribute)[0]] = True
        self.letters, self.digits = np.zeros((2, len(tags)), np.int64)
        which, letters, digits = tags.attribute(markup.position)
        self.letters[which], self.digits[which] = letters, np.minimum(digits, _MOST)
        self.repeats = np.ones(len(tags), np.int64)
        for name in (markup.rows_repeated, markup.cells_repeated):
            which, _, counts = tags.attribute(name)
            self.repeats[which] = np.minimum(counts, _MOST)

    def extend(self, extent: Extent, span: slice) -> None:
        rows, cells = np.flatnonzero(self.is_row[span]), np.flatnonzero(self.is_cell[span])
        letters, digits, repeats = self.letters[span], self.digits[span], self.repeats[span]
        # The first item of each array below is the row or cell that the last block left open.
        down = np.append(extent.row[1], repeats[rows])
        tops = _positions(np.append(extent.row[0], digits[rows]), down)
        row_of = np.append(0, self.is_row[span].cumsum()[cells])
        across = np.append(extent.cell[1], repeats[cells])
        has_address = letters[cells] > 0
        stated = np.append(extent.cell[0], np.where(has_address, letters[cells], digits[cells]))
        stated[1:][(row_of[1:] != row_of[:-1]) & (stated[1:] == 0)] = 1
        lefts = _positions(stated, across)
        bottoms = (tops + down - 1)[row_of]
        bottoms[1:][has_address] = digits[cells[has_address]]

        filled = np.zeros(len(across), bool)
        filled[self.is_cell[span].cumsum()[self.is_value[span]]] = True
        filled &= across > 0
        extent.height = int(bottoms.max(initial=extent.height, where=filled))
        extent.width = int((lefts + across - 1).max(initial=extent.width, where=filled))
        extent.filled += int((across * down[row_of]).sum(where=filled, dtype=float))
        extent.written_rows += len(rows)
        extent.written_cells += len(cells)
        extent.row = int(tops[-1]), int(down[-1])
        extent.cell = (int(lefts[-1]), int(across[-1])) if row_of[-1] == len(rows) else (1, 0)


def _positions(stated: Ints, repeats: Ints) -> Ints:
    """Where none is stated, an item follows the one before. The first must be stated."""
    offsets = repeats.cumsum() - repeats
    anchors = np.flatnonzero(stated)
    lengths = np.diff(anchors, append=len(stated))
    return np.asarray(offsets + (stated[anchors] - offsets[anchors]).repeat(lengths))
