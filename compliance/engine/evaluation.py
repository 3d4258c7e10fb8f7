"""Judges every group of a portfolio, and gathers the result."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from compliance.actuarial.projection import Projected
from compliance.cores import results_of
from compliance.engine import figures, listings
from compliance.engine.judging import judgements_of, judgements_with_doubts
from compliance.engine.policies import projected_policies, projection_of
from compliance.engine.rates import rate_working
from compliance.finance.dates import month_end, month_of
from compliance.i18n import Language, Translator
from compliance.law.case import Case, if_known
from compliance.law.evidence.cautions import notify_cautions
from compliance.law.provision.booked import books_nothing
from compliance.law.provision.ceilings import curve_weight, risk_free_curve_name
from compliance.law.provision.provision import provision_path
from compliance.law.provision.rate_formula import known_rate
from compliance.law.regimes.duration.sensitivity import chosen_inner_points
from compliance.law.regimes.matching.advice import advice_on
from compliance.law.regimes.matching.cash_remedy import cash_remedy
from compliance.law.rulebook.book import Rulebook
from compliance.portfolio.cells import Remark, notice
from compliance.portfolio.model import Portfolio
from compliance.portfolio.vocabulary import Method
from compliance.progress import Progress, unreported
from compliance.result import wording
from compliance.result.assumptions import RiskAssumptions
from compliance.result.law import law_applied
from compliance.result.model import CurvePoints, GroupResult, Result, Simulation, overall_status

_MANY_POLICIES = 20_000
_SIMULATIONS: dict[str, Simulation] = {
    "propuesta": "proposal",
    "hipótesis": "what_if",
    "ejemplo": "example",
}


def _case_at(
    portfolio: Portfolio, rulebook: Rulebook, recorded: Mapping[str, Projected] | None, at: int
) -> Case:
    projection = projection_of(portfolio, at) or (recorded or {}).get(portfolio.groups[at].id)
    return Case(portfolio, at, rulebook.on(portfolio.settings.valuation_date), projection)


def cases_of(
    portfolio: Portfolio, rulebook: Rulebook, recorded: Mapping[str, Projected] | None = None
) -> Iterator[Case]:
    """`recorded` stands in for policies that the portfolio does not hold."""
    return (_case_at(portfolio, rulebook, recorded, at) for at in range(len(portfolio.groups)))


def evaluate(
    portfolio: Portfolio,
    rulebook: Rulebook,
    language: Language,
    recorded: Mapping[str, Projected] | None = None,
    progress: Progress = unreported,
    risk: RiskAssumptions | None = None,
) -> Result:
    """With `risk`, even an empty one, each group also gets its risk analysis."""
    settings, say = portfolio.settings, Translator(language)

    result_at = partial(_result_at, portfolio, rulebook, recorded, language, risk)
    count, heavy = len(portfolio.groups), len(portfolio.policies) >= _MANY_POLICIES
    results = results_of(result_at, count, lambda done: progress("checking", done, count), heavy)
    groups = {group.id: each for group, each in zip(portfolio.groups, results, strict=True)}
    used = {name for each in groups.values() for name in (each.curve, each.risk_free_curve)}
    return Result(
        language=language,
        entity=settings.entity,
        supervisor_key=settings.supervisor_key,
        lei=settings.lei,
        actuary=settings.actuary,
        valuation_date=settings.valuation_date,
        simulation=_SIMULATIONS[settings.simulation] if settings.simulation else None,
        time_basis=settings.time_basis.value,
        status=overall_status(each.status for each in groups.values()),
        groups=groups,
        curves={
            name: CurvePoints(terms=curve.terms.tolist(), rates=curve.rates.tolist())
            for name, curve in portfolio.curves.items()
            if name in used
        },
        law=law_applied(
            say,
            rulebook.on(settings.valuation_date),
            {name for each in groups.values() for name in each.parameters},
            {name for each in groups.values() for name in each.readings},
        ),
        notices=wording.notices(say, [*_date_notices(portfolio, rulebook), *portfolio.notices]),
        interpretations=wording.notices(say, portfolio.interpretations),
    )


def _result_at(
    portfolio: Portfolio,
    rulebook: Rulebook,
    recorded: Mapping[str, Projected] | None,
    language: Language,
    risk: RiskAssumptions | None,
    position: int,
) -> GroupResult:
    case = _case_at(portfolio, rulebook, recorded, position)
    group = _group_result(case, language)
    return group if risk is None else _with_risk(group, case, risk, language)


def _date_notices(portfolio: Portfolio, rulebook: Rulebook) -> Iterator[Remark]:
    day, cell = portfolio.settings.valuation_date, portfolio.settings.origin.cell("valuation_date")
    if day.month % 3 or month_end(month_of(portfolio.valuation_day)) != portfolio.valuation_day:
        yield notice("not_quarter_end", [cell])
    if day > rulebook.consolidated_on:
        yield notice("law_may_be_later", day=rulebook.consolidated_on)


def _group_result(case: Case, language: Language) -> GroupResult:
    group, say = case.group, Translator(language, case.group.currency)
    judgements = judgements_with_doubts(case)
    checks = {
        name: wording.check(say, replace(each, advice=advice_on(case, each)), case.law)
        for name, each in judgements.items()
    }
    status = overall_status(each.status for each in checks.values())
    parts: dict[str, Any] = {
        "figures": figures.figures_of(case, judgements, usable=status == "compliant"),
        "assets": listings.assets_of(case),
        "yearly_flows": listings.yearly_flows_of(case),
        "cash_remedy": cash_remedy(case, judgements, say),
        "policies": projected_policies(case),
        "provision_path": {str(x): y for x, y in (if_known(provision_path, case) or {}).items()},
        **listings.method_listings(case, judgements),
    }
    notify_cautions(case)
    return GroupResult(
        status=status,
        name=group.name,
        method=group.method.value,
        currency=group.currency,
        start_date=group.start_date,
        curve=group.curve if group.method in (Method.DURATION, Method.YEAR_OF_EFFECT) else None,
        risk_free_curve=if_known(risk_free_curve_name, case)
        if if_known(curve_weight, case)
        else None,
        balance_mode=group.balance_mode.value if group.method == Method.MATCHING else None,
        own_points=case.by_durations and if_known(chosen_inner_points, case) is not None,
        requirements_only=case.immunised and books_nothing(case),
        checks=checks,
        **parts,
        rate_workings=[
            rate_working(say, working, known_rate(case.law.book, year, group.currency))
            for year, working in sorted(case.workings.items())
        ],
        notices=wording.notices(say, case.notices),
        readings=sorted(case.law.readings),
        parameters=sorted(case.law.consulted),
    )


def _with_risk(
    group: GroupResult, case: Case, assumed: RiskAssumptions, language: Language
) -> GroupResult:
    from compliance.analysis.group import analyse
    from compliance.analysis.scenarios import Checker

    checker = Checker(judgements_of, {name: each.status for name, each in case.judgements.items()})
    risk = analyse(case, checker, assumed, Translator(language, group.currency))
    return group.model_copy(update={"risk": risk})
