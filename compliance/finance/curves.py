"""Zero curves and discounting, at annual effective rates."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from compliance.finance.arrays import Floats


@dataclass(frozen=True)
class Curve:
    """Zero rates by term in years: linear between terms, flat outside them."""

    name: str
    terms: Floats
    rates: Floats

    def at(self, times: Floats) -> Floats:
        return np.asarray(np.interp(times, self.terms, self.rates))


def discounted(times: Floats, amounts: Any, rates: Any) -> Floats:
    return np.asarray(amounts * np.exp(-times * np.log1p(rates)))


def present_value(times: Floats, amounts: Floats, rates: Floats | float) -> float:
    return float(discounted(times, amounts, rates).sum())


Discount = Callable[[Floats], Floats]


@dataclass(frozen=True)
class Ceiling:
    """Discount factors by term, and the flat rate that gives the group's flows the same value."""

    discount: Discount
    rate: float

    @classmethod
    def flat(cls, rate: float) -> "Ceiling":
        return cls(lambda times: discounted(times, 1.0, rate), rate)
