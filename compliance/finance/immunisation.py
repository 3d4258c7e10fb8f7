"""Second-order measures of flows on a curve, and what a shift of the curve does to them."""

import numpy as np

from compliance.finance.arrays import Floats
from compliance.finance.curves import discounted
from compliance.finance.risk import Position, flow_convexities, flow_durations


def convexity(position: Position) -> float:
    return position.mean(flow_convexities(position))


def m_squared(position: Position) -> float:
    """The value-weighted variance of term. Cash weighs in at term zero."""
    mean = position.macaulay_duration
    spread = float(((position.times - mean) ** 2 * position.values).sum())
    return (spread + position.cash * mean**2) / position.value


def point_weights(position: Position, points: Floats) -> Floats:
    """A row per point: the share of a shock there that reaches each flow. Columns add up to 1."""
    return np.array([np.interp(position.times, points, peak) for peak in np.eye(len(points))])


def value_changes(position: Position, shifts: Floats) -> Floats:
    """For each row of shifts: the change, its estimate by duration, and with convexity too."""
    after = discounted(position.times, position.amounts, position.rates + shifts)
    first = -shifts @ (flow_durations(position) * position.values)
    second = shifts**2 @ (flow_convexities(position) * position.values) / 2
    return np.column_stack([(after - position.values).sum(axis=1), first, first + second])


def horizon_value(position: Position, horizon: float, shift: float) -> float:
    """What the flows come to at the horizon, reinvested or sold on a curve shifted today."""
    today = discounted(position.times, position.amounts, position.rates + shift).sum()
    rate = position.curve.at(np.array([horizon]))[0] + shift
    return float((today + position.cash) * (1 + rate) ** horizon)


def required_of_investments(
    liabilities: float, of_liabilities: float, premiums: float, of_premiums: float
) -> float:
    """The duration, or convexity, with which investments and premiums together match."""
    return (liabilities * of_liabilities - premiums * of_premiums) / (liabilities - premiums)
