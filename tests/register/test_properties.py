"""Seeded random histories, dishonest and lawful, judged by counting quarters."""

from datetime import date, timedelta
from itertools import pairwise
from random import Random

import pytest

from tests.conftest import THOROUGH
from tests.register.histories import BAD, INCOMPLETE, OK, clock, note, run

ENDS = [date(y, m, d) for y in range(2022, 2032) for m, d in ((3, 31), (6, 30), (9, 30), (12, 31))]
IMMUNISED = ["casamiento", "duraciones"]
KINDS = ["justification"] * 3 + ["closure", "remedy", "adjustment"]
HISTORIES = 600 if THOROUGH else 80


def bound_days(records, today):
    """The days before `today` on which the general rate bound."""
    days = set()
    for breach in clock(str(today), *records).breaches:
        if breach.state == "binding":
            days.update(range(breach.cure_by.toordinal() + 1, today.toordinal()))
        elif breach.bound_until:
            days.update(range(breach.bound_since.toordinal() + 1, breach.bound_until.toordinal()))
    return days


def any_entry(random, records, today):
    past = [x for x in ENDS if x <= today]
    anytime = ENDS[0] + timedelta(random.randint(0, (today - ENDS[0]).days))
    day = str(random.choice([anytime, past[-1], random.choice(past), random.choice(records).day]))
    if random.random() < 0.3:
        notes = [number for number, x in enumerate(records, 1) if x.kind != "run"]
        corrects = random.sample(notes, 1) if notes and random.random() < 0.5 else []
        return note(random.choice(KINDS), day, corrects, str(today))
    status = random.choice([OK, OK, BAD, BAD, INCOMPLETE])
    method = random.choice([*IMMUNISED, *IMMUNISED, "general", "anual"])
    return run(day, status, method, str(today))


def is_a(record, status, methods):
    group = record.groups.get("G")
    return bool(group) and group.status == status and group.method in methods


def corrects_a_failure(new, records):
    """It withdraws the failure of its date, or takes back such a withdrawal."""
    same_day = [x for x in records if x.day == new.day]
    failed, passed = (any(is_a(x, y, IMMUNISED) for x in same_day) for y in (BAD, OK))
    return failed and (is_a(new, OK, IMMUNISED) or (passed and is_a(new, BAD, IMMUNISED)))


def is_a_quarter_end_in_time(new, today):
    in_time = new.day in ENDS and today <= ENDS[ENDS.index(new.day) + 1]
    return in_time and is_a(new, OK, [*IMMUNISED, "general"])


def completes_a_return(new, records):
    """The incomplete run that brought the group back to immunisation was all that revived it."""
    left = any(x.groups and x.groups["G"].method not in IMMUNISED for x in records)
    return left and any(x.day == new.day and is_a(x, INCOMPLETE, IMMUNISED) for x in records)


@pytest.mark.parametrize("seed", range(3))
def test_a_later_entry_never_shortens_the_time_that_the_general_rate_bound(seed):
    random, tested = Random(seed), 0
    for _ in range(HISTORIES):
        records, today = [run(str(ENDS[0]), BAD)], ENDS[0]
        for _ in range(9):
            today += timedelta(random.choice([0, 1, 30, 90, 200]))
            new, before = any_entry(random, records, today), bound_days(records, today)
            if corrects_a_failure(new, records):
                before = set()
            elif is_a_quarter_end_in_time(new, today):
                before = {day for day in before if day < new.day.toordinal()}
                before = set() if completes_a_return(new, records) else before
            records.append(new)
            assert before <= bound_days(records, today), records
            tested += bool(before)
    assert tested > HISTORIES


@pytest.mark.parametrize("seed", range(2))
def test_a_lawful_history_raises_no_alarm(seed):
    """Each quarter is entered in its three months, and each breach cured or justified in six."""
    random = Random(seed)
    for _ in range(HISTORIES // 2):
        records, failing_for, breaches = [], 0, 0
        for end, next_end in pairwise(ENDS[:11]):
            entered = str(end + timedelta(random.randint(1, (next_end - end).days)))
            failing_for = failing_for + 1 if random.random() < 0.5 else 0
            breaches += failing_for == 1
            status, method = BAD if failing_for else OK, random.choice(IMMUNISED)
            if random.random() < 0.2:
                records.append(run(str(end), random.choice([INCOMPLETE, OK, BAD]), method, entered))
            records.append(run(str(end), status, method, entered))
            if failing_for == 2:
                records.append(note("justification", entered, reference="41"))
        found = clock(entered, *records)
        assert len(found.breaches) == breaches
        assert not any(x.bound_until or x.state == "binding" for x in found.breaches), records
        assert not any(x.late for x in (*found.quarters, *found.notes))
        assert not any(x.covers_nothing or x.unevidenced for x in found.notes)
