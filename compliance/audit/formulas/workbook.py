"""Assembles the audit workbook."""

from collections.abc import Mapping, Sequence

from compliance.audit.formulas.calculation import (
    assigned,
    bonds,
    history,
    inputs,
    liabilities,
    structures,
    valuation,
)
from compliance.audit.formulas.calculation.ledger import add_ledger
from compliance.audit.formulas.cells import newton
from compliance.audit.formulas.cells.model import FIRST_ROW, AuditSheets, Links, Row
from compliance.audit.formulas.regimes.duration import equity, market
from compliance.audit.formulas.regimes.matching import balances
from compliance.audit.formulas.regimes.shared import admission
from compliance.audit.formulas.regimes.shared.measures import MEASURES
from compliance.audit.formulas.results import checks, doubts, figures, summary
from compliance.audit.formulas.results.product import add_product_figures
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
    balances.FORWARDS,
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
    balances.DAYS,
    balances.MONTHS,
    market.MARKET,
    market.POINTS,
    market.SHOCKS,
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
    sheets = _no_sheets(Translator(result.language))
    law = run.rulebook.on(result.valuation_date)
    inputs.add_settings(sheets, portfolio)
    inputs.add_parameters(sheets, law)
    if any(x.method == Method.YEAR_OF_EFFECT for x in portfolio.groups):
        inputs.add_earlier_rates(sheets, law)
    limits = [(x, inputs.add_limit(sheets, x)) for x in law.rules if x.measure in MEASURES]
    scale, curves = inputs.add_scale(sheets), inputs.add_curves(sheets, portfolio)
    summary.add_warning_count(sheets, None, result.notices)
    doubts.add_warnings(sheets, None, result.notices)
    for case in cases_of(portfolio, run.rulebook):
        if case.group.id in result.groups:
            _add_group(sheets, case, result.groups[case.group.id], curves, limits, {"scale": scale})
    for row in sheets.rows[summary.SUMMARY]:
        row.number += SUMMARY_FIRST_ROW - FIRST_ROW
    layouts = [layout for layout in _SHEETS if layout in sheets.rows]
    summary.add_controls(sheets, layouts)

    subject = sheets.say("formulas.subject", entity=result.entity, day=result.valuation_date)
    simulation = result.simulation and sheets.say(
        "formulas.simulation",
        kind=sheets.say(f"terms.simulation.{result.simulation}"),
        effect=sheets.say("terms.simulation.effect"),
    )
    writer = Writer(sheets, inputs.input_headings(portfolio), subject, simulation)
    for layout in (*layouts, summary.CONTROLS):
        writer.add_sheet(layout)
    return writer.finish()


def _no_sheets(say: Translator) -> AuditSheets:
    words = [key.removeprefix("word.") for key in catalogue("formulas") if key.startswith("word.")]
    return AuditSheets(say, {word.upper(): say(f"formulas.word.{word}") for word in words})


def _add_group(
    sheets: AuditSheets,
    case: Case,
    result: GroupResult,
    curves: _Curves,
    limits: _Limits,
    scope: Links,
) -> None:
    group, risk_free = case.group, if_known(risk_free_curve_name, case)
    scope["group"] = [inputs.add_group(sheets, case, risk_free)]
    scope["curve"] = curves.get(group.curve or "", ())
    scope["risk_free"] = curves.get(risk_free or "", ())
    lots: list[Links] = []
    if case.immunised:
        lots = _add_immunised(sheets, case, curves, scope)
    else:
        _add_under_a_ceiling(sheets, case, scope)
    figures.add_figures(sheets, case, result.policies, scope)
    add_product_figures(sheets, result, lots, scope)
    rules = {rule.id: (rule, limit) for rule, limit in limits if group.method in rule.methods}
    rows = []
    for name, check in result.checks.items():
        if name in rules:
            rows.append(checks.add_check(sheets, group.id, *rules[name], scope))
        else:
            rows.append(checks.add_given_check(sheets, group.id, name, check))
        status = sheets.words[check.status.upper()]
        rows[-1].values |= {"concept": check.title, "citation": check.citation, "product": status}
    scope["checks"] = rows
    summary.add_summary(sheets, group.id, result, scope)
    doubts.add_doubts(sheets, group.id, result)
    doubts.add_warnings(sheets, group.id, result.notices)


def _add_under_a_ceiling(sheets: AuditSheets, case: Case, scope: Links) -> None:
    dated = liabilities.add_liabilities(sheets, case, scope)
    # The other two regimes ask nothing of the lots.
    if case.group.method in (Method.YEAR_OF_EFFECT, Method.BEFORE_REGULATION):
        dated += assigned.add_assigned(sheets, case, inputs.add_lots(sheets, case), scope)
    if case.group.method == Method.YEAR_OF_EFFECT:
        add_ledger(sheets, case, assigned.MACAULAY, dated, scope)


def _add_immunised(sheets: AuditSheets, case: Case, curves: _Curves, scope: Links) -> list[Links]:
    lots = inputs.add_lots(sheets, case)
    scope["lots"] = [links["lot"][0] for links in lots]
    admission.add_admission(sheets, case, lots, scope)
    dated = valuation.add_valuation(sheets, case, lots, scope)
    dated += liabilities.add_liabilities(sheets, case, scope)
    if case.by_durations:
        market.add_duration(sheets, case, dated, scope)
        equity.add_equity(sheets, case, lots, curves, scope)
    else:
        balances.add_matching(sheets, case, dated, scope)
    return lots
