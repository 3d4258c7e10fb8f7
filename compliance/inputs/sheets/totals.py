"""Tells data rows from blank rows, repeated headers, notes and totals, and checks the totals."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from compliance.finance.arrays import Floats, Ints, Texts
from compliance.inputs.cells.number_text import read_number
from compliance.inputs.cells.numbers import UNIT_SCALES, parse_numbers
from compliance.inputs.cells.raw import Context, RawColumn, as_text, is_empty
from compliance.inputs.formats.grid import Broken, Grid
from compliance.inputs.log import Log
from compliance.inputs.sheets.header import Header
from compliance.inputs.sheets.outside_table import cells_of, refuse_scales
from compliance.inputs.sheets.schema import Sheet

_TOTAL = re.compile(
    r"\s*((sub|gran |grand )?-?total(es)?|sumas?|sum)\b.*|.*\stotal\s*", re.I | re.S
)
_CODES = re.compile(r"(?:[A-Za-z-]{0,3}+[0-9][A-Za-z0-9/_-]*+\n)*+")
_NOTE = re.compile(r"\s*(\*|\(\*|\(\d\)\s+\w|(notas?|fuentes?|notes?|source)( \d)?\s*[:.])", re.I)
_BETWEEN_READINGS = 500


def is_total_label(value: Any) -> bool:
    return isinstance(value, str) and bool(_TOTAL.fullmatch(value))


def split_rows(
    grid: Grid, header: Header, sheet: Sheet, body: Sequence[Sequence[Any]], log: Log
) -> tuple[list[int], list[int]]:
    """The rows that are not data, and among them the totals. `body` is by column."""
    keys = {
        at: sheet.columns[x].kind
        for x, (at, _) in header.columns.items()
        if sheet.columns[x].required
    }
    known = [at for at, _ in header.columns.values()]
    titles = grid.rows[header.row]
    doubtful: set[int] = set()
    for at in (each for each in keys if not _are_plain_codes(body[each], titles[each])):
        odd = {x for x in set(body[at]) if is_empty(x) or is_total_label(x) or x == titles[at]}
        if odd:
            doubtful.update(header.row + 1 + n for n, value in enumerate(body[at]) if value in odd)
    skipped, totals = [], []
    for row in sorted(doubtful):
        cells = grid.rows[row]
        filled = [at for at in known if not is_empty(cells[at])]
        if filled and _is_total(cells, keys, known):
            totals.append(row)
        elif len(filled) > 1 and all(cells[at] == titles[at] for at in filled):
            log.interpret("repeated_header", [grid.cell(row, filled[0])])
        elif len(filled) == 1 and _NOTE.match(as_text(cells[filled[0]])):
            log.interpret("note_row", [grid.cell(row, filled[0])])
        elif filled:
            continue
        skipped.append(row)
    refuse_scales(grid, [x for x in cells_of(grid, skipped) if grid.get(*x) != titles[x[1]]], log)
    return skipped, totals


def _are_plain_codes(values: Sequence[Any], title: Any) -> bool:
    """A million policy numbers need no closer look, one by one."""
    try:
        lines = "\n".join(values) + "\n"
    except TypeError:
        return False
    return (
        bool(_CODES.fullmatch(lines)) and f"{title}\n" not in lines and "sum" not in lines.lower()
    )


def _is_total(cells: Sequence[Any], keys: Mapping[int, str], known: Sequence[int]) -> bool:
    """An issuer or a group may be called Total: a row that could be data is never skipped."""
    labels = [at for at, value in enumerate(cells) if is_total_label(value)]
    if any(keys.get(at) in ("date", "choice", "years") for at in labels):
        return True
    empty = [is_empty(cells[at]) for at in keys]
    in_place = any(at in keys or at not in known for at in labels)
    return bool(labels) and (all(empty) or (in_place and any(empty)))


def check_totals(
    grid: Grid, totals: list[int], raw: RawColumn, columns: Mapping[str, Any], at: int
) -> None:
    """A total may cover the column, the rows since a total, those to the next, or one group."""
    amounts: Floats = columns[raw.column.field]
    stated = [row for row in totals if not isinstance(grid.get(row, at), Broken)]
    if not stated or raw.refused:
        return
    rows: Ints = np.array(stated) + 1
    edges = np.searchsorted(raw.rows, [0, *(np.array(totals) + 1), len(grid.rows) + 1])
    running = np.append(0.0, np.nancumsum(amounts))[edges]
    values = _stated_amounts(raw, [grid.get(row, at) for row in stated], rows, running[-1])
    places = np.searchsorted(totals, stated) + 1
    for row, place, value in zip(stated, places.tolist(), values.tolist(), strict=True):
        sums = np.append(running[-1], running[place] - running[:place])
        if edges[1] == 0:
            sums = np.append(sums, running[place + 1] - running[place])
        # The rows, or the total, may have been rounded for display.
        slack = min(0.005 * len(amounts), 1.0) + (0.5 if value % 1 == 0 else 0.005)
        if np.abs(sums - value).min() > slack and "group" in columns:
            sums = np.append(sums, _group_sums(grid.rows[row], columns["group"], amounts))
        if np.abs(sums - value).min() > slack:
            nearest = float(sums[np.abs(sums - value).argmin()])
            cell = grid.cell(row, at, raw.head.column)
            raw.context.log.refuse("wrong_total", cell, stated=value, computed=nearest)


def _group_sums(cells: Sequence[Any], groups: Texts, amounts: Floats) -> list[float]:
    """Of the groups that a total's row names, wherever their rows stand."""
    label = f" {' '.join(map(as_text, cells))} ".casefold()
    named = (name for name in set(groups) if name and f" {name.casefold()} " in label)
    return [float(np.nansum(amounts[groups == name])) for name in named]


def _stated_amounts(raw: RawColumn, cells: list[Any], rows: Ints, whole: float) -> Floats:
    """Read with the column, which settles their decimal mark. What is no number is left unread."""
    column = replace(raw.column, min=None)
    written, every_row = [*raw.values, *cells], np.append(raw.rows, rows)
    together = RawColumn(column, raw.head, written, every_row, raw.unit, Context(Log()))
    values = parse_numbers(together)[len(raw.values) :]
    scale = UNIT_SCALES["money"].get(raw.unit or "", 1.0)
    for at in np.flatnonzero(np.isnan(values)).tolist():
        # The rows settle a total of `1.250`: its readings are a thousand times apart.
        if (text := read_number(as_text(cells[at]))) and text.with_comma and text.with_point:
            small, large = sorted((text.with_comma * scale, text.with_point * scale), key=abs)
            values[at] = small if abs(small) * _BETWEEN_READINGS > abs(whole) else large
    return values
