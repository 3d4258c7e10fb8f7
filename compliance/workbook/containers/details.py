"""What calamine does not tell about a sheet, and how it is laid over calamine's values."""

from collections.abc import Callable
from dataclasses import dataclass, field
from io import BytesIO
from typing import Any

from python_calamine import CalamineSheet, CalamineWorkbook

from compliance.portfolio.cells import Cell
from compliance.workbook import limits
from compliance.workbook.grid import Book, Broken, Grid, Percent, column_letter
from compliance.workbook.log import refusal

Position = tuple[int, int]


@dataclass
class Details:
    """`percents` tells whether each percent sign is literal. `height` and `width` need only be
    exact for a sheet that is near the limits."""

    broken: dict[Position, Broken] = field(default_factory=dict)
    percents: dict[Position, bool] = field(default_factory=dict)
    hidden_rows: set[int] = field(default_factory=set)
    height: int = 0
    width: int = 0

    def reach(self, row: int, column: int) -> None:
        self.height, self.width = max(self.height, row + 1), max(self.width, column + 1)


def check_size(sheet: str, height: int, width: int) -> None:
    if height > limits.ROWS:
        raise refusal("too_many_rows", Cell(sheet), limit=limits.ROWS)
    if height * width > limits.SHEET_CELLS:
        corner = Cell(sheet, height, column_letter(width - 1))
        raise refusal("too_many_cells", corner, limit=limits.SHEET_CELLS)


def calamine_book(content: bytes, details_of: Callable[[str], Details], from_1904: bool) -> Book:
    workbook = CalamineWorkbook.from_filelike(BytesIO(content))

    def grid(name: str) -> Grid:
        details = details_of(name)
        check_size(name, details.height, details.width)
        return _overlaid(workbook.get_sheet_by_name(name), details)

    return Book(workbook.sheet_names, grid, from_1904)


def _overlaid(sheet: CalamineSheet, details: Details) -> Grid:
    grid = Grid(sheet.name, sheet.to_python(skip_empty_area=False), details.hidden_rows)
    for (row, column), literal in details.percents.items():
        value = grid.get(row, column)
        if type(value) in (float, int):
            grid.rows[row][column] = Percent(float(value), literal)
    grid.put(details.broken)
    for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
        _fill_down(grid, left, top, bottom)
    return grid


def _fill_down(grid: Grid, column: int, top: int, bottom: int) -> None:
    """A label merged over rows belongs to each. An amount might be each row's or their sum."""
    value: Any = grid.get(top, column)
    if value == "":
        return
    for row in range(top + 1, min(bottom + 1, len(grid.rows))):
        if grid.get(row, column) == "":
            is_number = type(value) in (float, int)
            grid.rows[row][column] = Broken("merged_number") if is_number else value
