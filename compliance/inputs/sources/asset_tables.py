"""Makes the lots from several asset tables. Those that name a group list lots, and the others
add their columns to the lots of the same Id or ISIN."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from compliance.finance.arrays import Bools, Ints
from compliance.inputs.cells.raw import Context, as_text, is_no_value
from compliance.inputs.formats.grid import Grid, column_number
from compliance.inputs.forms.nominals import settle_nominals
from compliance.inputs.forms.tpt import is_tpt, read_tpt
from compliance.inputs.log import Log
from compliance.inputs.sheets.records import Records
from compliance.inputs.sheets.schema import Sheet
from compliance.inputs.sheets.tables import read_table, refuse_absent
from compliance.inputs.sources.joining import NONE, SEVERAL, AssetTable, joined, matches, shares_of
from compliance.inputs.sources.stacking import stacked
from compliance.portfolio.cells import Cell
from compliance.portfolio.model import is_blank

_PURCHASE = {"purchase_date", "purchase_price", "purchase_amount", "purchase_yield"}


def read_lots(tables: Sequence[tuple[Grid, Context]], sheet: Sheet, log: Log) -> Records:
    grid, context = tables[0]
    if len(tables) == 1 and not (context.naming.entry_for(grid.name) or is_tpt(grid)):
        lots = read_table(grid, sheet, context)
    else:
        lots = _gathered([_read(*each, sheet) for each in tables], sheet, log)
    settle_nominals(lots, context)
    return lots


def _read(grid: Grid, context: Context, sheet: Sheet) -> AssetTable:
    """With a log of its own, since a list of securities has faults in rows that no lot uses."""
    own = replace(context, log=Log())
    required = [name for name, column in sheet.columns.items() if column.required]
    records = (read_tpt if is_tpt(grid) else read_table)(grid, sheet, own, required)
    return AssetTable(records, {name: _given(name, records, grid, sheet) for name in sheet.columns})


def _given(name: str, records: Records, grid: Grid, sheet: Sheet) -> Bools:
    """Which values the table states, as against those that are a blank's default."""
    if sheet.columns[name].default is None:
        return ~is_blank(records[name])
    if name not in records.origin.letters or name in records.origin.constants:
        return np.full(len(records), name in records.origin.constants)
    at = column_number(records.origin.letters[name])
    return np.array([not is_no_value(as_text(grid.get(x - 1, at))) for x in records.rows], bool)


def _gathered(tables: list[AssetTable], sheet: Sheet, log: Log) -> Records:
    listings: list[AssetTable] = []
    details: list[AssetTable] = []
    # A purchase is what makes a lot, so a table that has purchases lists them best.
    for each in sorted(tables, key=lambda x: not _PURCHASE & x.records.stated):
        is_known = any((matches(x.records, each.records) != NONE).any() for x in listings)
        (listings if each.records.origin.has("group") and not is_known else details).append(each)
    listings = listings or [details.pop(0)]
    for each in listings:
        log.take_over(each.records.log)
        each.records.log = log
    for detail in details:
        found = [matches(each.records, detail.records) for each in listings]
        for each, at in zip(listings, found, strict=True):
            each.records.refuse(
                at == SEVERAL,
                "joins_several",
                "isin" if each.records.origin.has("isin") else "id",
                name=detail.records.origin.sheet,
            )
        _tell_of_details(detail.records, np.concatenate(found), log)
        shares = shares_of(listings, found, detail)
        listings = [
            joined(*each, detail, sheet) for each in zip(listings, found, shares, strict=True)
        ]
    taken = Counter(x for each in listings for x in each.records["id"].tolist())
    return stacked([_completed(each.records, sheet, taken) for each in listings])


def _tell_of_details(detail: Records, found: Ints, log: Log) -> None:
    sheet, is_used = detail.origin.sheet, np.isin(np.arange(len(detail)), found)
    idle = {(sheet, row) for row in detail.rows[~is_used].tolist()}
    log.take_over(detail.log.without_rows(idle))
    detail.log = log
    if not len(detail):
        return
    if (found == NONE).all():
        log.refuse("joins_nothing", Cell(sheet))
        return
    log.interpret("joined", [Cell(sheet)], used=int(is_used.sum()), count=len(detail))
    key = "isin" if detail.origin.has("isin") else "id"
    if detail.origin.has("group"):
        detail.refuse(~is_used, "joins_no_lot", key)
    elif {"nominal", "market_value", *_PURCHASE} & detail.stated:
        detail.notify(~is_used, "holdings_without_lot", key)
    if (found < 0).any():
        log.notify("lots_not_joined", [Cell(sheet)], count=int((found < 0).sum()), name=sheet)


def _completed(lots: Records, sheet: Sheet, taken: Counter[str]) -> Records:
    """What is required may come from any table, so it is asked for only now."""
    if not len(lots):
        return lots
    named_by_isin = lots.origin.has("isin") and (lots["id"] == "").any()
    for at in np.flatnonzero(lots["id"] == "").tolist() if named_by_isin else ():
        if isin := lots["isin"][at]:
            taken[isin] += 1
            lots["id"][at] = isin if taken[isin] == 1 else f"{isin} ({taken[isin]})"
    if named_by_isin:
        lots.log.interpret("named_by_isin", [lots.origin.cell("isin")])
    lots.whole = True
    for name in (name for name, column in sheet.columns.items() if column.required):
        field = "isin" if name == "id" and named_by_isin else name
        if not lots.origin.has(field):
            refuse_absent(sheet.names[name], Cell(lots.origin.sheet), lots.unread, lots.log)
            lots.whole = False
        elif not lots.log.problems:
            lots.refuse(lots[name] == "", "required_cell", field)
    return lots
