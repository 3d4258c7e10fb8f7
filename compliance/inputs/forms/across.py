"""Liabilities with their periods across, and a row for each group and kind of amount.

The sheet is turned on its side and read as a wide one. What that tells is turned back.
"""

from dataclasses import replace
from itertools import pairwise
from typing import Any, TypeVar

import numpy as np

from compliance.i18n import message
from compliance.inputs.cells.raw import Context, as_text
from compliance.inputs.formats.grid import Grid, column_letter, column_number
from compliance.inputs.forms.periods import date_periods, numbered, unit_named
from compliance.inputs.forms.wide import GroupHeadings, read_wide
from compliance.inputs.log import UNREAD, Log
from compliance.inputs.sheets.outside_table import cells_of, is_date, refuse_scales
from compliance.inputs.sheets.records import Records
from compliance.inputs.sheets.schema import Sheet
from compliance.inputs.sheets.totals import is_total_label
from compliance.inputs.unread.column import UnreadColumn
from compliance.inputs.unread.figures import telling_figures
from compliance.portfolio.cells import Cell, Origin, Remark

_ROWS_SEARCHED, _MOST_LABELS = 60, 8
_Remark = TypeVar("_Remark", bound=Remark)


def read_across(grid: Grid, sheet: Sheet, groups: Records, context: Context) -> Records | None:
    """None if the sheet is not laid out this way."""
    headings = GroupHeadings(sheet, groups, context)
    found = _row_of_periods(grid, headings)
    if found is None:
        return None
    (row, first), log = found, context.log
    titles = cells_of(grid, range(row)) + [(row, at) for at in range(first)]
    refuse_scales(grid, titles, log)
    labels = _label_columns(grid, row, first, headings, context)
    # On its side the periods run down, with the labels' row for a header.
    rows = [[""] * len(grid.rows) for _ in range(first - 1)]
    rows += [[""] * row + [sheet.names["date"]]]
    rows[-1] += [headings.label(*(cells[at] for at in labels)) for cells in grid.rows[row + 1 :]]
    rows += [[""] * row + list(cells) for cells in list(zip(*grid.rows[row:], strict=True))[first:]]
    turned = Grid(grid.name, rows)
    own = replace(context, log=Log(), naming=replace(context.naming, constants={}))
    if places := [(at, row) for at in range(first, len(rows)) if numbered(rows[at][row])]:
        said = (as_text(grid.get(*x)) for x in reversed(titles) if x[0] >= row - 1)
        unit = next(filter(None, map(unit_named, said)), None)
        date_periods(turned, places, unit, turned.cell(first, row), own)
    records = read_wide(turned, sheet, groups, own)
    assert records is not None
    log.take_over(_turned_back(own.log))
    log.interpret("across", [Cell(grid.name, row + 1)])
    if hidden := [Cell(grid.name, x + 1) for x in sorted(grid.hidden_rows) if x > row]:
        log.notify("hidden_rows", hidden)
    return replace(
        records,
        origin=Origin(grid.name, sheet.names),
        rows=np.full(len(records), row + 1),
        log=log,
        titles=[(grid.cell(*x), as_text(grid.get(*x))) for x in titles],
    )


def _row_of_periods(grid: Grid, headings: GroupHeadings) -> tuple[int, int] | None:
    """With the column where they start. The next row must be a group's."""
    rows = [x for x, cells in enumerate(grid.rows[:_ROWS_SEARCHED]) if any(y != "" for y in cells)]
    for row, below in pairwise(rows):
        cells, under = grid.rows[row], grid.rows[below]
        if any(headings.is_group(x) for x in cells[:_MOST_LABELS] if isinstance(x, str)):
            return None
        first = next((at for at, x in enumerate(cells[: _MOST_LABELS + 1]) if _is_period(x)), 0)
        periods = [x for x in cells[first:] if x != "" and not is_total_label(x)]
        are_periods = first and len(periods) > 1 and all(map(_is_period, periods))
        if are_periods and any(map(headings.names_a_group, under[:first])):
            return row, first
        if any(map(headings.is_date, cells)) and any(map(is_date, under)) and not first:
            return None
    return None


def _is_period(value: Any) -> bool:
    return value != "" and (is_date(value) or numbered(value) is not None)


def _label_columns(
    grid: Grid, row: int, first: int, headings: GroupHeadings, context: Context
) -> list[int]:
    """That of the groups, and that of the kinds of amount if there is one."""
    below = {
        at: [cells[at] for cells in grid.rows[row + 1 :] if cells[at] != ""] for at in range(first)
    }
    group = max(below, key=lambda at: sum(map(headings.names_a_group, below[at])))
    kinds = [
        at for at in below if at != group and any(headings.amount(as_text(x)) for x in below[at])
    ]
    labels = [group, *kinds[:1]]
    for at in (x for x in below if below[x] and x not in labels):
        name = as_text(grid.get(row, at))
        head = grid.cell(row, at, name or None)
        context.log.interpret("ignored_column" if name else "unnamed_column", [head], name=name)
        if not context.naming.ignores_column(headings.sheet, name):
            _judge(UnreadColumn(head, below[at]), headings, context.log)
    return labels


def _judge(column: UnreadColumn, headings: GroupHeadings, log: Log) -> None:
    foreign = ~np.isin(column.currencies, ["", *headings.groups["currency"]])
    undated = np.full(len(column.cells), np.datetime64("NaT", "D"))
    rows = foreign | telling_figures(column, [], undated)
    if rows.any():
        code = "unread_currency" if foreign.any() else "unread_figures"
        log.doubt(UNREAD, code, [column.head], None, name=column.name, value=column.texts[rows][0])
    else:
        log.harmless.append(column.head)


def _turned_back(log: Log) -> Log:
    def cell(each: Cell) -> Cell:
        row = column_number(each.letter) + 1 if each.letter else None
        return replace(each, row=row, letter=column_letter(each.row - 1) if each.row else None)

    def remark(each: _Remark) -> _Remark:
        said = each.message
        if said.key == "problems.wide_column":
            said = message("problems.across_row", **said.arguments)
        return replace(each, message=said, cells=tuple(map(cell, each.cells)))

    return Log(
        problems=[remark(x) for x in log.problems],
        doubts=[replace(x, doubt=remark(x.doubt)) for x in log.doubts],
        notices=[remark(x) for x in log.notices],
        interpretations=[remark(x) for x in log.interpretations if x.message.key != "reader.wide"],
        harmless=[cell(x) for x in log.harmless],
    )
