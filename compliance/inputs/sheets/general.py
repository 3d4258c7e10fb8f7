"""Reads the General sheet: a label and its value on each row."""

from collections.abc import Collection
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from compliance.inputs.cells.raw import Context, RawColumn, as_text, is_empty
from compliance.inputs.formats.grid import Grid, column_letter
from compliance.inputs.sheets.constants import with_constants
from compliance.inputs.sheets.header import chosen_headings, header_row, report_unknown
from compliance.inputs.sheets.meanings import can_be_read
from compliance.inputs.sheets.names import Heading
from compliance.inputs.sheets.outside_table import cells_of, is_date, refuse_scales
from compliance.inputs.sheets.records import Records, no_records, records_of
from compliance.inputs.sheets.schema import Column, Sheet, sheets
from compliance.inputs.sheets.tables import read_table
from compliance.inputs.unread.column import UnreadColumn
from compliance.portfolio.cells import Cell, Origin
from compliance.portfolio.vocabulary import fold

LABEL_TITLE, VALUE_TITLE = "Campo", "Valor"
_VALUE_TITLES = (fold(VALUE_TITLE), "valores", "value", "values")

_Label = tuple[int, int, Heading]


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
    columns, across = [at for _, at, _ in found], header_row(grid, recognise) or 0
    labels, on_row = max(columns, key=columns.count), [at for row, at, _ in found if row == across]
    below = set(cells_of(grid, range(across + 1, len(grid.rows))))
    below -= {(row, at) for row, at, _ in found}
    if len(on_row) > columns.count(labels) and any(at in on_row for _, at in below):
        return _one_record(read_table(grid, sheet, context))
    return _read_pairs(grid, sheet, found, labels, context)


def _read_pairs(
    grid: Grid, sheet: Sheet, found: list[_Label], labels: int, context: Context
) -> Records:
    log, first = context.log, min(row for row, at, _ in found if at == labels)
    values = _value_column(grid, first, labels)
    pairs = [(row, at, values, x) for row, at, x in found if at == labels]
    # Further labels, each with its value on the right, may stand beside the first.
    for row, at, heading in found:
        taken = any(row == other and at in own for other, *own, _ in pairs)
        repeats = any(row == other and heading.field == x.field for other, *_, x in pairs)
        if not taken and not repeats and not is_empty(grid.get(row, at + 1)):
            pairs.append((row, at, at + 1, heading))
    pairs = [x for x in pairs if _is_ours(sheet.columns[x[3].field], grid.get(x[0], x[2]), context)]
    named = [
        (number, grid.cell(row, at), as_text(grid.get(row, at)), heading)
        for number, (row, at, _, heading) in enumerate(pairs)
    ]
    fields = {name: pairs[at] for name, (at, _) in chosen_headings(named, sheet, log).items()}
    read = {(row, at) for row, *own, _ in pairs for at in own}
    unread = [x for x in cells_of(grid, range(len(grid.rows))) if x not in read]
    refuse_scales(grid, unread, log)
    others = _unknown_fields(grid, unread, (first, labels, values))
    for each in (x for x in others if x.head.letter == column_letter(labels)):
        place = replace(each.head, column=None)
        _report_unknown_field(each.heading, each.texts[0], place, sheet, fields, context)
    others = [x for x in others if not context.naming.ignores_column(sheet, x.heading)]
    for name, column in sheet.columns.items():
        if column.required and name not in (*fields, *context.naming.constants):
            log.refuse("required_field", Cell(grid.name), name=column.name)
    if "valuation_date" in fields:
        # A column per quarter: the first need not be the one that is meant.
        row, _, own, _ = fields["valuation_date"]
        if (row, own + 1) in unread and is_date(grid.get(row, own + 1)):
            name, other = sheet.names["valuation_date"], grid.cell(row, own).address
            log.refuse("repeated_column", grid.cell(row, own + 1), name=name, other=other)
    raws = [
        RawColumn(
            column=sheet.columns[name],
            head=grid.cell(row, at, sheet.names[name]),
            values=[grid.get(row, at)],
            rows=np.array([row + 1]),
            unit=heading.unit,
            context=context,
        )
        for name, (row, _, at, heading) in fields.items()
    ]
    letters = {name: column_letter(at) for name, (_, _, at, _) in fields.items()}
    origin = Origin(grid.name, sheet.names, letters, {n: x[0] + 1 for n, x in fields.items()})
    records = replace(
        records_of(sheet, origin, np.zeros(1, dtype=np.int64), raws, log), unread=others
    )
    return with_constants(records, sheet, context.naming.constants, context)


def _unknown_fields(
    grid: Grid, unread: list[tuple[int, int]], layout: tuple[int, int, int]
) -> list[UnreadColumn]:
    """`layout` is the first field's row, and the columns of the labels and of the values."""
    (first, labels, values), places, found = layout, set(unread), []
    for row, at in unread:
        is_aside = at - 1 > values and (row, at - 1) in places
        own = at - 1 if is_aside else labels
        text, label = as_text(grid.get(row, at)), as_text(grid.get(row, own))
        is_field = at == values and (row > first or (label and fold(text) not in _VALUE_TITLES))
        if text and (is_field or is_aside):
            found.append(UnreadColumn(grid.cell(row, own, label or None), [grid.get(row, at)]))
    return found


def _is_ours(column: Column, value: Any, context: Context) -> bool:
    return not column.added_later or can_be_read(column, [value], None, context)


def _report_unknown_field(
    label: str, value: str, cell: Cell, sheet: Sheet, present: Collection[str], context: Context
) -> None:
    """A currency stated for the whole workbook must not leave its groups in euros by default."""
    heading = context.naming.heading_of(sheets()["groups"], label)
    if heading and heading.field == "currency" and fold(value) not in ("", "eur", "euro", "euros"):
        context.log.refuse("currency_in_general", cell, value=value)
    else:
        report_unknown(label, cell, sheet, present, context)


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
