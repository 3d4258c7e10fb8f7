"""The general maximum rate: the user's, the published one, or the one that the yields give."""

from compliance.i18n import message
from compliance.methods.case import Case, once
from compliance.methods.rate_formula import (
    Working,
    known_rate,
    law_of_year,
    listed_rate,
    working_of,
)
from compliance.portfolio.cells import Cell, Remark
from compliance.portfolio.vocabulary import EURO
from compliance.rulebook.measurement import Missing

_SAME_RATE = 5e-9


@once
def general_rate(case: Case) -> float:
    group, settings = case.group, case.portfolio.settings
    given, cell = group.general_rate, group.cell("general_rate")
    if given is None and group.currency == EURO:
        given, cell = settings.general_rate, settings.origin.cell("general_rate")
    return _rate_of_year(case, case.law.day.year, given, cell)


@once
def effect_year_rate(case: Case) -> float:
    (start,) = case.given("start_date")
    given, cell = case.group.effect_year_rate, case.group.cell("effect_year_rate")
    if start.year == case.law.day.year and given is None:
        return general_rate(case)
    return _rate_of_year(case, start.year, given, cell)


def _rate_of_year(case: Case, year: int, given: float | None, cell: Cell) -> float:
    yields, currency = case.portfolio.bond_yields, case.group.currency
    published = known_rate(case.law.book, year, currency)
    working, gaps = _working(case, year)
    given = listed_rate(yields, year, currency) if given is None else given
    if given is not None:
        if published is None:
            case.notify("rate_declared", [cell], given=given, year=year)
        elif abs(given - published) > _SAME_RATE:
            case.notify("rate_differs", [cell], given=given, published=published)
        return given
    if published is not None:
        if year == case.law.day.year:
            return case.law.number("published_rate")
        case.notify("rate_secondary", year=year, rate=published)
        return published
    if working:
        case.notify("rate_computed", year=year, rate=working.rate)
        case.notices += working.cautions()
        return working.rate
    reason = message("checks.gap.no_general_rate", year=year, currency=currency)
    raise Missing([Remark(reason, (cell,)), *gaps])


def _working(case: Case, year: int) -> tuple[Working | None, tuple[Remark, ...]]:
    """Computed whenever the yields allow, since it also checks a published rate."""
    yields, law = case.portfolio.bond_yields, law_of_year(case.law.book, year)
    if not len(yields) or not law.has("yield_share"):
        return None, ()
    try:
        working = working_of(yields, law, case.group.currency)
    except Missing as missing:
        return None, missing.gaps
    case.workings[year] = working
    case.law.rely_on("quarter_mean")
    return working, ()
