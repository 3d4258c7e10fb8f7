"""Shortens users' texts and lists, which may be of any length."""

from collections.abc import Sequence

from compliance.i18n import Translator
from compliance.portfolio.cells import Cell
from compliance.result.model import Location
from compliance.result.wording import first_few

_NAME_LENGTH = 24


def clipped(text: str | None, length: int = 120) -> str:
    """A name of any length must not push a table row over a page."""
    return f"{text[: length - 1]}…" if text and len(text) > length else text or ""


def on_one_line(text: str) -> str:
    """So that no line of a user's text can pass for one of ours."""
    return " ".join(text.split())


def short_name(name: str) -> str:
    return clipped(on_one_line(name), _NAME_LENGTH)


def named(say: Translator, names: Sequence[str]) -> str:
    return first_few(say, [short_name(each) for each in names], len(names))


def place(say: Translator, at: Location) -> str:
    letter = at.cell and at.cell.removesuffix(str(at.row))
    return say(Cell(at.sheet, at.row, letter, at.column).label)


def places(say: Translator, locations: Sequence[Location], unlisted: int = 0) -> str:
    """An absent column is named once, not on each of its rows."""
    distinct = dict.fromkeys(
        Location(sheet=at.sheet, column=at.column) if at.column and not at.cell else at
        for at in locations
    )
    return first_few(say, [place(say, at) for at in distinct], len(distinct) + unlisted)
