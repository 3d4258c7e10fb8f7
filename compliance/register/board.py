"""An insurer's groups by quarter, what is due, and a quarter's entry for the investment book."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import pairwise

from pydantic import BaseModel

from compliance.errors import refusal
from compliance.i18n import Translator
from compliance.law.rulebook.book import Rulebook
from compliance.register.breaches import Breach
from compliance.register.clock import GroupClock, group_clock
from compliance.register.entries import Entry
from compliance.register.history import History, quarter_end
from compliance.register.recording import entries_of
from compliance.register.wording import basis_lines, breach_text, note_text, quarter_name


class Deadline(BaseModel):
    day: date
    group: str
    overdue: bool
    text: str


class Line(BaseModel):
    group: str
    text: str


class Board(BaseModel):
    """`past` tells of what is no longer due, and `basis` of what each latest verdict rests on."""

    entity: str
    today: date
    quarters: list[date]
    groups: list[GroupClock]
    deadlines: list[Deadline]
    past: list[Line] = []
    basis: list[Line] = []
    warnings: list[str] = []


@dataclass(frozen=True)
class BookEntry:
    title: str
    lead: str
    groups: dict[str, list[str]]
    footing: list[str]


def _histories(entries: Sequence[Entry], entity: str) -> list[History]:
    own = entries_of(entries, entity)
    names = dict.fromkeys(name for each in own for name in each.record.groups)
    return [History(own, name).without_other_groups() for name in names]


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
        past=[Line(group=x.group, text=text) for x in groups for text in _past(x, say)],
        basis=[Line(group=x.group, text=text) for x in groups for text in _latest_basis(x, say)],
        warnings=list(_clock_warnings(entries, say)),
    )


def _past(clock: GroupClock, say: Translator) -> Iterator[str]:
    yield from (breach_text(x, say) for x in clock.breaches if x.state not in ("open", "binding"))
    yield from (say("register.withdrawn", **vars(each)) for each in clock.withdrawals)
    if excused := [quarter_name(x.end, say) for x in clock.quarters if x.excused]:
        yield say("register.excused", quarters=excused)


def _latest_basis(clock: GroupClock, say: Translator) -> Iterator[str]:
    if clock.closed_on:
        return
    lines = list(basis_lines(clock.latest, say))
    if clock.latest.day in clock.uncompared:
        lines.append(say("register.basis.uncompared"))
    yield from (say("register.basis.at", day=clock.latest.day, text=each) for each in lines)


def _clock_warnings(entries: Sequence[Entry], say: Translator) -> Iterator[str]:
    """Every mark of lateness rests on the machine's date."""
    for earlier, later in pairwise(entries):
        if later.entered_on < earlier.entered_on:
            days = {"day": later.entered_on, "earlier": earlier.entered_on}
            yield say("register.clock_went_back", number=later.number, **days)


def _deadlines(clock: GroupClock, today: date, say: Translator) -> Iterator[Deadline]:
    def deadline(day: date, text: str) -> Deadline:
        return Deadline(day=day, group=clock.group, overdue=today > day, text=text)

    for breach in clock.breaches:
        if breach.state in ("open", "binding"):
            yield deadline(breach.cure_by, breach_text(breach, say))
    if day := clock.failing_on:
        text = say("register.failing", day=day)
        yield Deadline(day=day, group=clock.group, overdue=True, text=text)
    unchecked = ("pending", "missing", "incomplete")
    owed = [x for x in clock.quarters if x.state in unchecked and not x.excused]
    for overdue in (True, False):
        own = [x for x in owed if x.record_by and (today > x.record_by) == overdue]
        if own and own[0].record_by:
            names = [quarter_name(each.end, say) for each in own]
            yield deadline(own[0].record_by, say("register.to_record", quarters=names))
    for duty in clock.duties:
        yield deadline(duty.due, say(f"register.due.{duty.kind}"))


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
            runs = [*_runs_within(history, end), history.runs.get(end)]
            cited |= {x.number: x for x in runs if x}
    if not any(each.record.day == end for each in cited.values()):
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
                day=x.entered_on,
                hash=x.sha256,
            )
            + (
                " " + say("register.approved_by", name=x.record.approval.by)
                if x.record.approval
                else ""
            )
            for x in cited.values()
        ]
        + list(_clock_warnings(entries, say)),
    )


def _breaches_in(clock: GroupClock, end: date) -> list[Breach]:
    """Those in course during the quarter, or under which the general rate still bound."""
    start = quarter_end(end, -1)
    return [
        x
        for x in clock.breaches
        if x.since <= end and max(x.ended_on or date.max, x.bound_until or date.min) > start
    ]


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


def _run_lines(history: History, clock: GroupClock, entry: Entry, say: Translator) -> Iterator[str]:
    record, day = history.record(entry), entry.record.day
    method = say(f"terms.method.{record.method}").lower()
    verdict = "doubted" if record.status == "incomplete" and record.doubts else record.status
    own = Translator(say.language, record.currency)
    yield own(f"register.book.{verdict}", **vars(record) | {"method": method})
    yield from basis_lines(record, say)
    if day in clock.uncompared:
        yield say("register.basis.uncompared")
    if record.remedy:
        yield say("register.book.remedy", text=record.remedy)
    if entry.record.corrects:
        yield say("register.book.corrects", numbers=entry.record.corrects, text=entry.record.text)
    yield from (say("register.withdrawn", **vars(x)) for x in clock.withdrawals if x.day == day)


def _runs_within(history: History, end: date) -> list[Entry]:
    return [x for day, x in history.runs.items() if quarter_end(end, -1) < day < end]


def _book_lines(history: History, clock: GroupClock, end: date, say: Translator) -> Iterator[str]:
    quarter = next((each for each in clock.quarters if each.end == end), None)
    record_by = quarter.record_by if quarter else None
    if entry := history.runs.get(end):
        yield from _run_lines(history, clock, entry, say)
    else:
        yield say("register.book.not_entered")
    if quarter and (quarter.late or quarter.state == "missing"):
        yield say("register.book.late", day=record_by)
    if quarter and quarter.excused:
        yield say("register.excused", quarters=quarter_name(end, say))
    for run in _runs_within(history, end):
        lead = say(
            "register.book.within", day=run.record.day, entered_on=run.entered_on, entry=run.number
        )
        yield " ".join([lead, *_run_lines(history, clock, run, say)])
    yield from _outstanding(history, clock, end, say)
    start = quarter_end(end, -1)
    cited = {number for x in _breaches_in(clock, end) for number in (x.justified_by, x.ended_by)}
    for note in clock.notes:
        missed_here = note.late and note.deadline and start < note.deadline <= end
        if start < note.day <= (record_by or end) or missed_here or note.entry in cited:
            yield note_text(note, say)
