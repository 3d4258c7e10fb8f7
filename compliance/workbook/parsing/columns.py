"""Parses a column by its kind, and fills its blanks with the default."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from compliance.portfolio.model import is_blank
from compliance.workbook.parsing import words
from compliance.workbook.parsing.dates import parse_dates
from compliance.workbook.parsing.numbers import UNIT_SCALES, parse_numbers
from compliance.workbook.parsing.raw import RawColumn

_PARSERS: dict[str, Callable[[RawColumn], NDArray[Any]]] = {
    **dict.fromkeys(["money", "price", "rate", "share", "years", "count"], parse_numbers),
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
    column = raw.column
    if raw.unit not in (None, "plain", *UNIT_SCALES.get(column.kind, ())):
        raw.context.log.refuse("wrong_unit", raw.head)
    values = _PARSERS[column.kind](raw)
    if column.required:
        raw.refuse(np.flatnonzero(is_blank(values)).tolist(), "required_cell")
    if column.default is not None:
        values[is_blank(values)] = column.default
    return values
