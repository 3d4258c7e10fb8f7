"""The first sheet's table of groups, and the controls behind its one overall answer."""

from compliance.audit.formulas.model import Book, Column, Formula, Layout, Links, label
from compliance.audit.formulas.phrases import GROUP, agreement, difference, flag, tolerance
from compliance.result.model import GroupResult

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
        Column("value", "", heading="by_formula"),
        Column("product", "", role="product"),
        Column("difference", "error", difference("{value}", "{product}")),
        Column("tolerance", "error"),
        Column("agrees", "agrees", agreement("{value}", "{product}", "{tolerance}")),
    ],
)
CONTROLS = Layout(
    "controls",
    [
        label("sheet", "wide"),
        label("formulas", "flag"),
        Column("lost"),
        Column("errors"),
        Column("disagreements"),
        Column("agrees", "agrees", flag("{lost}+{errors}+{disagreements}=0")),
    ],
)
OVERALL = "IF(COUNTIF({controls:agrees},1)=ROWS({controls:agrees}),{AGREES},{DISAGREES})"


def add_summary(book: Book, name: str, result: GroupResult, scope: Links) -> None:
    verdict = {
        "group": name,
        "concept": book.say("formulas.column.status"),
        "value": Formula(_VERDICT),
        "product": book.words[result.status.upper()],
        "tolerance": None,
        "agrees": Formula(f"IF(ISERROR({{value}}),0,{flag('{value}={product}')})"),
    }
    book.add(SUMMARY, verdict, scope).kind = "status"
    for figure, kind in _FIGURES.items():
        product = getattr(result.figures, figure)
        values = {
            "group": name,
            "concept": book.say(f"formulas.figure.{figure}"),
            "value": Formula(f"[@{figure}]"),
            "product": book.words["UNKNOWN"] if product is None else product,
            "tolerance": Formula(tolerance(kind, "{product}")),
        }
        book.add(SUMMARY, values, scope).kind = kind


def add_controls(book: Book, layouts: list[Layout]) -> None:
    """A formula that errs, is erased or is typed over spoils the agreement."""
    for layout in layouts:
        rows = book.rows[layout]
        last = layout.letters[layout.columns[-1].name]
        area = f"'{book.title(layout)}'!$A${rows[0].number}:${last}${rows[-1].number}"
        count = sum(
            isinstance(row.values[x.name], Formula) if x.name in row.values else bool(x.formula)
            for row in rows
            for x in layout.columns
        )
        compared = [f"COUNTIF({{rows:{x.name}}},0)" for x in layout.columns if x.kind == "agrees"]
        values = {
            "sheet": book.title(layout),
            "formulas": count,
            "lost": Formula(f"ABS({{formulas}}-SUMPRODUCT(--_xlfn.ISFORMULA({area})))"),
            "errors": Formula(f"SUMPRODUCT(--ISERROR({area}))"),
            "disagreements": Formula("+".join(compared) or "0"),
        }
        book.add(CONTROLS, values, {"rows": rows})
