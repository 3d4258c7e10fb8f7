"""Internal rates of return of many investments at once."""

from dataclasses import dataclass

import numpy as np

from compliance.finance.arrays import Floats, Ints, sum_by
from compliance.finance.roots import all_rates


@dataclass(frozen=True)
class Yields:
    """`rates` is NaN unless there is exactly one root; `unsettled` then lists the roots found."""

    rates: Floats
    unsettled: dict[int, list[float]]


def solve_yields(paid: Floats, owner: Ints, times: Floats, amounts: Floats) -> Yields:
    """`owner` is sorted, and times run from each purchase. A NaN in `paid` is skipped."""
    count = len(paid)
    wanted = ~np.isnan(paid)
    if not wanted.any():
        return Yields(np.full(count, np.nan), {})
    awkward = np.bincount(owner[(amounts < 0) | (times <= 0)], minlength=count) > 0
    plain = wanted & (paid > 0) & ~awkward & (sum_by(owner, amounts, count) > 0)
    rates = np.full(count, np.nan)
    if plain.any():
        kept = plain[owner]
        position = np.cumsum(plain) - 1
        rates[plain] = _plain_yields(paid[plain], position[owner[kept]], times[kept], amounts[kept])
    unsettled = {}
    for each in np.flatnonzero(wanted & np.isnan(rates)):
        own = slice(*np.searchsorted(owner, [each, each + 1]))
        roots = all_rates(np.append(0.0, times[own]), np.append(-paid[each], amounts[own]))
        if len(roots) == 1:
            rates[each] = roots[0]
        else:
            unsettled[int(each)] = roots
    return Yields(rates, unsettled)


def _plain_yields(paid: Floats, owner: Ints, times: Floats, amounts: Floats) -> Floats:
    """One payment, then receipts. Log-value is convex in log(1 + rate), so Newton converges."""
    starts = np.searchsorted(owner, np.arange(len(paid)))
    x = np.zeros(len(paid))
    values = amounts
    with np.errstate(all="ignore"):  # An overflow leaves NaN, which the general solver takes up.
        for _ in range(60):
            value = np.add.reduceat(values, starts)
            step = np.log(value / paid) * value / np.add.reduceat(values * times, starts)
            x += step
            if not (np.abs(step) > 1e-11).any():
                break
            values = amounts * np.exp(-x[owner] * times)
        return np.where((np.abs(step) <= 1e-11) & (np.abs(x) < 20), np.expm1(x), np.nan)
