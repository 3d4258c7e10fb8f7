"""Casamiento: the flows day by day, and the balance at each month-end."""

from typing import Any

import numpy as np

from compliance.audit.formulas.ledger import LEDGER, add_ledger
from compliance.audit.formulas.liabilities import LIABILITIES
from compliance.audit.formulas.model import Book, Column, Formula, Given, Layout, Links, Row, known
from compliance.audit.formulas.phrases import (
    GROUP,
    compared,
    flag,
    gate,
    paid_between,
    plain,
    years,
)
from compliance.finance.dates import month_of
from compliance.methods.case import Case
from compliance.portfolio.vocabulary import FILLERS, BalanceMode, Contract, fold

# Forward rates count only if contracted on a regulated market or by a swap (Orden EHA/339/2007,
# art. 2.1).
_CONTRACTS = ",".join(f'{{contract}}="{each}"' for each in Contract)
_CONTRACTED = f'AND(OR({_CONTRACTS}),{{reference}}<>"",{{empty_reference}}=0)'
FORWARDS = Layout(
    "forwards",
    [
        GROUP,
        Column("since", "date"),
        Column("until", "date"),
        Column("rate", "rate"),
        Column("contract", "text"),
        Column("reference", "text"),
        Column("empty_reference"),
        Column("contracted", "flag", gate(f"OR([until]<=p_today,{_CONTRACTED})")),
        Column("from_term", "number", f"MAX({years('p_today', '[since]')},0)"),
        Column("to_term", "number", f"MAX({years('p_today', '[until]')},0)"),
        Column("excess", "number", "LN(1+[rate])-LN(1+[@general_rate])"),
        Column(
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
        Column("in_order", "flag", "IF([date]>=[above.date],1,{UNKNOWN})"),
        Column("cumulative", "money", "[above.cumulative]+[receipt]-[payment]"),
        Column("day_receipts", "money", "[receipt]+IF({date}={above.date},[above.day_receipts],0)"),
        Column("closes_day", "flag", flag("{date}<>{below.date}")),
        Column("short_on", "date", "IF(AND({closes_day}=1,ROUND([cumulative],2)<0),{date},{NONE})"),
        Column("asset_outflow", "flag", flag("AND({closes_day}=1,ROUND([day_receipts],6)<0)")),
        Column("receipt_day", "date", f"IF({_SIMPLIFIED},EOMONTH({{date}},0),[date])"),
        Column("payment_day", "date", f"IF({_SIMPLIFIED},{_PAYMENT_DAY},[date])"),
        Column("receipt_term", "number", years("p_today", "[receipt_day]")),
        Column("payment_term", "number", years("p_today", "[payment_day]")),
        Column(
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
        Column("date", "date", "EOMONTH({above.date},1)"),
        Column("term", "number", years("p_today", "{date}")),
        Column("first_row", "flag", "[above.last_row]+1"),
        Column("last_row", "flag", known("MATCH({date},{ledger:date},1)", "@in_order")),
        Column("receipt", "money", _month_sum("receipt")),
        Column("payment", "money", _month_sum("payment")),
        Column("growth", "number", _growth("{term}")),
        Column(
            "deficit_growth",
            "number",
            _growth("{term}", "p_deficit_rate_multiple*", "deficit_excess"),
        ),
        Column("month_at_today", "money", _month_sum("at_today")),
        Column("carried", "money", "[month_at_today]*EXP([growth])"),
        *compared(
            "balance",
            "money",
            _balance("[above.balance]", "-{above.growth}", "-{above.deficit_growth}"),
        ),
        Column("deficit", "money", "MAX(-[balance],0)"),
        Column(
            "route_a",
            "flag",
            known(flag("OR({@first_short}={NONE},{date}<N({@first_short}))"), "balance"),
        ),
        Column("window", "money", paid_between("EOMONTH({date},-p_look_back_months-1)", "{date}")),
        Column(
            "year_payments",
            "money",
            f"IF(MONTH({{date}})=12,{paid_between('EOMONTH({date},-12)', '{date}')},{{NONE}})",
        ),
        Column("in_term", "flag", flag("{date}<=[@last_month]")),
        Column("outflow_days", "flag", _month_sum("asset_outflow")),
        Column(
            "closing", "flag", flag("OR({date}=[@last_month],AND([in_term]=0,[outflow_days]>0))")
        ),
        Column("term_balance", "money", "IF([in_term]=1,[balance],{NONE})"),
        Column(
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


def _add_forwards(book: Book, case: Case, scope: Links) -> list[Row]:
    """That a reference such as `n/a` says nothing is a reading of text, and is the product's."""
    forwards, rows = case.forward_rates, []
    for at, reference in enumerate(forwards.reference):
        values = {
            "group": case.group.id,
            "since": plain(forwards.start[at]),
            "until": plain(forwards.end[at]),
            "rate": plain(forwards.rate[at]),
            "contract": plain(forwards.contract[at]),
            "reference": plain(reference),
            "empty_reference": Given(int(bool(reference) and fold(reference) in FILLERS)),
        }
        rows.append(book.add(FORWARDS, values, scope))
    return rows


def add_matching(book: Book, case: Case, dated: list[tuple[Any, Row]], scope: Links) -> None:
    group = {"group": case.group.id}
    scope["forwards"] = _add_forwards(book, case, scope)
    days = add_ledger(book, case, DAYS, dated, scope)
    days[0].values |= _OPENING
    days[-1].values["closes_day"] = Formula("1")

    outflows = [day for day, x in dated if x.layout is LIABILITIES or x.values.get("income", 0) < 0]
    last = np.array([case.today + 1, *outflows], dtype="datetime64[D]").max()
    count = int(month_of(last) - month_of(case.today + 1)) + 1
    months = [book.add(MONTHS, dict(group), scope) for _ in range(count)]
    months[0].values |= _FIRST_MONTH
    scope["months"] = months
    scope["year_ends"] = months[11 - int(month_of(case.today + 1)) % 12 :: 12]
