"""Assembles the audit workbook."""

from collections.abc import Mapping, Sequence

from compliance.audit.formulas import (
    admission,
    assigned,
    bonds,
    checks,
    doubts,
    duration,
    equity,
    figures,
    history,
    inputs,
    liabilities,
    matching,
    newton,
    structures,
    summary,
    valuation,
)
from compliance.audit.formulas.ledger import add_ledger
from compliance.audit.formulas.measures import MEASURES
from compliance.audit.formulas.model import FIRST_ROW, Book, Links, Row
from compliance.audit.formulas.product import add_product_figures
from compliance.audit.formulas.writing import SUMMARY_FIRST_ROW, Writer
from compliance.engine.evaluation import cases_of
from compliance.engine.run import Run
from compliance.i18n import Translator, catalogue
from compliance.methods.case import Case, if_known
from compliance.methods.ceilings import risk_free_curve_name
from compliance.portfolio.vocabulary import Method
from compliance.result.model import GroupResult
from compliance.rulebook.schema import Rule

_SHEETS = (
    summary.SUMMARY,
    doubts.DOUBTS,
    checks.CHECKS,
    figures.FIGURES,
    inputs.PARAMETERS,
    inputs.GROUPS,
    inputs.LOTS,
    liabilities.LIABILITIES,
    inputs.CURVES,
    matching.FORWARDS,
    inputs.SCALE,
    admission.ADMISSION,
    bonds.SCHEDULES,
    bonds.FLOWS,
    history.HISTORY,
    valuation.VALUATION,
    structures.STRUCTURES,
    structures.MEMBERS,
    structures.JOINT_FLOWS,
    assigned.ASSIGNED,
    assigned.MACAULAY,
    newton.NEWTON,
    matching.DAYS,
    matching.MONTHS,
    duration.MARKET,
    duration.POINTS,
    duration.SHOCKS,
    equity.SHARES,
    equity.COVER,
    equity.SPANS,
    equity.PARTS,
    checks.OBSERVATIONS,
)
_Curves = Mapping[str, Sequence[Row]]
_Limits = Sequence[tuple[Rule, Sequence[Row]]]


def audit_workbook(run: Run) -> bytes:
    """Raises a `Refusal` if the workbook would be too large to use."""
    portfolio, result = run.portfolio, run.result
    book = _empty_book(Translator(result.language))
    law = run.rulebook.on(result.valuation_date)
    inputs.add_settings(book, portfolio)
    inputs.add_parameters(book, law)
    if any(x.method == Method.YEAR_OF_EFFECT for x in portfolio.groups):
        inputs.add_earlier_rates(book, law)
    limits = [(x, inputs.add_limit(book, x)) for x in law.rules if x.measure in MEASURES]
    scale, curves = inputs.add_scale(book), inputs.add_curves(book, portfolio)
    summary.add_warning_count(book, None, result.notices)
    doubts.add_warnings(book, None, result.notices)
    for case in cases_of(portfolio, run.rulebook):
        if case.group.id in result.groups:
            _add_group(book, case, result.groups[case.group.id], curves, limits, {"scale": scale})
    for row in book.rows[summary.SUMMARY]:
        row.number += SUMMARY_FIRST_ROW - FIRST_ROW
    sheets = [layout for layout in _SHEETS if layout in book.rows]
    summary.add_controls(book, sheets)

    subject = book.say("formulas.subject", entity=result.entity, day=result.valuation_date)
    simulation = result.simulation and book.say(
        "formulas.simulation",
        kind=book.say(f"terms.simulation.{result.simulation}"),
        effect=book.say("terms.simulation.effect"),
    )
    writer = Writer(book, inputs.input_headings(portfolio), subject, simulation)
    for layout in (*sheets, summary.CONTROLS):
        writer.add_sheet(layout)
    return writer.finish()


def _empty_book(say: Translator) -> Book:
    words = [key.removeprefix("word.") for key in catalogue("formulas") if key.startswith("word.")]
    return Book(say, {word.upper(): say(f"formulas.word.{word}") for word in words})


def _add_group(
    book: Book, case: Case, result: GroupResult, curves: _Curves, limits: _Limits, scope: Links
) -> None:
    group, risk_free = case.group, if_known(risk_free_curve_name, case)
    scope["group"] = [inputs.add_group(book, case, risk_free)]
    scope["curve"] = curves.get(group.curve or "", ())
    scope["risk_free"] = curves.get(risk_free or "", ())
    lots: list[Links] = []
    if case.immunised:
        lots = _add_immunised(book, case, curves, scope)
    else:
        _add_under_a_ceiling(book, case, scope)
    figures.add_figures(book, case, result.policies, scope)
    add_product_figures(book, result, lots, scope)
    rules = {rule.id: (rule, limit) for rule, limit in limits if group.method in rule.methods}
    rows = []
    for name, check in result.checks.items():
        if name in rules:
            rows.append(checks.add_check(book, group.id, *rules[name], scope))
        else:
            rows.append(checks.add_given_check(book, group.id, name, check))
        status = book.words[check.status.upper()]
        rows[-1].values |= {"concept": check.title, "citation": check.citation, "product": status}
    scope["checks"] = rows
    summary.add_summary(book, group.id, result, scope)
    doubts.add_doubts(book, group.id, result)
    doubts.add_warnings(book, group.id, result.notices)


def _add_under_a_ceiling(book: Book, case: Case, scope: Links) -> None:
    dated = liabilities.add_liabilities(book, case, scope)
    # The other two regimes ask nothing of the lots.
    if case.group.method in (Method.YEAR_OF_EFFECT, Method.BEFORE_REGULATION):
        dated += assigned.add_assigned(book, case, inputs.add_lots(book, case), scope)
    if case.group.method == Method.YEAR_OF_EFFECT:
        add_ledger(book, case, assigned.MACAULAY, dated, scope)


def _add_immunised(book: Book, case: Case, curves: _Curves, scope: Links) -> list[Links]:
    lots = inputs.add_lots(book, case)
    scope["lots"] = [links["lot"][0] for links in lots]
    admission.add_admission(book, case, lots, scope)
    dated = valuation.add_valuation(book, case, lots, scope)
    dated += liabilities.add_liabilities(book, case, scope)
    if case.by_durations:
        duration.add_duration(book, case, dated, scope)
        equity.add_equity(book, case, lots, curves, scope)
    else:
        matching.add_matching(book, case, dated, scope)
    return lots
