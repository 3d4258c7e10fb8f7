"""A column that was not read, and what its cells could be. Nothing here refuses or tells."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cache, cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from compliance.finance.arrays import Bools, Dates, Floats, Ints, Texts
from compliance.inputs import limits
from compliance.inputs.cells.date_text import date_of_number, day_of, read_date
from compliance.inputs.cells.number_text import read_number
from compliance.inputs.cells.raw import as_text, is_no_value, unquoted
from compliance.inputs.cells.words import word_in
from compliance.inputs.formats.grid import Broken, Percent
from compliance.inputs.unread.vocabulary import currency_named_in, mentions, says_only
from compliance.portfolio.cells import Cell
from compliance.portfolio.vocabulary import EURO

# Quick tests, which spare a million codes the full parsers.
_MAY_BE_NUMBER = re.compile(r"(?=.*\d)(?:[\W\d]|eur(?:os?)?|usd|gbp|chf|e)++", re.IGNORECASE)
_MAY_BE_DATE = re.compile(r"\d[-/. ]\w+\W+\w|\d[-/]\w|[a-z]{3}\W+\d|\d[a-z]{3}\d", re.IGNORECASE)
# Serial numbers for 2000 to 2099, and the digits of yyyymmdd.
_NUMBERS_OF_DAYS = (range(36_526, 73_051), range(20_000_101, 21_000_000))
_CENTURY = 2000
_LONGEST_ANSWER = 15


def number_in(value: Any, decimal_mark: str = "") -> float:
    """NaN if it is none. A percentage is a fraction, and `1.250` the smaller of its readings."""
    if isinstance(value, Percent):
        return value.fraction
    if type(value) in (float, int):
        return float(value)
    text = (
        read_number(value) if isinstance(value, str) and _MAY_BE_NUMBER.fullmatch(value) else None
    )
    if text is None:
        return np.nan
    settled = {",": text.with_comma, ".": text.with_point}.get(decimal_mark)
    return text.fraction if settled is None or text.is_percent else settled


def day_in(value: Any) -> date | None:
    if isinstance(value, date):
        return day_of(value)
    text = read_date(value) if isinstance(value, str) and _MAY_BE_DATE.search(value) else None
    # `1.2345` is a number, though it could be a month.
    if text is None or (text.day is None and read_number(value)):
        return None
    year = text.year + _CENTURY * text.short_year
    return text.in_year(year) or (text.swapped().in_year(year) if text.swappable else None)


@cache
def _currency_codes() -> frozenset[str]:
    """Those in use: ESP, the peseta, is more likely Spain."""
    from babel.core import get_global

    used = (each for own in get_global("territory_currencies").values() for each in own)
    return frozenset(code for code, _, until, is_tender in used if is_tender and not until)


@dataclass(frozen=True)
class UnreadColumn:
    """`cells` has one value for each of the sheet's records. `head` bears the heading, if any.
    `rows` are the cells' rows, where they are not the records' own."""

    head: Cell
    cells: Sequence[Any]
    rows: Sequence[int | None] | None = None

    @property
    def heading(self) -> str:
        return self.head.column or ""

    @property
    def name(self) -> str:
        return self.heading[:80] or self.head.letter or ""

    @cached_property
    def _distinct(self) -> tuple[list[Any], Ints]:
        """Each value once, with "" for what stands for a blank, and each cell's place there."""
        cells = [str(x) if type(x) is bool else x for x in self.cells]
        places = {value: at for at, value in enumerate(dict.fromkeys(cells))}
        values = [unquoted(as_text(x)) if isinstance(x, str | Broken) else x for x in places]
        values = ["" if isinstance(x, str) and is_no_value(x) else x for x in values]
        return values, np.fromiter(map(places.__getitem__, cells), np.int64, len(cells))

    def _each(self, read: Callable[[Any], Any], kind: Any) -> NDArray[Any]:
        values, like = self._distinct
        return np.array([read(x) for x in values], dtype=kind)[like]

    def read_texts(self, read: Callable[[str], str | None]) -> Texts:
        """What `read` makes of each cell that holds text, or ""."""
        return self._each(lambda x: (read(x) or "") if x and isinstance(x, str) else "", object)

    def where_text(self, test: Callable[[str], Any]) -> Bools:
        return self._each(lambda x: isinstance(x, str) and bool(x and test(x)), bool)

    @cached_property
    def texts(self) -> Texts:
        return self._each(as_text, object)

    @cached_property
    def filled(self) -> Bools:
        return self._each(lambda x: x != "", bool)

    @cached_property
    def is_uncalculated(self) -> Bools:
        return np.array([isinstance(x, Broken) and not x.text for x in self.cells], dtype=bool)

    @cached_property
    def numbers(self) -> Floats:
        texts = (x for x in self._distinct[0] if isinstance(x, str) and _MAY_BE_NUMBER.fullmatch(x))
        readings = (found for x in texts if (found := read_number(x)))
        telling = next((x for x in readings if None in (x.with_comma, x.with_point)), None)
        mark = "" if telling is None else "." if telling.with_comma is None else ","
        numbers = self._each(lambda x: number_in(x, mark), np.float64)
        return np.asarray(np.clip(numbers, -limits.AMOUNT, limits.AMOUNT))

    @cached_property
    def is_number(self) -> Bools:
        return np.asarray(~np.isnan(self.numbers))

    @cached_property
    def is_percent(self) -> Bools:
        return np.asarray(self._each(lambda x: "%" in as_text(x), bool) & self.is_number)

    @cached_property
    def dates(self) -> Dates:
        numbers = np.unique(self.numbers[self.is_number]).tolist()
        if not numbers or not all(
            x % 1 == 0 and any(int(x) in days for days in _NUMBERS_OF_DAYS) for x in numbers
        ):
            return self._each(day_in, "datetime64[D]")
        return self._each(lambda x: day_in(x) or date_of_number(number_in(x), False), "M8[D]")

    @cached_property
    def is_date(self) -> Bools:
        return np.asarray(~np.isnat(self.dates))

    @cached_property
    def is_text(self) -> Bools:
        return self.filled & ~self.is_number & ~self.is_date

    def is_mostly(self, chosen: Bools) -> bool:
        return bool(chosen.any() and 2 * chosen.sum() >= self.filled.sum())

    def words(self, closed_list: str) -> Texts:
        """Each cell's word in that list, if the column is one of such words."""
        found = self._each(lambda x: word_in(closed_list, as_text(x)) or "", object)
        return found if self.is_mostly(found != "") else np.full(len(found), "", dtype=object)

    @cached_property
    def says_no(self) -> Bools:
        return np.asarray(
            self.where_text(lambda x: len(x) < _LONGEST_ANSWER and says_only(x, "no"))
            | (self.numbers == 0)
        )

    @cached_property
    def says_yes(self) -> Bools:
        """Only in a column of yes and no."""
        yes = self.where_text(lambda x: len(x) < _LONGEST_ANSWER and says_only(x, "yes")) | (
            self.numbers == 1
        )
        return np.asarray(yes & ((yes | self.says_no) == self.filled).all())

    @cached_property
    def currencies(self) -> Texts:
        """ISO 4217 codes under any heading, and names too under one that says currency."""
        codes = self.read_texts(
            lambda x: EURO if x == "€" else x.upper() if _is_currency_code(x) else None
        )
        if mentions(self.heading, "currency"):
            return np.where(codes == "", self.read_texts(currency_named_in), codes)
        # MAD among other cities is Madrid.
        is_plain = any(x == EURO or currency_named_in(x) for x in set(codes))
        fits = self.is_mostly(codes != "") if is_plain else ((codes != "") == self.filled).all()
        return codes if fits else np.full(len(codes), "", dtype=object)


def _is_currency_code(text: str) -> bool:
    if len(text) != 3 or not text.isalpha():
        return False
    # `All` and `Top` are words, and `usd` is not.
    return text.upper() == EURO or bool(currency_named_in(text)) or text in _currency_codes()
