"""A sheet's typed columns, with the cell that each value came from."""

from dataclasses import dataclass, field
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from compliance.finance.arrays import Bools, Ints
from compliance.inputs.cells.columns import parse_column
from compliance.inputs.cells.raw import Context, RawColumn
from compliance.inputs.log import Log
from compliance.inputs.sheets.schema import Column, Sheet
from compliance.inputs.unread.column import UnreadColumn
from compliance.portfolio.cells import Cell, Origin

_EMPTY_ROWS = np.empty(0, dtype=np.int64)


@dataclass
class Records:
    """`whole` is false if the sheet could not be read, so that other sheets are not blamed.

    `stated` names the fields that have some value, `unread` holds the sheet's other columns, and
    `titles` the texts above its headings.
    """

    origin: Origin
    rows: Ints
    columns: dict[str, NDArray[Any]]
    log: Log
    whole: bool = True
    currencies: list[tuple[str, str, list[int]]] = field(default_factory=list)
    unread: list[UnreadColumn] = field(default_factory=list)
    stated: frozenset[str] = frozenset()
    titles: list[tuple[Cell, str]] = field(default_factory=list)

    def __len__(self) -> int:
        return len(self.rows)

    def __getitem__(self, name: str) -> NDArray[Any]:
        return self.columns[name]

    def cell(self, name: str, at: int) -> Cell:
        return self.origin.cell(name, self.rows[at])

    def refuse(self, wrong: Bools, code: str, name: str, /, **arguments: Any) -> None:
        """An argument that is a column gives each problem its own row's value."""
        for at in np.flatnonzero(wrong).tolist():
            own = {k: v.item(at) if isinstance(v, np.ndarray) else v for k, v in arguments.items()}
            self.log.refuse(code, self.cell(name, at), **own)

    def notify(self, chosen: Bools, code: str, name: str, /, **arguments: Any) -> None:
        if chosen.any():
            cells = [self.cell(name, at) for at in np.flatnonzero(chosen).tolist()]
            self.log.notify(code, cells, **arguments)


def blank_column(column: Column, count: int) -> NDArray[Any]:
    return np.repeat(_blank(column), count)


@cache
def _blank(column: Column) -> NDArray[Any]:
    one = RawColumn(column, Cell(""), [""], np.zeros(1, dtype=np.int64), None, Context(Log()))
    return parse_column(one)


def records_of(
    sheet: Sheet, origin: Origin, rows: Ints, raws: list[RawColumn], log: Log
) -> Records:
    parsed = {raw.column.field: parse_column(raw) for raw in raws}
    columns = {
        name: parsed[name] if name in parsed else blank_column(column, len(rows))
        for name, column in sheet.columns.items()
    }
    currencies = [(x.column.field, code, at) for x in raws for code, at in x.currencies.items()]
    whole = all(name in parsed for name, column in sheet.columns.items() if column.required)
    stated = frozenset(x.column.field for x in raws if any(y != "" for y in x.values))
    return Records(origin, rows, columns, log, whole, currencies, stated=stated)


def no_records(sheet: Sheet, log: Log, whole: bool = True) -> Records:
    records = records_of(sheet, Origin(sheet.name, sheet.names), _EMPTY_ROWS, [], log)
    records.whole = whole
    return records
