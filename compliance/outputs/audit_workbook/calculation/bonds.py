"""Coupon schedules, accrued interest and each lot's flows."""

from typing import Any

import numpy as np

from compliance.finance.dates import DayCount
from compliance.law.case import Case
from compliance.outputs.audit_workbook.calculation.inputs import lot_labels
from compliance.outputs.audit_workbook.calculation.perpetuals import add_perpetuity
from compliance.outputs.audit_workbook.cells.fragments import (
    GROUP,
    LOT,
    flag,
    gate,
    months_between,
    years,
)
from compliance.outputs.audit_workbook.cells.model import (
    AuditColumn,
    AuditSheets,
    Formula,
    Layout,
    Links,
    known,
    label,
)

_BEFORE_ANY_DATE = 100_000


def coupon_date(number: str, of: str = "") -> str:
    """Regular dates are numbered back from the last one."""
    back = f"{{{of}last_regular}},-({number})*{{{of}months}}"
    return f"IF({{{of}month_end}}=1,EOMONTH({back}),EDATE({back}))"


def _previous(day: str) -> str:
    number = f"(-INT({months_between('[last_regular]', day)}/{{months}}))"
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
    return known(f"IF(ISNUMBER({{lot.issue_date}}),{formula},{otherwise})", "month_end")


_START = "{value.start}"
_ELAPSED = "IF({start_number}>{first_number},{issue_periods},MAX({start_number},0))-{start_periods}"
# A perpetual's schedule is closed on the first coupon date from its call.
_ORIGIN = "IF(ISNUMBER({lot.first_coupon}),{lot.first_coupon},{lot.next_call})"
_EARLIEST = f"MAX({{lot.next_call}},p_today+1,{_ORIGIN})"
_WHOLE_PERIODS = f"INT({months_between(_ORIGIN, _EARLIEST)}/{{months}})*{{months}}"
_CLOSED = (
    f"EDATE({_ORIGIN},{_WHOLE_PERIODS}"
    f"+IF(EDATE({_ORIGIN},{_WHOLE_PERIODS})<{_EARLIEST},{{months}},0))"
)
_KEEPS_ITS_DAY = (
    "IF(ISNUMBER({lot.first_coupon}),AND(DAY({lot.first_coupon})=DAY({last_regular}),"
    "{lot.first_coupon}<EOMONTH({lot.first_coupon},0)),FALSE)"
)
_LAST_STUB = _interest("{last_regular}", "{end}", f"-({_periods('{end}', '{end_number}')})")
_EX_DATE = f"IF({{ex_number}}<0,{{end}},{coupon_date('{ex_number}')})"
_BOUGHT_EX = (
    f"AND(MIN(MAX({{start_number}},0)-1,{{first_number}})={{ex_number}},{_EX_DATE}>p_today,"
    f"EDATE({_EX_DATE},-1)<={_START})"
)


def _unit_coupon(number: str, of: str = "") -> str:
    return (
        f"IF({number}<0,{{{of}last_interest}},IF({number}={{{of}first_number}},"
        f"{{{of}first_interest}},{{lot.coupon}}*{{{of}months}}/12))"
    )


_STUB = _interest("{lot.issue_date}", "{first_date}", "{issue_periods}-{first_number}")
SCHEDULES = Layout(
    "schedules",
    [
        GROUP,
        LOT,
        AuditColumn("months", "flag", "12/MAX({lot.frequency},1)"),
        AuditColumn(
            "end",
            "date",
            f"IF(ISNUMBER({{lot.maturity}}),{{lot.maturity}},{known(_CLOSED, 'lot.next_call')})",
        ),
        AuditColumn(
            "last_regular", "date", "IF(ISNUMBER({lot.last_coupon}),{lot.last_coupon},[end])"
        ),
        AuditColumn(
            "month_end",
            "flag",
            flag(f"AND([last_regular]=EOMONTH({{last_regular}},0),NOT({_KEEPS_ITS_DAY}))"),
        ),
        AuditColumn("end_number", "flag", _previous("[end]")),
        AuditColumn(
            "last_interest", "rate", f"IF([end]>[last_regular],{known(_LAST_STUB, 'end_number')},0)"
        ),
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
            f"IF([start_number]>[first_number],{{lot.issue_date}},"
            f"{coupon_date('MAX({start_number},0)')})",
        ),
        AuditColumn(
            "ex_number",
            "flag",
            f"IF({{lot.ex_coupon}}=1,MIN(MAX({_previous('p_today')},0)-1,[first_number]),{{NONE}})",
        ),
        AuditColumn(
            "left_to_seller",
            "rate",
            f"IF(ISNUMBER({{ex_number}}),IF({_BOUGHT_EX},{_unit_coupon('{ex_number}')},0),0)",
        ),
        AuditColumn(
            "accrued",
            "rate",
            f"IF(AND([accrual_start]<{_START},{_START}<{{end}}),"
            f"{_interest('{accrual_start}', _START, _ELAPSED)},0)-[left_to_seller]",
        ),
        AuditColumn(
            "coupons", "flag", "IF([lot.coupon]=0,0,MAX(MIN([start_number],[first_number]+1),0))"
        ),
    ],
)

_IS_FORGONE = "AND({number}={schedule.ex_number},{date}>p_today)"
_COUPON = (
    f"IF(OR({{number}}>=[schedule.coupons],{_IS_FORGONE}),0,"
    f"[lot.nominal]*{_unit_coupon('{number}', 'schedule.')})"
)
_PRINCIPAL = (
    "IF([date]={schedule.end},IF(ISNUMBER({lot.maturity}),"
    "[lot.nominal]*[lot.redemption]/100,{perpetuity.later_coupons}),0)"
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
        AuditColumn(
            "date",
            "date",
            known(
                f"IF({{number}}<0,{{schedule.end}},{coupon_date('{number}', 'schedule.')})",
                "schedule.month_end",
            ),
        ),
        AuditColumn("income", "money", _COUPON),
        AuditColumn("principal", "money", _PRINCIPAL),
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
    if not np.isnat(lots.maturity[at]) or holdings.generated[at]:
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
        has_stub = int(not np.isnat(lots.last_coupon[at]))
        rows = [{"number": number - has_stub} for number in reversed(range(len(days)))]
    links["flows"] = [sheets.add(FLOWS, labels | row, links, scope) for row in rows]
    if holdings.generated[at] and np.isnat(lots.maturity[at]):
        add_perpetuity(sheets, labels, links)
    return days
