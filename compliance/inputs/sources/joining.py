"""Adds another table's columns to the lots. Where both state a value, they must agree."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from compliance.finance.arrays import Bools, Floats, Ints, sum_by
from compliance.inputs.sheets.names import identity_key
from compliance.inputs.sheets.records import Records
from compliance.inputs.sheets.schema import Column, Sheet
from compliance.portfolio.cells import JoinedOrigin, Source

NONE, SEVERAL = -1, -2
_CENT = 0.01


@dataclass(frozen=True)
class AssetTable:
    """`given` tells, by field, which records state a value."""

    records: Records
    given: dict[str, Bools]


def matches(lots: Records, details: Records) -> Ints:
    """Each lot's position among the details: by its Id, or else by its ISIN."""
    by_id = _positions(lots, details, "id", np.ones(len(details), dtype=bool))
    # A row with an Id of its own is one lot's, unless the two tables just number differently.
    is_security = (details["id"] == "") | (details["id"] == details["isin"])
    numbers_differ = (by_id == NONE).all() and not details.origin.has("group")
    by_isin = _positions(lots, details, "isin", is_security | numbers_differ)
    return np.where(by_id == NONE, by_isin, by_id)


def _positions(lots: Records, details: Records, field: str, usable: Bools) -> Ints:
    def keys(records: Records) -> Iterable[tuple[str, str]]:
        groups = records["group"] if details.origin.has("group") else [""] * len(records)
        return zip(map(identity_key, records[field]), map(identity_key, groups), strict=True)

    places: dict[tuple[str, str], int] = {}
    for at, key in enumerate(keys(details)):
        if key[0] and usable[at]:
            places[key] = SEVERAL if key in places else at
    return np.array([places.get(key, NONE) for key in keys(lots)], dtype=np.int64)


def shares_of(
    listings: Sequence[AssetTable], found: Sequence[Ints], details: AssetTable
) -> list[Floats]:
    """What part of its row's amounts is each lot's: in proportion to the nominal, or all of them
    for a row's only lot. NaN where that cannot be told."""
    nominal = np.concatenate([each.records["nominal"] for each in listings])
    # The last place stands for the lots that have no row.
    count = len(details.records)
    row = np.where(np.concatenate(found) < 0, count, np.concatenate(found))
    whole = np.append(details.records["nominal"], np.nan)
    claimed = sum_by(row, np.nan_to_num(nominal), count + 1)
    is_short = (claimed > whole + _CENT)[:-1]
    details.records.refuse(is_short, "lots_exceed_holding", "nominal", total=claimed[:-1])
    shares = nominal / np.where(whole > 0, whole, np.nan)[row]
    shares[np.isnan(shares) & (np.bincount(row, minlength=count + 1)[row] == 1)] = 1.0
    return np.split(shares, np.cumsum([len(each) for each in found])[:-1])


def joined(
    table: AssetTable, found: Ints, shares: Floats, details: AssetTable, sheet: Sheet
) -> AssetTable:
    lots, other, has_row = table.records, details.records, found >= 0
    if not has_row.any():
        return table
    at, columns, given, sources = np.maximum(found, 0), dict(lots.columns), dict(table.given), {}
    for name, column in sheet.columns.items():
        offered, values = details.given[name][at] & has_row, other[name][at]
        if name in ("id", "group") or not other.origin.has(name):
            continue
        if column.kind == "money":
            unknown = offered & ~given[name] & np.isnan(shares)
            other.refuse(np.isin(np.arange(len(other)), at[unknown]), "shared_amount", name)
            offered, values = offered & ~np.isnan(shares), values * shares
        differs = offered & given[name] & ~_agree(lots[name], values, column)
        taken = offered & ~given[name]
        columns[name], given[name] = np.where(taken, values, lots[name]), given[name] | offered
        for each in np.flatnonzero(differs).tolist():
            if name == "description":  # Either may be the one that says `Callable`.
                columns[name][each] += f" · {values[each]}"
            else:
                place = other.cell(name, at[each]).label
                lots.log.refuse("files_disagree", lots.cell(name, each), other=place)
        rows = zip(lots.rows[taken].tolist(), other.rows[at[taken]].tolist(), strict=True)
        sources[name] = Source(other.origin, dict(rows))
    own, places = lots.origin, found.tolist()
    other_rows = [int(other.rows[x]) if x >= 0 else None for x in places]
    unread = [
        replace(each, cells=[each.cells[x] if x >= 0 else "" for x in places], rows=other_rows)
        for each in other.unread
    ]
    signs = [
        (x, code, np.flatnonzero(np.isin(found, y)).tolist()) for x, code, y in other.currencies
    ]
    records = replace(
        lots,
        origin=JoinedOrigin(own.sheet, own.names, own.letters, own=own, sources=sources),
        columns=columns,
        currencies=lots.currencies + signs,
        unread=lots.unread + unread,
        stated=lots.stated | {name for name in sources if given[name].any()},
        titles=lots.titles + other.titles,
    )
    return AssetTable(records, given)


def _agree(own: NDArray[Any], other: NDArray[Any], column: Column) -> Bools:
    if own.dtype == object:
        pairs = zip(map(identity_key, own), map(identity_key, other), strict=True)
        return np.array([one == another for one, another in pairs], dtype=bool)
    if column.kind == "date":
        return np.asarray(own == other)
    slack = _CENT if column.kind == "money" else 0.0
    return np.asarray(np.isclose(own, other, rtol=1e-9, atol=slack))
