"""Reads a workbook into a portfolio, or refuses it with every problem found."""

from datetime import date

import numpy as np

from compliance.portfolio.cells import Cell
from compliance.portfolio.model import Portfolio
from compliance.portfolio.vocabulary import fold
from compliance.workbook import limits
from compliance.workbook.assembly import assemble
from compliance.workbook.containers.opening import open_book
from compliance.workbook.eiopa import read_eiopa
from compliance.workbook.general import read_general
from compliance.workbook.grid import Book
from compliance.workbook.inputs import Inputs
from compliance.workbook.log import Log, refusal
from compliance.workbook.mapping import Naming
from compliance.workbook.names import HELP_SHEETS, resembles, sheet_named_in
from compliance.workbook.parsing.dates import refuse_doubtful_order
from compliance.workbook.parsing.raw import Context
from compliance.workbook.records import Records, no_records
from compliance.workbook.schema import sheets
from compliance.workbook.tables import has_content, read_table
from compliance.workbook.wide import read_wide

# Leaving these out would understate a group's payments.
_POLICY_SHEETS = ("polizas", "policies")


def read_portfolio(inputs: Inputs, first_day: date) -> Portfolio:
    """`first_day` is the earliest valuation date for which there are rules."""
    book, log = open_book(inputs.workbook), Log()
    context = Context(log, book.counts_from_1904, inputs.naming())
    names = _sheet_names(book, context.naming, log)
    records: dict[str, Records] = {}
    rows = 0
    for key, sheet in sheets().items():
        if key not in names:
            records[key] = no_records(sheet, log, whole=not sheet.required)
            continue
        grid = book.grid(names[key])
        if grid.guessed_encoding:
            log.interpret("guessed_encoding", [Cell(grid.name)], encoding=grid.guessed_encoding)
        rows += len(grid.rows)
        if rows > limits.ROWS:
            raise refusal("too_many_rows", Cell(grid.name), limit=limits.ROWS)
        if key == "general":
            records[key] = read_general(grid, sheet, context)
            context.valuation_date = _valuation_date(records[key], first_day)
        else:
            wide = (
                read_wide(grid, sheet, records["groups"], context) if key == "liabilities" else None
            )
            records[key] = read_table(grid, sheet, context) if wide is None else wide
    if records["groups"].whole and not len(records["groups"]):
        log.refuse("no_rows", Cell(names["groups"]))
    refuse_doubtful_order(context)
    today, currencies = context.valuation_date, records["groups"]["currency"].tolist()
    published = read_eiopa(inputs.eiopa, today, currencies, log) if inputs.eiopa else {}
    return assemble(records, published, np.datetime64(today or "NaT", "D"), log)


def _valuation_date(general: Records, first_day: date) -> date | None:
    days = general["valuation_date"][:1]
    general.refuse(
        days < np.datetime64(first_day), "before_the_law", "valuation_date", day=first_day
    )
    latest = np.datetime64(date(date.max.year - limits.YEARS, 1, 1))
    general.refuse(days > latest, "too_far", "valuation_date", value=days, limit=limits.YEARS)
    usable = len(days) and np.datetime64(first_day) <= days[0] <= latest
    day: date | None = days.item(0) if usable else None
    return day


def _sheet_names(book: Book, naming: Naming, log: Log) -> dict[str, str]:
    names: dict[str, str] = {}
    unknown = []
    for name in book.sheet_names:
        key = naming.sheet_key(name)
        if naming.ignores_sheet(name):
            log.interpret("ignored_sheet", [Cell(name)])
        elif key is None:
            unknown.append(name)
        elif key in names:
            log.refuse("repeated_sheet", Cell(name), name=sheets()[key].name, other=names[key])
        else:
            names[key] = name
            if fold(name) != fold(sheets()[key].name):
                log.interpret("synonym", [Cell(name)], written=name, canonical=sheets()[key].name)
    _report_others(book, names, unknown, log)
    return names


def _report_others(book: Book, names: dict[str, str], unknown: list[str], log: Log) -> None:
    absent = [sheet for key, sheet in sheets().items() if key not in names]
    for name in unknown:
        if meant := resembles(name, {each.name: (each.name, *each.also) for each in absent}):
            log.refuse("misspelt_sheet", Cell(name), name=name, meant=meant)
        elif fold(name) in _POLICY_SHEETS and sum(map(has_content, book.grid(name).rows)) > 1:
            log.refuse("policies_unsupported", Cell(name))
        elif (key := sheet_named_in(name)) and key != "general":
            log.notify("unread_part", [Cell(name)], name=sheets()[key].name)
            log.interpret("ignored_sheet", [Cell(name)])
        elif name not in HELP_SHEETS:
            log.interpret("ignored_sheet", [Cell(name)])
    for sheet in absent:
        if sheet.required:
            log.refuse("required_sheet", Cell(sheet.name))
