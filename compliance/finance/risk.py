"""Value, duration and key-point shocks of flows on a curve."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from compliance.finance.arrays import Floats
from compliance.finance.curves import Curve, discounted


@dataclass(frozen=True)
class Position:
    """Flows on a curve, plus cash that has value and no term."""

    times: Floats
    amounts: Floats
    curve: Curve
    cash: float = 0.0

    @cached_property
    def rates(self) -> Floats:
        return self.curve.at(self.times)

    @cached_property
    def values(self) -> Floats:
        return discounted(self.times, self.amounts, self.rates)

    @cached_property
    def value(self) -> float:
        return float(self.values.sum()) + self.cash

    @property
    def modified_duration(self) -> float:
        return float((self.times * self.values / (1 + self.rates)).sum()) / self.value

    @property
    def macaulay_duration(self) -> float:
        return float((self.times * self.values).sum()) / self.value

    def relative_losses(self, points: Floats, shock: float) -> Floats:
        """(before - after) / before, for a shock at each point that fades out at its neighbours."""
        weights = np.array([np.interp(self.times, points, peak) for peak in np.eye(len(points))])
        after = discounted(self.times, self.amounts, self.rates + shock * weights)
        return np.asarray((self.values - after).sum(axis=1) / self.value)


def years_affected(points: Floats) -> Floats:
    """From the previous point to the next, or to the point itself at either end."""
    padded = np.concatenate([points[:1], points, points[-1:]])
    return np.asarray(padded[2:] - padded[:-2])
