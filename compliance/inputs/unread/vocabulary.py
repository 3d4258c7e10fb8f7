"""Finds the words of `vocabulary.yaml` in headings and cells."""

import re
from collections.abc import Collection
from functools import cache, lru_cache
from typing import Any

from compliance.inputs.sheets.names import unaccented
from compliance.resources import parse_yaml, resource

_LONGEST_TEXT = 400
_AS_ZEROS = str.maketrans("123456789", "0" * 9)
_WORD_BREAK = re.compile(r"[\W_]+|(?<=[a-z])(?=[A-Z][a-z])")


@cache
def entries() -> dict[str, Any]:
    found: dict[str, Any] = parse_yaml(resource("inputs/unread/vocabulary.yaml").read_bytes())
    return found


@cache
def _pattern(listed: str) -> re.Pattern[str]:
    words = (re.sub(r"(?<!\\w)\*$", r"\\w*", each.strip()) for each in listed.split(","))
    return re.compile(rf"\b(?:{'|'.join(words)})\b", re.MULTILINE)


@lru_cache(maxsize=4096)
def words_of(text: str) -> str:
    """`43_Call_putDate` becomes `43 call put date`."""
    return " ".join(_WORD_BREAK.sub(" ", unaccented(text[:_LONGEST_TEXT])).casefold().split())


def mentions(text: str, entry: str) -> bool:
    return bool(_pattern(entries()[entry]).search(words_of(text)))


def says_only(text: str, *names: str) -> bool:
    """Whether the text has words, and all belong to these entries. `features` may be one."""
    rest = words = words_of(text)
    for name in names:
        for listed in entries()[name].values() if name == "features" else [entries()[name]]:
            rest = _pattern(listed).sub("", rest)
    return bool(words) and not rest.strip()


def features_in(text: str) -> list[str]:
    words = _pattern(entries()["innocent"]).sub("", words_of(text))
    return [name for name, x in entries()["features"].items() if _pattern(x).search(words)]


def may_name_features(texts: Collection[str]) -> bool:
    """A quick look at a long column: its texts are searched at once, without their numbers."""
    shapes = {" ".join(_WORD_BREAK.sub(" ", x).split()) for x in _without_digits(texts)}
    words = unaccented("\n".join(shapes)).casefold()
    return bool(words) and any(_pattern(x).search(words) for x in entries()["features"].values())


def _without_digits(texts: Collection[str]) -> set[str]:
    return set("\n".join(texts).translate(_AS_ZEROS).split("\n")) - {""}


def currency_named_in(text: str) -> str | None:
    words = words_of(text.replace("$", " USD ").replace("£", " GBP "))
    return next((x for x, y in entries()["currencies"].items() if _pattern(y).search(words)), None)


def heading_allows(heading: str, sheet: str, field: str) -> bool:
    """Whether a column so headed could hold the field. One that says nothing could hold any."""
    if mentions(heading, "unrelated"):
        return False
    hints, words = entries()["hints"].get(sheet, {}), words_of(heading)
    if hinted := [name for name, listed in hints.items() if _pattern(listed).search(words)]:
        return field in hinted
    return not mentions(heading, "harmless")
