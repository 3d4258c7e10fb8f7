"""Message catalogues, and numbers and dates as each language writes them."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import cache
from string import Formatter
from typing import Any, Literal, get_args

from compliance.resources import parse_yaml, resource

Language = Literal["es", "en"]
LANGUAGES: tuple[Language, ...] = get_args(Language)

NO_VALUE = "—"
_SPACE = "\N{NO-BREAK SPACE}"
_LOCALES = {"es": "es", "en": "en_GB"}
_SWAP_SEPARATORS = str.maketrans(",.", ".,")


@dataclass(frozen=True)
class Message:
    """Text that has no language yet. Its key is `<catalogue>.<entry>`."""

    key: str
    arguments: Mapping[str, Any] = field(default_factory=dict, hash=False)


def message(key: str, /, **arguments: Any) -> Message:
    return Message(key, arguments)


@cache
def catalogue(name: str) -> dict[str, dict[str, str]]:
    entries: dict[str, dict[str, str]] = parse_yaml(resource(f"locales/{name}.yaml").read_bytes())
    return entries


@cache
def _pieces(text: str) -> list[tuple[str, str | None, str | None, str | None]]:
    return list(Formatter().parse(text))


def printed_ceiling(rate: float) -> float:
    """A maximum rate, rounded down: whoever applies the printed figure stays within it."""
    return math.floor(round(rate * 1e6, 4)) / 1e6


class Translator:
    """Fills catalogue texts. A field's format names a method: `{amount:money}`, `{day:date}`."""

    def __init__(self, language: Language = "es", currency: str = "EUR") -> None:
        if language not in LANGUAGES:
            raise ValueError(f"language must be one of {LANGUAGES}, not {language!r}")
        self.language: Language = language
        self.currency = currency

    def __call__(self, key: str | Message, /, **arguments: Any) -> str:
        if isinstance(key, Message):
            arguments, key = dict(**key.arguments, **arguments), key.key
        name, _, entry = key.partition(".")
        return self.fill(catalogue(name)[entry][self.language], arguments)

    def fill(self, text: str, arguments: Mapping[str, Any]) -> str:
        return "".join(
            [
                before if name is None else before + self.format_field(arguments[name], form or "")
                for before, name, form, _ in _pieces(text)
            ]
        )

    def format_field(self, value: Any, format_spec: str) -> str:
        if value is None:
            return NO_VALUE
        if isinstance(value, list | tuple):
            separator = "; " if format_spec else ", "
            return separator.join(self.format_field(each, format_spec) for each in value)
        if isinstance(value, Message):
            return self(value)
        return str(getattr(self, format_spec)(value) if format_spec else value)

    def decimal(self, value: float, places: int = 4, trim: bool = False) -> str:
        text = f"{value:z,.{places}f}"
        if trim and places:
            text = text.rstrip("0").rstrip(".")
        return text.translate(_SWAP_SEPARATORS) if self.language == "es" else text

    def count(self, value: float) -> str:
        return self.decimal(value, 0)

    def number(self, value: float) -> str:
        return self.decimal(value, 6, trim=True)

    def exact(self, value: float) -> str:
        return self.decimal(value, 10 if abs(value) < 1000 else 4, trim=True)

    def years(self, value: float) -> str:
        return self.decimal(value, 2)

    def amount(self, value: float) -> str:
        return self.decimal(value, 2)

    @property
    def currency_sign(self) -> str:
        return "€" if self.currency == "EUR" else self.currency

    def money(self, value: float) -> str:
        if self.language == "en" and self.currency == "EUR":
            return f"€{self.amount(value)}".replace("€-", "-€")
        return f"{self.amount(value)}{_SPACE}{self.currency_sign}"

    def percent(self, value: float, places: int = 2, trim: bool = False) -> str:
        gap = _SPACE if self.language == "es" else ""
        return f"{self.decimal(100 * value, places, trim)}{gap}%"

    def share(self, value: float) -> str:
        return self.percent(value, 4, trim=True)

    def rate(self, value: float) -> str:
        return self.percent(value, 4)

    def ceiling(self, value: float) -> str:
        return self.rate(printed_ceiling(value))

    def date(self, value: date) -> str:
        return f"{value:%d/%m/%Y}" if self.language == "es" else value.isoformat()

    def long_date(self, value: Any) -> str:
        from babel.dates import format_date

        return format_date(value, "long", locale=_LOCALES[self.language])

    def month(self, value: Any) -> str:
        name = _month_names(self.language)[value.month]
        return f"{name} de {value.year}" if self.language == "es" else f"{name} {value.year}"


@cache
def _month_names(language: Language) -> dict[int, str]:
    from babel.dates import get_month_names

    return dict(get_month_names(locale=_LOCALES[language]))
