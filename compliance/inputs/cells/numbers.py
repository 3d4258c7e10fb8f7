"""Numeric columns. The decimal mark and the scale are decided for the column as a whole."""

from dataclasses import dataclass

import numpy as np

from compliance.finance.arrays import Bools, Floats
from compliance.inputs import limits
from compliance.inputs.cells.number_text import (
    NumberText,
    read_number,
    read_plain_numbers,
    read_term,
)
from compliance.inputs.cells.raw import RawColumn
from compliance.inputs.formats.grid import Percent

# What a heading's unit multiplies a plain number by, for each kind of column.
_PERCENT_UNITS = {"percent": 1e-2, "basis_points": 1e-4, "fraction": 1.0}
UNIT_SCALES: dict[str, dict[str, float]] = {
    "money": {"euros": 1.0, "thousands": 1e3, "millions": 1e6},
    "price": {"percent": 1.0, "fraction": 100.0},
    "years": {"years": 1.0, "months": 1 / 12},
    "rate": _PERCENT_UNITS,
    "share": _PERCENT_UNITS,
}
# No value of these kinds reaches a thousand, so `3,125` can only have decimals.
_NEVER_GROUPED = ("rate", "share", "years")
# Below this a plain number is a fraction, as nobody quotes a lone rate of 0.09%.
_SURELY_A_FRACTION = 0.1
# A price of `99,875` per 100 is not ninety-nine thousand.
_SURELY_A_PRICE = 10


@dataclass
class _Numbers:
    """`values` is as typed, except where `is_scaled`: those cells had a unit, as `3%` has."""

    values: Floats
    is_scaled: Bools


def parse_numbers(raw: RawColumn) -> Floats:
    kind = raw.column.kind
    numbers = _read(raw)
    values, plain = numbers.values, ~numbers.is_scaled & ~np.isnan(numbers.values)
    raw.refuse(np.flatnonzero(np.abs(values) > limits.AMOUNT).tolist(), "too_large")
    values[list(raw.refused)] = np.nan
    scale = UNIT_SCALES.get(kind, {}).get(raw.unit or "")
    if scale is None and kind in ("rate", "share"):
        scale = _judged_scale(raw, np.where(plain, np.abs(values), 0.0))
    elif kind == "rate" and raw.unit == "percent":
        _refuse_fractions(raw, np.nan_to_num(np.abs(values)) * plain)
    if scale not in (None, 1.0) and plain.any():
        raw.interpret("percentages" if scale == 1e-2 else "scaled", scale=scale)
        values[plain] = values[plain] / (1 / scale) if scale < 1 else values[plain] * scale
    if kind == "price":
        values[numbers.is_scaled] *= 100
    if raw.column.is_payment and (values < 0).any() and not (values > 0).any():
        raw.interpret("negative_payments")
        values = np.abs(values)
    _check_range(raw, values)
    values[list(raw.refused)] = np.nan
    return values


def _read(raw: RawColumn) -> _Numbers:
    cells = raw.values
    lines = raw.as_lines() if raw.column.kind == "money" else None
    if lines and (found := read_plain_numbers(lines)):
        if found[1]:
            raw.interpret("decimal_comma" if found[1] == "," else "decimal_point")
        return _Numbers(np.array(found[0]), np.zeros(len(cells), dtype=bool))
    values = np.array([each if type(each) is float else np.nan for each in cells], dtype=np.float64)
    numbers = _Numbers(values, np.zeros(len(cells), dtype=bool))
    takes_percents = raw.column.kind in ("rate", "share", "price")
    texts: list[tuple[NumberText, list[int]]] = []
    for value, places in raw.distinct(np.flatnonzero(np.isnan(values)).tolist()):
        if isinstance(value, Percent):
            values[places] = value.fraction if takes_percents else value.stored
            numbers.is_scaled[places] = takes_percents
        elif type(value) is int:
            values[places] = value
        elif raw.column.kind == "years" and (years := read_term(value)) is not None:
            values[places], numbers.is_scaled[places] = years, True
        elif not raw.stands_for_blank(value, places):
            text = read_number(value) if isinstance(value, str) else None
            if text is None or (text.is_percent and not takes_percents):
                raw.refuse(places, "not_a_number")
            else:
                texts.append((text, places))
    _settle_texts(raw, texts, numbers)
    return numbers


def _settle_texts(
    raw: RawColumn, texts: list[tuple[NumberText, list[int]]], into: _Numbers
) -> None:
    by_comma = any(text.with_point is None for text, _ in texts)
    by_point = any(text.with_comma is None for text, _ in texts)
    for text, places in texts:
        comma, point = text.with_comma, text.with_point
        if comma is None or point is None or comma == point:
            value = point if comma is None else comma
        elif text.is_percent or _has_decimals(raw, min(abs(comma), abs(point))):
            value = min(comma, point, key=abs)
        elif by_comma != by_point:
            value = comma if by_comma else point
        else:
            small, large = sorted((comma, point), key=abs)
            raw.refuse(places, "ambiguous_number", small=small, large=large)
            continue
        assert value is not None
        into.values[places] = value / 100 if text.is_percent else value
        into.is_scaled[places] = text.is_percent
        if text.currency:
            raw.currencies.setdefault(text.currency, []).extend(places)
    if by_comma != by_point:
        raw.interpret("decimal_comma" if by_comma else "decimal_point")


def _has_decimals(raw: RawColumn, smaller_reading: float) -> bool:
    if raw.column.kind == "price":
        return smaller_reading >= _SURELY_A_PRICE
    return raw.column.kind in _NEVER_GROUPED and raw.unit != "basis_points"


def _refuse_fractions(raw: RawColumn, sizes: Floats) -> None:
    """Pasted as values, 3.5% becomes 0.035 and keeps its heading of `Cupón (%)`."""
    if sizes.max(initial=0.0) < _SURELY_A_FRACTION:
        raw.refuse(np.flatnonzero(sizes).tolist(), "fraction_under_percent")


def _judged_scale(raw: RawColumn, sizes: Floats) -> float:
    """Whether the column's plain numbers are fractions or percentages."""
    sizes = np.nan_to_num(sizes)
    largest = sizes.max(initial=0.0)
    if raw.column.kind == "share":
        return 1e-2 if largest > 1 else 1.0
    small = (sizes > 0) & (sizes < _SURELY_A_FRACTION)
    if largest >= 1 or (largest > limits.RATE and not small.any()):
        raw.notify(small, "tiny_percentages")
        raw.notify((sizes > 0) & (largest < 1), "low_percentages")
        return 1e-2
    if largest > limits.RATE:
        raw.refuse(np.flatnonzero(sizes > limits.RATE).tolist(), "rate_too_high", limit=limits.RATE)
    elif not small.any():
        raw.refuse(np.flatnonzero(sizes).tolist(), "ambiguous_rate")
    else:
        raw.notify(sizes >= _SURELY_A_FRACTION, "high_fractions")
    return 1.0


def _check_range(raw: RawColumn, values: Floats) -> None:
    column = raw.column

    def refuse(wrong: Bools, code: str, **arguments: float) -> None:
        raw.refuse(np.flatnonzero(wrong).tolist(), code, **arguments)

    if column.kind == "rate" and column.max is None:
        refuse(np.abs(values) > limits.RATE, "rate_too_high", limit=limits.RATE)
    if column.kind == "years":
        refuse(values > limits.YEARS, "too_far", limit=limits.YEARS)
    if column.kind == "count":
        refuse(values % 1 > 0, "not_whole")
    if column.min is not None:
        refuse(
            values < column.min, "negative" if column.min == 0 else "too_small", limit=column.min
        )
    if column.max is not None:
        refuse(values > column.max, "share_too_high", limit=column.max)
