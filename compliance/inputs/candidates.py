"""Reads `Candidatos`: what could be bought on the valuation date. `check` never reads it."""

from dataclasses import dataclass
from datetime import date
from typing import Any

import numpy as np

from compliance.errors import refusal
from compliance.finance.arrays import Bools, Floats
from compliance.i18n import message
from compliance.inputs.cells.dates import refuse_doubtful_order
from compliance.inputs.cells.raw import Context
from compliance.inputs.files import Inputs
from compliance.inputs.formats.bundles import sheet_in
from compliance.inputs.formats.grid import Grid
from compliance.inputs.formats.opening import Document, open_book
from compliance.inputs.forms.last_coupons import settle_last_coupons
from compliance.inputs.forms.nominals import settle_nominals
from compliance.inputs.log import Log
from compliance.inputs.sheets.records import Records
from compliance.inputs.sheets.schema import candidate_sheet
from compliance.inputs.sheets.tables import read_table
from compliance.inputs.unread.columns import doubts_of_candidates
from compliance.inputs.validation import consistency
from compliance.inputs.validation.references import refuse_repeats
from compliance.inputs.validation.unusual_values import notify_prices
from compliance.portfolio.cells import Cell, Remark
from compliance.portfolio.model import Lots
from compliance.portfolio.vocabulary import AssetClass, fold

# The nominal that a row with none is priced for.
_REFERENCE = 1e6
_LEFT_OUT = "design.doubted.left_out"


@dataclass(frozen=True)
class Candidates:
    """Each lot's amounts are those of its own nominal, and scale with it."""

    lots: Lots
    max_nominal: Floats
    lot_size: Floats
    remarks: tuple[Remark, ...]

    def take(self, chosen: Bools) -> "Candidates":
        limits = self.max_nominal[chosen], self.lot_size[chosen]
        return Candidates(self.lots.take(chosen), *limits, self.remarks)


def read_candidates(
    inputs: Inputs, offers: Document | None, today: date, currency: str
) -> Candidates | None:
    """From `offers` if given, whose only sheet may have any name; else from the workbook."""
    book, sheet = open_book(offers or inputs.workbook), candidate_sheet()
    names = [
        x for x in book.sheet_names if fold(sheet_in(x)) in map(fold, (sheet.name, *sheet.also))
    ]
    if offers and len(book.sheet_names) == 1:
        names = list(book.sheet_names)
    if len(names) > 1:
        raise refusal("repeated_sheet", Cell(names[1]), name=sheet.name, other=names[0])
    if offers and not names:
        raise refusal("required_sheet", Cell(sheet.name))
    context = Context(Log(), book.counts_from_1904, inputs.naming())
    found = _read(book.grid(names[0]), context, today, currency) if names else None
    return found if found and (len(found.lots) or _some_were_left_out(found)) else None


def _some_were_left_out(found: Candidates) -> bool:
    return any(each.message.key == _LEFT_OUT for each in found.remarks)


def cash_alone(today: date) -> Candidates:
    sheet = candidate_sheet()
    rows = [[sheet.names["id"], sheet.names["asset_class"]], [AssetClass.CASH.value] * 2]
    return _read(Grid(sheet.name, [[*row] for row in rows]), Context(Log()), today, "")


def _read(grid: Grid, context: Context, today: date, currency: str) -> Candidates:
    log, day, context.valuation_date = context.log, np.datetime64(today, "D"), today
    rows = read_table(grid, candidate_sheet(), context)
    settle_nominals(rows, context)
    refuse_doubtful_order(context)
    refuse_repeats(rows, rows["id"].tolist(), "id", "repeated_lot")
    rows.notify(rows["purchase_date"] < day, "stale_price", "purchase_date")
    rows.columns["purchase_date"] = np.fmax(rows["purchase_date"], day)
    settle_last_coupons(rows, rows["id"], day)
    consistency.check_lots(rows, day)
    consistency.check_symbols(rows, np.where(rows["currency"] == "", currency, rows["currency"]))
    _fill_amounts(rows)
    log.stop_on_problems()
    notify_prices(rows, listed=np.zeros(len(rows), dtype=bool))
    columns: dict[str, Any] = rows.columns | {"group": np.zeros(len(rows), dtype=np.int64)}
    del columns["factor"]
    limits = columns.pop("max_nominal"), columns.pop("lot_size")
    found = [*(x.doubt for x in log.doubts), *doubts_of_candidates(rows, currency, day)]
    doubts = {each.lot: each for each in found if each.lot}
    left_out = (Remark(message(_LEFT_OUT, why=x.message), x.cells) for x in doubts.values())
    remarks = (*log.notices, *log.interpretations, *left_out)
    offered = Candidates(Lots(rows.origin, rows.rows, **columns), *limits, remarks)
    return offered.take(np.array([lot not in doubts for lot in rows["id"]], dtype=bool))


def _fill_amounts(rows: Records) -> None:
    is_cash, unsized = rows["asset_class"] == AssetClass.CASH, ~(rows["nominal"] > 0)
    for name in ("purchase_amount", "market_value"):
        rows.refuse(unsized & ~is_cash & ~np.isnan(rows[name]), "amount_without_nominal", name)
    rows.columns["nominal"] = np.select([is_cash, unsized], [np.nan, _REFERENCE], rows["nominal"])
    rows.columns["market_value"] = np.where(is_cash, _REFERENCE, rows["market_value"])
    rows.columns["purchase_amount"] = np.where(is_cash, np.nan, rows["purchase_amount"])
