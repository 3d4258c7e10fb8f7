"""A nominal that is only part of the story: one per security, or one partly repaid."""

import numpy as np

from compliance.inputs.cells.raw import Context
from compliance.inputs.log import UNREAD
from compliance.inputs.sheets.records import Records
from compliance.inputs.sheets.tables import mark_as_read
from compliance.inputs.unread.vocabulary import heading_allows, mentions
from compliance.portfolio.vocabulary import EQUITY, AssetClass

# Of a lot's value to its nominal. Outside it, the nominal is not the lot's total.
_USUAL_VALUES = (0.4, 1.6)
_WITHOUT_NOMINAL = (*EQUITY, AssetClass.CASH, AssetClass.SWAP, AssetClass.DERIVATIVE)


def settle_nominals(lots: Records, context: Context) -> None:
    """Leaves in `nominal` each lot's total that is still outstanding."""
    factor = lots["factor"]
    repaid = (factor != 1) & ~np.isin(lots["asset_class"], [*EQUITY, AssetClass.CASH])
    if repaid.any():
        lots["nominal"][repaid] *= factor[repaid]
        cells = [lots.cell("factor", at) for at in np.flatnonzero(repaid).tolist()]
        context.log.interpret("outstanding_nominal", cells)
    if lots.unread and context.naming.reads("quantities"):
        _multiply_by_quantity(lots, context)


def _multiply_by_quantity(lots: Records, context: Context) -> None:
    """Only where every lot's value bears it out. Under a heading that says nothing, it is also a
    doubt: left alone, the group would fail for want of nearly all its assets."""
    nominal = lots["nominal"]
    value = np.where(np.isnan(lots["market_value"]), lots["purchase_amount"], lots["market_value"])
    for column in lots.unread:
        is_named = mentions(column.heading, "quantity")
        if not (is_named or heading_allows(column.heading, "lots", "nominal")):
            continue
        rows = (
            ~np.isin(lots["asset_class"], _WITHOUT_NOMINAL) & (nominal > 0) & (column.numbers > 1)
        )
        rows &= ~(value <= _USUAL_VALUES[1] * nominal)
        ratios = value[rows] / (nominal * column.numbers)[rows]
        fits = (ratios >= _USUAL_VALUES[0]) & (ratios <= _USUAL_VALUES[1])
        if rows.any() and fits.all() and not (column.numbers[rows] % 1).any():
            nominal[rows] *= column.numbers[rows]
            mark_as_read(lots, column)
            context.log.interpret("nominal_per_unit", [column.head], name=column.name)
            if not is_named:
                context.log.doubt(
                    UNREAD, "taken_as_quantity", [column.head], None, name=column.name
                )
            return
