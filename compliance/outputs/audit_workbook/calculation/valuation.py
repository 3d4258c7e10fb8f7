"""Each lot's yield, and its net, sheets and market values."""

from compliance.law.case import Case
from compliance.outputs.audit_workbook.calculation.bonds import HAS_A_ROW_PER_COUPON, add_flows
from compliance.outputs.audit_workbook.calculation.history import HISTORY
from compliance.outputs.audit_workbook.calculation.inputs import lot_labels
from compliance.outputs.audit_workbook.cells.fragments import (
    GROUP,
    LOT,
    compared,
    flag,
    gate,
    is_class,
    purchase_yield,
    years,
)
from compliance.outputs.audit_workbook.cells.model import (
    AuditColumn,
    AuditSheets,
    DatedRows,
    Given,
    Layout,
    Links,
    known,
    label,
)
from compliance.outputs.audit_workbook.cells.newton import Equation, add_steps
from compliance.portfolio.vocabulary import AssetClass, Earmark

_EQUITY = "{admission.is_equity}=1"
_ACCRUED = (
    "IF(AND(ISNUMBER({lot.coupon}),{lot.coupon}=0),0,"
    f"{known('[schedule.accrued]', 'lot.purchase_date')})"
)
_PAID = known("[lot.nominal]*([lot.purchase_price]/100+[accrued])")
_SOLVED = known(
    "IF({several_roots}=1,{UNKNOWN},[steps.solution])", "lot.purchase_date", "has_flows"
)
_GROWN = known(
    f"[lot.purchase_amount]*(1+[lot.assigned_return])^{years('[lot.purchase_date]', 'p_today')}"
    "-{lot.dividends}"
)
_AMORTISED = known("SUM([flows:book_value])", "has_flows")
_UNDEDUCIBLE = "OR(COUNT({lot.purchase_amount},{lot.purchase_price})=0,{history.incomplete}=1)"
_SOLVABLE = "COUNT({paid},{lot.purchase_date},{has_flows})=3"
_AT_GROSS = "SUMPRODUCT([flows:counted]*(1+[irr])^(-{flows:term}))"
# A factor that lowered the value of an asset which pays out late would raise the maximum rate.
_NET = "IF(AND(N({irr})>0,N({factor_gain})<0),{at_gross_yield},{at_net_yield})"
_ASSIGNED = (
    f"IF(ISNUMBER({{lot.earmark_date}}),{{lot.earmark_date}},{known('[lot.purchase_date]')})"
)
_FLOWS_KNOWN = gate(
    "AND({admission.admitted}=1,"
    "IF({is_cash}=1,ISNUMBER({market_value}),OR({pays}=0,{has_flows}=1)))"
)


def _if_admitted(formula: str, also: str = "") -> str:
    condition = f"AND({{admission.admitted}}=1,{also})" if also else "{admission.admitted}=1"
    return f"IF({condition},{known(formula)},0)"


def _earmarked(purpose: Earmark, since: str) -> str:
    marked = f'{{admission.is_equity}}=0,{{lot.earmark}}="{purpose}"'
    return _if_admitted(f"IF([assigned_on]>={since},{{book_value}},0)", marked)


VALUATION = Layout(
    "valuation",
    [
        GROUP,
        LOT,
        label("listed", "flag"),
        AuditColumn(
            "has_flows", "flag", f"IF({{listed}}=1,1,{known(HAS_A_ROW_PER_COUPON, 'flows.flow')})"
        ),
        AuditColumn(
            "start", "date", "IF(ISNUMBER({lot.purchase_date}),{lot.purchase_date},p_today)"
        ),
        AuditColumn("last_flow", "date", "IF(MAX({flows:date})>0,MAX({flows:date}),{NONE})"),
        AuditColumn("accrued", "rate", _ACCRUED),
        AuditColumn(
            "paid",
            "money",
            f"IF(ISNUMBER({{lot.purchase_amount}}),{{lot.purchase_amount}},{_PAID})",
        ),
        AuditColumn("several_roots"),
        AuditColumn("deduced_yield", "rate", _SOLVED),
        AuditColumn("undeducible", "flag", flag(_UNDEDUCIBLE)),
        AuditColumn("irr", "rate", purchase_yield("{lot.purchase_yield}", _SOLVABLE)),
        AuditColumn(
            "is_cash",
            "flag",
            flag(
                f"OR({is_class(AssetClass.CASH)},"
                f"AND({is_class(AssetClass.MONEY_FUND)},COUNT({{has_flows}},{{irr}})<2))"
            ),
        ),
        AuditColumn("pays", "flag", "1-MAX({is_cash},{admission.is_equity})"),
        AuditColumn("matured", "flag", flag("AND({pays}=1,{has_flows}=1,N({last_flow})<=p_today)")),
        *compared(
            "gross_yield",
            "rate",
            f"IF({{is_cash}}=1,{{UNKNOWN}},IF({_EQUITY},{known('[lot.assigned_return]')},{{irr}}))",
        ),
        AuditColumn("net_yield", "rate", "[gross_yield]*[admission.factor]"),
        AuditColumn(
            "market_value",
            "money",
            "IF({matured}=1,0,IF(ISNUMBER({lot.market_value}),{lot.market_value},"
            f"IF({is_class(AssetClass.CASH)},{known('[lot.nominal]')},{{UNKNOWN}})))",
        ),
        AuditColumn(
            "book_value",
            "money",
            f"IF({{is_cash}}=1,{{market_value}},IF({_EQUITY},{_GROWN},{_AMORTISED}))",
        ),
        AuditColumn("at_net_yield", "money", known("SUM([flows:net_value])", "has_flows")),
        AuditColumn("at_gross_yield", "money", known(_AT_GROSS, "has_flows")),
        AuditColumn("factor_gain", "money", "[at_net_yield]-[at_gross_yield]"),
        *compared(
            "net_value",
            "money",
            "IF({admission.admitted}<1,{UNKNOWN},IF({is_cash}=1,{market_value},"
            f"IF({_EQUITY},{{share.net_value}},{_NET})))",
        ),
        AuditColumn(
            "flows_known",
            "flag",
            f"IF({{admission.admitted}}=0,1,{_FLOWS_KNOWN})",
        ),
        AuditColumn("cash", "money", _if_admitted("[market_value]", "{is_cash}=1")),
        AuditColumn(
            "fixed_value", "money", _if_admitted(known("[net_value]", "book_value"), "{pays}=1")
        ),
        AuditColumn(
            "weighted_yield", "money", f"IF([fixed_value]=0,0,{known('{fixed_value}*[net_yield]')})"
        ),
        AuditColumn("equity_value", "money", _if_admitted("[net_value]", _EQUITY)),
        AuditColumn(
            "other_market", "money", _if_admitted("[market_value]", "{admission.is_equity}=0")
        ),
        AuditColumn("equity_market", "money", _if_admitted("[market_value]", _EQUITY)),
        AuditColumn("other_book", "money", _if_admitted("[book_value]", "{admission.is_equity}=0")),
        AuditColumn(
            "candidate_value",
            "money",
            "IF({admission.candidate}=0,0,IF({admission.candidate}=1,{book_value},{UNKNOWN}))",
        ),
        AuditColumn("exceptional_value", "money", "IF({admission.exceptional}=1,{book_value},0)"),
        AuditColumn("assigned_on", "date", _ASSIGNED),
        AuditColumn("top_up", "money", _earmarked(Earmark.TOP_UP, "[@top_up_since]")),
        AuditColumn(
            "replacement", "money", _earmarked(Earmark.REPLACEMENT, "DATE(YEAR(p_today),1,1)")
        ),
    ],
)


def add_valuation(
    sheets: AuditSheets, case: Case, lots: list[Links], scope: Links, layout: Layout = VALUATION
) -> DatedRows:
    """Returns every row of flows, with the date that the engine gives it."""
    dated: DatedRows = []
    listed, in_structure = case.holdings.listed, case.holdings.in_structure
    for at, links in enumerate(lots):
        days = add_flows(sheets, case, at, links, scope)
        dated += zip(days, links["flows"], strict=True)
        if links["flows"] and listed[at]:
            links["history"] = [sheets.add(HISTORY, lot_labels(case, at), links)]
        if links["flows"] and not in_structure[at]:
            labels = {"group": case.group.id, "concept": case.lots.id[at]}
            equation = Equation("flows:since_purchase", "flows:flow", "value.paid")
            links["steps"] = add_steps(sheets, labels, equation, links)
        values = lot_labels(case, at) | {
            "listed": int(listed[at]),
            "several_roots": Given(int(len(case.holdings.yields.roots.get(at, ())) > 1)),
        }
        links["value"] = [sheets.add(layout, values, links, scope)]
    scope["values"] = [links["value"][0] for links in lots]
    return dated
