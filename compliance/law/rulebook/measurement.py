"""What a measure hands to a rule."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any, Self

import numpy as np

from compliance.finance.arrays import Bools, Floats
from compliance.i18n import Message, message
from compliance.portfolio.cells import Cell, Remark


class NotApplicable(Exception):
    def __init__(self, reason: Message) -> None:
        self.reason = reason


class Missing(Exception):
    """A figure cannot be computed. It spreads to every check and figure that needs it."""

    def __init__(self, gaps: Iterable[Remark]) -> None:
        self.gaps = tuple(gaps)

    @classmethod
    def because(cls, reason: Message, *cells: Cell) -> Self:
        return cls([Remark(reason, cells)])


def blanks(cells: Iterable[Cell]) -> list[Remark]:
    found = tuple(cells)
    return [Remark(message("checks.gap.blank"), found)] if found else []


@dataclass(frozen=True)
class Place:
    """The lot, month or point that an observation is about."""

    label: Message
    lot: str | None = None
    month: date | None = None
    term: float | None = None
    cell: Cell | None = None


@dataclass(frozen=True)
class Measurement:
    """Observations to compare with a limit, and findings that are not figures.

    `excused` marks observations that the law lets hold by another route. `scale` gives a size to
    the margin when the limit is zero.
    """

    values: Floats
    bases: Floats | float = 1.0
    place: Callable[[int], Place] | None = None
    excused: Bools | None = None
    scale: float | None = None
    faults: Sequence[Place] = ()
    gaps: Sequence[Remark] = ()
    comment: Message | None = None

    @classmethod
    def single(cls, value: float, base: float = 1.0, **details: Any) -> Self:
        return cls(np.array([value], dtype=np.float64), base, **details)

    @classmethod
    def holds_outright(cls, reason: Message) -> Self:
        return cls(np.empty(0), comment=reason)
