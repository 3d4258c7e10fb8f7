"""The sheets that every formula starts from: the law, the curves, the groups and the lots."""

from collections.abc import Mapping
from typing import Any

from compliance.law.assets.schedules import PAYMENT_DELAY
from compliance.law.case import Case
from compliance.law.rulebook.book import Law
from compliance.law.rulebook.schema import Rule
from compliance.outputs.audit_workbook.cells import fragments
from compliance.outputs.audit_workbook.cells.fragments import GROUP, LOT, cell_value, flag
from compliance.outputs.audit_workbook.cells.model import (
    AuditColumn,
    AuditSheets,
    Formula,
    Given,
    Layout,
    Links,
    Row,
    label,
)
from compliance.portfolio.model import Portfolio
from compliance.portfolio.ratings import GRADES, UNRATED, grades_of

PARAMETERS = Layout(
    "parameters",
    [
        label("concept", "long"),
        label("name", "wide"),
        AuditColumn("key", "general"),
        AuditColumn("value", ""),
        label("citation", "long"),
        label("source"),
    ],
)
CURVES = Layout(
    "curves",
    [
        label("curve"),
        AuditColumn("term", "number"),
        AuditColumn("rate", "rate"),
        AuditColumn("slope", "number", "([below.rate]-[rate])/([below.term]-[term])"),
        AuditColumn("intercept", "number", "[rate]-[slope]*[term]"),
    ],
)


def _of_credit_group(credit_groups: str, factors: str) -> str:
    return f"SUMIF({credit_groups},{{credit_group}},{factors})"


SCALE = Layout(
    "scale",
    [
        label("grade"),
        AuditColumn("credit_group", "flag", "[entry.value]"),
        label("rated", "flag"),
        AuditColumn("required", "flag", flag("COUNTIF(p_required_credit_groups,{credit_group})>0")),
        AuditColumn(
            "tolerated", "flag", flag("COUNTIF(p_downgraded_credit_groups,{credit_group})>0")
        ),
        AuditColumn(
            "matching_factor",
            "share",
            _of_credit_group("p_matching_factors_keys", "p_matching_factors"),
        ),
        AuditColumn(
            "duration_factor",
            "share",
            _of_credit_group("p_duration_factors_keys", "p_duration_factors"),
        ),
    ],
)


def _fields(**by_kind: str) -> list[AuditColumn]:
    return [
        AuditColumn(x, kind, heading="=") for kind, names in by_kind.items() for x in names.split()
    ]


_GROUP_FIELDS = _fields(
    text="method currency policyholders balance_mode reduction",
    date="start_date",
    rate="premium_rate applied_rate real_return general_rate effect_year_rate guaranteed_rate",
    money="booked_provision surrender_value opening_balance initial_equity initial_provision "
    "realised_loss",
    flag="in_technical_basis profit_sharing sufficiency_shown adapted_to_curve adaptation_years "
    "guarantee_months",
)
_LOT_FIELDS = _fields(
    text="asset_class issuer country rating purchase_rating spain_rating day_count index earmark",
    money="nominal purchase_amount market_value dividends",
    rate="coupon purchase_yield assigned_return",
    price="purchase_price redemption",
    date="maturity purchase_date issue_date first_coupon next_call excluded_from covers_from "
    "earmark_date last_coupon",
    share="trading_frequency",
    flag="frequency policy_follows_index certain_flows limited_loss no_unwinding hedging "
    "redemption_days fixed_income_fund short_term_fund policyholder_group new_or_renewal "
    "subordinated notified ex_coupon",
)
_GRADES = {"grades": "rating", "purchase_grades": "purchase_rating", "spain_grades": "spain_rating"}
GROUPS = Layout(
    "groups",
    [GROUP, *_GROUP_FIELDS, AuditColumn("has_earmarks"), label("curve"), label("risk_free")],
)
LOTS = Layout(
    "lots",
    [
        GROUP,
        LOT,
        *_LOT_FIELDS,
        label("structure"),
        *(AuditColumn(name, "text") for name in _GRADES),
    ],
)


def input_headings(portfolio: Portfolio) -> dict[Layout, dict[str, str]]:
    """As the user's own workbook names its columns."""
    origins = [(LOTS, _LOT_FIELDS, portfolio.lots.origin)]
    origins += [(GROUPS, _GROUP_FIELDS, group.origin) for group in portfolio.groups[:1]]
    return {
        layout: {x.name: origin.cell(x.name).column or x.name for x in fields}
        for layout, fields, origin in origins
    }


def add_named(
    sheets: AuditSheets, name: str, value: Any, kind: str = "general", **labels: str
) -> None:
    """One row, or one per item of a list or table. Formulas call it `p_<name>`."""
    if isinstance(value, Mapping):
        items = sorted(value.items())
    else:
        items = [(None, x) for x in (value if isinstance(value, list | tuple) else [value])]
    rows = []
    for key, each in items or [(None, None)]:
        shown = sheets.words["UNKNOWN"] if each is None else cell_value(each)
        rows.append(
            sheets.add(PARAMETERS, {"name": f"p_{name}", "key": key, "value": shown} | labels)
        )
        rows[-1].kind = kind
    sheets.names[f"p_{name}"], sheets.names[f"p_{name}_keys"] = (rows, "value"), (rows, "key")
    if not isinstance(value, Mapping):
        del sheets.names[f"p_{name}_keys"]


def add_settings(sheets: AuditSheets, portfolio: Portfolio) -> None:
    settings = portfolio.settings
    for name, value, kind in (
        ("today", settings.valuation_date, "date"),
        ("basis", settings.time_basis.value, "general"),
        ("declared_rate", settings.general_rate, "rate"),
        ("payment_delay", PAYMENT_DELAY.item().days, "general"),
        ("amount_tolerance", fragments.AMOUNT_TOLERANCE, "general"),
        ("relative_tolerance", fragments.RELATIVE_TOLERANCE, "error"),
        ("number_tolerance", fragments.NUMBER_TOLERANCE, "error"),
        ("zero", 0, "general"),
        ("unknown", None, "general"),
    ):
        add_named(sheets, name, value, kind, concept=sheets.say(f"formulas.setting.{name}"))


def add_parameters(sheets: AuditSheets, law: Law) -> None:
    say = sheets.say
    for name, parameter in law.book.parameters.items():
        found = law.find(name)
        labels = {
            "concept": parameter.description[say.language],
            "citation": say("formulas.repealed"),
        }
        if found:
            labels |= {"citation": found.citation, "source": say(f"formulas.source.{found.source}")}
        kind = "date" if parameter.kind in ("date", "period") else "general"
        add_named(sheets, name, found.value if found else None, kind, **labels)


def add_limit(sheets: AuditSheets, rule: Rule) -> list[Row]:
    """One row, or the two ends of a band."""
    if isinstance(rule.limit, str):
        return list(sheets.names[f"p_{rule.limit}"][0])
    labels = {
        "concept": sheets.say("formulas.limit_of", title=rule.title[sheets.say.language]),
        "name": rule.id,
        "citation": rule.citation,
        "source": sheets.say(f"formulas.source.{rule.source}"),
    }
    bounds = rule.limit if isinstance(rule.limit, tuple) else [rule.limit]
    rows = [sheets.add(PARAMETERS, labels | {"value": bound}) for bound in bounds]
    for row in rows:
        row.kind = "general"
    return rows


def add_scale(sheets: AuditSheets) -> list[Row]:
    entries = {row.values["key"]: row for row in sheets.names["p_credit_groups"][0]}
    return [
        sheets.add(SCALE, {"grade": f"({x})", "rated": int(x != UNRATED)}, {"entry": [entries[x]]})
        for x in GRADES
    ]


def add_curves(sheets: AuditSheets, portfolio: Portfolio) -> dict[str, list[Row]]:
    curves = {}
    for name, curve in portfolio.curves.items():
        points = zip(curve.terms.tolist(), curve.rates.tolist(), strict=True)
        curves[name] = [
            sheets.add(CURVES, {"curve": name, "term": t, "rate": r}) for t, r in points
        ]
        curves[name][-1].values["slope"] = Formula("0")
    return curves


def add_group(sheets: AuditSheets, case: Case, risk_free: str | None) -> Row:
    values = {x.name: cell_value(getattr(case.group, x.name)) for x in _GROUP_FIELDS}
    labels = {"group": case.group.id, "curve": case.group.curve, "risk_free": risk_free}
    values["has_earmarks"] = int(case.lots.origin.has("earmark"))
    return sheets.add(GROUPS, values | labels)


def lot_labels(case: Case, at: int) -> dict[str, Any]:
    return {"group": case.group.id, "lot": case.lots.id[at]}


def add_lots(sheets: AuditSheets, case: Case) -> list[Links]:
    """The links of each lot, to which the other sheets add their rows."""
    links: list[Links] = []
    for at in range(len(case.lots)):
        values = {x.name: cell_value(getattr(case.lots, x.name)[at]) for x in _LOT_FIELDS}
        values["structure"] = cell_value(case.lots.structure[at])
        for name, written in _GRADES.items():
            grades = grades_of(values[written] or "") or ()
            values[name] = Given("".join(f"({grade})" for grade in grades) or None)
        links.append({"lot": [sheets.add(LOTS, values | lot_labels(case, at))]})
    return links
