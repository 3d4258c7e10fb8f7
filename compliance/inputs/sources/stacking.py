"""Puts the records of several tables of one kind one after another."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from compliance.inputs.sheets.records import Records
from compliance.portfolio.cells import ROWS_APART, StackedOrigin

# In the other sheets, a second table is more likely last quarter's than a continuation.
STACKABLE = ("groups", "lots", "flows", "liabilities", "curves")


def stacked(parts: Sequence[Records]) -> Records:
    parts = [each for each in parts if len(each) or not each.whole] or parts[:1]
    first = parts[0]
    if len(parts) == 1:
        return first
    total, start, unread, currencies = sum(map(len, parts)), 0, [], []
    for part in parts:
        before, after = start, total - start - len(part)
        for column in part.unread:
            rows = [None] * before + [*(column.rows or part.rows.tolist())] + [None] * after
            cells = [""] * before + [*column.cells] + [""] * after
            unread.append(replace(column, cells=cells, rows=rows))
        currencies += [(name, code, [start + x for x in at]) for name, code, at in part.currencies]
        start += len(part)
    own = first.origin
    return Records(
        origin=StackedOrigin(
            own.sheet, own.names, own.letters, parts=tuple(x.origin for x in parts)
        ),
        rows=np.concatenate([x.rows + at * ROWS_APART for at, x in enumerate(parts)]),
        columns={name: np.concatenate([x[name] for x in parts]) for name in first.columns},
        log=first.log,
        whole=all(each.whole for each in parts),
        currencies=currencies,
        unread=unread,
        # A field that one table lacks may be in one of its unread columns.
        stated=frozenset.intersection(*(each.stated for each in parts)),
        titles=[title for each in parts for title in each.titles],
    )
