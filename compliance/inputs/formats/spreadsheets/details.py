"""What a sheet holds besides plain values, and how it is laid over them."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from io import BytesIO
from threading import Lock
from typing import Any

from python_calamine import CalamineWorkbook

from compliance.errors import refusal
from compliance.inputs import limits
from compliance.inputs.cells.number_text import read_number
from compliance.inputs.formats.grid import Book, Broken, Display, Grid, column_letter
from compliance.portfolio.cells import Cell

Position = tuple[int, int]
# The first and the last cell, both included.
Area = tuple[Position, Position]

BUILT_IN_FORMATS = {9: "0%", 10: "0.00%", 17: "mmm-yy"}
UNCALCULATED = Broken("uncalculated")
_LONGEST_NAME = 31
_ERROR_CODES = {
    0x00: "#NULL!",
    0x07: "#DIV/0!",
    0x0F: "#VALUE!",
    0x17: "#REF!",
    0x1D: "#NAME?",
    0x24: "#NUM!",
}


@dataclass
class Details:
    """`height`, `width` and the count of
    `filled` cells need only be exact for a sheet that is near the limits."""

    broken: dict[Position, Broken] = field(default_factory=dict)
    displays: dict[Position, Display] = field(default_factory=dict)
    hidden_rows: set[int] = field(default_factory=set)
    merged: list[Area] = field(default_factory=list)
    uncalculated_arrays: list[Area] = field(default_factory=list)
    height: int = 0
    width: int = 0
    filled: int = 0

    def reach(self, row: int, column: int) -> None:
        if row < 0 or column < 0:
            raise ValueError("a cell before A1")
        self.height, self.width = max(self.height, row + 1), max(self.width, column + 1)


def binary_error(code: int) -> Broken:
    return Broken("error_cell", _ERROR_CODES.get(code, "#N/A"))


def size_problem(height: int, width: int, filled: int) -> str | None:
    if height > limits.ROWS:
        return "too_many_rows"
    if height * width > max(limits.SPARSE_CELLS, limits.CELLS_PER_VALUE * filled):
        return "stray_cell"
    return "too_many_cells" if height * width > limits.SHEET_CELLS else None


def check_size(sheet: str, height: int, width: int, filled: int) -> None:
    problem = size_problem(height, width, filled)
    if problem == "too_many_rows":
        raise refusal(problem, Cell(sheet), limit=limits.ROWS)
    if problem:
        corner = Cell(sheet, height, column_letter(width - 1))
        raise refusal(problem, corner, limit=limits.SHEET_CELLS)


def calamine_book(content: bytes, details_of: Callable[[str], Details], from_1904: bool) -> Book:
    # A workbook loads one sheet at a time, so a thread that finds none idle opens another.
    idle = [CalamineWorkbook.from_filelike(BytesIO(content))]
    turn = Lock()

    def grid(name: str) -> Grid:
        # Searching holds Python's lock: in turns, the first sheet reaches calamine sooner.
        with turn:
            details = details_of(name)
            # Calamine aborts the process when it cannot allocate the rectangle.
            check_size(name, details.height, details.width, details.filled)
            workbook = idle.pop() if idle else CalamineWorkbook.from_filelike(BytesIO(content))
        sheet = workbook.get_sheet_by_name(name)
        idle.append(workbook)
        details.merged += sheet.merged_cell_ranges or ()
        return overlaid(name, sheet.to_python(skip_empty_area=False), details)

    return Book(idle[0].sheet_names, grid, from_1904)


@dataclass
class SparseSheet:
    """A sheet that is read cell by cell, and whose size is known only at the end."""

    name: str
    cells: dict[Position, Any] = field(default_factory=dict)
    details: Details = field(default_factory=Details)

    def put(self, row: int, column: int, value: Any, merged_down: int = 0) -> None:
        if value != "":
            self.details.reach(row, column)
            self.cells[row, column] = value
            if merged_down:
                self.details.merged.append(((row, column), (row + merged_down, column)))

    def grid(self) -> Grid:
        details = self.details
        check_size(self.name, details.height, details.width, len(self.cells))
        rows: list[list[Any]] = [[""] * details.width for _ in range(details.height)]
        for (row, column), value in self.cells.items():
            rows[row][column] = value
        return overlaid(self.name, rows, details)


def sparse_book(sheets: list[SparseSheet], from_1904: bool = False) -> Book:
    """Names are made fit for a spreadsheet's tabs, which a dossier's copy needs."""
    named: dict[str, SparseSheet] = {}
    for at, sheet in enumerate(sheets, start=1):
        name = re.sub(r"[][\\*?:/\x00-\x1f]", "_", sheet.name)[:_LONGEST_NAME] or f"Hoja{at}"
        sheet.name = (
            f"{name[: _LONGEST_NAME - 6]} ({at})"
            if name.casefold() in map(str.casefold, named)
            else name
        )
        named[sheet.name] = sheet
    return Book(list(named), lambda name: named[name].grid(), from_1904)


def overlaid(name: str, rows: list[list[Any]], details: Details) -> Grid:
    grid = Grid(name, rows, details.hidden_rows)
    for (row, column), display in details.displays.items():
        value = grid.get(row, column)
        if value != "":
            grid.rows[row][column] = display.applied_to(value)
    grid.put(details.broken)
    grid.put({last: UNCALCULATED for _, last in details.uncalculated_arrays})
    for (top, left), (bottom, right) in details.uncalculated_arrays:
        for cells in grid.rows[top : bottom + 1]:
            cells[left : right + 1] = [UNCALCULATED] * (right + 1 - left)
    for (top, left), (bottom, _) in details.merged:
        _fill_down(grid, left, top, bottom)
    return grid


def _fill_down(grid: Grid, column: int, top: int, bottom: int) -> None:
    """A label merged over rows belongs to each. An amount might be each row's or their sum."""
    value: Any = grid.get(top, column)
    if value == "":
        return
    text = read_number(value) if isinstance(value, str) else None
    is_number = type(value) in (float, int) or (text is not None and not text.is_percent)
    for row in range(top + 1, min(bottom + 1, len(grid.rows))):
        if grid.get(row, column) == "":
            grid.rows[row][column] = Broken("merged_number") if is_number else value
