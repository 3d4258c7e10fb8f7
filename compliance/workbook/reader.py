"""Reads a workbook into a portfolio, or refuses it with every problem found."""

from collections.abc import Iterator
from datetime import date

import numpy as np

from compliance.portfolio.cells import Cell
from compliance.portfolio.model import Portfolio
from compliance.portfolio.vocabulary import fold
from compliance.progress import Progress, unreported
from compliance.workbook import limits
from compliance.workbook.assembly import assemble
from compliance.workbook.containers.loose import loose_grids
from compliance.workbook.containers.opening import open_book
from compliance.workbook.eiopa import read_eiopa
from compliance.workbook.general import read_general
from compliance.workbook.grid import Book, Grid
from compliance.workbook.inputs import Inputs
from compliance.workbook.life_tables import read_life_tables
from compliance.workbook.log import Log, refusal
from compliance.workbook.mapping import Naming
from compliance.workbook.names import HELP_SHEETS, resembles, sheet_named_in
from compliance.workbook.parsing.dates import refuse_doubtful_order
from compliance.workbook.parsing.raw import Context
from compliance.workbook.records import Records, no_records
from compliance.workbook.schema import Sheet, candidate_sheet, sheets
from compliance.workbook.table_library import TableLibrary
from compliance.workbook.tables import read_table
from compliance.workbook.wide import read_wide


def read_portfolio(inputs: Inputs, first_day: date, progress: Progress = unreported) -> Portfolio:
    """`first_day` is the earliest valuation date for which there are rules."""
    book, log = open_book(inputs.workbook), Log()
    context = Context(log, book.counts_from_1904, inputs.naming())
    names = _sheet_names(book, context.naming, log)
    records = {key: no_records(x, log, whole=not x.required) for key, x in sheets().items()}
    table_grids = loose_grids(inputs.tables) if inputs.tables else []
    for key, grid in _grids(book, names, log, progress):
        if key == "tables":
            table_grids.append(grid)
        else:
            records[key] = _read_sheet(grid, sheets()[key], records["groups"], context)
        if key == "general":
            context.valuation_date = _valuation_date(records[key], first_day)
    if records["groups"].whole and not len(records["groups"]):
        log.refuse("no_rows", Cell(names["groups"]))
    refuse_doubtful_order(context)
    today, currencies = context.valuation_date, records["groups"]["currency"].tolist()
    published = read_eiopa(inputs.eiopa, today, currencies, log) if inputs.eiopa else {}
    # With no policies the tables are unused, and a sheet of that name may be anything.
    if not len(records["policies"]):
        for grid in (each for each in table_grids if each.rows[1:]):
            log.interpret("ignored_sheet", [Cell(grid.name)])
        table_grids = []
    library = _library(table_grids, context)
    return assemble(records, published, library, np.datetime64(today or "NaT", "D"), log)


def _grids(
    book: Book, names: dict[str, str], log: Log, progress: Progress
) -> Iterator[tuple[str, Grid]]:
    rows, keys = 0, [each for each in sheets() if each in names]
    for done, (key, grid) in enumerate(
        zip(keys, book.grids([names[x] for x in keys]), strict=True)
    ):
        progress("reading", done, len(names))
        if grid.guessed_encoding:
            log.interpret("guessed_encoding", [Cell(grid.name)], encoding=grid.guessed_encoding)
        rows += len(grid.rows)
        if rows > limits.ROWS:
            raise refusal("too_many_rows", Cell(grid.name), limit=limits.ROWS)
        yield key, grid
        grid.rows = grid.rows if key == "tables" else []  # A million rows take a gigabyte.


def _read_sheet(grid: Grid, sheet: Sheet, groups: Records, context: Context) -> Records:
    if sheet.key == "general":
        return read_general(grid, sheet, context)
    wide = read_wide(grid, sheet, groups, context) if sheet.key == "liabilities" else None
    return read_table(grid, sheet, context) if wide is None else wide


def _library(grids: list[Grid], context: Context) -> TableLibrary:
    known = len(context.log.problems)
    found = [
        (x, Cell(grid.name))
        for grid in grids
        for x in read_life_tables(grid, sheets()["tables"], context)
    ]
    return TableLibrary(found, len(context.log.problems) == known, context.log)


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
    # `Tabla1` is no slip, and a table that is missing is reported where a policy asks for it.
    absent = [sheet for key, sheet in sheets().items() if key not in (*names, "tables")]
    for name in unknown:
        if meant := resembles(name, {each.name: (each.name, *each.also) for each in absent}):
            log.refuse("misspelt_sheet", Cell(name), name=name, meant=meant)
        elif (key := sheet_named_in(name)) and key not in ("general", "tables"):
            log.notify("unread_part", [Cell(name)], name=sheets()[key].name)
            log.interpret("ignored_sheet", [Cell(name)])
        elif name not in (*HELP_SHEETS, candidate_sheet().name):
            log.interpret("ignored_sheet", [Cell(name)])
    for sheet in absent:
        if sheet.required:
            log.refuse("required_sheet", Cell(sheet.name))
