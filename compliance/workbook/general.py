"""Reads the General sheet: a label and its value on each row."""

from functools import partial

import numpy as np

from compliance.portfolio.cells import Cell, Origin
from compliance.portfolio.vocabulary import fold
from compliance.workbook.grid import Grid, column_letter
from compliance.workbook.header import (
    chosen_headings,
    header_row,
    refuse_scaled_titles,
    report_unknown,
)
from compliance.workbook.parsing.raw import Context, RawColumn, as_text, is_empty
from compliance.workbook.records import Records, no_records, records_of
from compliance.workbook.schema import Sheet
from compliance.workbook.tables import read_table

LABEL_TITLE, VALUE_TITLE = "Campo", "Valor"
_VALUE_TITLES = (fold(VALUE_TITLE), "value")


def read_general(grid: Grid, sheet: Sheet, context: Context) -> Records:
    log, recognise = context.log, partial(context.naming.heading_of, sheet)
    found = [
        (row, at, heading)
        for row, cells in enumerate(grid.rows[:200])
        for at, value in enumerate(cells[:30])
        if isinstance(value, str) and value and (heading := recognise(value))
    ]
    if not found:
        log.refuse("no_header", Cell(grid.name), names=[*sheet.names.values()][:2])
        return no_records(sheet, log, whole=False)
    columns, across = [at for _, at, _ in found], header_row(grid, recognise)
    labels = max(columns, key=columns.count)
    if sum(row == across for row, _, _ in found) > columns.count(labels):
        return _one_record(read_table(grid, sheet, context))

    first = min(row for row, at, _ in found if at == labels)
    values = _value_column(grid, first, labels)
    refuse_scaled_titles(grid, range(first), log)
    named = [
        (row, grid.cell(row, at), as_text(grid.get(row, at)), x)
        for row, at, x in found
        if at == labels
    ]
    fields = chosen_headings(named, sheet, log)
    for row in sorted(set(range(first, len(grid.rows))) - {row for row, *_ in named}):
        if not is_empty(grid.get(row, values)):
            report_unknown(
                as_text(grid.get(row, labels)), grid.cell(row, labels), sheet, fields, context
            )
    for name, column in sheet.columns.items():
        if column.required and name not in fields:
            log.refuse("required_field", Cell(grid.name), name=column.name)
    raws = [
        RawColumn(
            column=sheet.columns[name],
            head=grid.cell(row, values, sheet.names[name]),
            values=[grid.get(row, values)],
            rows=np.array([row + 1]),
            unit=heading.unit,
            context=context,
        )
        for name, (row, heading) in fields.items()
    ]
    rows = {name: row + 1 for name, (row, _) in fields.items()}
    origin = Origin(grid.name, sheet.names, dict.fromkeys(fields, column_letter(values)), rows)
    return records_of(sheet, origin, np.zeros(1, dtype=np.int64), raws, log)


def _value_column(grid: Grid, first: int, labels: int) -> int:
    """Under its title if there is one, else the first filled column after the labels."""
    for cells in reversed(grid.rows[:first]):
        for at, value in enumerate(cells):
            if at != labels and fold(as_text(value)) in _VALUE_TITLES:
                return at
    after = range(labels + 1, len(grid.rows[first]))
    filled = (at for at in after if any(not is_empty(cells[at]) for cells in grid.rows[first:]))
    return next(filled, labels + 1)


def _one_record(records: Records) -> Records:
    """The fields may also run across, as a table of one row."""
    records.refuse(np.arange(len(records)) > 0, "one_row_only", "entity")
    if not len(records):
        records.log.refuse("no_rows", Cell(records.origin.sheet))
    return records
