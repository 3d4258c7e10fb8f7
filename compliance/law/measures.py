"""Declares the functions that a rule may name."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Generic, TypeVar

from compliance.law.rulebook.measurement import Measurement
from compliance.portfolio.cells import Doubt

if TYPE_CHECKING:
    from compliance.law.case import Case

_T = TypeVar("_T")


@dataclass(frozen=True)
class Measure(Generic[_T]):
    """A rule names it by its function's name, and the function's docstring states the rule.
    `turns_on_dates` marks one that the date of a single payment can decide, whatever its size."""

    compute: Callable[["Case"], _T]
    article: str
    turns_on_dates: bool = False

    @property
    def name(self) -> str:
        return self.compute.__name__

    def __call__(self, case: "Case") -> _T:
        return self.compute(case)


# One gives figures to compare with a limit, and the other what contradicts the data.
LegalMeasure = Measure[Measurement]
DoubtMeasure = Measure[Iterable[Doubt]]


def measure(
    article: str, turns_on_dates: bool = False
) -> Callable[[Callable[["Case"], Measurement]], LegalMeasure]:
    return lambda compute: Measure(compute, article, turns_on_dates)


def contrast(article: str) -> Callable[[Callable[["Case"], Iterable[Doubt]]], DoubtMeasure]:
    """Declares a doubt. `article` is the one whose data it contrasts."""
    return lambda compute: Measure(compute, article)


def by_name(*measures: Measure[_T]) -> dict[str, Measure[_T]]:
    return {each.name: each for each in measures}
