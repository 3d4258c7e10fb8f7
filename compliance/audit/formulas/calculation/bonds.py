"""Coupon schedules, accrued interest and each lot's flows."""

from typing import Any

import numpy as np

from compliance.audit.formulas.calculation.inputs import lot_labels
from compliance.audit.formulas.cells.fragments import (
    GROUP,
    LOT,
    flag,
    gate,
    months_between,
    years,
)
from compliance.audit.formulas.cells.model import (
    AuditColumn,
    AuditSheets,
    Formula,
    Layout,
    Links,
    known,
    label,
)
from compliance.finance.dates import DayCount
from compliance.methods.case import Case

_BEFORE_ANY_DATE = 100_000


def coupon_date(number: str, of: str = "") -> str:
    """Regular dates are numbered back from maturity."""
    back = f"{{lot.maturity}},-({number})*{{{of}months}}"
    return f"IF({{{of}month_end}}=1,EOMONTH({back}),EDATE({back}))"


def _previous(day: str) -> str:
    number = f"(-INT({months_between('{lot.maturity}', day)}/[months]))"
    return f"{number}+IF({coupon_date(number)}>{day},1,0)"


def _periods(day: str, number: str) -> str:
    previous, following = coupon_date(number), coupon_date(f"{number}-1")
    return f"{number}-({day}-{previous})/({following}-{previous})"


def _interest(start: str, end: str, periods: str) -> str:
    first = f"MIN(DAY({start}),30)"
    last = f"IF({first}=30,MIN(DAY({end}),30),DAY({end}))"
    fraction = f"({periods})*{{months}}/12"
    for basis, other in {
        DayCount.THIRTY_360: f"(30*{months_between(start, end)}+{last}-{first})/360",
        DayCount.THIRTY_E_360: f"DAYS360({start},{end},TRUE)/360",
        DayCount.ACT_360: f"({end}-{start})/360",
        DayCount.ACT_365: f"({end}-{start})/365",
    }.items():
        fraction = f'IF({{lot.day_count}}="{basis}",{other},{fraction})'
    return f"[lot.coupon]*{fraction}"


def _if_issued(formula: str, otherwise: str = "{NONE}") -> str:
    return known(f"IF(ISNUMBER({{lot.issue_date}}),{formula},{otherwise})", "months")


_START = "{value.start}"
_ELAPSED = "IF({start_number}>{first_number},{issue_periods},{start_number})-{start_periods}"
_STUB = _interest("{lot.issue_date}", "{first_date}", "{issue_periods}-{first_number}")
SCHEDULES = Layout(
    "schedules",
    [
        GROUP,
        LOT,
        AuditColumn("months", "flag", known("12/MAX({lot.frequency},1)", "lot.maturity")),
        AuditColumn("month_end", "flag", flag("[lot.maturity]=EOMONTH({lot.maturity},0)")),
        AuditColumn("start_number", "flag", _previous(_START)),
        AuditColumn("start_periods", "number", _periods(_START, "[start_number]")),
        AuditColumn("issue_number", "flag", _if_issued(_previous("{lot.issue_date}"))),
        AuditColumn(
            "issue_periods", "number", _if_issued(_periods("{lot.issue_date}", "{issue_number}"))
        ),
        AuditColumn(
            "first_number",
            "flag",
            _if_issued(
                f"IF(ISNUMBER({{lot.first_coupon}}),{_previous('{lot.first_coupon}')},"
                "{issue_number}-1)",
                str(_BEFORE_ANY_DATE),
            ),
        ),
        AuditColumn("first_date", "date", _if_issued(coupon_date("{first_number}"))),
        AuditColumn(
            "first_interest",
            "rate",
            _if_issued(
                f"IF({coupon_date('{first_number}+1')}={{lot.issue_date}},"
                f"{{lot.coupon}}*{{months}}/12,{_STUB})"
            ),
        ),
        AuditColumn(
            "accrual_start",
            "date",
            f"IF([start_number]>[first_number],{{lot.issue_date}},{coupon_date('{start_number}')})",
        ),
        AuditColumn(
            "accrued",
            "rate",
            f"IF(AND([accrual_start]<{_START},{_START}<{{lot.maturity}}),"
            f"{_interest('{accrual_start}', _START, _ELAPSED)},0)",
        ),
        AuditColumn(
            "coupons", "flag", "IF([lot.coupon]=0,0,MAX(MIN([start_number],[first_number]+1),0))"
        ),
    ],
)

_COUPON = (
    "IF({number}>=[schedule.coupons],0,[lot.nominal]*IF({number}={schedule.first_number},"
    "{schedule.first_interest},{lot.coupon}*{schedule.months}/12))"
)
_AFTER_CALL = (
    "OR({date}>{lot.next_call},"
    "AND({value.listed}=1,{value.last_flow}={date},{date}={lot.next_call}))"
)
FLOWS = Layout(
    "flows",
    [
        GROUP,
        LOT,
        label("number", "flag"),
        AuditColumn("date", "date", known(coupon_date("{number}", "schedule."), "schedule.months")),
        AuditColumn("income", "money", _COUPON),
        AuditColumn("principal", "money", "IF({number}=0,[lot.nominal]*[lot.redemption]/100,0)"),
        AuditColumn("flow", "money", f"IF([date]>{_START},[income]+[principal],0)"),
        AuditColumn("since_purchase", "number", years(_START, "[date]")),
        AuditColumn("term", "number", years("p_today", "[date]")),
        AuditColumn(
            "to_call",
            "money",
            f"IF(OR([flow]=0,{{date}}<=p_today),0,IF(ISNUMBER({{lot.next_call}}),"
            f"IF(AND({_AFTER_CALL},{{income}}>0),0,{{income}}),{{flow}}))",
        ),
        # The regime decides how much of a flow counts.
        AuditColumn("counted", "money"),
        AuditColumn(
            "net_value",
            "money",
            f"IF([counted]=0,0,{known('{counted}*(1+[value.net_yield])^(-{term})')})",
        ),
        AuditColumn(
            "book_value",
            "money",
            f"IF(OR([flow]=0,{{date}}<=p_today),0,{known('{flow}*(1+[value.irr])^(-{term})')})",
        ),
    ],
)
HAS_A_ROW_PER_COUPON = gate("[schedule.coupons]<=ROWS({flows:date})")


def add_flows(sheets: AuditSheets, case: Case, at: int, links: Links, scope: Links) -> list[Any]:
    """Adds a row for each flow that the engine found for the lot, and returns their dates."""
    lots, holdings, labels = case.lots, case.holdings, lot_labels(case, at)
    if not np.isnat(lots.maturity[at]):
        links["schedule"] = [sheets.add(SCHEDULES, labels, links, scope)]
    own = holdings.income.of_owners(slice(at, at + 1))
    days: list[Any] = own.dates.tolist()
    rows: list[dict[str, Any]] = []
    if holdings.listed[at]:
        rows = [
            {"date": day, "income": amount, "principal": Formula("0")}
            for day, amount in zip(days, own.amounts.tolist(), strict=True)
        ]
    elif holdings.generated[at]:
        days = days or [lots.maturity[at].item()]
        rows = [{"number": number} for number in reversed(range(len(days)))]
    links["flows"] = [sheets.add(FLOWS, labels | row, links, scope) for row in rows]
    return days
