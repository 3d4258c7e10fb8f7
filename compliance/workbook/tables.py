"""Reads a sheet that has a header row and a record per row."""

from functools import partial
from itertools import compress
from typing import Any

import numpy as np

from compliance.portfolio.cells import Cell, Origin
from compliance.workbook.grid import Grid, column_letter
from compliance.workbook.header import Header, find_header, has_data, report_unknown
from compliance.workbook.leftovers import may_hold_payments
from compliance.workbook.parsing.raw import Context, RawColumn, is_empty
from compliance.workbook.records import Records, no_records, records_of
from compliance.workbook.schema import Sheet
from compliance.workbook.totals import check_totals, split_rows

_BLOCK = 256


def has_content(cells: Any) -> bool:
    return not all(is_empty(value) for value in cells)


def read_table(grid: Grid, sheet: Sheet, context: Context) -> Records:
    log = context.log
    if not any(map(has_content, grid.rows)):
        return no_records(sheet, log)
    header = find_header(grid, sheet, partial(context.naming.heading_of, sheet), log)
    if header is None:
        return no_records(sheet, log, whole=False)
    unknown, problems = unknown_columns(grid, header), len(log.problems)
    for at, name in unknown.items():
        report_unknown(name, grid.cell(header.row, at), sheet, header.columns, context)
    if sheet.key == "liabilities" and len(log.problems) == problems:
        unread = [at for at, x in unknown.items() if not context.naming.ignores_column(sheet, x)]
        _report_unread_payments(grid, header, sheet, unread, context)
    return read_rows(grid, header, sheet, context)


def unknown_columns(grid: Grid, header: Header) -> dict[int, str]:
    return {at: name for at, name in header.others.items() if has_data(grid, header.row, at)}


def _report_unread_payments(
    grid: Grid, header: Header, sheet: Sheet, unread: list[int], context: Context
) -> None:
    """The amounts of Pasivos are 0 by default, so one under an unknown heading would be lost."""
    figures = [at for at in unread if may_hold_payments(grid, header.row, at)]
    has_amounts = any(sheet.columns[name].kind == "money" for name in header.columns)
    if "benefits" not in header.columns and (figures or (unread and not has_amounts)):
        place = Cell(grid.name, header.row + 1)
        context.log.refuse("required_column", place, name=sheet.names["benefits"])
    for at in figures:
        context.log.notify("unread_figures", [grid.cell(header.row, at, header.others[at] or None)])


def _columns(grid: Grid, first: int) -> list[list[Any]]:
    """A block of rows at a time, which stays in the processor's cache."""
    columns: list[list[Any]] = [[] for _ in grid.rows[0]]
    for start in range(first, len(grid.rows), _BLOCK):
        for column, cells in zip(
            columns, zip(*grid.rows[start : start + _BLOCK], strict=True), strict=True
        ):
            column += cells
    return columns


def read_rows(grid: Grid, header: Header, sheet: Sheet, context: Context) -> Records:
    log, first = context.log, header.row + 1
    for name, column in sheet.columns.items():
        if column.required and name not in header.columns:
            log.refuse("required_column", Cell(grid.name, first), name=column.name)
    body = _columns(grid, first)
    skipped, totals = split_rows(grid, header, sheet, body, log)
    is_data = np.ones(len(grid.rows) - first, dtype=bool)
    is_data[np.array(skipped, dtype=np.int64) - first] = False
    rows, kept = np.flatnonzero(is_data) + first + 1, is_data.tolist()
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
