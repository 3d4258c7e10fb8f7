"""The user's requirements as a linear programme."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from compliance.finance.arrays import Floats
from compliance.law.assets.valuation import admitted_market_value
from compliance.law.liabilities import payments
from compliance.law.provision.floors import surrender_value
from compliance.optimise.duration_rows import RATIO_KINDS, CurveRows, Points
from compliance.optimise.flow_rows import require_balances, require_exact
from compliance.optimise.programme import Demand, Miss, Programme
from compliance.optimise.requirements import Requirements
from compliance.optimise.share_rows import share_rows
from compliance.optimise.universe import Universe

# Among repairs that need the same new money, this prefers the one that trades least.
_FRICTION = 1e-4
_FIRM = 1e4


def is_on_curve(universe: Universe, requirements: Requirements) -> bool:
    return universe.case.immunisation.tests_on_curve or requirements.strategy in (
        "duration",
        "horizon",
    )


class Formulation:
    """The strategy's constraints, and always those of the group's own method.

    `freed` is what selling the lots that are not admitted brings in."""

    def __init__(
        self,
        universe: Universe,
        requirements: Requirements,
        points: Sequence[Points],
        cushion: float,
        freed: float,
    ) -> None:
        self.universe, self.requirements, case = universe, requirements, universe.case
        self.programme = programme = Programme(float(payments(case).amounts.sum()) / 1e5)
        self._add_lots(freed)
        self.curve = CurveRows(programme, self.lots, universe, requirements.margin + cushion)
        if requirements.strategy in ("exact", "horizon"):
            require_exact(programme, self.lots, universe, requirements.horizon or np.inf)
        # An exact match holds by route (a), whatever the balances make of it.
        by_route_a = requirements.strategy == "exact" and not requirements.margin
        if requirements.strategy == "matching" or not (
            case.immunisation.tests_on_curve or by_route_a
        ):
            require_balances(programme, self.lots, universe, requirements.margin)
        if is_on_curve(universe, requirements):
            self.curve.require_cover_and_duration()
            for each in points:
                self.curve.require_sensitivities(each)
        if requirements.strategy in ("duration", "horizon"):
            self.curve.require_convexity()
        self._require_surrender_cover()
        self._shares = list(share_rows(universe, requirements))
        for kind, name, row in self._shares:
            programme.require({self.lots: row}, 0.0, demand=Demand(kind, [name], _FIRM))

    def _add_lots(self, freed: float) -> None:
        universe, programme = self.universe, self.programme
        price = np.where(universe.low < universe.high, universe.price, 0.0)
        selling = self.requirements.allow_sales
        cost = _FRICTION * np.where(universe.held, -price, price) if selling else price
        self.lots = programme.add(len(price), universe.low, universe.high, cost, universe.step)
        if selling:
            outlay, owned = programme.add(1, cost=1.0), price @ (universe.size * universe.held)
            programme.require({outlay: np.ones(1), self.lots: -price}, -owned - freed)
            self._tie_structures()

    def _tie_structures(self) -> None:
        """Each lot of a structure is kept whole or sold, and goes as the first one does."""
        size, first = self.universe.size, self.universe.case.holdings.asset
        for at in np.flatnonzero(first != np.arange(len(size))).tolist():
            pair, row = [at, first[at]], np.zeros(len(size))
            row[pair] = size[pair].max() / size[pair] * [1, -1]
            self.programme.require({self.lots: row}, 0.0, 0.0)

    def _require_surrender_cover(self) -> None:
        case = self.universe.case
        if value := surrender_value(case):
            admitted_market_value(case, np.ones(len(case.lots), dtype=bool))  # Names any blank.
            needed = value / (1 - self.requirements.margin) - min(case.group.opening_balance, 0.0)
            row = {self.lots: self.universe.market_price}
            self.programme.require(row, needed, demand=Demand("surrender"))

    def keeps_shares(self, quantities: Floats) -> bool:
        """But for the cent by which each lot is rounded."""
        slack = 0.01 * self.universe.price[quantities > 0].sum()
        return all(row @ quantities >= -slack for _, _, row in self._shares)

    def misses(self, seconds: float) -> list[Miss]:
        """Each in its own unit: money, years, or a change in value per unit of shock."""
        values, misses = self.programme.nearest(seconds)
        if not any(each.kind in RATIO_KINDS for each in misses):
            return misses
        value = max(self.curve.value_of(self.lots.of(values)), 0.01)
        return [replace(x, amount=x.amount / value) if x.kind in RATIO_KINDS else x for x in misses]
