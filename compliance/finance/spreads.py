"""The constant spread over a zero curve at which flows are worth their price."""

import numpy as np

from compliance.finance.arrays import Floats, Ints, sum_by
from compliance.finance.curves import discounted


def solve_spreads(
    prices: Floats, owner: Ints, times: Floats, amounts: Floats, rates: Floats
) -> Floats:
    """NaN for an owner with no price, no receipts, or an outflow: it may have several spreads."""
    count = len(prices)
    plain = (prices > 0) & (np.bincount(owner[amounts < 0], minlength=count) == 0)
    floor = -1 - rates.min(initial=1.0)
    spreads = np.where(plain, 0.0, np.nan)
    with np.errstate(all="ignore"):  # Whatever does not settle is left as NaN.
        for _ in range(100):
            # Log-value is convex in the spread, so Newton converges if it stays above the floor.
            shifted = rates + spreads[owner]
            values = discounted(times, amounts, shifted)
            value = sum_by(owner, values, count)
            slope = sum_by(owner, values * times / (1 + shifted), count)
            step = np.log(value / prices) * value / slope
            spreads = np.maximum(spreads + step, (spreads + floor) / 2)
            if not (np.abs(step) > 1e-12).any():
                break
        return np.where(np.abs(step) <= 1e-10, spreads, np.nan)
