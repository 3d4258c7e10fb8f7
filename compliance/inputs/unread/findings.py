"""What the judgement of a column looks at, and what it finds."""

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from compliance.finance.arrays import Bools, Ints, Texts
from compliance.inputs.sheets.records import Records
from compliance.inputs.sheets.schema import sheets
from compliance.inputs.unread.column import UnreadColumn
from compliance.inputs.unread.vocabulary import heading_allows

# With fewer rows, any figures could pass for a count or a set of weights.
ROWS_FOR_A_PATTERN = 3


@dataclass(frozen=True)
class Finding:
    """`code` is its entry among the doubts. With `quotes`, that cites one of the rows' cells."""

    code: str
    rows: Bools
    quotes: bool = True
    arguments: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Scene:
    """One sheet of a book that has been read. `group` is each row's, or -1 if it has none.
    `listed` marks the lots whose flows are listed."""

    key: str
    book: Mapping[str, Records]
    group: Ints
    group_of_lots: Ints
    listed: Bools
    today: np.datetime64
    curve_names: Collection[str]
    table_names: Collection[str]

    @property
    def records(self) -> Records:
        return self.book[self.key]

    def __getitem__(self, name: str) -> Any:
        return self.records[name]

    def of_group(self, name: str) -> Texts:
        """For each row, a text of its group."""
        return np.asarray(np.append(self.book["groups"][name], [""])[self.group])

    @cached_property
    def currency(self) -> Texts:
        return self.of_group("currency")

    def lacks(self, name: str) -> bool:
        return name not in self.records.stated


Fit = Callable[[UnreadColumn, Scene], Bools]


def other_currencies(column: UnreadColumn, expected: Texts) -> Finding:
    found = column.currencies
    return Finding("unread_currency", (found != "") & (expected != "") & (found != expected))


def lacking_fields(
    column: UnreadColumn, scene: Scene, fits: Mapping[str, Fit], quotes: bool = True
) -> Iterator[Finding]:
    """The column may be a field that the sheet lacks, under a heading that we do not know.
    `fits` gives, for each field whose absence can hide a breach, the rows that could be it."""
    found = {
        name: rows
        for name, fit in fits.items()
        if scene.lacks(name)
        and heading_allows(column.heading, scene.key, name)
        and (rows := fit(column, scene)).any()
    }
    if found:
        meant = ", ".join(sheets()[scene.key].names[name] for name in found)
        rows = np.any(list(found.values()), axis=0)
        yield Finding("unread_field" if quotes else "unread_facts", rows, quotes, {"meant": meant})


def other_word(closed_list: str, default: str | None = None) -> Fit:
    return lambda column, _: ~np.isin(column.words(closed_list), ["", default or ""])


def counts_rows(column: UnreadColumn) -> bool:
    """1, 2, 3…, perhaps starting again for each group."""
    numbers = column.numbers[column.is_number]
    if len(numbers) < ROWS_FOR_A_PATTERN or numbers[0] not in (0, 1):
        return False
    goes_on = np.diff(numbers) == 1
    return bool(goes_on.mean() >= 0.5 and (goes_on | (numbers[1:] == numbers[0])).all())
