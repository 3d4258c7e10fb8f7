"""The general maximum rate of a year, computed from State bond yields."""

from dataclasses import dataclass
from datetime import date

import numpy as np

from compliance.finance.arrays import Bools
from compliance.finance.dates import month_of, year_of
from compliance.i18n import message
from compliance.law.rulebook.book import Law, Rulebook
from compliance.law.rulebook.measurement import Missing, blanks
from compliance.portfolio.cells import Cell, Remark, notice
from compliance.portfolio.model import BondYields
from compliance.portfolio.vocabulary import EURO, Series

_LAST_QUARTER = (9, 10, 11)
# The last fixing of a year may be some days before 31 December.
_LAST_DAYS = np.timedelta64(7, "D")


@dataclass(frozen=True)
class Quarter:
    year: int
    mean: float
    observations: int
    months: int
    by_volume: bool
    terms_assumed: bool
    weight: float = 1.0


@dataclass(frozen=True)
class SwapAdjustment:
    share: float
    previous_rate: float
    previous_is_secondary: bool
    swap_term: float
    swap_rate: float
    cap_term: float
    long_bonds: Quarter


@dataclass(frozen=True)
class Working:
    year: int
    currency: str
    citation: str
    share: float
    least_term: float
    quarters: list[Quarter]
    adjustment: SwapAdjustment | None

    @property
    def mean(self) -> float:
        return sum(each.weight * each.mean for each in self.quarters)

    @property
    def uncapped(self) -> float:
        extra = self.adjustment
        return self.share * self.mean + (
            extra.share * (extra.previous_rate - extra.swap_rate) if extra else 0
        )

    @property
    def cap(self) -> float | None:
        return self.share * self.adjustment.long_bonds.mean if self.adjustment else None

    @property
    def rate(self) -> float:
        return self.uncapped if self.cap is None else min(self.uncapped, self.cap)

    def cautions(self) -> list[Remark]:
        short = (each for each in self.quarters if each.months < len(_LAST_QUARTER))
        return [notice("quarter_incomplete", year=each.year) for each in short]


def law_of_year(rulebook: Rulebook, year: int) -> Law:
    return rulebook.on(date(year, 1, 1))


def known_rate(rulebook: Rulebook, year: int, currency: str) -> float | None:
    found = law_of_year(rulebook, year).find("published_rate")
    return float(found.value) if found and currency == EURO else None


def listed_rows(yields: BondYields, year: int, currency: str) -> Bools:
    published = (yields.series == Series.PUBLISHED) & (yields.currency == currency)
    return np.asarray(published & (year_of(yields.date) == year))


def listed_rate(yields: BondYields, year: int, currency: str) -> tuple[float, Cell] | None:
    """A published rate that the user lists among the yields, and its cell."""
    chosen = listed_rows(yields, year, currency)
    rates = yields.rate[chosen]
    if len(set(rates.tolist())) > 1:
        raise Missing.because(message("checks.gap.several_published", year=year))
    return (float(rates[0]), yields.cells("rate", chosen)[0]) if len(rates) else None


def working_of(yields: BondYields, law: Law, currency: str, explained: bool = False) -> Working:
    """Unless `explained`, a listed rate for the year before is at most the published one."""
    year = law.day.year
    least_term = law.number("yield_least_term") if law.has("yield_least_term") else 0.0
    bonds = (yields.series == Series.BONDS) & (yields.currency == currency)
    long_enough = bonds & ~(yields.term < least_term)
    weights = law.table("yield_weights")
    quarters = [
        _quarter(yields, long_enough, year - int(back), currency, least_term, weight)
        for back, weight in sorted(weights.items())
    ]
    adjustment = (
        _adjustment(yields, bonds, law, currency, explained) if law.has("swap_gap_share") else None
    )
    share = law.number("yield_share")
    return Working(
        year,
        currency,
        law.consulted["yield_share"].citation,
        share,
        least_term,
        quarters,
        adjustment,
    )


def _quarter(
    yields: BondYields,
    chosen: Bools,
    year: int,
    currency: str,
    least_term: float,
    weight: float = 1.0,
) -> Quarter:
    months = month_of(yields.date)
    chosen = chosen & (year_of(yields.date) == year) & np.isin(months % 12, _LAST_QUARTER)
    if not chosen.any():
        key = "checks.gap.no_long_yields" if least_term else "checks.gap.no_yields"
        reason = message(key, year=year, currency=currency, term=least_term)
        raise Missing.because(reason, yields.origin.cell("rate"))
    without_volume = chosen & yields.blank("volume")
    by_volume = bool(without_volume.sum() < chosen.sum())
    if by_volume and without_volume.any():
        raise Missing(blanks(yields.cells("volume", without_volume)))
    return Quarter(
        year=year,
        mean=float(
            np.average(yields.rate[chosen], weights=yields.volume[chosen] if by_volume else None)
        ),
        observations=int(chosen.sum()),
        months=len(set(months[chosen].tolist())),
        by_volume=by_volume,
        terms_assumed=bool(least_term and yields.blank("term")[chosen].any()),
        weight=weight,
    )


def _adjustment(
    yields: BondYields, bonds: Bools, law: Law, currency: str, explained: bool
) -> SwapAdjustment:
    year, term, cap_term = law.day.year - 1, law.number("swap_term"), law.number("cap_least_term")
    gaps: list[Remark] = []
    origin = yields.origin
    listed = listed_rate(yields, year, currency)
    previous = known_rate(law.book, year, currency)
    is_listed = listed is not None and (previous is None or explained or listed[0] <= previous)
    if listed and is_listed:
        previous = listed[0]
    if previous is None:
        gaps += Missing.because(
            message("checks.gap.no_previous_rate", year=year), origin.cell("series")
        ).gaps
    year_end = np.datetime64(date(year, 12, 31))
    swaps = (yields.series == Series.SWAP) & (yields.currency == EURO) & (yields.term == term)
    swaps &= (yields.date <= year_end) & (yields.date > year_end - _LAST_DAYS)
    if not swaps.any():
        gaps += Missing.because(
            message("checks.gap.no_swap", year=year, term=term), origin.cell("series")
        ).gaps
    try:
        long_bonds = _quarter(yields, bonds & (yields.term >= cap_term), year, currency, cap_term)
    except Missing as missing:
        gaps += missing.gaps
    if gaps or previous is None:
        raise Missing(gaps)
    swap_rate = float(yields.rate[swaps & (yields.date == yields.date[swaps].max())].mean())
    return SwapAdjustment(
        law.number("swap_gap_share"),
        previous,
        not is_listed,
        term,
        swap_rate,
        cap_term,
        long_bonds,
    )
