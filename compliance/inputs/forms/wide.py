"""Liabilities laid out wide: dates down the side, and a column for each group."""

import re
from dataclasses import replace
from typing import Any

import numpy as np

from compliance.inputs.cells.raw import Context, as_text
from compliance.inputs.formats.grid import Grid
from compliance.inputs.log import UNREAD
from compliance.inputs.sheets.header import find_header, header_row
from compliance.inputs.sheets.names import Heading, split_unit, suggestion
from compliance.inputs.sheets.records import Records, blank_column, no_records
from compliance.inputs.sheets.schema import Sheet
from compliance.inputs.sheets.tables import read_rows, unknown_columns
from compliance.inputs.unread.column import UnreadColumn
from compliance.inputs.unread.figures import telling_figures
from compliance.inputs.unread.vocabulary import mentions
from compliance.inputs.validation.references import NOT_FOUND, Names
from compliance.portfolio.cells import Cell, Origin

_AMOUNTS = ("benefits", "expenses", "premiums", "equity_covered")
_BETWEEN_WORDS = re.compile(r"\s*[-_:/·]\s*|\s+")


class GroupHeadings:
    """A heading is a group's code or name, for its benefits, or that with `Gastos` or `Primas`."""

    def __init__(self, sheet: Sheet, groups: Records, context: Context) -> None:
        self.sheet, self._naming = sheet, context.naming
        self.groups = groups
        self._lists = [Names(groups[field].tolist()) for field in ("id", "name")]

    def _group(self, text: str) -> int:
        name = self._naming.value(self.sheet.names["group"], text)
        found = (names.find(name) for names in self._lists)
        return next((at for at in found if at != NOT_FOUND), NOT_FOUND)

    def is_group(self, text: str) -> bool:
        return bool(text) and self._group(as_text(text)) != NOT_FOUND

    def is_date(self, value: Any) -> bool:
        heading = self._naming.heading_of(self.sheet, as_text(value))
        return bool(heading and heading.field == "date")

    def names_a_group(self, value: Any) -> bool:
        return value != "" and not self.is_date(value) and self(self.label(value)) is not None

    def label(self, *cells: Any) -> str:
        """In a table that is all one group's, the kind of amount is label enough."""
        own, texts = self._naming.constants.get("group"), [*filter(None, map(as_text, cells))]
        return " ".join([own.text, *texts] if own and texts else texts)

    def amount(self, text: str) -> str | None:
        heading = self._naming.heading_of(self.sheet, text)
        return heading.field if heading and heading.field in _AMOUNTS else None

    def __call__(self, text: str) -> Heading | None:
        heading = self._naming.heading_of(self.sheet, text)
        if heading and heading.field == "date":
            return heading
        for name, unit in ((text, None), split_unit(text)):
            if (at := self._group(name)) != NOT_FOUND:
                return Heading(f"{at} benefits", unit, is_canonical=True)
            for gap in _BETWEEN_WORDS.finditer(name[:200]):
                sides = name[: gap.start()], name[gap.end() :]
                for group, amount in (sides, sides[::-1]):
                    if (at := self._group(group)) != NOT_FOUND and (field := self.amount(amount)):
                        return Heading(f"{at} {field}", unit, is_canonical=True)
        return None


def read_wide(grid: Grid, sheet: Sheet, groups: Records, context: Context) -> Records | None:
    """None if the sheet is not laid out this way."""
    if "group" in context.naming.constants:
        return None
    log, recognise = context.log, GroupHeadings(sheet, groups, context)
    row = header_row(grid, recognise)
    texts = [] if row is None else [as_text(value) for value in grid.rows[row]]
    fields = [heading.field for text in texts if (heading := recognise(text))]
    usual = [heading.field for text in texts if (heading := context.naming.heading_of(sheet, text))]
    if "date" not in fields or len(set(fields)) < 2 or "group" in usual:
        return None
    columns = {"date": sheet.columns["date"]}
    for name in (each for each in fields if each != "date"):
        group, field = name.split()
        column = sheet.columns[field]
        columns[name] = replace(
            column, field=name, name=f"{groups['id'][int(group)]} {column.name}"
        )
    wide = replace(sheet, columns=columns)
    header = find_header(grid, wide, recognise, context)
    if header is None:
        return no_records(sheet, log, whole=False)
    for at, name in unknown_columns(grid, header).items():
        place = [grid.cell(header.row, at)]
        log.interpret("ignored_column" if name else "unnamed_column", place, name=name)
    # Under a band or a title that says `Primas`, a group's column would not be its benefits.
    for above in range(header.row):
        for at, value in enumerate(grid.rows[above]):
            if recognise.amount(as_text(value)) not in (None, "benefits"):
                log.refuse("wide_band", grid.cell(above, at), value=as_text(value))
    log.interpret("wide", [Cell(grid.name, header.row + 1)])
    records = read_rows(grid, header, wide, context)
    _judge_others(records, groups)
    return replace(_stacked(records, sheet, groups), titles=records.titles)


def _judge_others(wide: Records, groups: Records) -> None:
    """A column of figures that is no group's would be payments left out."""
    amounts = {name: values for name, values in wide.columns.items() if name != "date"}
    totals = [
        np.sum(
            [x for name, x in amounts.items() if name.endswith(field)] or [np.zeros(len(wide))],
            axis=0,
        )
        for field in _AMOUNTS
    ]
    for column in wide.unread:
        foreign = ~np.isin(column.currencies, ["", *groups["currency"]])
        rows = foreign | (telling_figures(column, totals, wide["date"]) & (column.numbers != 0))
        if not rows.any():
            wide.log.harmless.append(column.head)
        elif foreign.any() or not _is_amount(column):
            # `Total gastos` may be the only place for the expenses.
            code = "unread_currency" if foreign.any() else "unread_figures"
            value = column.texts[rows][0]
            wide.log.doubt(UNREAD, code, [column.head], None, name=column.name, value=value)
        else:
            hint = suggestion(column.heading, groups["id"])
            wide.log.refuse("wide_column", column.head, value=column.heading, hint=hint)


def _is_amount(column: UnreadColumn) -> bool:
    heading = column.heading
    is_derived = mentions(heading, "total") or mentions(heading, "counter")
    return bool(column.is_number.any()) and not is_derived


def _stacked(wide: Records, sheet: Sheet, groups: Records) -> Records:
    present = list(dict.fromkeys(int(name.split()[0]) for name in wide.columns if name != "date"))
    count = len(wide)
    columns = {
        field: np.concatenate(
            [
                wide.columns.get(f"{at} {field}", blank_column(sheet.columns[field], count))
                for at in present
            ]
        )
        for field in _AMOUNTS
    }
    columns["group"] = np.repeat(groups["id"][present], count)
    columns["date"] = np.tile(wide["date"], len(present))
    # A group has no row on the dates that only other groups use.
    kept = np.any([columns[field] != 0 for field in _AMOUNTS], axis=0)
    position = np.cumsum(kept) - 1
    currencies = []
    for name, code, places in wide.currencies:
        group, field = name.split()
        own = present.index(int(group)) * count + np.array(places)
        currencies.append((field, code, position[own[kept[own]]].tolist()))
    origin = Origin(wide.origin.sheet, sheet.names, {"date": wide.origin.letters["date"]})
    rows = np.tile(wide.rows, len(present))[kept]
    columns = {field: values[kept] for field, values in columns.items()}
    return Records(origin, rows, columns, wide.log, wide.whole, currencies)
