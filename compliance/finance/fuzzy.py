"""The range of a present value when rates are triangular fuzzy numbers (low, likely, high)."""

from dataclasses import dataclass

import numpy as np

from compliance.finance.arrays import Floats
from compliance.finance.curves import discounted

ALPHAS = np.linspace(0.0, 1.0, 101)
# Each round searches a grid and keeps the best point's two neighbours.
_GRID, _ROUNDS = np.linspace(0.0, 1.0, 17), 5


@dataclass(frozen=True)
class ValueRange:
    """An entry per level of `ALPHAS`."""

    lower: Floats
    upper: Floats

    @property
    def expected(self) -> tuple[float, float]:
        """Each bound integrated over α, by Simpson's rule."""
        weights = np.where(np.arange(len(ALPHAS)) % 2, 4.0, 2.0)
        weights[[0, -1]] = 1.0
        weights /= weights.sum()
        return float(weights @ self.lower), float(weights @ self.upper)

    def at_aversion(self, beta: float) -> float:
        lower, upper = self.expected
        return (1 - beta) * lower + beta * upper


def alpha_cuts(triangle: Floats) -> tuple[Floats, Floats]:
    low, likely, high = triangle
    return low + ALPHAS * (likely - low), high - ALPHAS * (high - likely)


def value_range(
    times: Floats, amounts: Floats, triangles: Floats, forward: bool = False, inside: bool = True
) -> ValueRange:
    """`triangles` has a row per year, and the last rules all later flows, so one row is one rate.

    The rates vary independently. Without `inside`, only each interval's ends are tried.
    """
    year = np.clip(np.ceil(times.round(9)) - 1, 0, len(triangles) - 1)

    def least(flows: Floats) -> Floats:
        # Backwards: discount factors are positive, so the least value needs the least tail.
        tail = np.zeros(len(ALPHAS))
        for at in reversed(range(len(triangles))):
            own, cuts = year == at, alpha_cuts(triangles[at])
            if forward:
                tail = _least(times[own] - at, flows[own], tail, *cuts, inside)
            else:
                tail = tail + _least(times[own], flows[own], np.zeros_like(tail), *cuts, inside)
        return tail

    return ValueRange(least(amounts), -least(-amounts))


def _least(
    times: Floats, amounts: Floats, carried: Floats, low: Floats, high: Floats, inside: bool
) -> Floats:
    """By level, the least value of the flows and of `carried`, which is due in a year."""

    def values_at(rates: Floats) -> Floats:
        own = discounted(times, 1.0, rates[..., None]) @ amounts
        return np.asarray(own + carried[:, None] / (1 + rates))

    best = values_at(np.column_stack([low, high])).min(axis=1)
    signs = np.append(amounts, carried)
    levels = np.arange(len(low))
    # Flows of one sign are monotonic in the rate.
    for _ in range(_ROUNDS if inside and signs.min() < 0 < signs.max() else 0):
        rates = low[:, None] + (high - low)[:, None] * _GRID
        values = values_at(rates)
        at = values.argmin(axis=1)
        best = np.minimum(best, values[levels, at])
        low, high = (rates[levels, np.clip(at + x, 0, len(_GRID) - 1)] for x in (-1, 1))
    return np.asarray(best)
