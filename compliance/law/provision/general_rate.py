"""The general maximum rate: the published one, the user's, or the one that the yields give."""

from compliance.i18n import message
from compliance.law.case import Case, once
from compliance.law.provision.rate_formula import (
    Working,
    known_rate,
    law_of_year,
    listed_rate,
    listed_rows,
    working_of,
)
from compliance.law.rulebook.measurement import Missing
from compliance.portfolio.cells import Cell, Remark, doubt
from compliance.portfolio.vocabulary import EURO

_SAME_RATE = 5e-9
# The formula on a proxy series can miss the published rate by about this much.
_FORMULA_ERROR = 0.0025


@once
def general_rate(case: Case) -> float:
    group, settings = case.group, case.portfolio.settings
    given, cell = group.general_rate, group.cell("general_rate")
    if given is None and group.currency == EURO:
        given, cell = settings.general_rate, settings.origin.cell("general_rate")
    return rate_of_year(case, case.law.day.year, given, cell)


def rate_of_year(case: Case, year: int, given: float | None, cell: Cell) -> float:
    """The rate that the DGSFP publishes governs (ROSSP art. 33.1.a.1.º)."""
    yields, currency = case.portfolio.bond_yields, case.group.currency
    published = known_rate(case.law.book, year, currency)
    working, gaps = _working(case, year)
    if given is None and (listed := listed_rate(yields, year, currency)):
        given, cell = listed
    if given is not None and published is None:
        _notify_unpublished(case, year, given, cell, working)
        _contrast_with_the_workbook(case, year, given, cell)
        return _within_the_highest(case, year, given, cell)
    if given is not None and published is not None and _prevails(case, year, given, cell):
        if abs(given - published) > _SAME_RATE:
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
        if working.adjustment and (previous := listed_rate(yields, year - 1, currency)):
            _prevails(case, year - 1, *previous)
        return _within_the_highest(case, year, working.rate, yields.origin.cell("rate"))
    reason = message("checks.gap.no_general_rate", year=year, currency=currency)
    raise Missing([Remark(reason, (cell,)), *gaps])


def _is_explained(case: Case) -> bool:
    return bool(case.explanations.about("data.general_rate").any())


def _prevails(case: Case, year: int, given: float, cell: Cell) -> bool:
    """Whether a typed rate stands against the published one. A higher one is a doubt, and stands
    only once explained: the published rates that Inmuniza holds are from secondary sources."""
    published = known_rate(case.law.book, year, case.group.currency)
    if published is None or given - published <= _SAME_RATE:
        return True
    case.law.rely_on("typed_general_rate")
    case.rate_doubts.append(
        doubt("above_published", [cell], year=year, rate=given, published=published)
    )
    return _is_explained(case)


def _contrast_with_the_workbook(case: Case, year: int, given: float, cell: Cell) -> None:
    """A year has one rate in each currency, so the workbook may not give a lower one elsewhere."""
    group, settings, yields = case.group, case.portfolio.settings, case.portfolio.bond_yields
    listed = listed_rows(yields, year, group.currency)
    others: list[tuple[float | None, Cell]] = []
    others += zip(yields.rate[listed].tolist(), yields.cells("rate", listed), strict=True)
    if year == case.law.day.year:
        others.append((group.general_rate, group.cell("general_rate")))
        if group.currency == EURO:
            others.append((settings.general_rate, settings.origin.cell("general_rate")))
    for other, place in others:
        if other is not None and given - other > _SAME_RATE:
            facts = {"year": year, "rate": given, "other_rate": other}
            case.rate_doubts.append(doubt("two_general_rates", [cell, place], **facts))
            return


def _within_the_highest(case: Case, year: int, rate: float, cell: Cell) -> float:
    """The year's published rate is unknown, so this one is used, with a doubt if it is a record."""
    highest = max(each.value for each in case.law.book.parameters["published_rate"].values)
    if case.group.currency == EURO and rate - highest > _SAME_RATE:
        case.rate_doubts.append(
            doubt("above_highest", [cell], year=year, rate=rate, highest=highest)
        )
    return rate


def _notify_unpublished(
    case: Case, year: int, given: float, cell: Cell, working: Working | None
) -> None:
    currency = case.group.currency
    code = "rate_declared" if currency == EURO else "foreign_rate_declared"
    case.notify(code, [cell], given=given, year=year, currency=currency)
    if working and given - working.rate > _FORMULA_ERROR:
        case.notify("rate_above_formula", [cell], given=given, year=year, rate=working.rate)


def _working(case: Case, year: int) -> tuple[Working | None, tuple[Remark, ...]]:
    """Computed whenever the yields allow, since it also checks a published rate."""
    yields, law = case.portfolio.bond_yields, law_of_year(case.law.book, year)
    if not len(yields) or not law.has("yield_share"):
        return None, ()
    try:
        working = working_of(yields, law, case.group.currency, _is_explained(case))
    except Missing as missing:
        return None, missing.gaps
    case.workings[year] = working
    case.law.rely_on("quarter_mean")
    return working, ()
