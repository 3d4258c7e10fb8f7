"""The workbook's sheets, columns and closed lists, as `schema.yaml` and `words.yaml` state them."""

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

from compliance.resources import parse_yaml, resource


@dataclass(frozen=True)
class Column:
    """`era` settles a two-digit year; `months` lets a month stand for its last day.

    A column or sheet that was `added_later` is read only if it can be, and no name is refused as
    a slip for it: a workbook of an earlier release may use that name for something else.
    An `is_payment` column may be negative throughout, and in one that `may_be_endless`, `PERP` or
    the year 9999 is a blank. The reader applies an `absorbed` column to the others, so that the
    portfolio does not have it. A `quarterly` field is never carried over to another quarter.
    """

    field: str
    name: str
    kind: str
    help: Mapping[str, str] = dataclasses.field(hash=False)
    required: bool = False
    also: tuple[str, ...] = ()
    default: Any = None
    words: str = ""
    era: str = "any"
    months: bool = False
    min: float | None = None
    max: float | None = None
    is_payment: bool = False
    may_be_endless: bool = False
    absorbed: bool = False
    quarterly: bool = False
    added_later: bool = False


@dataclass(frozen=True, eq=False)
class Sheet:
    key: str
    name: str
    also: tuple[str, ...]
    required: bool
    columns: Mapping[str, Column]
    in_template: bool = True
    added_later: bool = False

    @cached_property
    def kept(self) -> dict[str, Column]:
        return {field: column for field, column in self.columns.items() if not column.absorbed}

    @cached_property
    def names(self) -> dict[str, str]:
        return {field: column.name for field, column in self.columns.items()}


def _column(field: str, entry: Mapping[str, Any]) -> Column:
    options = {key: value for key, value in entry.items() if key not in ("es", "en", "also")}
    texts = {"es": entry["es"], "en": entry["en"]}
    return Column(field=field, help=texts, also=tuple(entry.get("also", ())), **options)


@cache
def sheets() -> dict[str, Sheet]:
    return {
        key: Sheet(
            key=key,
            name=entry["name"],
            also=tuple(entry.get("also", ())),
            required=entry.get("required", False),
            columns={field: _column(field, each) for field, each in entry["columns"].items()},
            in_template=entry.get("in_template", True),
            added_later=entry.get("added_later", False),
        )
        for key, entry in parse_yaml(resource("inputs/sheets/schema.yaml").read_bytes()).items()
    }


@cache
def candidate_sheet() -> Sheet:
    """It keeps the key of Activos, so that a mapping's names for those columns serve it too."""
    entry, lots = (
        parse_yaml(resource("inputs/sheets/candidates.yaml").read_bytes()),
        sheets()["lots"],
    )
    columns = {name: column for name, column in lots.columns.items() if name != "group"}
    columns |= {name: _column(name, each) for name, each in entry["columns"].items()}
    return Sheet(lots.key, entry["name"], tuple(entry["also"]), False, columns)


@cache
def word_lists() -> dict[str, dict[str, list[str]]]:
    lists: dict[str, dict[str, list[str]]] = parse_yaml(
        resource("inputs/sheets/words.yaml").read_bytes()
    )
    return lists
