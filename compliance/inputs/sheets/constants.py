"""The values that a mapping gives: a table's constants, the general data and the groups."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from compliance.inputs.cells.columns import parse_column
from compliance.inputs.cells.raw import Context, RawColumn
from compliance.inputs.sheets.naming import Constant
from compliance.inputs.sheets.records import Records, blank_column
from compliance.inputs.sheets.schema import Sheet
from compliance.portfolio.cells import Origin


def with_constants(
    records: Records, sheet: Sheet, constants: Mapping[str, Constant], context: Context
) -> Records:
    """A constant never overrides the file: one of the two would go unread."""
    for name, constant in constants.items():
        cell = constant.cell
        is_blank = not constant.text.strip()
        if name in records.stated:
            if not is_blank:
                context.log.refuse("given_twice", cell, other=records.origin.cell(name).label)
            continue
        if is_blank:
            context.log.refuse("unanswered", cell, name=sheet.names[name])
            continue
        line = np.array([cell.row])
        raw = RawColumn(sheet.columns[name], cell, [constant.text], line, constant.unit, context)
        records.columns[name] = np.repeat(parse_column(raw), len(records))
        records.currencies += [(name, code, [*range(len(records))]) for code in raw.currencies]
        records.stated |= {name}
        records.origin = replace(records.origin, constants={**records.origin.constants, name: cell})
        if sheet.key not in ("general", "groups"):
            context.log.interpret(
                "constant", [cell], value=constant.text, table=records.origin.sheet
            )
    if constants:
        records.whole = all(records.origin.has(x) for x, y in sheet.columns.items() if y.required)
    return records


def record_of(sheet: Sheet, constants: Mapping[str, Constant], context: Context) -> Records:
    """One record that stands in the mapping alone."""
    first = next(iter(constants.values())).cell
    for name, column in sheet.columns.items():
        if column.required and name not in constants:
            context.log.refuse("unanswered", replace(first, column=column.name), name=column.name)
    columns = {name: blank_column(column, 1) for name, column in sheet.columns.items()}
    blank = Records(Origin(first.sheet, sheet.names), np.array([first.row]), columns, context.log)
    return with_constants(blank, sheet, constants, context)
