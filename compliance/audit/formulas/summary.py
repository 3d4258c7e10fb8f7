"""The first sheet's table of groups, and the controls behind its one overall answer."""

from collections.abc import Iterable

from compliance.audit.formulas.doubts import doubts_of, warnings_among
from compliance.audit.formulas.model import Book, Column, Formula, Given, Layout, Links, label
from compliance.audit.formulas.phrases import GROUP, agreement, difference, flag, tolerance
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


def _add_remark(book: Book, name: str | None, concept: str, text: str) -> None:
    values = dict.fromkeys(("difference", "tolerance", "agrees")) | {
        "group": name,
        "concept": concept,
        "value": Given(text),
    }
    book.add(SUMMARY, values).kind = REMARK


def add_warning_count(book: Book, name: str | None, notices: Iterable[Notice]) -> None:
    if count := len(warnings_among(notices)):
        _add_remark(
            book,
            name,
            book.say("terms.warnings"),
            book.say("formulas.remark.warnings", count=count),
        )


def _add_basis(book: Book, name: str, result: GroupResult) -> None:
    """What the verdict covers, what is in doubt, and what was explained away."""
    say = book.say
    if result.requirements_only:
        _add_remark(book, name, say("formulas.scope"), say("terms.requirements_only.long"))
    for check in doubts_of(result).values():
        if check.missing:
            text = say("formulas.remark.open", title=check.title, text=check.message)
            _add_remark(book, name, say("terms.status.doubt"), text)
        # One text may be repeated for many lots.
        for explanation in dict.fromkeys(each.text for each in check.explanations):
            text = say("formulas.remark.explained", title=check.title, text=explanation)
            _add_remark(book, name, say("terms.status.explained"), text)
    add_warning_count(book, name, result.notices)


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
    _add_basis(book, name, result)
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
