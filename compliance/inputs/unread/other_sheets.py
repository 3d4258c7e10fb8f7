"""Sheets that are not ours, and those that may not be: neither stops a run by being unreadable."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from datetime import date

import numpy as np

from compliance.errors import Refusal
from compliance.i18n import message
from compliance.inputs.cells.raw import Context
from compliance.inputs.formats.bundles import sheet_in
from compliance.inputs.formats.grid import Grid
from compliance.inputs.life_tables.layout import find_layout
from compliance.inputs.log import UNREAD, Log
from compliance.inputs.sheets.names import HELP_SHEETS
from compliance.inputs.sheets.records import Records, no_records
from compliance.inputs.sheets.schema import Sheet, sheets
from compliance.inputs.sheets.tables import has_content, read_table
from compliance.inputs.sources.loading import Loading
from compliance.inputs.sources.placing import fields_in
from compliance.inputs.unread import stand_ins
from compliance.inputs.unread.sheets import doubts_of_sheet
from compliance.law.regimes.catalogue import IMMUNISING
from compliance.portfolio.cells import Cell, Remark, WorkbookDoubt, doubt

_NEEDED = {"custody": ("isin", "nominal"), "explanations": ("group", "check", "text")}


def read_later_sheet(
    key: str, loading: Loading, book: Mapping[str, Records], context: Context
) -> Records:
    """Posiciones or Aclaraciones. Workbooks older than they are may use the name for anything."""
    sheet, log, name = sheets()[key], context.log, loading.later[key]
    grid, context = loading.grid_if_sound(name), loading.context_for(name, key, context)
    if grid and not any(map(has_content, grid.rows)):
        return no_records(sheet, log)
    if grid and _has_our_headings(grid, sheet, context):
        trial = Log()
        records = read_table(grid, sheet, replace(context, log=trial))
        if not trial.problems:
            loading.tell_encoding(grid)
            log.take_over(trial)
            return replace(records, log=log)
        problem = trial.problems[0]
        mend = message(f"{problem.message.key}.mend", **problem.message.arguments)
        reason = Remark(message("doubts.because", cause=problem.message, mend=mend), problem.cells)
    else:
        names = [sheet.names[field] for field in _NEEDED[key]]
        reason = Remark(message("doubts.lacks_headings", names=names), (Cell(name),))
        log.interpret("ignored_sheet", [Cell(name)])
        if key == "explanations":
            log.doubts += _doubts(name, grid, book, context.valuation_date)
    if key == "custody":
        log.doubt("data.holdings", "unread_custody", reason.cells, None, reason=reason.message)
    else:
        log.notify("unread_explanations", reason.cells, reason=reason.message)
    return no_records(sheet, log)


def _has_our_headings(grid: Grid, sheet: Sheet, context: Context) -> bool:
    return set(_NEEDED[sheet.key]) <= {
        *fields_in(grid, sheet.key, context.naming),
        *context.naming.constants,
    }


def judge_other_sheets(loading: Loading, book: Mapping[str, Records], context: Context) -> None:
    for name in loading.others:
        grid = loading.grid_if_sound(name)
        if grid is None or any(map(has_content, grid.rows)):
            found = _doubts(name, grid, book, context.valuation_date)
            context.log.doubts += found
            context.log.harmless += [] if found or sheet_in(name) in HELP_SHEETS else [Cell(name)]


def judge_unused_tables(grid: Grid, book: Mapping[str, Records], context: Context) -> None:
    layout = find_layout(grid, sheets()["tables"], context.naming)
    if not (layout and layout.has("age", "lx", "law")):
        context.log.doubts += _doubts(grid.name, grid, book, context.valuation_date)


@contextmanager
def naming_unread_sheets_first(book: Mapping[str, Records], log: Log) -> Iterator[None]:
    """A sheet that seems to be one that is absent is the cause of what follows from that absence.
    With no assets at all, an immunised group would be told to add cash: that is refused too."""
    absent = {sheets()[key].name for key, x in book.items() if not (len(x) or x.origin.letters)}
    assets = sheets()["lots"].name
    needs_assets = not len(book["lots"]) and np.isin(book["groups"]["method"], IMMUNISING).any()
    causes = Log()
    for said in dict.fromkeys(x.doubt for x in log.doubts if x.check == UNREAD):
        code, meant = said.message.key, said.message.arguments.get("meant")
        meant = assets if code.endswith("unread_amounts") and needs_assets else meant
        if code.endswith(("unread_sheet", "unread_amounts")) and meant in absent:
            causes.refuse("unread_sheet", said.cells[0], name=said.cells[0].sheet, meant=meant)
    try:
        yield
    except Refusal as refused:
        raise Refusal([*causes.problems, *refused.remarks]) from None
    if needs_assets and any(x.message.arguments["meant"] == assets for x in causes.problems):
        causes.stop_on_problems()


def _doubts(
    name: str, grid: Grid | None, book: Mapping[str, Records], today: date | None
) -> list[WorkbookDoubt]:
    if grid is None:
        return [WorkbookDoubt(UNREAD, doubt("unexamined_sheet", [Cell(name)], name=name))]
    if stand_ins.is_stand_in(grid):
        return stand_ins.doubts_in(grid, book["groups"]["id"].tolist())
    return doubts_of_sheet(grid, book, today or date.min)
