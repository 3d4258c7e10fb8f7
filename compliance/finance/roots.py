"""Every rate at which flows of mixed signs are worth nothing.

With x = log(1 + rate), let g(x) be the log of the inflows' value less the log of the outflows'.
Its slope is the outflows' mean term less the inflows', and each mean term only falls as x grows.
That bounds the slope on any interval, so an interval can be proved to hold one root or none, and
is halved until it is. No root is missed for lying close to another.

Halving cannot settle a repeated root or a tight cluster. There Rolle's theorem takes over: the
turning points are the roots of flows with one change of sign fewer, and between two of them lies
at most one root.
"""

import numpy as np

from compliance.finance.arrays import Bools, Floats, net_by

# Rates from -99.9999998% to 48,516,519,441%.
LOG_RATE_RANGE = 20.0
_NARROWEST = 1e-7
_MOST_INTERVALS = 2048
_ZERO = 1e-13


class _Gap:
    def __init__(self, times: Floats, inflow: Bools, log_amounts: Floats) -> None:
        self._times, self._inflow = times, inflow
        self._log_amounts = log_amounts - log_amounts.max()
        self._sides = [(times[side], self._log_amounts[side]) for side in (inflow, ~inflow)]

    def derivative(self) -> "_Gap":
        """Of the value at a time between two flows of opposite sign, which loses that change."""
        change = np.flatnonzero(self._inflow[1:] != self._inflow[:-1])[0]
        factor = self._times[change : change + 2].mean() - self._times
        inflow = self._inflow == (factor > 0)
        return _Gap(self._times, inflow, self._log_amounts + np.log(np.abs(factor)))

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
            if abs(gap) < 1e-16 or abs(step) < 1e-15 or high - low < 1e-14:
                break
            x = x - step if low < x - step < high else (low + high) / 2
        return x


def all_rates(times: Floats, amounts: Floats) -> list[float]:
    """In ascending order. A rate at which the value touches zero without crossing comes twice."""
    times, position = np.unique(times, return_inverse=True)
    amounts = net_by(position, amounts)
    known = np.isfinite(times).all() and np.isfinite(amounts).all()
    if not (known and (amounts > 0).any() and (amounts < 0).any()):
        return []
    times, amounts = times[amounts != 0], amounts[amounts != 0]
    # Scaled first, because the log of a large amount keeps fewer digits.
    gaps = [_Gap(times, amounts > 0, np.log(np.abs(amounts) / np.abs(amounts).max()))]
    # This ends: with one change of sign left, g is monotone.
    while (roots := _roots_by_halving(gaps[-1])) is None:
        gaps.append(gaps[-1].derivative())
    for gap in reversed(gaps[:-1]):
        roots = _roots_around(gap, turning_points=roots)
    return sorted(float(np.expm1(x)) for x in roots)


def _roots_by_halving(gap: _Gap) -> list[float] | None:
    """None if some interval stays undecided."""
    brackets: list[tuple[float, float, bool]] = []
    low, high = np.array([-LOG_RATE_RANGE]), np.array([LOG_RATE_RANGE])
    while len(low):
        if high[0] - low[0] < _NARROWEST or len(low) > _MOST_INTERVALS:
            return None
        (g_low, in_low, out_low), (g_high, in_high, out_high) = gap.at(low), gap.at(high)
        least, most = out_high - in_low, out_low - in_high
        monotone = (least > 0) | (most < 0)
        crosses = (g_low > 0) != (g_high > 0)
        reach = np.maximum(-least, most) * (high - low) + _ZERO
        undecided = ~monotone & (crosses | (np.abs(g_low) + np.abs(g_high) <= reach))
        found = monotone & crosses
        brackets += zip(low[found], high[found], g_high[found] > 0, strict=True)
        middle = (low + high)[undecided] / 2
        low, high = np.append(low[undecided], middle), np.append(middle, high[undecided])
    return [gap.root_between(*bracket) for bracket in brackets]


def _roots_around(gap: _Gap, turning_points: list[float]) -> list[float]:
    x = np.unique([-LOG_RATE_RANGE, *turning_points, LOG_RATE_RANGE])
    g = gap.at(x)[0]
    sign = np.where(np.abs(g) <= _ZERO, 0, np.sign(g))
    roots = [
        gap.root_between(x[each], x[each + 1], rising=sign[each] < 0)
        for each in np.flatnonzero(sign[:-1] * sign[1:] < 0)
    ]
    for each in np.flatnonzero(sign[1:-1] == 0) + 1:
        roots += [x[each]] * (2 if sign[each - 1] == sign[each + 1] != 0 else 1)
    return roots
