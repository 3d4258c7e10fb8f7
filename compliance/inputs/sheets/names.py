"""Recognises the names of sheets and columns, however they are written."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache, lru_cache

from compliance.i18n import Message, message
from compliance.inputs.sheets.schema import Sheet, sheets
from compliance.portfolio.vocabulary import fold

HELP_SHEETS = ("Ayuda", "Help")

# How alike a misspelt name is to the right one.
_SLIP = 0.86
_FILLERS = {"de", "del", "la", "el", "en", "of", "the"}
_ABBREVIATIONS = {
    **dict.fromkeys(["f", "fec", "fch"], "fecha"),
    **dict.fromkeys(["vto", "vcto", "venc"], "vencimiento"),
    "cod": "codigo",
    "calif": "calificacion",
    "imp": "importe",
    "adq": "adquisicion",
    "frec": "frecuencia",
    "prox": "proxima",
}
_UNITS = {
    "percent": r"%|por ?ciento|porcentaje|percent|pct",
    "basis_points": r"p\.? ?b\.?|bps?|puntos b[aá]sicos",
    "fraction": r"tanto por uno|fraction",
    "thousands": r"(miles|thousands)( (de |of )?(€|eur|euros))?|k ?(€|eur)|(€|eur)? ?'?000s?",
    "millions": r"(millones|millions)( (de |of )?(€|eur|euros))?",
    "euros": r"€|eur|euros",
    "other_currency": r"[$£]",
    "years": r"a[ñn]os|years",
    "months": r"meses|months",
    "plain": r"s[ií]/no|s/n|por 100|per 100|dd/mm/(aaaa|yyyy)",
}
_UNIT = re.compile(
    r"(?:[\s(\[,_]+|(?=[%€$£]))(?:(?:en|in)\s+)?(?:"
    + "|".join(f"(?P<{unit}>{pattern})" for unit, pattern in _UNITS.items())
    + r")\s*[)\]]?[\s*:]*$",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Heading:
    field: str
    unit: str | None
    is_canonical: bool
    is_mapped: bool = False


def unaccented(text: str) -> str:
    if text.isascii():
        return text
    return "".join(x for x in unicodedata.normalize("NFKD", text) if not unicodedata.combining(x))


@lru_cache(maxsize=4096)
def name_key(text: str) -> str:
    plain = unaccented(text)
    words = re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", plain).casefold())
    return "".join(_ABBREVIATIONS.get(word, word) for word in words if word not in _FILLERS)


@lru_cache(maxsize=4096)
def identity_key(name: str) -> str:
    """For the user's own codes. Punctuation stays, since groups `1.1` and `11` differ."""
    return re.sub(r"^0*(\d+)([.,]0)?$", r"\1", " ".join(unaccented(name).casefold().split()))


def _index(names: Mapping[str, Iterable[str]]) -> dict[str, str]:
    return {
        key(name): field for field, own in names.items() for name in own for key in (name_key, fold)
    }


@cache
def _column_index(sheet: Sheet) -> dict[str, str]:
    return _index({field: (*each.also, each.name) for field, each in sheet.columns.items()})


@cache
def _sheet_index() -> dict[str, str]:
    return _index({key: (*each.also, each.name) for key, each in sheets().items()})


def _look_up(index: Mapping[str, str], text: str) -> str | None:
    return index.get(name_key(text)) or index.get(fold(text))


def sheet_key(name: str) -> str | None:
    """A leading number, as in `2. Activos`, only orders the tabs."""
    return _look_up(_sheet_index(), re.sub(r"^\s*\d+[\s._)-]+", "", name))


def sheet_named_in(name: str) -> str | None:
    """The sheet of which `name`, such as `Pasivos (2)` or `Copia de Activos`, may be a part."""
    words = re.findall(r"[^\W\d_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name))
    for size in range(len(words), 0, -1):
        for first in range(len(words) - size + 1):
            if key := _look_up(_sheet_index(), " ".join(words[first : first + size])):
                return key
    return None


def split_unit(text: str) -> tuple[str, str | None]:
    if text.lstrip().startswith("%"):
        return text.lstrip()[1:], "percent"
    found = _UNIT.search(text) if len(text) < 200 else None
    return (text[: found.start()], found.lastgroup) if found else (text, None)


def heading_of(sheet: Sheet, text: str) -> Heading | None:
    for name, unit in (split_unit(text), (text, None)):
        if field := _look_up(_column_index(sheet), name):
            unit = unit or ("months" if name_key(name) in ("mes", "month") else None)
            return Heading(field, unit, fold(name) == fold(sheet.names[field]))
    return None


def resembles(text: str, names: Mapping[str, Iterable[str]]) -> str | None:
    """The entry that `text` is probably a slip for: a typo, or its name with a remark added."""
    index = _index(names)
    bare = name_key(re.split(r"[(\[]", text)[0])
    close = get_close_matches(name_key(text), index, n=1, cutoff=_SLIP)
    return index.get(bare) or (index[close[0]] if close else None)


def word_suggestion(text: str, words: Mapping[str, Iterable[str]]) -> Message:
    """For a closed list. A word that is merely similar means something else: only a slip of the
    keys gets a suggestion."""
    spellings = {fold(each): word for word, also in words.items() for each in (word, *also)}
    close = get_close_matches(fold(text), spellings, n=1, cutoff=_SLIP)
    if close and not re.search(r"\d", text + close[0]) and abs(len(close[0]) - len(fold(text))) < 2:
        return message("problems.hint.nearest_of", name=spellings[close[0]], names=list(words))
    return message("problems.hint.known", names=list(words))


def suggestion(text: str, known: Iterable[str]) -> Message:
    by_key = {fold(name): name for name in known}
    if close := get_close_matches(fold(text), by_key, n=1, cutoff=0.5):
        return message("problems.hint.nearest", name=by_key[close[0]])
    if not by_key:
        return message("problems.hint.none")
    return message("problems.hint.known", names=list(by_key.values())[:15])
