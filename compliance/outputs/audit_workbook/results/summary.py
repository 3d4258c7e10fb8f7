"""The first sheet's table of groups, and the controls behind its one overall answer."""

from collections.abc import Iterable

from compliance.outputs.audit_workbook.cells.fragments import (
    GROUP,
    agreement,
    difference,
    flag,
    tolerance,
)
from compliance.outputs.audit_workbook.cells.model import (
    AuditColumn,
    AuditSheets,
    Formula,
    Given,
    Layout,
    Links,
    label,
)
from compliance.outputs.audit_workbook.results.doubts import doubts_of, warnings_among
from compliance.result.model import GroupResult, Notice

# The kind of a row whose value is a sentence, which runs on to the last column.
REMARK = "long"
_VERDICT = (
    "IF(SUMPRODUCT(--({checks:status}={FAIL}))>0,{NON_COMPLIANT},"
    "IF(SUMPRODUCT(({checks:status}={PASS})+({checks:status}={NOT_APPLICABLE}))"
    "=ROWS({checks:status}),{COMPLIANT},{INCOMPLETE}))"
)
_FIGURES = {"max_rate": "rate", "provision": "money", "fallback_provision": "money"}
SUMMARY = Layout(
    "summary",
    [
        GROUP,
        label("concept", "wide"),
        AuditColumn("value", "", heading="by_formula"),
        AuditColumn("product", "", role="product"),
        AuditColumn("difference", "error", difference("{value}", "{product}")),
        AuditColumn("tolerance", "error"),
        AuditColumn("agrees", "agrees", agreement("{value}", "{product}", "{tolerance}")),
    ],
)
CONTROLS = Layout(
    "controls",
    [
        label("sheet", "wide"),
        label("formulas", "flag"),
        AuditColumn("lost"),
        AuditColumn("errors"),
        AuditColumn("disagreements"),
        AuditColumn("agrees", "agrees", flag("{lost}+{errors}+{disagreements}=0")),
    ],
)
OVERALL = "IF(COUNTIF({controls:agrees},1)=ROWS({controls:agrees}),{AGREES},{DISAGREES})"


def _add_remark(sheets: AuditSheets, name: str | None, concept: str, text: str) -> None:
    values = dict.fromkeys(("difference", "tolerance", "agrees")) | {
        "group": name,
        "concept": concept,
        "value": Given(text),
    }
    sheets.add(SUMMARY, values).kind = REMARK


def add_warning_count(sheets: AuditSheets, name: str | None, notices: Iterable[Notice]) -> None:
    if count := len(warnings_among(notices)):
        _add_remark(
            sheets,
            name,
            sheets.say("terms.warnings"),
            sheets.say("formulas.remark.warnings", count=count),
        )


def _add_basis(sheets: AuditSheets, name: str, result: GroupResult) -> None:
    """What the verdict covers, what is in doubt, and what was explained away."""
    say = sheets.say
    if result.requirements_only:
        _add_remark(sheets, name, say("formulas.scope"), say("terms.requirements_only.long"))
    for check in doubts_of(result).values():
        if check.missing:
            text = say("formulas.remark.open", title=check.title, text=check.message)
            _add_remark(sheets, name, say("terms.status.doubt"), text)
        # One text may be repeated for many lots.
        for explanation in dict.fromkeys(each.text for each in check.explanations):
            text = say("formulas.remark.explained", title=check.title, text=explanation)
            _add_remark(sheets, name, say("terms.status.explained"), text)
    add_warning_count(sheets, name, result.notices)


def add_summary(sheets: AuditSheets, name: str, result: GroupResult, scope: Links) -> None:
    verdict = {
        "group": name,
        "concept": sheets.say("formulas.column.status"),
        "value": Formula(_VERDICT),
        "product": sheets.words[result.status.upper()],
        "tolerance": None,
        "agrees": Formula(f"IF(ISERROR({{value}}),0,{flag('{value}={product}')})"),
    }
    sheets.add(SUMMARY, verdict, scope).kind = "status"
    _add_basis(sheets, name, result)
    for figure, kind in _FIGURES.items():
        product = getattr(result.figures, figure)
        values = {
            "group": name,
            "concept": sheets.say(f"formulas.figure.{figure}"),
            "value": Formula(f"[@{figure}]"),
            "product": sheets.or_unknown(product),
            "tolerance": Formula(tolerance(kind, "{product}")),
        }
        sheets.add(SUMMARY, values, scope).kind = kind


def add_controls(sheets: AuditSheets, layouts: list[Layout]) -> None:
    """A formula that errs, is erased or is typed over spoils the agreement."""
    for layout in layouts:
        rows = sheets.rows[layout]
        last = layout.letters[layout.columns[-1].name]
        area = f"'{sheets.title(layout)}'!$A${rows[0].number}:${last}${rows[-1].number}"
        count = sum(
            isinstance(row.values[x.name], Formula) if x.name in row.values else bool(x.formula)
            for row in rows
            for x in layout.columns
        )
        compared = [f"COUNTIF({{rows:{x.name}}},0)" for x in layout.columns if x.kind == "agrees"]
        values = {
            "sheet": sheets.title(layout),
            "formulas": count,
            "lost": Formula(f"ABS({{formulas}}-SUMPRODUCT(--_xlfn.ISFORMULA({area})))"),
            "errors": Formula(f"SUMPRODUCT(--ISERROR({area}))"),
            "disagreements": Formula("+".join(compared) or "0"),
        }
        sheets.add(CONTROLS, values, {"rows": rows})
