"""Judges every group of a portfolio, and gathers the result."""

from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any

from compliance.actuarial.projection import Projected
from compliance.cores import results_of
from compliance.engine.group import group_fields
from compliance.engine.policies import projection_of
from compliance.finance.dates import month_end, month_of
from compliance.i18n import Language, Translator
from compliance.law.case import Case
from compliance.law.regimes.catalogue import regime_of
from compliance.law.rulebook.book import Rulebook
from compliance.portfolio.cells import Remark, notice
from compliance.portfolio.model import Portfolio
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
    group, law = portfolio.groups[at], rulebook.on(portfolio.settings.valuation_date)
    projection = projection_of(portfolio, at) or (recorded or {}).get(group.id)
    return Case(portfolio, at, law, regime_of(group.method), projection)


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

    fields_at = partial(_fields_at, portfolio, rulebook, recorded, language, risk)
    count, heavy = len(portfolio.groups), len(portfolio.policies) >= _MANY_POLICIES
    results = results_of(fields_at, count, lambda done: progress("checking", done, count), heavy)
    groups = {
        group.id: GroupResult(**each) for group, each in zip(portfolio.groups, results, strict=True)
    }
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


def _fields_at(
    portfolio: Portfolio,
    rulebook: Rulebook,
    recorded: Mapping[str, Projected] | None,
    language: Language,
    risk: RiskAssumptions | None,
    position: int,
) -> dict[str, Any]:
    return group_fields(_case_at(portfolio, rulebook, recorded, position), language, risk)


def _date_notices(portfolio: Portfolio, rulebook: Rulebook) -> Iterator[Remark]:
    day, cell = portfolio.settings.valuation_date, portfolio.settings.origin.cell("valuation_date")
    if day.month % 3 or month_end(month_of(portfolio.valuation_day)) != portfolio.valuation_day:
        yield notice("not_quarter_end", [cell])
    if day > rulebook.consolidated_on:
        yield notice("law_may_be_later", day=rulebook.consolidated_on)
