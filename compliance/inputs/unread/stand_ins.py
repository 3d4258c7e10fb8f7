"""What stands in a dossier for a sheet that is withheld: the doubts that it raised, and no data.

Reading the stand-in raises them again, so that the attached copy gives the same result.
"""

from collections.abc import Iterable
from typing import Any

from compliance.inputs.cells.raw import as_text
from compliance.inputs.formats.grid import Grid
from compliance.inputs.log import UNREAD
from compliance.inputs.validation.references import NOT_FOUND, Names
from compliance.portfolio.cells import Cell, WorkbookDoubt, doubt

# Stored dossiers hold this text and these codes: they never change.
_MARK = "Inmuniza ha retirado el contenido de esta hoja, que podría tener datos personales."
# The doubts that quote no cell.
_CODES = (
    "unread_sheet",
    "unread_amounts",
    "unexamined_sheet",
    "unread_rows",
    "unread_title",
    "unread_facts",
    "unread_policies",
    "unread_table_column",
)
_WIDTH = 8


def stand_in_rows(doubts: Iterable[WorkbookDoubt]) -> list[list[str]]:
    rows = [[_MARK]]
    for each in doubts:
        said = each.doubt.message
        names = [said.arguments.get(key, "") for key in ("name", "meant")]
        for cell in each.doubt.cells:
            place = [cell.sheet, str(cell.row or ""), cell.letter or "", cell.column or ""]
            rows.append([said.key.partition(".")[2], each.group or "", *place, *names])
    return rows


def is_stand_in(grid: Grid) -> bool:
    return bool(grid.get(0, 0) == _MARK)


def doubts_in(grid: Grid, groups: list[str]) -> list[WorkbookDoubt]:
    """Whatever else was typed under the mark is unread data."""
    return [_doubt(grid, cells, groups) for cells in grid.rows[1:] if any(cells)]


def _doubt(grid: Grid, cells: list[Any], groups: list[str]) -> WorkbookDoubt:
    texts = [x if isinstance(x, str) else as_text(x) for x in cells] + [""] * _WIDTH
    code, group, sheet, row, letter, column, name, meant = texts[:_WIDTH]
    if code not in _CODES or not (row.isdecimal() or not row) or len(row) > _WIDTH:
        return WorkbookDoubt(UNREAD, doubt("unread_amounts", [Cell(grid.name)], name=grid.name))
    cell = Cell(sheet, int(row) if row else None, letter or None, column or None)
    at = Names(groups).find(group)
    said = doubt(code, [cell], name=name, meant=meant)
    return WorkbookDoubt(UNREAD, said, None if at == NOT_FOUND else groups[at])


def in_fixed_order(doubts: Iterable[WorkbookDoubt]) -> tuple[WorkbookDoubt, ...]:
    """By sheet, so that those of a stand-in come where the original's did."""
    return tuple(sorted(doubts, key=lambda x: [cell.sheet for cell in x.doubt.cells[:1]]))
