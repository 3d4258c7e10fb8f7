"""Reads a sheet that has a header row and a record per row."""

from collections.abc import Collection
from dataclasses import replace
from functools import partial
from itertools import compress
from typing import Any

import numpy as np

from compliance.i18n import message
from compliance.inputs.cells.columns import parse_column
from compliance.inputs.cells.raw import Context, RawColumn, as_text, is_empty
from compliance.inputs.formats.grid import Grid, column_letter
from compliance.inputs.log import UNREAD, Log
from compliance.inputs.sheets.constants import with_constants
from compliance.inputs.sheets.header import Header, find_header, has_data, report_unknown
from compliance.inputs.sheets.names import heading_of
from compliance.inputs.sheets.outside_table import cells_of, is_date, is_number
from compliance.inputs.sheets.records import Records, no_records, records_of
from compliance.inputs.sheets.schema import Column, Sheet
from compliance.inputs.sheets.totals import check_totals, is_total_label, split_rows
from compliance.inputs.unread.column import UnreadColumn
from compliance.inputs.unread.figures import telling_figures
from compliance.portfolio.cells import Cell, Origin

_BLOCK = 256
_MOST_NAMED = 12
_OF_FIGURES = ("groups", "flows", "liabilities", "policies")


def has_content(cells: Any) -> bool:
    return not all(is_empty(value) for value in cells)


def read_table(
    grid: Grid, sheet: Sheet, context: Context, may_lack: Collection[str] = ()
) -> Records:
    """`may_lack` names required columns that the caller can make from others."""
    log = context.log
    if not any(map(has_content, grid.rows)):
        return no_records(sheet, log)
    header = find_header(grid, sheet, partial(context.naming.heading_of, sheet), context)
    if header is None:
        return no_records(sheet, log, whole=False)
    problems = len(log.problems)
    for at, name in unknown_columns(grid, header).items():
        report_unknown(name, grid.cell(header.row, at), sheet, header.columns, context)
    is_misspelt = len(log.problems) > problems
    constants = context.naming.constants
    records = read_rows(grid, header, sheet, context, (*may_lack, *constants))
    records = with_constants(records, sheet, constants, context)
    if sheet.key == "liabilities" and "benefits" not in header.columns and not is_misspelt:
        _require_benefits(records, Cell(grid.name, header.row + 1), sheet)
    return records


def unknown_columns(grid: Grid, header: Header) -> dict[int, str]:
    return {at: name for at, name in header.others.items() if has_data(grid, header.row, at)}


def _require_benefits(records: Records, place: Cell, sheet: Sheet) -> None:
    """The amounts of Pasivos are 0 by default, so its main one would be lost."""
    amounts = [name for name in records.origin.letters if sheet.columns[name].kind == "money"]
    read, days = [records[name] for name in amounts], records["date"]
    if any(not amounts or telling_figures(x, read, days).any() for x in records.unread):
        refuse_absent(sheet.names["benefits"], place, records.unread, records.log)


def refuse_absent(name: str, place: Cell, unread: list[UnreadColumn], log: Log) -> None:
    if unread:
        others = [each.name for each in unread[:_MOST_NAMED]]
        hint = message("problems.hint.unread", name=name, names=others)
        log.refuse("required_column", place, name=name, hint=hint)
    else:
        log.refuse("required_column", place, name=name, hint=message("problems.hint.add_column"))


def mark_as_read(records: Records, column: UnreadColumn) -> None:
    """For a column whose meaning came out only once the others had been read."""
    log, place = records.log, (replace(column.head, column=None),)
    records.unread = [each for each in records.unread if each is not column]
    log.interpretations = [each for each in log.interpretations if each.cells != place]


def read_unread(
    records: Records,
    unread: UnreadColumn,
    column: Column,
    context: Context,
    unit: str | None = None,
) -> Any:
    """Its values as those of `column`, whose cells it holds from now on."""
    mark_as_read(records, unread)
    letters = {**records.origin.letters, column.field: unread.head.letter or ""}
    records.origin = replace(records.origin, letters=letters)
    head = replace(unread.head, column=column.name)
    return parse_column(RawColumn(column, head, unread.cells, records.rows, unit, context))


def _columns(grid: Grid, first: int) -> list[list[Any]]:
    """A block of rows at a time, which stays in the processor's cache."""
    columns: list[list[Any]] = [[] for _ in grid.rows[0]]
    for start in range(first, len(grid.rows), _BLOCK):
        for column, cells in zip(
            columns, zip(*grid.rows[start : start + _BLOCK], strict=True), strict=True
        ):
            column += cells
    return columns


def read_rows(
    grid: Grid, header: Header, sheet: Sheet, context: Context, may_lack: Collection[str] = ()
) -> Records:
    log, first = context.log, header.row + 1
    body = _columns(grid, first)
    skipped, totals = split_rows(grid, header, sheet, body, log)
    is_data = np.ones(len(grid.rows) - first, dtype=bool)
    is_data[np.array(skipped, dtype=np.int64) - first] = False
    rows, kept = np.flatnonzero(is_data) + first + 1, is_data.tolist()
    unread = [
        UnreadColumn(grid.cell(header.row, at, name or None), list(compress(body[at], kept)))
        for at, name in unknown_columns(grid, header).items()
        if not context.naming.ignores_column(sheet, name)
    ]
    for name, column in sheet.columns.items():
        if column.required and name not in (*header.columns, *may_lack):
            refuse_absent(column.name, Cell(grid.name, first), unread, log)
    raws = {
        at: RawColumn(
            column=sheet.columns[name],
            head=grid.cell(header.row, at, sheet.names[name]),
            values=list(compress(body[at], kept)) if skipped else body[at],
            rows=rows,
            unit=heading.unit,
            context=context,
        )
        for name, (at, heading) in header.columns.items()
    }
    letters = {name: column_letter(at) for name, (at, _) in header.columns.items()}
    records = records_of(
        sheet, Origin(grid.name, sheet.names, letters), rows, [*raws.values()], log
    )
    records.unread = unread
    records.titles = [(grid.cell(*x), as_text(grid.get(*x))) for x in header.titles]
    _judge_rows_aside(grid, sorted({*skipped} - {*totals}), header, sheet, records)
    if totals:
        log.interpret("total_rows", [Cell(grid.name, row + 1) for row in totals])
        for at, raw in raws.items():
            if raw.column.kind == "money":
                check_totals(grid, totals, raw, records.columns, at)
    if hidden := [
        x + 1 for x in sorted(grid.hidden_rows) if first <= x < len(grid.rows) and kept[x - first]
    ]:
        log.notify("hidden_rows", [Cell(grid.name, row) for row in hidden])
    return records


def _judge_rows_aside(
    grid: Grid, skipped: list[int], header: Header, sheet: Sheet, records: Records
) -> None:
    """Figures in rows where the table itself is blank: a second table, or a sum on the side."""
    rows = [x for x in skipped if not any(map(is_total_label, grid.rows[x]))]
    aside = [(row, at) for row, at in cells_of(grid, rows) if at in header.others]
    figures = [place for place in aside if is_number(grid.get(*place))]
    values = [grid.get(*place) for place in aside]
    is_table = any(is_date(x) or heading_of(sheet, as_text(x)) for x in values)
    if figures and (is_table or sheet.key in _OF_FIGURES or not len(records)):
        first = next(place for place in aside if place[0] == figures[0][0])
        records.log.doubt(UNREAD, "unread_rows", [grid.cell(*first)], None, name=grid.name)
        records.unread = [each for each in records.unread if each.filled.any()]
