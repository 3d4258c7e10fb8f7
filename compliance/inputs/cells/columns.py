"""Parses a column by its kind, and fills its blanks with the default."""

from collections.abc import Callable
from dataclasses import replace
from datetime import date, datetime
from typing import Any

import numpy as np
from numpy.typing import NDArray

from compliance.inputs.cells import words
from compliance.inputs.cells.dates import parse_dates
from compliance.inputs.cells.numbers import UNIT_SCALES, parse_numbers
from compliance.inputs.cells.raw import LONG_COLUMN, RawColumn
from compliance.inputs.formats.grid import Percent
from compliance.inputs.log import Log
from compliance.portfolio.model import is_blank

NUMERIC_KINDS = ("money", "price", "rate", "share", "years", "count", "number")
_PARSERS: dict[str, Callable[[RawColumn], NDArray[Any]]] = {
    **dict.fromkeys(NUMERIC_KINDS, parse_numbers),
    "date": parse_dates,
    "text": words.parse_texts,
    "names": words.parse_names,
    "id": words.parse_ids,
    "choice": words.parse_choices,
    "flag": words.parse_flags,
    "frequency": words.parse_frequencies,
    "rating": words.parse_ratings,
    "currency": words.parse_currencies,
    "country": words.parse_countries,
    "points": words.parse_points,
}


def parse_column(raw: RawColumn) -> NDArray[Any]:
    values = _parse_each_value_once(raw) if len(raw.values) >= LONG_COLUMN else None
    return _parse(raw) if values is None else values


def _parse_each_value_once(raw: RawColumn) -> NDArray[Any] | None:
    """Long columns repeat themselves. None if this one does not, or if anything has to be told
    cell by cell."""
    cells, sample = raw.values, [x for x in raw.values[: 10 * LONG_COLUMN] if x != ""]
    is_numeric = raw.column.kind in NUMERIC_KINDS
    all_differ = LONG_COLUMN < len(set(sample)) > 0.9 * len(sample)
    if (all_differ and raw.column.kind in ("money", "id")) or (
        is_numeric and set(map(type, sample)) == {float}
    ):
        return None
    numbers = {value: at for at, value in enumerate(dict.fromkeys(cells))}
    # True and 1 are one key, and a merged cell depends on the one above.
    kinds = set(map(type, cells if 0 in numbers or 1 in numbers else numbers))
    if not kinds <= {str, float, date, datetime, Percent}:
        return None
    like = np.fromiter(map(numbers.__getitem__, cells), np.int64, len(cells))
    # Numbers are given in order of appearance, so each is new where it sets a record.
    kept = np.flatnonzero(np.diff(np.maximum.accumulate(like), prepend=-1))
    context, trial = (
        raw.context,
        replace(raw.context, log=Log(), month_first=[], assumed_day_first=[]),
    )
    distinct = RawColumn(raw.column, raw.head, list(numbers), raw.rows[kept], raw.unit, trial)
    values = _parse(distinct)
    if trial.log.problems or trial.log.doubts or trial.log.notices:
        return None
    context.log.interpretations += trial.log.interpretations
    context.month_first += trial.month_first
    context.assumed_day_first += trial.assumed_day_first
    for code, places in distinct.currencies.items():
        raw.currencies[code] = np.flatnonzero(np.isin(like, places)).tolist()
    return np.asarray(values[like])


def _parse(raw: RawColumn) -> NDArray[Any]:
    column = raw.column
    units = ("months", "years") if column.months else UNIT_SCALES.get(column.kind, ())
    if raw.unit not in (None, "plain", *units):
        raw.context.log.refuse("wrong_unit", raw.head)
    values = _PARSERS[column.kind](raw)
    if column.required:
        raw.refuse(np.flatnonzero(is_blank(values)).tolist(), "required_cell")
    if column.default is not None:
        values[is_blank(values)] = column.default
    return values
