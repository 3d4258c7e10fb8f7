"""An insurer's groups by quarter, what is due, and a quarter's entry for the investment book."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date

from pydantic import BaseModel

from compliance.i18n import Translator
from compliance.register.clock import Breach, GroupClock, History, group_clock, quarter_end
from compliance.register.entries import NOTE_KINDS, Entry
from compliance.register.recording import entries_of
from compliance.rulebook.book import Rulebook
from compliance.workbook.log import refusal


class Deadline(BaseModel):
    day: date
    group: str
    overdue: bool
    text: str


class Board(BaseModel):
    entity: str
    today: date
    quarters: list[date]
    groups: list[GroupClock]
    deadlines: list[Deadline]


@dataclass(frozen=True)
class BookEntry:
    title: str
    lead: str
    groups: dict[str, list[str]]
    footing: list[str]


def _histories(entries: Sequence[Entry], entity: str) -> list[History]:
    own = entries_of(entries, entity)
    return [
        History(own, name) for name in dict.fromkeys(x for each in own for x in each.record.groups)
    ]


def board_of(
    entries: Sequence[Entry], entity: str, rulebook: Rulebook, today: date, say: Translator
) -> Board:
    groups = [group_clock(each, rulebook, today) for each in _histories(entries, entity)]
    deadlines = [deadline for group in groups for deadline in _deadlines(group, today, say)]
    return Board(
        entity=entity,
        today=today,
        quarters=sorted({quarter.end for group in groups for quarter in group.quarters}),
        groups=groups,
        deadlines=sorted(deadlines, key=lambda each: each.day),
    )


def _deadlines(clock: GroupClock, today: date, say: Translator) -> Iterator[Deadline]:
    def deadline(day: date, text: str) -> Deadline:
        return Deadline(day=day, group=clock.group, overdue=today > day, text=text)

    for breach in clock.breaches:
        if breach.state in ("open", "binding"):
            yield deadline(breach.cure_by, breach_text(breach, say))
    if day := clock.failing_on:
        text = say("register.failing", day=day)
        yield Deadline(day=day, group=clock.group, overdue=True, text=text)
    owed = [
        x for x in clock.quarters if x.record_by and x.state in ("pending", "missing", "incomplete")
    ]
    for overdue in (True, False):
        own = [x for x in owed if x.record_by and (today > x.record_by) == overdue]
        if own and own[0].record_by:
            names = [quarter_name(each.end, say) for each in own]
            yield deadline(own[0].record_by, say("register.to_record", quarters=names))
    for duty in clock.duties:
        yield deadline(duty.due, say(f"register.due.{duty.kind}"))


def quarter_name(end: date, say: Translator) -> str:
    return say("register.quarter", year=end.year, number=end.month // 3)


def breach_text(breach: Breach, say: Translator) -> str:
    texts = [say(f"register.breach.{breach.state}", **vars(breach))]
    if breach.cured_under:
        method = say(f"terms.method.{breach.cured_under}").lower()
        texts.append(say("register.breach.other_method", method=method))
    if breach.bound_until:
        texts.append(say("register.breach.bound", **vars(breach)))
    return " ".join(texts)


def book_entry(
    entries: Sequence[Entry],
    entity: str,
    day: date,
    rulebook: Rulebook,
    today: date,
    say: Translator,
) -> BookEntry:
    end, groups = quarter_end(day), {}
    cited: dict[int, Entry] = {}
    for history in _histories(entries, entity):
        clock = group_clock(history, rulebook, today)
        if any(each.end == end for each in clock.quarters) or _breaches_in(clock, end):
            groups[history.group] = list(_book_lines(history, clock, end, say))
            cited |= {x.number: x for x in [history.runs.get(end)] if x}
    if not cited:
        raise refusal("quarter_not_entered", name=quarter_name(end, say))
    return BookEntry(
        title=say("register.book.title", entity=entity, quarter=quarter_name(end, say)),
        lead=say("register.book.lead", day=end, today=today),
        groups=groups,
        footing=[
            say(
                "register.book.source",
                number=x.number,
                author=x.record.author,
                day=x.record.recorded_at.astimezone().date(),
                hash=x.sha256,
            )
            for x in cited.values()
        ],
    )


def _breaches_in(clock: GroupClock, end: date) -> list[Breach]:
    start = quarter_end(end, -1)
    return [x for x in clock.breaches if x.since <= end and (x.ended_on or date.max) > start]


def _general_rate(history: History, breach: Breach, end: date, say: Translator) -> Iterator[str]:
    """The figures are the quarter's own: an earlier run's would pass for today's."""
    if breach.state != "binding" and not breach.bound_until:
        return
    entry = history.runs.get(end)
    record = history.record(entry) if entry else None
    if record is None or record.fallback_provision is None:
        yield say("register.book.general_unknown")
    else:
        yield Translator(say.language, record.currency)("register.book.general", **vars(record))


def _outstanding(history: History, clock: GroupClock, end: date, say: Translator) -> Iterator[str]:
    for breach in _breaches_in(clock, end):
        yield breach_text(breach, say)
        yield from _general_rate(history, breach, end, say)
    if clock.failing_on and clock.failing_on <= end:
        yield say("register.failing", day=clock.failing_on)
    for duty in clock.duties:
        if duty.overdue and duty.due <= end:
            yield say("register.book.overdue", day=duty.due, text=say(f"register.due.{duty.kind}"))


def _book_lines(history: History, clock: GroupClock, end: date, say: Translator) -> Iterator[str]:
    quarter = next((each for each in clock.quarters if each.end == end), None)
    record_by = quarter.record_by if quarter else None
    if entry := history.runs.get(end):
        record = history.record(entry)
        own, method = (
            Translator(say.language, record.currency),
            say(f"terms.method.{record.method}"),
        )
        yield own(f"register.book.{record.status}", **vars(record) | {"method": method.lower()})
        if record.remedy:
            yield say("register.book.remedy", text=record.remedy)
        if entry.record.corrects:
            yield say(
                "register.book.corrects", numbers=entry.record.corrects, text=entry.record.text
            )
    else:
        yield say("register.book.not_entered")
    if quarter and (quarter.late or quarter.state == "missing"):
        yield say("register.book.late", day=record_by)
    yield from _outstanding(history, clock, end, say)
    for note in history.notes(*NOTE_KINDS):
        if quarter_end(end, -1) < note.record.day <= (record_by or end):
            kind = say(f"register.kind.{note.record.kind}")
            yield say(
                "register.book.note",
                kind=kind,
                day=note.record.day,
                text=note.record.text,
                number=note.number,
            )
