"""The group's payments and premiums, and their present values."""

from collections.abc import Mapping

from compliance.law.case import Case
from compliance.outputs.audit_workbook.calculation.ceilings import (
    equated_flow,
    general_factor,
    present_value,
)
from compliance.outputs.audit_workbook.cells.fragments import GROUP, curve_rate, years
from compliance.outputs.audit_workbook.cells.model import (
    AuditColumn,
    AuditSheets,
    DatedRows,
    Formula,
    Given,
    Layout,
    Links,
    known,
    label,
)

_INPUTS = ("benefits", "expenses", "premiums", "equity_covered")


def _at(rate: str) -> str:
    return f"[net_payment]*(1+{rate})^(-[term])"


def _future(amount: str) -> str:
    return f"IF([date]>p_today,{amount},0)"


LIABILITIES = Layout(
    "liabilities",
    [
        GROUP,
        AuditColumn("date", "date"),
        *(AuditColumn(name, "money") for name in _INPUTS),
        label("projected", "flag"),
        AuditColumn("term", "number", f"MAX({years('p_today', '[date]')},0)"),
        AuditColumn("due", "money", "[benefits]+[expenses]"),
        AuditColumn("payment", "money", _future("[due]")),
        AuditColumn("premium", "money", _future("[premiums]")),
        AuditColumn("covered", "money", _future("[equity_covered]")),
        AuditColumn("net_payment", "money", "[payment]-[premium]"),
        AuditColumn("at_max_rate", "money", _at("[@max_rate]")),
        AuditColumn("at_premium_rate", "money", _at("[group.premium_rate]")),
        AuditColumn("risk_free_rate", "rate", curve_rate("risk_free", "[term]")),
        AuditColumn("general_factor", "number", general_factor("[term]", "[risk_free_rate]")),
        AuditColumn("general_flow", "money", equated_flow("general")),
        AuditColumn("at_fallback", "money", present_value("general", "fallback_rate")),
        label("effect_factor", "number"),
        label("effect_flow", "money"),
        AuditColumn("covered_date", "date", known("IF([covered]<>0,{date},{NONE})")),
    ],
)


def add_liabilities(
    sheets: AuditSheets,
    case: Case,
    scope: Links,
    regime_columns: Mapping[str, Formula] | None = None,
) -> DatedRows:
    """`regime_columns` are the formulas that a regime fills in, or puts in place of the usual."""
    table = case.liabilities
    columns = {name: getattr(table, name).tolist() for name in ("date", *_INPUTS)}
    every_row = {"group": case.group.id, **(regime_columns or {})}
    rows = []
    for at, cells in enumerate(zip(*columns.values(), strict=True)):
        # The policies' monthly totals come after the listed rows.
        projected = at >= len(case.listed_liabilities)
        values = dict(zip(columns, map(Given, cells) if projected else cells, strict=True))
        rows.append(
            sheets.add(LIABILITIES, every_row | values | {"projected": int(projected)}, scope)
        )
    scope["liabilities"] = rows
    return list(zip(columns["date"], rows, strict=True))
