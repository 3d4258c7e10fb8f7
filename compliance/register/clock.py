"""The legal clock of one group: its quarters, its breaches and its periodic duties."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Literal

import numpy as np
from pydantic import BaseModel

from compliance.finance import dates
from compliance.portfolio.vocabulary import IMMUNISED, Method
from compliance.register.entries import Entry, GroupRecord, NoteKind
from compliance.result.model import Status
from compliance.rulebook.book import Rulebook

_QUARTER = 3


def quarter_end(day: date, quarters_on: int = 0) -> date:
    return month_end(day, -day.month % _QUARTER + _QUARTER * quarters_on)


def month_end(day: date, months_on: float) -> date:
    end: date = dates.month_end(dates.month_of(np.datetime64(day)) + int(months_on)).item()
    return end


class Quarter(BaseModel):
    """`pending` and `missing` have no entry: the first is still in time, and the second is not."""

    end: date
    state: Status | Literal["pending", "missing"]
    record_by: date | None
    entry: int | None = None
    late: bool = False
    margin: float | None = None
    max_rate: float | None = None


Ending = Literal["cured", "general", "closed"]
BreachState = Literal["open", "justified", "binding"] | Ending


class Breach(BaseModel):
    """`general` and `closed` end it with no cure: the group took the general method, or is gone."""

    since: date
    cure_by: date
    state: BreachState
    ended_on: date | None = None
    justified_on: date | None = None
    # Set if the general rate bound before a late ending or justification.
    bound_until: date | None = None
    # Set if the cure came under the other method of immunisation.
    cured_under: str | None = None


class Duty(BaseModel):
    kind: Literal["adjustment", "surrender_analysis"]
    last: date | None
    due: date
    overdue: bool


class GroupClock(BaseModel):
    group: str
    method: str
    closed_on: date | None
    # Outside immunisation the law gives no time to cure, so a failure is simply outstanding.
    failing_on: date | None
    quarters: list[Quarter]
    breaches: list[Breach]
    duties: list[Duty]


@dataclass(frozen=True)
class History:
    """One insurer's entries, as they bear on one group."""

    entries: Sequence[Entry]
    group: str

    @property
    def runs(self) -> dict[date, Entry]:
        """The latest entry of each valuation date, in date order."""
        latest = {x.record.day: x for x in self.entries if self.group in x.record.groups}
        return dict(sorted(latest.items()))

    @property
    def verdicts(self) -> dict[date, GroupRecord]:
        """As `runs`, but an incomplete run proves nothing, so it withdraws no failure."""
        found: dict[date, GroupRecord] = {}
        for entry in (x for x in self.entries if self.group in x.record.groups):
            day, record = entry.record.day, self.record(entry)
            if record.status != "incomplete":
                found[day] = record
        return dict(sorted(found.items()))

    def record(self, entry: Entry) -> GroupRecord:
        return entry.record.groups[self.group]

    def notes(self, *kinds: NoteKind) -> list[Entry]:
        corrected = {number for each in self.entries for number in each.record.corrects}
        own = (
            x for x in self.entries if x.record.group == self.group and x.number not in corrected
        )
        return sorted((x for x in own if x.record.kind in kinds), key=lambda x: x.record.day)

    def days(self, kind: NoteKind) -> list[date]:
        return [each.record.day for each in self.notes(kind)]


def group_clock(history: History, rulebook: Rulebook, today: date) -> GroupClock:
    runs = history.runs
    method = history.record(runs[max(runs)]).method
    # A run dated after a closure opens the group again.
    closed_on = min((day for day in history.days("closure") if day >= max(runs)), default=None)
    return GroupClock(
        group=history.group,
        method=method,
        closed_on=closed_on,
        failing_on=None if closed_on else _failing_on(history),
        quarters=list(_quarters(history, rulebook, today, closed_on or today)),
        breaches=list(_breaches(history, rulebook, closed_on, today)),
        duties=[] if closed_on else list(_duties(history, method, rulebook, today)),
    )


def _failing_on(history: History) -> date | None:
    for day, record in list(history.verdicts.items())[-1:]:
        if record.status == "non_compliant" and record.method not in IMMUNISED:
            return day
    return None


def _quarters(history: History, rulebook: Rulebook, today: date, until: date) -> Iterator[Quarter]:
    """Only the two methods of immunisation must be checked every quarter."""
    runs, closures = history.runs, history.days("closure")
    end = quarter_end(min(runs))
    while end < until or end in runs:
        current = runs[max(day for day in runs if day <= end)]
        record, record_by = history.record(current), None
        if record.method in IMMUNISED:
            record_by = month_end(end, rulebook.on(end).number("record_months"))
        if end in runs:
            # An incomplete run is no verification, so it does not stop the clock.
            complete = (
                x.record.recorded_at.astimezone().date()
                for x in history.entries
                if x.record.day == end
                and history.group in x.record.groups
                and history.record(x).status != "incomplete"
            )
            late = record_by is not None and min(complete, default=today) > record_by
            figures = record.model_dump(include={"margin", "max_rate"})
            yield Quarter(
                end=end,
                state=record.status,
                record_by=record_by,
                entry=current.number,
                late=late,
                **figures,
            )
        elif record_by and not any(current.record.day <= day <= end for day in closures):
            yield Quarter(
                end=end, state="missing" if today > record_by else "pending", record_by=record_by
            )
        end = quarter_end(end, 1)


def _breaches(
    history: History, rulebook: Rulebook, closed_on: date | None, today: date
) -> Iterator[Breach]:
    """Only a compliant run under immunisation cures. Other ceilings do not avoid the fallback."""
    since, method = None, None
    for day, record in history.verdicts.items():
        immunised = record.method in IMMUNISED
        if record.status == "non_compliant":
            if since is None and immunised:
                since, method = day, record.method
        elif since and (immunised or record.method == Method.GENERAL):
            ending: Ending = "cured" if immunised else "general"
            breach = _breach(history, rulebook, since, ending, day, today)
            if immunised and record.method != method:
                breach.cured_under = record.method
            yield breach
            since = None
    if since:
        yield _breach(history, rulebook, since, "closed" if closed_on else None, closed_on, today)


def _breach(
    history: History,
    rulebook: Rulebook,
    since: date,
    ending: Ending | None,
    ended_on: date | None,
    today: date,
) -> Breach:
    law = rulebook.on(since)
    cure_by = month_end(quarter_end(since), law.number("record_months") + law.number("cure_months"))
    justified = (x for x in history.days("justification") if since <= x <= (ended_on or today))
    justified_on = min(justified, default=None)
    relief = justified_on or ended_on
    unrelieved: BreachState = "binding" if today > cure_by else "open"
    return Breach(
        since=since,
        cure_by=cure_by,
        state=ending or ("justified" if justified_on else unrelieved),
        ended_on=ended_on,
        justified_on=justified_on,
        bound_until=relief if relief and relief > cure_by else None,
    )


def _duties(history: History, method: str, rulebook: Rulebook, today: date) -> Iterator[Duty]:
    first = min(day for day, x in history.runs.items() if history.record(x).method == method)
    law = rulebook.on(max(history.runs))
    kind: Literal["adjustment", "surrender_analysis"]
    if method == Method.DURATION and law.has("adjustment_reviews"):
        kind, reviews = "adjustment", int(law.number("adjustment_reviews"))
        last = max(history.days(kind), default=None)
        # With none yet, the first run is the first of the reviews.
        due = quarter_end(last, reviews) if last else quarter_end(first, reviews - 1)
    elif method == Method.MATCHING and law.has("surrender_analysis_months"):
        kind = "surrender_analysis"
        last = max(history.days(kind), default=None)
        due = dates.add_months(
            np.datetime64(last or first), int(law.number("surrender_analysis_months"))
        ).item()
    else:
        return
    yield Duty(kind=kind, last=last, due=due, overdue=today > due)
