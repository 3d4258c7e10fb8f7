"""The lots of a group that is not immunised, and whether their flows are certain."""

from compliance.law.case import Case
from compliance.outputs.audit_workbook.calculation.structures import add_structures
from compliance.outputs.audit_workbook.calculation.valuation import VALUATION, add_valuation
from compliance.outputs.audit_workbook.cells.fragments import GROUP, flag, gate, is_class
from compliance.outputs.audit_workbook.cells.model import (
    AuditColumn,
    AuditSheets,
    DatedRows,
    Formula,
    Layout,
    Links,
    known,
)
from compliance.portfolio.vocabulary import EQUITY, AssetClass

_OF_VALUATION = (
    "lot listed has_flows start last_flow accrued paid several_roots deduced_yield undeducible "
    "irr is_cash pays matured market_value"
)
_STRUCTURED = is_class(AssetClass.STRUCTURED)
_CERTAIN = flag(
    f"AND({{pays}}=1,NOT({is_class(AssetClass.OTHER)}),COUNT({{lot.next_call}})=0,"
    f"OR(NOT({_STRUCTURED}),{{lot.certain_flows}}=1))"
)
_WORTHLESS = (
    "OR(AND(ISNUMBER({lot.market_value}),{lot.market_value}<=0),"
    "AND(ISNUMBER({lot.nominal}),{lot.nominal}=0))"
)
ASSIGNED = Layout(
    "assigned",
    [
        GROUP,
        *(x for x in VALUATION.columns if x.name in _OF_VALUATION.split()),
        AuditColumn("is_equity", "flag", flag(is_class(*EQUITY))),
        AuditColumn("outstanding", "flag", flag(f"AND([matured]=0,NOT({_WORTHLESS}))")),
        AuditColumn(
            "certain",
            "flag",
            f"IF(AND({_STRUCTURED},COUNT({{lot.certain_flows}})=0),{{UNKNOWN}},{_CERTAIN})",
        ),
        AuditColumn("uncertain", "flag", "1-[certain]"),
        AuditColumn("flows_known", "flag", gate("OR([certain]=0,{has_flows}=1)")),
    ],
)
_COUNTED = Formula(f"IF([value.certain]=0,0,{known('IF([date]>p_today,[flow],0)')})")


def add_assigned(sheets: AuditSheets, case: Case, lots: list[Links], scope: Links) -> DatedRows:
    """These regimes refuse no lot and apply no factor: a flow counts if it is certain."""
    dated = add_valuation(sheets, case, lots, scope, ASSIGNED)
    add_structures(sheets, case, lots, with_admission=False)
    for links in lots:
        # The columns shared with the valuation look there for `is_equity`.
        links["admission"] = links["value"]
    for _, row in dated:
        row.values |= {"counted": _COUNTED, "to_call": None, "net_value": None, "book_value": None}
    return dated
