"""Array types, and the dated flows of many owners laid end to end."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Bools = NDArray[np.bool_]
Dates = NDArray[Any]  # datetime64[D]
Texts = NDArray[np.object_]


def sum_by(owner: Ints, values: Floats, owners: int) -> Floats:
    return np.bincount(owner, values, owners).astype(np.float64, copy=False)


def net_by(owner: Ints, amounts: Floats) -> Floats:
    """Sums, with amounts that cancel left at zero rather than at their rounding error."""
    net = sum_by(owner, amounts, 0)
    return np.where(np.abs(net) < 1e-14 * sum_by(owner, np.abs(amounts), 0), 0.0, net)


def cents(amounts: Any) -> Any:
    return np.round(amounts, 2)


@dataclass(frozen=True)
class Flows:
    """Sorted by owner. An owner is a position in some table, such as a lot."""

    owner: Ints
    dates: Dates
    amounts: Floats

    @classmethod
    def merged(cls, parts: Sequence[Self]) -> Self:
        filled = [part for part in parts if len(part.owner)] or [parts[0]]
        if len(filled) == 1:
            return filled[0]
        owner = np.concatenate([part.owner for part in filled])
        order = np.argsort(owner, kind="stable")
        dates = np.concatenate([part.dates for part in filled])
        amounts = np.concatenate([part.amounts for part in filled])
        return cls(owner[order], dates[order], amounts[order])

    def where(self, keep: Bools) -> Self:
        return type(self)(self.owner[keep], self.dates[keep], self.amounts[keep])

    def has_owner(self, owners: int) -> Bools:
        """Whether each owner has a flow."""
        return np.bincount(self.owner, minlength=owners) > 0

    def of_owners(self, owners: slice) -> Self:
        """The flows of a run of owners, renumbered from zero."""
        part = slice(*np.searchsorted(self.owner, [owners.start, owners.stop]))
        return type(self)(self.owner[part] - owners.start, self.dates[part], self.amounts[part])


@dataclass(frozen=True)
class Stream:
    """One amount per date, in date order, with no zeros."""

    dates: Dates
    amounts: Floats

    @classmethod
    def of(cls, dates: Dates, amounts: Floats) -> Self:
        if not len(dates):
            return cls(dates, amounts)
        numbers = dates.view(np.int64)
        if (numbers[1:] > numbers[:-1]).all():
            return cls(dates, amounts.astype(np.float64)).where(amounts != 0)
        first = numbers.min()
        offsets = numbers - first
        used = np.zeros(offsets.max() + 1, dtype=bool)
        used[offsets] = True
        days, position = used.nonzero()[0], np.empty(len(used), dtype=np.int64)
        position[days] = np.arange(len(days))
        daily = net_by(position[offsets], amounts)
        return cls((first + days).view(dates.dtype), daily).where(daily != 0)

    def __len__(self) -> int:
        return len(self.dates)

    def __add__(self, other: Self) -> Self:
        if not len(other):
            return self
        return self.of(np.append(self.dates, other.dates), np.append(self.amounts, other.amounts))

    def __sub__(self, other: Self) -> Self:
        return self + type(self)(other.dates, -other.amounts)

    def where(self, keep: Bools) -> Self:
        return type(self)(self.dates[keep], self.amounts[keep])

    def after(self, day: Any) -> Self:
        return self.where(self.dates > day)

    def has(self, dates: Dates) -> Bools:
        before, up_to = (np.searchsorted(self.dates, dates, side) for side in ("left", "right"))
        return np.asarray(up_to > before)


def nullable(values: Floats) -> list[Any]:
    """As a list, with None for what is not a finite number."""
    return or_null(values, np.isfinite(values))


def or_null(values: Floats | Bools, known: Bools) -> list[Any]:
    objects = values.astype(object)
    objects[~known] = None
    listed: list[Any] = objects.tolist()
    return listed
