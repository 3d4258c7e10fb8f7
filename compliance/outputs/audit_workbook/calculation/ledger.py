"""A group's future flows of both sides in one list, in date order."""

from compliance.law.case import Case
from compliance.outputs.audit_workbook.calculation.liabilities import LIABILITIES
from compliance.outputs.audit_workbook.cells.fragments import GROUP, LOT, gate, years
from compliance.outputs.audit_workbook.cells.model import (
    AuditColumn,
    AuditSheets,
    DatedRows,
    Figures,
    Formula,
    Layout,
    Links,
    Row,
    known,
)

LEDGER = [
    GROUP,
    LOT,
    AuditColumn("date", "date", "[source.date]"),
    AuditColumn("term", "number", years("p_today", "[date]")),
    AuditColumn("receipt", "money", "[source.counted]"),
    AuditColumn("payment", "money", "0"),
]
_OF_LIABILITY = {"receipt": Formula("[source.premium]"), "payment": Formula("[source.payment]")}
_OPENING = {"date": Formula("p_today"), "receipt": Formula("0")}
# The ledger's totals must be those of the sheets that it draws on.
_ALL_LISTED = (
    "ABS(SUM([ledger:receipt])-SUM([ledger:payment])-SUM([all_flows:counted])"
    "+SUM([liabilities:net_payment]))<=p_amount_tolerance+p_relative_tolerance*SUM({ledger:payment})"
)
RECEIPT_FIGURES: Figures = {
    "all_listed": ("flag", gate(_ALL_LISTED)),
    "receipts_known": ("flag", known("1", "values:flows_known", "@all_listed")),
}


def add_ledger(
    sheets: AuditSheets, case: Case, layout: Layout, dated: DatedRows, scope: Links
) -> list[Row]:
    """It opens with an empty row on the valuation date, so that every search finds a row."""
    today, group = case.today.item(), {"group": case.group.id}
    rows = [sheets.add(layout, group | _OPENING, scope)]
    for _, source in sorted((x for x in dated if x[0] > today), key=lambda x: x[0]):
        values = _OF_LIABILITY if source.layout is LIABILITIES else {"lot": source.values["lot"]}
        rows.append(sheets.add(layout, group | values, {"source": [source]}, scope))
    scope["ledger"] = rows
    # A flow whose date is edited from the past into the future has no row here.
    scope["all_flows"] = [row for _, row in dated if row.layout is not LIABILITIES]
    return rows
