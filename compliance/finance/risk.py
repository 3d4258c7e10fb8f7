"""Value, duration and key-point shocks of flows on a curve."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from compliance.finance.arrays import Floats, sum_by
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

    def mean(self, by_flow: Floats) -> float:
        """Weighted by value. Cash weighs in at zero."""
        return float((by_flow * self.values).sum()) / self.value

    @property
    def modified_duration(self) -> float:
        return self.mean(flow_durations(self))

    @property
    def macaulay_duration(self) -> float:
        return self.mean(self.times)

    def relative_losses(self, points: Floats, shock: float) -> Floats:
        """(before - after) / before, for a shock at each point that fades out at its neighbours."""
        # A flow lies between two points, and only their shocks move it.
        place = np.interp(self.times, points, np.arange(len(points)))
        before = place.astype(np.int64)
        losses = np.zeros(len(points) + 1)
        for point, weight in ((before, before + 1 - place), (before + 1, place - before)):
            after = discounted(self.times, self.amounts, self.rates + shock * weight)
            losses += sum_by(point, self.values - after, len(losses))
        return losses[:-1] / self.value


def flow_durations(position: Position) -> Floats:
    return position.times / (1 + position.rates)


def flow_convexities(position: Position) -> Floats:
    return position.times * (position.times + 1) / (1 + position.rates) ** 2


def years_affected(points: Floats) -> Floats:
    """From the previous point to the next, or to the point itself at either end."""
    padded = np.concatenate([points[:1], points, points[-1:]])
    return np.asarray(padded[2:] - padded[:-2])
