"""A group's future flows of both sides in one list, in date order."""

from typing import Any

from compliance.audit.formulas.calculation.liabilities import LIABILITIES
from compliance.audit.formulas.cells.fragments import GROUP, LOT, years
from compliance.audit.formulas.cells.model import (
    AuditColumn,
    AuditSheets,
    Formula,
    Layout,
    Links,
    Row,
)
from compliance.methods.case import Case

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


def add_ledger(
    sheets: AuditSheets, case: Case, layout: Layout, dated: list[tuple[Any, Row]], scope: Links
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
