"""Constraints on the curve: cover, duration, convexity and the shock at each point.

Each is a ratio to the assets' value, so it becomes linear once multiplied by that value.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, Self

import numpy as np

from compliance.finance.arrays import Floats, Stream
from compliance.finance.risk import Position, flow_convexities, flow_durations
from compliance.law.assets.lot_values import is_equity, market_value
from compliance.law.liabilities import premiums
from compliance.law.provision.market import on_market
from compliance.law.regimes.duration.positions import liability_position
from compliance.law.regimes.duration.sensitivity import tolerances_at
from compliance.optimise.programme import Demand, Programme, Variables
from compliance.optimise.universe import Universe

RATIO_KINDS = ("duration", "convexity", "point", "heavy_point")


@dataclass(frozen=True)
class Points:
    """Terms that are shocked in turn: the legal test's, or where the liabilities weigh most."""

    kind: str
    terms: tuple[float, ...]

    @classmethod
    def of(cls, kind: str, terms: Floats) -> Self:
        return cls(kind, tuple(np.unique(terms).tolist()))


@dataclass(frozen=True)
class CurveRows:
    programme: Programme
    lots: Variables
    universe: Universe
    margin: float

    @cached_property
    def _owed(self) -> Position:
        return liability_position(self.universe.case)

    @cached_property
    def _premiums(self) -> Position:
        case = self.universe.case
        return on_market(case, premiums(case), case.group.opening_balance)

    @cached_property
    def _flows(self) -> Position:
        """Each flow as an amount of 1: the universe applies the true ones."""
        dates = self.universe.flows.dates
        return on_market(self.universe.case, Stream(dates, np.ones(len(dates))))

    @cached_property
    def _values(self) -> Floats:
        return self.universe.summed(self._flows.values) + self.universe.cash

    def value_of(self, quantities: Floats) -> float:
        return float(self._values @ quantities) + self._premiums.value

    def _limit(self, check: str) -> Any:
        law = self.universe.case.law
        return law.limit_of(next(rule for rule in law.rules if rule.id == check))

    def _band(self, check: str) -> tuple[float, float]:
        low, high = self._limit(check)
        return low * (1 + self.margin), high * (1 - self.margin)

    def _mean(self, measure: Any) -> float:
        return self._owed.mean(measure(self._owed))

    def _keep_mean(self, measure: Any, low: float, high: float, demand: Demand) -> None:
        """`measure` gives a figure per flow; its mean by value must lie between the bounds."""
        sums = self.universe.summed(measure(self._flows) * self._flows.values)
        fixed, value = measure(self._premiums) @ self._premiums.values, self._premiums.value
        require, lots = self.programme.require, self.lots
        require({lots: sums - low * self._values}, low=low * value - fixed, demand=demand)
        if np.isfinite(high):
            require({lots: sums - high * self._values}, high=high * value - fixed, demand=demand)

    def require_cover_and_duration(self) -> None:
        case = self.universe.case
        values, fixed = self._values, self._premiums.value
        if any(rule.measure == "assets_market_value" for rule in case.law.rules):
            market_value(case, ~is_equity(case))
            values = np.where(is_equity(case), 0.0, self.universe.market_price)
            fixed = min(case.group.opening_balance, 0.0)
        needed = self._limit("duration.cover") * (1 + self.margin) * self._owed.value
        cover = Demand("cover", weight=1e3)
        self.programme.require({self.lots: values}, needed - fixed, demand=cover)
        low, high = (x * self._mean(flow_durations) for x in self._band("duration.ratio"))
        self._keep_mean(flow_durations, low, high, Demand("duration"))

    def require_convexity(self) -> None:
        self._keep_mean(
            flow_convexities, self._mean(flow_convexities), np.inf, Demand("convexity", weight=0.1)
        )

    def require_sensitivities(self, points: Points) -> None:
        """The band and the tolerance both hold the liabilities' change: together, an interval."""
        case, band = self.universe.case, self._band("duration.sensitivity")
        terms = np.array(points.terms)
        size, tolerances = case.law.number("shock"), tolerances_at(case, terms)
        for peak, term, tolerance in zip(np.eye(len(terms)), terms, tolerances, strict=True):
            for shock in (size, -size):
                # In units of the shock, which keeps these rows on the scale of the others.
                def loss(side: Position, by: Floats = shock * peak) -> Floats:
                    moved = np.interp(side.times, terms, by)
                    return np.asarray(1 - (1 + moved / (1 + side.rates)) ** -side.times) / size

                owed, slack = self._mean(loss), tolerance * (1 - self.margin) / size
                bounds = [*(x * owed for x in band), owed - slack, owed + slack]
                demand = Demand(points.kind, [(term, shock)])
                self._keep_mean(loss, min(bounds), max(bounds), demand)
