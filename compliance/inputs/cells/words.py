"""Columns of names, closed lists and ratings."""

import re
from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np

from compliance.finance.arrays import Floats, Texts
from compliance.inputs import limits
from compliance.inputs.cells.raw import RawColumn, as_text, is_not_available
from compliance.inputs.sheets.names import word_suggestion
from compliance.inputs.sheets.schema import word_lists
from compliance.portfolio.ratings import grades_of
from compliance.portfolio.vocabulary import EURO, SPAIN, fold

_CLEAN_CODES = re.compile(r"(?:(?:[A-Za-z0-9][A-Za-z0-9_/-]*+)?\n)*+")
_SPAIN = {"es", "esp", "espana", "spain", "reinodeespana", "724"}
_EUROS = {"€", "EURO", "EUROS"}
_NONE = {"no", "na", "noaplica", "noprocede", "ninguno", "ninguna", "none", "0", "false", "falso"}
_NO_INDEX = _NONE | {"fijo", "fija", "tipofijo", "cuponfijo", "sinindice", "fixed", "fixedrate"}
_NO_POLICYHOLDER = _NONE | {"individual", "individuales", "particulares", "sintomador"}
_UNNAMED = {"si", "s", "x", "yes", "true", "verdadero", "varios", "various", "colectivo"}


def _each(raw: RawColumn, read: Callable[[str, list[int]], Any]) -> Texts:
    """`read` returns None for a value that it refused."""
    result = np.full(len(raw.values), "", dtype=object)
    naming = raw.context.naming
    for value, places in raw.distinct():
        written = as_text(value)
        text = naming.value(raw.column.name, written) if naming.values else written
        if text != written:
            raw.interpret("synonym", written=written, canonical=text)
        if text.strip("-–—−") and (found := read(text, places)) is not None:
            result[places] = found
    return result


def _blank(raw: RawColumn, text: str) -> str:
    raw.interpret("not_available", value=text)
    return ""


def _known(raw: RawColumn, text: str) -> str:
    """An issuer called `n.d.`, or the 0 of a failed look-up, would pass for a name."""
    return _blank(raw, text) if text == "0" or is_not_available(text) else text


def parse_texts(raw: RawColumn) -> Texts:
    if raw.column.field == "index":
        # `n.d.` stays, as an index that is not known.
        return _each(raw, lambda text, _: _blank(raw, text) if fold(text) in _NO_INDEX else text)
    # A text with a list of words may hold anything else too, which the checks then judge.
    words = _index(raw.column.words) if raw.column.words else {}

    def read(text: str, _: list[int]) -> str:
        if words and fold(text) in words:
            return words[fold(text)]
        return text if raw.column.required else _known(raw, text)

    return _each(raw, read)


def parse_names(raw: RawColumn) -> Texts:
    """A line break separates names, as `;` does."""

    def read(text: str, places: list[int]) -> str | None:
        if fold(text) in _NO_POLICYHOLDER:
            return _blank(raw, text)
        if fold(text) in _UNNAMED or is_not_available(text):
            raw.refuse(places, "not_a_name")
            return None
        written = raw.values[places[0]]
        is_plain = isinstance(written, str) and not written.lstrip().startswith('="')
        lines = written.splitlines() if is_plain else [text]
        return "; ".join(filter(None, map(as_text, lines)))

    return _each(raw, read)


def parse_ids(raw: RawColumn) -> Texts:
    if raw.column.field in ("isin", "lei"):
        return parse_texts(raw)
    lines = None if raw.context.naming.values else raw.as_lines()
    if lines and _CLEAN_CODES.fullmatch(lines):
        return np.array(raw.values, dtype=object)
    return _each(raw, lambda text, _: re.sub(r"^(\d+)[.,]0$", r"\1", text))


@cache
def _index(words: str) -> dict[str, str]:
    return {
        fold(each): word for word, also in word_lists()[words].items() for each in (word, *also)
    }


def word_in(words: str, text: str) -> str | None:
    """The canonical word of that closed list for which `text` stands."""
    # Folding drops signs and decimal marks, which would turn 1.2 into 12.
    is_number = re.fullmatch(r"[-+]?\d*[.,]?\d+", text)
    return _index(words).get(re.sub(r"[.,]0+$", "", text) if is_number else fold(text))


def _words(raw: RawColumn, words: str) -> Texts:
    def read(text: str, places: list[int]) -> str | None:
        word = word_in(words, text)
        if word is None and raw.stands_for_blank(text, places):
            return None
        if word is None:
            raw.refuse(places, "unknown_word", hint=word_suggestion(text, word_lists()[words]))
        elif raw.column.kind == "choice" and fold(text) != fold(word):
            raw.interpret("synonym", written=text, canonical=word)
        return word

    return _each(raw, read)


def parse_choices(raw: RawColumn) -> Texts:
    return _words(raw, raw.column.words)


def parse_flags(raw: RawColumn) -> Floats:
    words = _words(raw, "flag")
    return np.where(words == "", np.nan, words != "no")


def parse_frequencies(raw: RawColumn) -> Floats:
    words = _words(raw, "frequency")
    # Custodians often give the months between coupons, where 12 is yearly.
    if (words != "").any() and not np.isin(words, ["1", "2", "4"]).any():
        in_figures = [as_text(value)[-1:].isdigit() for value in raw.values]
        # Monthly is rare in a bond, and the usual thing in an annuity or a premium.
        doubtful = ["3", "6"] if raw.column.field.endswith("instalments") else ["3", "6", "12"]
        raw.notify(np.isin(words, doubtful) & np.array(in_figures, bool), "frequency_in_months")
    return np.where(words == "", np.nan, words).astype(np.float64)


def parse_ratings(raw: RawColumn) -> Texts:
    def read(text: str, places: list[int]) -> str | None:
        if grades_of(text) is None:
            raw.refuse(places, "not_a_rating")
            return None
        return text

    return _each(raw, read)


def parse_currencies(raw: RawColumn) -> Texts:
    def read(text: str, places: list[int]) -> str | None:
        code = EURO if text.upper() in _EUROS else text.upper()
        if not re.fullmatch("[A-Z]{3}", code):
            raw.refuse(places, "not_a_currency")
            return None
        return code

    return _each(raw, read)


def parse_countries(raw: RawColumn) -> Texts:
    return _each(raw, lambda text, _: SPAIN if fold(text) in _SPAIN else _known(raw, text))


def parse_points(raw: RawColumn) -> Texts:
    """Terms in years, normalised to `2.5;7`. A comma is a decimal mark unless a space follows."""

    def read(text: str, places: list[int]) -> str | None:
        parts = [part.replace(",", ".") for part in re.split(r"[;/|]|,\s|\s", text) if part]
        valid = all(re.fullmatch(r"[0-9]+(\.[0-9]+)?", part) for part in parts)
        if not parts or not valid or max(map(float, parts)) > limits.YEARS:
            raw.refuse(places, "not_points")
            return None
        return ";".join(parts)

    return _each(raw, read)
