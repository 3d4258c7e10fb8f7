"""Places in the user's workbook, and remarks tied to them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from compliance.i18n import Message, catalogue, message


@dataclass(frozen=True)
class Cell:
    """As much of a place as exists: a column that is absent has a name and no letter."""

    sheet: str
    row: int | None = None
    letter: str | None = None
    column: str | None = None

    @property
    def address(self) -> str | None:
        return f"{self.letter}{self.row}" if self.letter and self.row else None

    @property
    def label(self) -> Message:
        if self.address:
            form = "cell" if self.column else "address"
        elif self.column:
            form = "row_and_column" if self.row else "column"
        else:
            form = "row" if self.row else "sheet"
        return message(f"terms.place.{form}", address=self.address, **vars(self))


@dataclass(frozen=True)
class Origin:
    """Where a table's fields stand. `rows` is for a sheet of one field per row."""

    sheet: str
    names: Mapping[str, str]
    letters: Mapping[str, str] = field(default_factory=dict)
    rows: Mapping[str, int] = field(default_factory=dict)

    def cell(self, name: str, row: int | None = None) -> Cell:
        at = self.rows.get(name, row)
        return Cell(self.sheet, at and int(at), self.letters.get(name), self.names[name])

    def has(self, name: str) -> bool:
        return name in self.letters


@dataclass(frozen=True)
class Remark:
    """Something to tell the user: a notice, an interpretation, or a reason for a verdict."""

    message: Message
    cells: tuple[Cell, ...] = ()


def notice(code: str, cells: Iterable[Cell] = (), /, **arguments: Any) -> Remark:
    """A warning or a note, according to the catalogue that words it."""
    level = "warnings" if code in catalogue("warnings") else "notes"
    return Remark(message(f"{level}.{code}", **arguments), tuple(cells))


@dataclass(frozen=True)
class Doubt(Remark):
    """A contradiction in the data. `lot` is set where it concerns one lot."""

    lot: str | None = None


def doubt(code: str, cells: Iterable[Cell], /, **arguments: Any) -> Doubt:
    return Doubt(message(f"doubts.{code}", **arguments), tuple(cells))


@dataclass(frozen=True)
class WorkbookDoubt:
    """One that only the whole workbook shows. `check` is its rule; no `group` means every group."""

    check: str
    doubt: Doubt
    group: str | None = None
