"""Survival by month of age. Lives with the same tables and year of birth share one curve."""

from collections.abc import Sequence

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from compliance.finance.arrays import Floats, Ints
from compliance.portfolio.lives import OLDEST_AGE, FractionalAges, LifeTable

MONTHS_OF_LIFE = 12 * (OLDEST_AGE + 1)
NO_TABLE = -1


def monthly_survival(qx: Floats, assumption: FractionalAges) -> Floats:
    """The share still there at each month of age, from 1 at age 0, given a q for every age."""
    q, s = qx[:, None], np.arange(1, 13) / 12
    if assumption == FractionalAges.UNIFORM:
        within = 1 - s * q
    elif assumption == FractionalAges.CONSTANT_FORCE:
        within = (1 - q) ** s
    else:
        within = (1 - q) / (1 - (1 - s) * q)
    at_birthdays = np.cumprod(np.append(1.0, 1 - qx[:-1]))
    return np.append(1.0, (at_birthdays[:, None] * within).ravel())


def _by_age(table: LifeTable | None, birth_year: int, closes: bool) -> Floats:
    """Everyone dies by a life table's last age. Past another table's, its cause ceases."""
    qx = np.zeros(OLDEST_AGE + 1)
    if table:
        qx[table.first_age : table.last_age + 1] = table.for_births_in(birth_year)
        if closes:
            qx[table.last_age :] = 1.0
    return qx


def _exits(survivals: Floats) -> tuple[Floats, Floats]:
    """The share in force, and each month's exits by cause, split in proportion to their forces."""
    in_force = survivals.prod(axis=0)
    tiny = np.finfo(np.float64).tiny
    forces = -np.diff(np.log(np.maximum(survivals, tiny)), axis=1)
    total = forces.sum(axis=0)
    shares = np.divide(forces, total, out=np.zeros_like(forces), where=total > 0)
    return in_force, np.pad(-np.diff(in_force) * shares, ((0, 0), (1, 0)))


class Curves:
    """Arrays by curve and month of age: `in_force`, the exits during the month that ends at that
    age (`deaths`, `disabilities`, `surrenders`), and all the later deaths (`yet_to_die`)."""

    def __init__(
        self,
        tables: Sequence[LifeTable],
        chosen: Ints,
        birth_years: Ints,
        assumption: FractionalAges,
    ) -> None:
        """`chosen` has a row per life: its tables of death, disability and surrender."""
        shape = (len(tables) + 1,) * 3 + (10_000,)
        keys = np.ravel_multi_index((*(chosen.T + 1), birth_years), shape)
        distinct, self.curve_of = np.unique(keys, return_inverse=True)
        # Twice a life long, so that a window from any age stays inside.
        names = ("in_force", "deaths", "disabilities", "surrenders")
        self._arrays = {name: np.zeros((len(distinct), 2 * MONTHS_OF_LIFE + 13)) for name in names}
        for at, (*positions, year) in enumerate(
            zip(*np.unravel_index(distinct, shape), strict=True)
        ):
            own = [tables[each - 1] if each else None for each in positions]
            causes = [_by_age(table, int(year), closes=not n) for n, table in enumerate(own)]
            in_force, exits = _exits(np.array([monthly_survival(q, assumption) for q in causes]))
            for name, values in zip(names, (in_force, *exits), strict=True):
                self._arrays[name][at, : len(values)] = values
        later = self._arrays["deaths"][:, :0:-1].cumsum(axis=1)[:, ::-1]
        self._arrays["yet_to_die"] = np.pad(later, ((0, 0), (0, 1)))
        self._windows = {
            k: sliding_window_view(v, MONTHS_OF_LIFE + 1, axis=1) for k, v in self._arrays.items()
        }
        self.last_month: Ints = (self._arrays["in_force"] > 0).sum(axis=1)

    def at(self, name: str, curves: Ints, ages: Ints) -> Floats:
        return np.asarray(self._arrays[name][curves, ages])

    def ahead(self, name: str, curves: Ints, ages: Ints, step: int, count: int) -> Floats:
        """A row per life: the values at its age and every `step` months on, `count` times."""
        return np.asarray(self._windows[name][curves, ages, : step * count : step])
