"""What an unknown table, column or value most likely is. A guess is shown, and never just read."""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any

from compliance.inputs.cells.columns import NUMERIC_KINDS
from compliance.inputs.cells.raw import Context, as_text, is_no_value
from compliance.inputs.formats.grid import Grid
from compliance.inputs.log import Log
from compliance.inputs.sheets.meanings import can_be_read
from compliance.inputs.sheets.names import sheet_named_in, unaccented
from compliance.inputs.sheets.naming import Naming
from compliance.inputs.sheets.outside_table import is_date, is_number
from compliance.inputs.sheets.schema import Column, Sheet
from compliance.inputs.sources.placing import fields_in

_GUESSED = ("lots", "liabilities", "curves", "groups", "flows")
_FILLERS = {"de", "del", "la", "el", "of", "the"}
_SHORTEST_STEM = 3
# Above any that a heading can earn: the codes speak for themselves.
_ISIN_SCORE = 9
_ISIN = re.compile(r"[A-Z]{2}[A-Z0-9]{9}[0-9]")


def guessed_sheet(grid: Grid, naming: Naming) -> str | None:
    """By its name, or else the sheet that alone explains most of its headings."""
    if named := sheet_named_in(grid.name):
        return named
    if "birth" in fields_in(grid, "policies", naming):
        return "policies"
    counts = {key: len(fields_in(grid, key, naming)) for key in _GUESSED}
    best = [key for key, count in counts.items() if count == max(counts.values()) > 0]
    # One heading says little, except of a curve, which has hardly more.
    return best[0] if len(best) == 1 and (counts[best[0]] > 1 or best[0] == "curves") else None


def guessed_fields(
    columns: Mapping[str, Sequence[Any]], sheet: Sheet, taken: Collection[str]
) -> dict[str, str]:
    """By heading. Two columns that fit one field equally get no guess."""
    scores = {
        (heading, column.field): score
        for heading, cells in columns.items()
        for column in sheet.columns.values()
        if column.field not in taken and (score := _score(heading, cells, column))
    }
    return {
        heading: field
        for (heading, field), score in scores.items()
        if sum(x >= score for key, x in scores.items() if heading == key[0] or field == key[1]) == 1
    }


def guessed_word(text: str, words: Mapping[str, Iterable[str]]) -> str | None:
    """The one word of a closed list that the text spells out, among other words."""
    own = set(_words(text))
    found = [
        word
        for word, also in words.items()
        if any(len(x) > _SHORTEST_STEM and set(_words(x)) <= own for x in (word, *also))
    ]
    return found[0] if len(found) == 1 and not own & {"no", "non", "not", "sin"} else None


def _words(text: str) -> list[str]:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", unaccented(text)).casefold()
    return [each for each in re.findall(r"[^\W_]+", spaced) if each not in _FILLERS]


def _score(heading: str, cells: Sequence[Any], column: Column) -> int:
    """How many words of the field's name the heading has. It must have them all, perhaps cut
    short, and the cells must suit the field."""
    filled = [each for each in cells if not is_no_value(as_text(each))]
    if column.field == "isin":
        codes = sum(bool(_ISIN.fullmatch(as_text(each))) for each in filled)
        return _ISIN_SCORE if 2 * codes > len(filled) else 0
    own = _words(heading)

    def has(word: str) -> bool:
        return any(x == word or (len(x) >= _SHORTEST_STEM and word.startswith(x)) for x in own)

    spellings = (_words(name) for name in (column.name, *column.also))
    # Two words more, as in `Coupon payment date`, usually make another thing.
    fitting = [len(x) for x in spellings if x and all(map(has, x)) and len(own) <= len(x) + 1]
    return max(fitting) if fitting and filled and _suits(filled, column) else 0


def _suits(cells: Sequence[Any], column: Column) -> bool:
    if column.kind == "date":
        return all(map(is_date, cells))
    if column.kind in NUMERIC_KINDS:
        return all(map(is_number, cells))
    if column.kind in ("text", "choice"):
        return not any(is_number(each) or is_date(each) for each in cells)
    return can_be_read(column, list(cells), None, Context(Log()))
