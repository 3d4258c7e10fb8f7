"""The group's payments and premiums, and their present values."""

from typing import Any

from compliance.audit.formulas.model import Book, Column, Layout, Links, Row, known
from compliance.audit.formulas.phrases import GROUP, curve_rate, years
from compliance.methods.case import Case

_INPUTS = ("benefits", "expenses", "premiums", "equity_covered")


def _at(rate: str) -> str:
    return f"[net_payment]*(1+{rate})^(-[term])"


def _future(amount: str) -> str:
    return f"IF([date]>p_today,{amount},0)"


LIABILITIES = Layout(
    "liabilities",
    [
        GROUP,
        Column("date", "date"),
        *(Column(name, "money") for name in _INPUTS),
        Column("term", "number", f"MAX({years('p_today', '[date]')},0)"),
        Column("due", "money", "[benefits]+[expenses]"),
        Column("payment", "money", _future("[due]")),
        Column("premium", "money", _future("[premiums]")),
        Column("covered", "money", _future("[equity_covered]")),
        Column("net_payment", "money", "[payment]-[premium]"),
        Column("at_max_rate", "money", _at("[@max_rate]")),
        Column("at_premium_rate", "money", _at("[group.premium_rate]")),
        Column("at_general_rate", "money", _at("MIN([@general_rate],[@general_cap])")),
        Column("risk_free_rate", "rate", curve_rate("risk_free", "[term]")),
        Column("at_risk_free", "money", _at("MIN([risk_free_rate],[@general_cap])")),
        Column("covered_date", "date", known("IF([covered]<>0,{date},{NONE})")),
    ],
)


def add_liabilities(book: Book, case: Case, scope: Links) -> list[tuple[Any, Row]]:
    table = case.liabilities
    columns = {name: getattr(table, name).tolist() for name in ("date", *_INPUTS)}
    rows = [
        book.add(LIABILITIES, {"group": case.group.id} | dict(zip(columns, x, strict=True)), scope)
        for x in zip(*columns.values(), strict=True)
    ]
    scope["liabilities"] = rows
    return list(zip(columns["date"], rows, strict=True))
