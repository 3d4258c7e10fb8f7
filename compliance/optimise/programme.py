"""A sparse linear programme, solved by HiGHS, that can say which of its rows cannot hold."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from scipy import sparse
from scipy.optimize import Bounds, LinearConstraint, milp

from compliance.finance.arrays import Floats

_TIME_LIMIT, _INFEASIBLE = 1, 2


@dataclass(frozen=True, eq=False)
class Variables:
    """In money. One whose `step` is not zero takes only its multiples."""

    start: int
    low: Floats
    high: Floats
    cost: Floats
    step: Floats

    def of(self, solution: Floats) -> Floats:
        return solution[self.start : self.start + len(self.low)]


@dataclass(frozen=True)
class Demand:
    """Rows that the user can be told about: one per place. A heavy one is the last to give way."""

    kind: str
    places: Sequence[Any] = (None,)
    weight: float = 1.0


@dataclass(frozen=True)
class Miss:
    """`amount` is positive below the row's floor, and negative above its ceiling."""

    kind: str
    place: Any
    amount: float


@dataclass(frozen=True)
class Solution:
    """`bound` is the least cost that any solution could have."""

    values: Floats
    cost: float
    bound: float
    timed_out: bool = False


def _matrix(given: Any) -> Any:
    """A plain vector is one row."""
    return sparse.coo_array(given if given.ndim == 2 else given[None])


@dataclass
class Programme:
    """`unit` is the amount that the solver sees as 1, since its tolerances are absolute."""

    unit: float
    _variables: list[Variables] = field(default_factory=list)
    _blocks: list[tuple[Mapping[Variables, Any], Floats, Floats, Demand | None]] = field(
        default_factory=list
    )

    def add(
        self, count: int, low: Any = 0.0, high: Any = np.inf, cost: Any = 0.0, step: Any = 0.0
    ) -> Variables:
        start = sum(len(each.low) for each in self._variables)
        self._variables.append(
            Variables(start, *(np.full(count, x) for x in (low, high, cost, step)))
        )
        return self._variables[-1]

    def require(
        self,
        terms: Mapping[Variables, Any],
        low: Any = -np.inf,
        high: Any = np.inf,
        demand: Demand | None = None,
    ) -> None:
        """Rows with no `demand` are definitions, and never give way."""
        matrices = {x: _matrix(y) for x, y in terms.items()}
        count = next(iter(matrices.values())).shape[0]
        self._blocks.append((matrices, np.full(count, low), np.full(count, high), demand))

    def _column(self, name: str) -> Floats:
        return np.concatenate([getattr(each, name) for each in self._variables]).astype(float)

    def _rows(self) -> tuple[Any, Floats, Floats]:
        rows = [
            [terms.get(x, sparse.coo_array((len(low), len(x.low)))) for x in self._variables]
            for terms, low, _, _ in self._blocks
        ]
        low, high = np.hstack([[low, high] for _, low, high, _ in self._blocks])
        return sparse.block_array(rows, format="csr"), low / self.unit, high / self.unit

    @property
    def has_steps(self) -> bool:
        return bool(self._column("step").any())

    def solve(self, seconds: float, in_steps: bool = True) -> Solution | None:
        """None if there is no solution. Raises `TimeoutError` if none was found in time."""
        step = self._column("step") * in_steps
        sizes, (matrix, low, high) = np.where(step > 0, step, self.unit), self._rows()
        found = milp(
            self._column("cost") * sizes / self.unit,
            constraints=LinearConstraint(matrix @ sparse.diags_array(sizes / self.unit), low, high),
            bounds=Bounds(self._column("low") / sizes, self._column("high") / sizes),
            integrality=(step > 0).astype(int),
            options={"time_limit": seconds},
        )
        if found.status == _INFEASIBLE:
            return None
        if found.x is None or found.fun is None:
            raise TimeoutError if found.status == _TIME_LIMIT else ArithmeticError(found.message)
        bound = found.mip_dual_bound if step.any() and found.mip_dual_bound else found.fun
        values = np.where(step > 0, found.x.round(), found.x) * sizes
        return Solution(values, found.fun * self.unit, bound * self.unit, found.status != 0)

    def nearest(self, seconds: float) -> tuple[Floats, list[Miss]]:
        """The values that miss the demands by least, steps aside, and what they miss."""
        elastic = Programme(self.unit)
        same = {x: elastic.add(len(x.low), x.low, x.high) for x in self._variables}
        slacks = []
        for terms, low, high, demand in self._blocks:
            own = {same[x]: matrix for x, matrix in terms.items()}
            if demand:
                under, over = (elastic.add(len(low), cost=demand.weight) for _ in range(2))
                own |= {under: sparse.eye_array(len(low)), over: -sparse.eye_array(len(low))}
                slacks.append((demand, under, over))
            elastic.require(own, low, high)
        found = elastic.solve(seconds)
        assert found
        return found.values, [
            Miss(demand.kind, place, float(amount))
            for demand, under, over in slacks
            for place, amount in zip(
                demand.places, under.of(found.values) - over.of(found.values), strict=True
            )
            if round(amount, 2)
        ]
