"""Sums a leg by month, or values it by policy, without a loop over policies.

Policies whose probabilities and months coincide share one row of a matrix. Where each starts and
ends is then a matter of running sums along that row.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from compliance.actuarial.legs import Calendar, Leg
from compliance.actuarial.survival import MONTHS_OF_LIFE, NO_TABLE, Curves
from compliance.finance.arrays import Floats, Ints, sum_by
from compliance.finance.dates import month_of, year_of
from compliance.portfolio.lives import FractionalAges, LifeTable
from compliance.portfolio.model import Policies

HORIZON = MONTHS_OF_LIFE + 1
# Small enough for the matrix to stay in the processor's cache.
_CELLS_PER_BATCH = 100_000
# The step in months, the first month, and whether it is lifelong.
_PATTERNS = (13, 13, 2)


@dataclass(frozen=True)
class _Batch:
    """Each member of the leg uses columns `start` to `stop` of its `row`, times its `scale`.
    In a `lifelong` batch that is the whole row, and no running sum is needed."""

    months: Ints
    matrix: Floats
    members: Ints
    row: Ints
    start: Ints
    stop: Ints
    scale: Floats
    lifelong: bool


def _runs_of_equals(keys: Sequence[Ints], size: int) -> Iterator[tuple[Ints, Ints]]:
    """Positions sorted by key, `size` distinct keys at a time, and each one's key by number."""
    order = np.lexsort(keys)
    row = np.append(0, np.any([np.diff(key[order]) != 0 for key in keys], axis=0).cumsum())
    cuts = np.searchsorted(row, np.arange(size, row[-1] + 1, size))
    for chunk, rows in zip(np.split(order, cuts), np.split(row, cuts), strict=True):
        yield chunk, rows - rows[0]


def _column_sums(batch: _Batch, weights: Floats) -> Floats:
    rows, columns = batch.matrix.shape
    if batch.lifelong:
        return np.asarray(np.einsum("i,ij->j", sum_by(batch.row, weights, rows), batch.matrix))
    edges = np.append(batch.start, batch.stop)
    steps = sum_by(
        np.tile(batch.row, 2) * (columns + 1) + edges,
        np.append(weights, -weights),
        rows * (columns + 1),
    )
    held = steps.reshape(rows, -1).cumsum(axis=1)[:, :-1]
    # Counted exactly, so that rounding leaves no payment where nobody has one.
    active = sum_by(edges, np.repeat([1.0, -1.0], len(weights)), columns + 1).cumsum()[:-1] > 0
    return np.asarray(active * np.einsum("ij,ij->j", held, batch.matrix))


def _member_sums(batch: _Batch, weights: Floats) -> Floats:
    if batch.lifelong:
        return np.asarray(np.einsum("ij,j->i", batch.matrix, weights)[batch.row])
    running = (batch.matrix * weights).cumsum(axis=1)
    before = np.where(batch.start > 0, running[batch.row, batch.start - 1], 0.0)
    return np.asarray(running[batch.row, batch.stop - 1] - before)


class Cohorts:
    def __init__(
        self,
        policies: Policies,
        tables: Sequence[LifeTable],
        assumption: FractionalAges,
        today: np.datetime64,
        growth_from: np.datetime64,
    ) -> None:
        """Annuities grow each January after the year of `growth_from`."""
        self.calendar, self._count = Calendar(today), len(policies)
        # Second lives follow the first ones. A policy with none repeats its first, unused.
        has_second = policies.tables[:, 3] != NO_TABLE
        births = np.append(policies.birth, np.where(has_second, policies.birth_2, policies.birth))
        second = np.full((len(policies), 3), NO_TABLE)
        second[:, 0] = np.where(has_second, policies.tables[:, 3], policies.tables[:, 0])
        chosen = np.concatenate([policies.tables[:, :3], second])
        self._curves = curves = Curves(tables, chosen, year_of(births), assumption)
        self._curve = curves.curve_of
        self._age = np.minimum(self.calendar.month - month_of(births), MONTHS_OF_LIFE)
        self._cohort = self._age * (self._curve.max() + 1) + self._curve
        self._alive = curves.at("in_force", self._curve, self._age)
        self._months_left = curves.last_month[self._curve] - self._age
        years = 1970 + (self.calendar.month + np.arange(HORIZON)) // 12
        self._years_of_growth = np.maximum(years - year_of(growth_from), 0)

    @property
    def all_alive(self) -> bool:
        return bool((self._alive[: self._count] > 0).all())

    def monthly(self, leg: Leg, loadings: Floats) -> tuple[Floats, Floats]:
        """The leg's probable amounts in each month, and their expenses."""
        totals = np.zeros((2, HORIZON))
        for batch in self._batches(leg):
            amounts = leg.amounts[batch.members] * batch.scale
            expenses = amounts * loadings[leg.policies[batch.members]]
            for total, weights in zip(totals, (amounts, expenses), strict=True):
                if weights.any():
                    total[batch.months] += _column_sums(batch, weights)
        return np.maximum(totals[0], 0.0), np.maximum(totals[1], 0.0)

    def values(self, leg: Leg, discount: Floats) -> Floats:
        """Each policy's present value, given a discount factor for each month."""
        result = np.zeros(self._count)
        for batch in self._batches(leg):
            within = _member_sums(batch, discount[batch.months])
            result[leg.policies[batch.members]] = within * batch.scale * leg.amounts[batch.members]
        return result

    def _batches(self, leg: Leg) -> Iterator[_Batch]:
        insured = leg.policies
        payee = insured + self._count if leg.event == "reversion" else insured
        last = np.minimum(leg.last, self._months_left[payee])
        lifelong = (leg.first <= leg.step) & (leg.last >= self._months_left[payee])
        # A lifelong row starts at its first payment; any other, at the first month in its step.
        origin = np.where(lifelong, leg.first, leg.first % leg.step)
        patterns = np.ravel_multi_index((leg.step, origin, lifelong), _PATTERNS)
        patterns[(leg.first > last) | (self._alive[payee] <= 0)] = -1
        rates, growth = np.unique(leg.growth, return_inverse=True)
        grown = (1 + rates[:, None]) ** np.arange(self._years_of_growth[-1] + 1)
        for pattern in np.flatnonzero(np.bincount(patterns[patterns >= 0])).tolist():
            step, first, is_lifelong = map(int, np.unravel_index(pattern, _PATTERNS))
            members = np.flatnonzero(patterns == pattern)
            # By the payee's age first, so that a batch of the old is as short as their lives.
            keys = (growth[members], self._cohort[insured[members]], self._cohort[payee[members]])
            size = _CELLS_PER_BATCH * step // (int(last[members].max()) + 1) + 1
            for chunk, rows in _runs_of_equals(keys, size):
                own = members[chunk]
                start, stop = (leg.first[own] - first) // step, (last[own] - first) // step + 1
                months = first + step * np.arange(stop.max())
                leaders = own[np.diff(rows, prepend=-1) > 0]
                matrix = self._matrix(leg, insured[leaders], payee[leaders], months, step)
                if leg.growth[leaders].any():
                    used, which = np.unique(growth[leaders], return_inverse=True)
                    matrix *= grown[used][:, self._years_of_growth[months]][which]
                scale = 1 / self._alive[insured[own]]
                if leg.event == "reversion":
                    scale /= self._alive[payee[own]]
                yield _Batch(months, matrix, own, rows, start, stop, scale, bool(is_lifelong))

    def _matrix(self, leg: Leg, insured: Ints, payee: Ints, months: Ints, step: int) -> Floats:
        def ahead(name: str, lives: Ints) -> Floats:
            ages = self._age[lives] + months[0]
            return self._curves.ahead(name, self._curve[lives], ages, step, len(months))

        if leg.event != "reversion":
            return ahead(leg.event, insured)
        # From deaths to come: a sum of past ones would lose its digits near the end of a table.
        to_come = self._curves.at("yet_to_die", self._curve[insured], self._age[insured])
        matrix = ahead("yet_to_die", insured)
        np.subtract(to_come[:, None], matrix, out=matrix)
        matrix *= ahead("in_force", payee)
        return matrix
