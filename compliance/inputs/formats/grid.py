"""A sheet as rows of values, from A1. A blank cell is the empty text."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import date
from enum import Enum, auto
from functools import cache
from typing import Any, NamedTuple

from compliance.portfolio.cells import Cell


class Percent(NamedTuple):
    """A number shown with a percent sign. `literal` formats add the sign without scaling."""

    stored: float
    literal: bool

    @property
    def fraction(self) -> float:
        return self.stored / 100 if self.literal else self.stored


@dataclass(frozen=True)
class Broken:
    """A cell with no usable value. `problem` is its entry in the catalogue."""

    problem: str
    text: str = ""


@dataclass
class Grid:
    name: str
    rows: list[list[Any]]
    hidden_rows: set[int] = field(default_factory=set)
    guessed_encoding: str | None = None

    def cell(self, row: int, column: int, name: str | None = None) -> Cell:
        """Rows and columns count from zero here, and from one in what the user reads."""
        return Cell(self.name, row + 1, column_letter(column), name)

    def get(self, row: int, column: int) -> Any:
        inside = 0 <= row < len(self.rows) and 0 <= column < len(self.rows[row])
        return self.rows[row][column] if inside else ""

    def put(self, values: Mapping[tuple[int, int], Any]) -> None:
        if not values:
            return
        width = max(max(column for _, column in values) + 1, len(self.rows[0]) if self.rows else 0)
        self.rows += [[] for _ in range(max(row for row, _ in values) + 1 - len(self.rows))]
        for cells in self.rows:
            cells += [""] * (width - len(cells))
        for (row, column), value in values.items():
            self.rows[row][column] = value


@dataclass(frozen=True)
class Book:
    """Sheets are loaded on demand, so that one the product does not read costs nothing.

    `keeping`, where the format allows it, packs the book again with the given sheets alone. The
    others have the rows given to stand in for them, if any. `parts` are a bundle's files.
    """

    sheet_names: list[str]
    grid: Callable[[str], Grid]
    counts_from_1904: bool = False
    keeping: Callable[[Collection[str], Mapping[str, list[list[str]]]], bytes] | None = None
    loads_in_threads: bool = False
    parts: Mapping[str, "Book"] = field(default_factory=dict)

    @contextmanager
    def grids(self, names: Sequence[str]) -> Iterator[Iterator[Grid]]:
        """Calamine works outside Python's lock, so its sheets start loading at once."""
        if not self.loads_in_threads:
            yield map(self.grid, names)
            return
        pool = ThreadPoolExecutor(2)
        try:
            yield pool.map(self.grid, names)
        finally:
            pool.shutdown(cancel_futures=True)


@cache
def column_letter(column: int) -> str:
    before, last = divmod(column, 26)
    return (column_letter(before - 1) if before else "") + chr(ord("A") + last)


@cache
def column_number(letters: str) -> int:
    return (
        (column_number(letters[:-1]) + 1 if letters[1:] else 0) * 26 + ord(letters[-1]) - ord("A")
    )


class Display(Enum):
    """The number formats that change what a stored value means."""

    PERCENT = auto()
    LITERAL_PERCENT = auto()
    MONTH = auto()

    def applied_to(self, value: Any) -> Any:
        if self is not Display.MONTH:
            is_number = type(value) in (float, int)
            return Percent(float(value), self is Display.LITERAL_PERCENT) if is_number else value
        # A spreadsheet stores a typed `jun-27` as the first of the month.
        return f"{value:%Y-%m}" if isinstance(value, date) and value.day == 1 else value


def display_of(number_format: str) -> Display | None:
    shown = re.sub(r'("[^"]*"|\\.)|[_*].|\[[^\]]*\]', r"\1", number_format)
    codes = re.sub(r'"[^"]*"|\\.', "", shown).lower()
    if "%" in shown:
        return Display.PERCENT if "%" in codes else Display.LITERAL_PERCENT
    return Display.MONTH if "m" in codes and "y" in codes and "d" not in codes else None
