"""The flows day by day, and the balance at each month-end (Orden EHA/339/2007, art. 2.1)."""

import numpy as np

from compliance.finance.dates import ONE_DAY, month_of
from compliance.law.case import Case
from compliance.outputs.audit_workbook.calculation.ledger import LEDGER, add_ledger
from compliance.outputs.audit_workbook.calculation.liabilities import LIABILITIES
from compliance.outputs.audit_workbook.cells.fragments import (
    GROUP,
    cell_value,
    compared,
    flag,
    gate,
    paid_between,
    years,
)
from compliance.outputs.audit_workbook.cells.model import (
    AuditColumn,
    AuditSheets,
    DatedRows,
    Formula,
    Given,
    Layout,
    Links,
    Row,
    known,
)
from compliance.portfolio.vocabulary import FILLERS, BalanceMode, Contract, fold

# Forward rates count only if contracted on a regulated market or by a swap (Orden EHA/339/2007,
# art. 2.1).
_CONTRACTS = ",".join(f'{{contract}}="{each}"' for each in Contract)
_CONTRACTED = f'AND(OR({_CONTRACTS}),{{reference}}<>"",{{empty_reference}}=0)'
FORWARDS = Layout(
    "forwards",
    [
        GROUP,
        AuditColumn("since", "date"),
        AuditColumn("until", "date"),
        AuditColumn("rate", "rate"),
        AuditColumn("contract", "text"),
        AuditColumn("reference", "text"),
        AuditColumn("empty_reference"),
        AuditColumn("contracted", "flag", gate(f"OR([until]<=p_today,{_CONTRACTED})")),
        AuditColumn("from_term", "number", f"MAX({years('p_today', '[since]')},0)"),
        AuditColumn("to_term", "number", f"MAX({years('p_today', '[until]')},0)"),
        AuditColumn("excess", "number", "LN(1+[rate])-LN(1+[@general_rate])"),
        AuditColumn(
            "deficit_excess",
            "number",
            "LN(1+p_deficit_rate_multiple*[rate])-LN(1+p_deficit_rate_multiple*[@general_rate])",
        ),
    ],
)


def _growth(term: str, multiple: str = "", excess: str = "excess") -> str:
    """Log of what 1 grows to: the general rate, and what insured periods add to it."""
    start, end = (f"({term}>{{forwards:{x}}})*({term}-{{forwards:{x}}})" for x in _ENDS)
    return (
        f"{term}*LN(1+{multiple}[@general_rate])+SUMPRODUCT(({start}-{end})*{{forwards:{excess}}})"
    )


_ENDS = ("from_term", "to_term")
_SIMPLIFIED = f'{{group.balance_mode}}="{BalanceMode.SIMPLIFIED}"'
_PAYMENT_DAY = "MIN(EOMONTH({date},-1)+p_simplified_payment_day,EOMONTH({date},0))"
DAYS = Layout(
    "days",
    [
        *LEDGER,
        AuditColumn("in_order", "flag", "IF([date]>=[above.date],1,{UNKNOWN})"),
        AuditColumn("cumulative", "money", "[above.cumulative]+[receipt]-[payment]"),
        AuditColumn(
            "day_receipts", "money", "[receipt]+IF({date}={above.date},[above.day_receipts],0)"
        ),
        AuditColumn("closes_day", "flag", flag("{date}<>{below.date}")),
        AuditColumn(
            "short_on", "date", "IF(AND({closes_day}=1,ROUND([cumulative],2)<0),{date},{NONE})"
        ),
        AuditColumn("asset_outflow", "flag", flag("AND({closes_day}=1,ROUND([day_receipts],6)<0)")),
        AuditColumn("receipt_day", "date", f"IF({_SIMPLIFIED},EOMONTH({{date}},0),[date])"),
        AuditColumn("payment_day", "date", f"IF({_SIMPLIFIED},{_PAYMENT_DAY},[date])"),
        AuditColumn("receipt_term", "number", years("p_today", "[receipt_day]")),
        AuditColumn("payment_term", "number", years("p_today", "[payment_day]")),
        AuditColumn(
            "at_today",
            "money",
            f"[receipt]*EXP(-({_growth('[receipt_term]')}))"
            f"-[payment]*EXP(-({_growth('[payment_term]')}))",
        ),
    ],
)


def _month_sum(column: str) -> str:
    rows = f"INDEX({{ledger:{column}}},{{first_row}}):INDEX({{ledger:{column}}},{{last_row}})"
    return known(f"IF([last_row]<[first_row],0,SUM({rows}))", "@balances_known")


def _balance(previous: str, growth: str, deficit_growth: str) -> str:
    carry = f"IF({previous}>=0,[growth]{growth},[deficit_growth]{deficit_growth})"
    return f"{previous}*EXP({carry})+[carried]"


MONTHS = Layout(
    "months",
    [
        GROUP,
        AuditColumn("date", "date", "EOMONTH({above.date},1)"),
        AuditColumn("term", "number", years("p_today", "{date}")),
        AuditColumn("first_row", "flag", "[above.last_row]+1"),
        AuditColumn("last_row", "flag", known("MATCH({date},{ledger:date},1)", "@in_order")),
        AuditColumn("receipt", "money", _month_sum("receipt")),
        AuditColumn("payment", "money", _month_sum("payment")),
        AuditColumn("growth", "number", _growth("{term}")),
        AuditColumn(
            "deficit_growth",
            "number",
            _growth("{term}", "p_deficit_rate_multiple*", "deficit_excess"),
        ),
        AuditColumn("month_at_today", "money", _month_sum("at_today")),
        AuditColumn("carried", "money", "[month_at_today]*EXP([growth])"),
        *compared(
            "balance",
            "money",
            _balance("[above.balance]", "-{above.growth}", "-{above.deficit_growth}"),
        ),
        AuditColumn("deficit", "money", "MAX(-[balance],0)"),
        AuditColumn(
            "route_a",
            "flag",
            known(flag("OR({@first_short}={NONE},{date}<N({@first_short}))"), "balance"),
        ),
        AuditColumn(
            "window", "money", paid_between("EOMONTH({date},-p_look_back_months-1)", "{date}")
        ),
        AuditColumn(
            "year_payments",
            "money",
            f"IF(MONTH({{date}})=12,{paid_between('EOMONTH({date},-12)', '{date}')},{{NONE}})",
        ),
        AuditColumn("in_term", "flag", flag("{date}<=[@last_month]")),
        AuditColumn("outflow_days", "flag", _month_sum("asset_outflow")),
        AuditColumn(
            "closing", "flag", flag("OR({date}=[@last_month],AND([in_term]=0,[outflow_days]>0))")
        ),
        AuditColumn("term_balance", "money", "IF([in_term]=1,[balance],{NONE})"),
        AuditColumn(
            "surplus",
            "money",
            "IF([closing]=0,{NONE},IF([balance]<=0,0,"
            f"{known('{balance}*(1+[@mean_net_yield])^(-{term})')}))",
        ),
    ],
)
_FIRST_MONTH = {
    "date": Formula("EOMONTH(p_today+1,0)"),
    "first_row": Formula("2"),
    "balance": Formula(_balance("[@cash]", "", "")),
}
_OPENING = {
    "in_order": Formula("1"),
    "cumulative": Formula("[@cash]"),
    "day_receipts": Formula("0"),
    "at_today": Formula("0"),
}


def _add_forwards(sheets: AuditSheets, case: Case, scope: Links) -> list[Row]:
    """Whether a reference is a mere filler, such as `n/a`, is copied from the engine."""
    forwards, rows = case.forward_rates, []
    for at, reference in enumerate(forwards.reference):
        values = {
            "group": case.group.id,
            "since": cell_value(forwards.start[at]),
            "until": cell_value(forwards.end[at]),
            "rate": cell_value(forwards.rate[at]),
            "contract": cell_value(forwards.contract[at]),
            "reference": cell_value(reference),
            "empty_reference": Given(int(bool(reference) and fold(reference) in FILLERS)),
        }
        rows.append(sheets.add(FORWARDS, values, scope))
    return rows


def add_balances(sheets: AuditSheets, case: Case, dated: DatedRows, scope: Links) -> None:
    group = {"group": case.group.id}
    scope["forwards"] = _add_forwards(sheets, case, scope)
    days = add_ledger(sheets, case, DAYS, dated, scope)
    days[0].values |= _OPENING
    days[-1].values["closes_day"] = Formula("1")

    outflows = [day for day, x in dated if x.layout is LIABILITIES or x.values.get("income", 0) < 0]
    last = np.array([case.today + ONE_DAY, *outflows], dtype="datetime64[D]").max()
    count = int(month_of(last) - month_of(case.today + ONE_DAY)) + 1
    months = [sheets.add(MONTHS, dict(group), scope) for _ in range(count)]
    months[0].values |= _FIRST_MONTH
    scope["months"] = months
    scope["year_ends"] = months[11 - int(month_of(case.today + ONE_DAY)) % 12 :: 12]
