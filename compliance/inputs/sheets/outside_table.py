"""What a sheet holds outside its table, where leaving it unread could change a verdict."""

import re
from collections.abc import Iterable
from datetime import date
from typing import Any

from compliance.inputs.cells.date_text import read_date
from compliance.inputs.cells.number_text import read_number
from compliance.inputs.cells.raw import as_text
from compliance.inputs.formats.grid import Grid, Percent
from compliance.inputs.log import Log

_SCALE = re.compile(
    r"\b(en (miles|millones)|(miles|millones) (de|eur)|in (thousands|millions)"
    r"|(thousands|millions) of|(k|mm?) ?eur|eur ?(k|mm?|'?000s?))\b"
    r"|\b(k|mm?|miles|millones) ?€|€ ?(k|mm?|'?000s?)\b|\('?000s?\)"
    r"|(^|[(:] ?)(miles|millones|thousands|millions)(\)|$)",
    re.IGNORECASE,
)


def is_number(value: Any) -> bool:
    if isinstance(value, str):
        return bool(value) and read_number(as_text(value)) is not None
    return type(value) in (float, int, Percent)


def is_date(value: Any) -> bool:
    return isinstance(value, date) or (isinstance(value, str) and bool(read_date(as_text(value))))


def refuse_scales(grid: Grid, places: Iterable[tuple[int, int]], log: Log) -> None:
    """A title or a note may say that the amounts are thousands, and not which of them."""
    for row, at in places:
        value = grid.get(row, at)
        if isinstance(value, str) and value and _SCALE.search(as_text(value)):
            log.refuse("scaled_title", grid.cell(row, at), value=as_text(value)[:80])


def cells_of(grid: Grid, rows: Iterable[int]) -> list[tuple[int, int]]:
    return [(row, at) for row in rows for at, value in enumerate(grid.rows[row]) if value != ""]
