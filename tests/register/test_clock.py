"""Orden arts. 2.4 and 3.3. For 31 December: record by 31 March, and cure by 30 June."""

from datetime import timedelta

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.register.histories import BAD, INCOMPLETE, OK, D, book, clock, deadlines, note, run

FAILED = run("2023-12-31", BAD)
LATER = "2025-01-15"


@pytest.mark.parametrize(("entered", "late"), [("2024-03-31", False), ("2024-04-01", True)])
def test_a_quarter_is_recorded_within_three_months(entered, late):
    assert clock(LATER, run("2023-12-31", entered=entered)).quarters[0].late is late


def test_an_incomplete_run_does_not_stop_the_clock_and_a_correction_does_not_restart_it():
    again = run("2023-12-31", entered="2024-04-01")
    assert clock(LATER, run("2023-12-31", INCOMPLETE), again).quarters[0].late
    assert not clock(LATER, run("2023-12-31"), again).quarters[0].late


@pytest.mark.parametrize(
    ("today", "states"),
    [("2024-06-30", [OK, "pending"]), ("2024-07-01", [OK, "missing", "pending"])],
)
def test_a_quarter_goes_missing_after_three_months(today, states):
    assert [x.state for x in clock(today, run("2023-12-31")).quarters] == states


def test_a_run_within_a_quarter_does_not_stand_for_its_end():
    assert clock("2024-07-01", run("2024-03-30")).quarters[0].state == "missing"


def test_only_immunisation_is_owed_every_quarter():
    assert deadlines(LATER, run("2023-12-31", method="general")) == []


@pytest.mark.parametrize(("today", "state"), [("2024-06-30", "open"), ("2024-07-01", "binding")])
def test_the_general_rate_binds_three_months_later(today, state):
    (breach,) = clock(today, FAILED, run("2024-03-31", BAD), note("remedy", "2024-02-01")).breaches
    assert (breach.state, breach.cure_by) == (state, D("2024-06-30"))


@pytest.mark.parametrize(("day", "late"), [("2024-06-30", False), ("2024-07-01", True)])
@pytest.mark.parametrize(
    ("event", "state"),
    [
        (run, "cured"),
        (lambda day: run(day, method="duraciones"), "cured"),
        (lambda day: run(day, method="general"), "general"),
        (lambda day: note("justification", day), "justified"),
        (lambda day: note("closure", day), "closed"),
    ],
)
def test_late_relief_leaves_the_time_that_the_general_rate_bound(event, state, day, late):
    (breach,) = clock(LATER, FAILED, event(day)).breaches
    assert (breach.state, breach.bound_until) == (state, D(day) if late else None)


@pytest.mark.parametrize(
    "events",
    [
        [run("2024-03-31", INCOMPLETE)],
        [run("2023-12-31", INCOMPLETE)],
        [run("2023-09-30")],
        [run("2024-03-31", method="anual")],
        [run("2024-03-31", method="año de efecto")],
        [run("2024-03-31", BAD, method="general")],
        [run("2024-03-31"), run("2024-03-31", BAD)],
        [note("justification", "2023-12-30")],
        [note("justification", "2024-02-01"), note("remedy", "2024-02-01", corrects=[2])],
        [note("closure", "2024-02-01"), run("2024-03-31", BAD)],
    ],
)
def test_what_does_not_relieve_a_breach(events):
    assert [x.state for x in clock(LATER, FAILED, *events).breaches] == ["binding"]
    assert any("rate binds" in x.text and x.overdue for x in deadlines(LATER, FAILED, *events))


def test_a_justification_does_not_cover_the_next_breach():
    events = (note("justification", "2024-02-01"), run("2024-03-31"), run("2024-06-30", BAD))
    assert [x.state for x in clock(LATER, FAILED, *events).breaches] == ["cured", "binding"]


def test_a_compliant_correction_withdraws_the_failure():
    assert clock(LATER, FAILED, run("2023-12-31")).breaches == []


def test_a_failure_outside_immunisation_is_overdue_at_once():
    failed = run("2024-02-15", BAD, "general")
    assert [x.overdue for x in deadlines("2024-02-15", failed)] == [True]
    assert deadlines(LATER, failed, run("2024-02-16", method="general")) == []


@pytest.mark.parametrize(
    ("method", "notes", "due"),
    [
        ("duraciones", [], "2024-03-31"),  # December is the first review, and March the second.
        ("duraciones", [note("adjustment", "2024-03-31")], "2024-09-30"),
        ("casamiento", [], "2024-12-31"),
        ("casamiento", [note("surrender_analysis", "2024-02-29")], "2025-02-28"),
    ],
)
def test_periodic_duties(method, notes, due):
    for days, overdue in ((0, False), (1, True)):
        today = str(D(due) + timedelta(days))
        (duty,) = clock(today, run("2023-12-31", method=method), *notes).duties
        assert (duty.due, duty.overdue) == (D(due), overdue)


@pytest.mark.parametrize(("day", "owed"), [("2024-03-31", 0), ("2024-04-01", 1)])
def test_a_closed_group_owes_only_the_quarters_that_it_outlived(day, owed):
    assert len(deadlines(LATER, run("2023-12-31"), note("closure", day))) == owed


def test_a_reopened_group_owes_nothing_for_the_gap():
    events = (run("2023-12-31"), note("closure", "2024-01-10"), run("2024-09-30"))
    assert [x.state for x in clock(LATER, *events).quarters] == [OK, OK, "pending"]


def test_the_book_gives_the_general_rate_once_it_binds():
    assert "1.8800%" not in book("2023-12-31", "2024-06-30", FAILED)
    text = book("2024-09-30", LATER, FAILED, run("2024-09-30", INCOMPLETE))
    assert all(each in text for each in ("general rate binds", "1.8800%", "€1,040.00"))


def test_the_book_keeps_a_bound_group_that_left_immunisation():
    events = (run("2024-03-31", method="anual"), run("2024-09-30", group="H"))
    text = book("2024-09-30", LATER, FAILED, *events)
    assert all(each in text for each in ("general rate binds", "must be computed"))


def test_the_book_tells_of_a_change_of_method_and_an_overdue_duty():
    events = (run("2024-03-31", method="duraciones"), run("2024-09-30", method="duraciones"))
    assert "change of method" in book("2024-03-31", LATER, FAILED, *events)
    assert "Overdue since 2024-06-30" in book("2024-09-30", LATER, FAILED, *events)


ENDS = [f"{y}-{x}" for y in (2022, 2023, 2024) for x in ("03-31", "06-30", "09-30", "12-31")]


@settings(max_examples=80)
@given(st.lists(st.sampled_from([OK, BAD, INCOMPLETE, None]), max_size=7), st.data())
def test_any_history_in_any_order_agrees_with_counting_quarters(later, data):
    states = [BAD, *later]
    runs = [run(end, state) for end, state in zip(ENDS, states, strict=False) if state]
    now = data.draw(st.integers(len(states) - 1, 11))
    found = clock(str(D(ENDS[now]) + timedelta(1)), *data.draw(st.permutations(runs)))
    # The day after quarter `now`, earlier quarters are late, and those two back are past curing.
    states += [None] * (now + 1 - len(states))
    expected = [x or ("missing" if at < now else "pending") for at, x in enumerate(states)]
    assert [x.state for x in found.quarters] == expected
    last_pass = max((at for at, x in enumerate(states) if x == OK), default=-1)
    uncured = [at for at, x in enumerate(states) if x == BAD and at > last_pass][:1]
    assert [(x.since, x.state) for x in found.breaches if x.state != "cured"] == [
        (D(ENDS[at]), "binding" if now >= at + 2 else "open") for at in uncured
    ]
