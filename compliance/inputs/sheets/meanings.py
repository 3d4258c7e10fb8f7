"""A heading has its usual meaning only if the cells under it agree."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from compliance.inputs.cells.columns import parse_column
from compliance.inputs.cells.raw import Context, RawColumn, as_text, is_no_value
from compliance.inputs.cells.words import word_in
from compliance.inputs.formats.grid import Grid
from compliance.inputs.log import Log
from compliance.inputs.sheets.names import Heading
from compliance.inputs.sheets.outside_table import is_date, is_number
from compliance.inputs.sheets.schema import Column, Sheet, sheets
from compliance.inputs.unread.vocabulary import says_only
from compliance.portfolio.cells import Cell
from compliance.portfolio.vocabulary import AssetClass

_ROWS_SAMPLED = 200
# `Tipo de cupón` may hold Fijo, `Amortización` Bullet, and `Call` a yes or a no.
_MAY_HOLD_WORDS = ("coupon", "redemption", "next_call")
_PLAIN_WORDS = ("features", "plain", "yes", "no")
_SHORTEST_WORD = 4
MOST_IN_A_STRUCTURE = 4


def borne_out(
    headings: Mapping[int, Heading], grid: Grid, row: int, sheet: Sheet, context: Context
) -> dict[int, Heading]:
    """By position. A heading that is left out is that of an unread column."""
    fields = {each.field: at for at, each in headings.items()}

    def cells_of(field: str, most: int | None = None) -> list[Any]:
        return _cells_under(grid, row, fields[field], most) if field in fields else []

    kept: dict[int, Heading | None] = dict(headings)
    for at, heading in headings.items():
        column = sheet.columns[heading.field]
        if (sheet.key, column.field) == ("curves", "term"):
            # The curves' own reader turns dates into terms.
            kept[at] = None if _are_dates(_cells_under(grid, row, at, _ROWS_SAMPLED)) else heading
        elif column.added_later and not heading.is_mapped:
            cells = _cells_under(grid, row, at)
            is_ours = can_be_read(column, cells, heading.unit, context)
            if is_ours and column.field == "structure" and "asset_class" in fields and any(cells):
                classes, groups = _classes(cells_of("asset_class"), context), cells_of("group")
                is_ours = are_structure_codes(map(as_text, cells), classes, groups or cells)
            kept[at] = heading if is_ours else None
        elif column.field in _MAY_HOLD_WORDS and sheet.key == "lots" and not heading.is_mapped:
            kept[at] = _by_its_cells(heading, _cells_under(grid, row, at, _ROWS_SAMPLED), fields)
    return {at: heading for at, heading in kept.items() if heading}


def _cells_under(grid: Grid, row: int, at: int, most: int | None = None) -> list[Any]:
    return [cells[at] for cells in grid.rows[row + 1 :][:most] if cells != grid.rows[row]]


def _by_its_cells(heading: Heading, cells: list[Any], fields: Mapping[str, int]) -> Heading | None:
    filled = [each for each in cells if not is_no_value(as_text(each))]
    if heading.field == "redemption" and "maturity" not in fields and _are_dates(filled):
        return Heading("maturity", heading.unit, is_canonical=False)
    return None if filled and all(map(_is_a_word, filled)) else heading


def can_be_read(column: Column, cells: list[Any], unit: str | None, context: Context) -> bool:
    """Workbooks older than the column may have its name over something else."""
    trial = replace(context, log=Log(), month_first=[], assumed_day_first=[])
    parse_column(RawColumn(column, Cell(""), cells, np.arange(len(cells)), unit, trial))
    return not trial.log.problems


def _are_dates(cells: list[Any]) -> bool:
    filled = [each for each in cells if each != ""]
    return 2 * sum(is_date(x) and not is_number(x) for x in filled) > len(filled)


def _is_a_word(value: Any) -> bool:
    text = as_text(value)
    return text[:1].isalpha() and says_only(text, "innocent", *_PLAIN_WORDS)


def _classes(cells: list[Any], context: Context) -> list[str | None]:
    name = sheets()["lots"].names["asset_class"]
    found = {x: word_in("asset_class", context.naming.value(name, as_text(x))) for x in set(cells)}
    return [found[x] for x in cells]


def are_structure_codes(
    texts: Iterable[str], classes: Iterable[str | None], groups: Iterable[object]
) -> bool:
    """`Bullet` or `Senior` describes a bond. So does a word that many lots share, or that bonds
    alone share in a group where every bond has one."""
    members, with_blanks = defaultdict(list), set()
    for code, asset_class, group in zip(texts, classes, groups, strict=True):
        if not is_no_value(code):
            members[code, group].append(asset_class)
        elif asset_class in (AssetClass.PUBLIC_DEBT, AssetClass.FIXED_INCOME):
            with_blanks.add(group)
    codes = {code for code, _ in members}
    if any(says_only(code, "no") and not code.isdigit() for code in codes):
        return False
    for (code, group), own in members.items():
        has_swap = bool({AssetClass.SWAP, AssetClass.DERIVATIVE} & set(own))
        most = MOST_IN_A_STRUCTURE if has_swap or group in with_blanks else 1
        is_word = len(code) >= _SHORTEST_WORD and not any(map(str.isdigit, code))
        if (is_word and len(own) > most) or describes_a_bond(code):
            return False
    return True


def describes_a_bond(text: str) -> bool:
    is_plain = says_only(text, "innocent", *_PLAIN_WORDS, "kind_of_bond")
    return is_plain and len(text) > 1 and not text.isdigit()
