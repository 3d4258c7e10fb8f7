"""A column's cells before parsing, and what all the parsers share."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from typing import Any

from compliance.finance.arrays import Bools, Ints
from compliance.inputs.formats.grid import Broken, Percent
from compliance.inputs.log import Log
from compliance.inputs.sheets.naming import Naming
from compliance.inputs.sheets.schema import Column
from compliance.portfolio.cells import Cell

# From this many cells on, it pays to try the column as a whole before going cell by cell.
LONG_COLUMN = 200

_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1f\x7f\xad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")
_ERROR_TEXT = re.compile(r"#[¡¿]?[A-ZÁÉÍÓÚ/0_]{2,}[!?]|#N/[AD]( .*)?|#{3,}|Err:\d+")
# What Bloomberg writes where a security has no such field, or the field no value.
_VENDOR_BLANK = re.compile(r"#N/A (Field Not Applicable|N/?A)", re.IGNORECASE)
_DASH = re.compile(r"[-–—−]+( ?€)?")
_NOT_AVAILABLE = re.compile(
    r"n[./ ]{0,2}[ad]\.?|s[./]d\.?|null|nan|nat|none|no disponible|sin datos?|desconocid[oa]",
    re.IGNORECASE,
)
_QUOTED = re.compile(r'="((?:[^"]|"")*)"')
_MERGED = Broken("merged_number")


@dataclass
class Context:
    """What the rest of the workbook tells a parser."""

    log: Log
    counts_from_1904: bool = False
    naming: Naming = field(default_factory=Naming)
    valuation_date: date | None = None
    yearly_timing: str | None = None
    month_first: list[Cell] = field(default_factory=list)
    assumed_day_first: list[tuple[Cell, str]] = field(default_factory=list)


@dataclass
class RawColumn:
    column: Column
    head: Cell
    values: Sequence[Any]
    rows: Ints
    unit: str | None
    context: Context
    refused: set[int] = field(default_factory=set)
    currencies: dict[str, list[int]] = field(default_factory=dict)

    def cell(self, at: int) -> Cell:
        return Cell(self.head.sheet, int(self.rows[at]), self.head.letter, self.head.column)

    def refuse(self, positions: Iterable[int], code: str, **arguments: Any) -> None:
        for at in positions:
            if at not in self.refused:
                self.refused.add(at)
                shown = as_text(self.values[at])[:80]
                self.context.log.refuse(code, self.cell(at), value=shown, **arguments)

    def notify(self, chosen: Bools, code: str, **arguments: Any) -> None:
        if chosen.any():
            self.context.log.notify(code, map(self.cell, chosen.nonzero()[0].tolist()), **arguments)

    def interpret(self, code: str, **arguments: Any) -> None:
        self.context.log.interpret(code, [self.head], **arguments)

    def distinct(self, positions: Iterable[int] | None = None) -> list[tuple[Any, list[int]]]:
        """Each distinct value that is not blank, with its positions. Broken cells are refused."""
        values = self.values
        found: dict[Any, list[int]] = {}
        for at in range(len(values)) if positions is None else positions:
            value = values[at]
            if value != "":
                # True equals 1 in Python, and only one of them is a number.
                found.setdefault(str(value) if type(value) is bool else value, []).append(at)
        if self.column.kind == "id" and _MERGED in found:
            self._spread_codes(found)
        usable, unquotes = [], self.context.naming.reads("quoted_cells")
        for written, places in found.items():
            value = clean(written) if isinstance(written, str) else written
            value = unquoted(value) if unquotes and isinstance(value, str) else value
            if isinstance(value, Broken):
                self.refuse(places, value.problem)
            elif isinstance(value, str) and _VENDOR_BLANK.fullmatch(value):
                self._take_as_blank(value, places, self.column.kind == "money")
            elif isinstance(value, str) and _ERROR_TEXT.fullmatch(value):
                self.refuse(places, "error_cell")
            elif value != "":
                usable.append((value, places))
        return usable

    def as_lines(self) -> str | None:
        """A long column of one-line texts, joined for a regular expression to read at once."""
        if len(self.values) < LONG_COLUMN or set(map(type, self.values)) != {str}:
            return None
        lines = "\n".join(self.values) + "\n"
        return lines if lines.count("\n") == len(self.values) else None

    def _spread_codes(self, found: dict[Any, list[int]]) -> None:
        """A numeric code merged over rows is each row's, unlike an amount."""
        codes: dict[int, Any] = {}
        for at in found.pop(_MERGED):
            follows = at > 0 and self.rows[at - 1] == self.rows[at] - 1
            codes[at] = codes.get(at - 1, self.values[at - 1]) if follows else _MERGED
            found.setdefault(codes[at], []).append(at)

    def stands_for_blank(self, value: Any, places: list[int]) -> bool:
        """A dash is a blank. So is `n.d.`, except where a blank would become a figure."""
        if not isinstance(value, str):
            return False
        if is_not_available(value):
            self._take_as_blank(value, places, is_strict=True)
            return True
        return bool(_DASH.fullmatch(value))

    def _take_as_blank(self, value: str, places: list[int], is_strict: bool) -> None:
        if is_strict and self.column.default is not None and "applicable" not in value.lower():
            self.refuse(places, "not_available")
        else:
            self.interpret("not_available", value=value)


def is_not_available(text: str) -> bool:
    return bool(_NOT_AVAILABLE.fullmatch(text))


def is_no_value(text: str) -> bool:
    return not text or any(x.fullmatch(text) for x in (_DASH, _NOT_AVAILABLE, _VENDOR_BLANK))


def unquoted(text: str) -> str:
    """`="05/03/2027"` is how a CSV keeps Excel from converting a value."""
    found = _QUOTED.fullmatch(text) if text.startswith("=") else None
    return clean(found[1].replace('""', '"')) if found else text


def clean(text: str) -> str:
    return " ".join((text if text.isprintable() else _INVISIBLE.sub("", text)).split())


def as_text(value: Any) -> str:
    if isinstance(value, str):
        return clean(value)
    if isinstance(value, Broken):
        return value.text
    if isinstance(value, Percent):
        return f"{100 * value.fraction:.12g}%"
    if isinstance(value, float):
        return f"{value:.15g}"
    return str(value.date() if isinstance(value, datetime) else value)


def is_empty(value: Any) -> bool:
    return isinstance(value, str) and not clean(value)
