"""Resolves the names by which one sheet points at another's rows."""

from collections.abc import Sequence

import numpy as np

from compliance.errors import refusal
from compliance.finance.arrays import Ints
from compliance.inputs.sheets.names import identity_key, suggestion
from compliance.inputs.sheets.records import Records
from compliance.portfolio.model import Portfolio

NOT_FOUND = -1
_SUGGESTIONS = 20


class Names:
    """Finds a name as written, or else without regard to case, accents or leading zeros."""

    def __init__(self, names: Sequence[str], complete: bool = True) -> None:
        self.names = [name for name in names if name]
        self._exact = {name: at for at, name in reversed(list(enumerate(names))) if name}
        self._by_key: dict[str, int] = {}
        self._complete = complete

    def find(self, name: str) -> int:
        if name in self._exact:
            return self._exact[name]
        if not self._by_key:
            for each, at in self._exact.items():
                key = identity_key(each)
                self._by_key[key] = NOT_FOUND if key in self._by_key else at
        return self._by_key.get(identity_key(name), NOT_FOUND)

    def positions(self, written: Sequence[str]) -> Ints:
        found = {name: self.find(name) if name else NOT_FOUND for name in dict.fromkeys(written)}
        return np.array([found[name] for name in written], dtype=np.int64)

    def resolve(self, records: Records, field: str, problem: str) -> Ints:
        written = records[field].tolist()
        positions = self.positions(written)
        unknown = [x for x in dict.fromkeys(records[field][positions == NOT_FOUND]) if x]
        if self._complete and unknown:
            # Searching for the nearest name is slow, and the first few suggestions suffice.
            hints = {name: suggestion(name, self.names) for name in unknown[:_SUGGESTIONS]}
            for at in np.flatnonzero((positions == NOT_FOUND) & (records[field] != "")).tolist():
                name, cell = written[at], records.cell(field, at)
                records.log.refuse(problem, cell, value=name, hint=hints.get(name, ""))
        return positions


def refuse_repeats(records: Records, keys: Sequence[object], field: str, problem: str) -> None:
    first: dict[object, int] = {}
    for at, key in enumerate(keys):
        if key != "" and first.setdefault(key, at) != at:
            value, here = records[field].item(at), records.cell(field, at)
            sheet, row = records.origin.place(int(records.rows[first[key]]))
            if sheet == here.sheet:
                records.log.refuse(problem, here, value=value, row=row)
            else:
                other = records.cell(field, first[key]).label
                records.log.refuse("given_twice", here, other=other)


def group_position(portfolio: Portfolio, name: str) -> int:
    known = [group.id for group in portfolio.groups]
    position = Names(known).find(name)
    if position == NOT_FOUND:
        raise refusal("no_such_group", value=name, hint=suggestion(name, known))
    return position
