"""Completes a version of a rule that leaves its measure or wording to another version."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from compliance.law.rulebook.book import RulebookError

Entry = Mapping[str, Any]
Completion = Callable[[Entry, Sequence[Entry]], Entry]

# Never the dates, citation, source or limit: each version answers for its own.
_SHARED = ("methods", "measure", "comparison", "unit", "readings", "title", "statement", "remedy")


def _shared(entry: Entry) -> dict[str, Any]:
    return {key: value for key, value in entry.items() if key in _SHARED}


def with_named_version(entry: Entry, versions: Sequence[Entry]) -> Entry:
    """`same_as` names a complete version by its first day. Nothing is inherited unless it is named,
    so adding a version can never change the law of another date."""
    if "same_as" not in entry:
        return entry
    named = [x for x in versions if x.get("from") == entry["same_as"] and "same_as" not in x]
    if len(named) != 1:
        raise RulebookError(
            f"{entry.get('id')}: `same_as` needs one complete version from {entry['same_as']}"
        )
    return _shared(named[0]) | {key: value for key, value in entry.items() if key != "same_as"}


def with_latest_version(entry: Entry, versions: Sequence[Entry]) -> Entry:
    """Format 1, where a version took what it left out from the latest that stated it."""
    return {key: value for each in versions for key, value in _shared(each).items()} | dict(entry)
