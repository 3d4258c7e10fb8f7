"""Every rate at which flows of mixed signs are worth nothing.

With x = log(1 + rate), let g(x) be the log of the inflows' value less the log of the outflows'.
Its slope is the outflows' mean term less the inflows', and each mean term only falls as x grows.
That bounds the slope on any interval, so an interval can be proved to hold one root or none, and
is halved until it is. No root is missed for lying close to another.
"""

import numpy as np

from compliance.finance.arrays import Floats

# Rates from -99.9999998% to 48,516,519,441%.
LOG_RATE_RANGE = 20.0
_NARROWEST = 1e-7
_ZERO = 1e-13


class _Gap:
    def __init__(self, times: Floats, amounts: Floats) -> None:
        self._sides = [
            (times[side], np.log(np.abs(amounts[side]))) for side in (amounts > 0, amounts < 0)
        ]

    def at(self, x: Floats) -> tuple[Floats, Floats, Floats]:
        """g, the inflows' mean term and the outflows' mean term."""
        log_values, mean_terms = [], []
        for times, log_amounts in self._sides:
            exponents = log_amounts - np.outer(x, times)
            top = exponents.max(axis=1)
            weights = np.exp(exponents - top[:, None])
            total = weights.sum(axis=1)
            log_values.append(top + np.log(total))
            mean_terms.append((weights * times).sum(axis=1) / total)
        return log_values[0] - log_values[1], mean_terms[0], mean_terms[1]

    def root_between(self, low: float, high: float, rising: bool) -> float:
        """Newton's method, falling back on bisection when a step leaves the bracket."""
        x = min(max(0.0, low), high)
        for _ in range(200):
            gap, inflow_term, outflow_term = (float(each[0]) for each in self.at(np.array([x])))
            low, high = (low, x) if (gap > 0) == rising else (x, high)
            slope = outflow_term - inflow_term
            step = gap / slope if slope else np.inf
            following = x - step if low <= x - step <= high else (low + high) / 2
            if abs(following - x) < 1e-14 or abs(gap) < 1e-15:
                return following
            x = following
        return x


def all_rates(times: Floats, amounts: Floats) -> list[float]:
    """In ascending order. A rate at which the value touches zero without crossing comes twice."""
    times, position = np.unique(times, return_inverse=True)
    amounts = np.bincount(position, amounts, len(times)).astype(np.float64)
    if not ((amounts > 0).any() and (amounts < 0).any()):
        return []
    gap = _Gap(times, amounts)
    crossings: list[float] = []
    touches: list[float] = []
    low, high = np.array([-LOG_RATE_RANGE]), np.array([LOG_RATE_RANGE])
    while len(low):
        (g_low, in_low, out_low), (g_high, in_high, out_high) = gap.at(low), gap.at(high)
        least, most = out_high - in_low, out_low - in_high
        monotone = (least > 0) | (most < 0)
        crosses = (g_low > 0) != (g_high > 0)
        reach = np.maximum(-least, most) * (high - low) + _ZERO
        undecided = ~monotone & (crosses | (np.abs(g_low) + np.abs(g_high) <= reach))
        crossings += [
            gap.root_between(low[each], high[each], rising=g_high[each] > 0)
            for each in np.flatnonzero(monotone & crosses)
        ]
        # Thousands of undecided intervals mean a root flat enough to be no single rate.
        if undecided.any() and (high[0] - low[0] < _NARROWEST or undecided.sum() > 2048):
            touches = [float(np.median(low[undecided]))] * 2
            break
        middle = (low + high)[undecided] / 2
        low, high = np.append(low[undecided], middle), np.append(middle, high[undecided])
    return sorted(float(np.expm1(x)) for x in crossings + touches)
