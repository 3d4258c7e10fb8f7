"""A result's warnings and notes, each told once however many groups give it."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from compliance.i18n import Translator, catalogue
from compliance.outputs.views.excerpts import named, places
from compliance.result.model import GroupResult, Level, Notice, Result

_WORDINGS_SHOWN = 3


@dataclass(frozen=True)
class Merged:
    """No `groups` means the whole workbook. `others` get the same notice with other figures."""

    code: str
    message: str
    groups: list[str]
    others: list[str] = field(default_factory=list)


def level_of(notice: Notice) -> Level:
    """Results of the first release give no level. A code since dropped must not be buried."""
    return notice.level or ("note" if notice.code in catalogue("notes") else "warning")


def with_groups(result: Result) -> Iterator[tuple[str | None, Notice]]:
    yield from ((None, each) for each in result.notices)
    yield from ((name, each) for name, group in result.groups.items() for each in group.notices)


def of_group(group: GroupResult, level: Level) -> list[Notice]:
    """Without the warning that `requirements_only` already puts beside the group's verdict."""
    told = "nothing_booked" if group.requirements_only else None
    return [each for each in group.notices if level_of(each) == level and each.code != told]


def notes(result: Result) -> list[Merged]:
    return _merged(result, "note")


def warnings(result: Result) -> list[Merged]:
    """One that many groups give, each with its own figures, is spelt out for the first few."""
    wordings, shown = defaultdict(list), []
    for each in _merged(result, "warning"):
        if each.groups:
            wordings[each.code].append(each)
        else:
            shown.append(each)
    for same in wordings.values():
        *first, last = same[:_WORDINGS_SHOWN]
        others = dict.fromkeys(name for each in same[_WORDINGS_SHOWN:] for name in each.groups)
        shown += [*first, replace(last, others=list(others))]
    return shown


def reach(merged: Merged, result: Result, say: Translator) -> str:
    """The groups that a notice concerns, in words."""
    if not merged.groups or len(result.groups) == 1:
        return ""
    if len(merged.groups) == len(result.groups):
        return say("terms.reach.all")
    text = say("terms.reach.some", groups=named(say, merged.groups))
    if merged.others:
        return f"{text} {say('terms.reach.others', groups=named(say, merged.others))}"
    return text


def _merged(result: Result, level: Level) -> list[Merged]:
    """Notices are the same if they differ only in the cells that end their message."""
    say = Translator(result.language)
    before_cells = " " + say("checks.outcome.see", cells="|").partition("|")[0]
    same: dict[tuple[str, str, bool], dict[str | None, Notice]] = defaultdict(dict)
    for name, notice in with_groups(result):
        if level_of(notice) == level:
            text = notice.message.rsplit(before_cells, 1)[0] if notice.cells else notice.message
            same[notice.code, text, name is None][name] = notice
    return [
        Merged(code, _message(say, text, list(own.values())), [x for x in own if x is not None])
        for (code, text, _), own in same.items()
    ]


def _message(say: Translator, text: str, notices: list[Notice]) -> str:
    if len({each.message for each in notices}) == 1:
        return notices[0].message
    cells = [cell for each in notices for cell in each.cells]
    unlisted = sum(each.cell_count - len(each.cells) for each in notices if _has_addresses(each))
    return f"{text} {say('checks.outcome.see', cells=places(say, cells, unlisted))}"


def _has_addresses(notice: Notice) -> bool:
    return any(cell.cell for cell in notice.cells)
