"""What is entered later cannot reset the clock. The failure of 31 December is due by 30 June."""

import pytest

from tests.register.histories import (
    BAD,
    INCOMPLETE,
    OK,
    D,
    board,
    book,
    clock,
    deadlines,
    note,
    run,
)

FAILED = run("2023-12-31", BAD, entered="2024-02-01")
AUGUST, TODAY = "2024-08-15", "2024-11-15"


def outcome(*events, today=TODAY):
    found = clock(today, FAILED, *events).breaches
    return [(str(x.cure_by), x.state, x.bound_until and str(x.bound_until)) for x in found]


@pytest.mark.parametrize(("entered", "until"), [("2024-06-30", None), ("2024-07-01", "2024-07-01")])
@pytest.mark.parametrize(
    ("event", "state"),
    [
        (lambda on: note("justification", "2024-05-01", entered=on), "justified"),
        (lambda on: note("closure", "2024-02-01", entered=on), "closed"),
        (lambda on: run("2024-03-31", entered=on), "cured"),
        (lambda on: run("2024-05-15", entered=on), "cured"),
        (lambda on: run("2024-05-15", method="duraciones", entered=on), "cured"),
        (lambda on: run("2024-03-31", method="general", entered=on), "general"),
    ],
)
def test_relief_entered_after_the_deadline_counts_from_its_entry(event, state, entered, until):
    assert outcome(event(entered)) == [("2024-06-30", state, until)]


@pytest.mark.parametrize(
    "events",
    [
        [note("remedy", "2024-03-01"), note("justification", "2024-03-01", [2], AUGUST)],
        [note("justification", "2023-11-01"), note("justification", "2024-03-01", [2], AUGUST)],
        [note("justification", AUGUST), note("justification", "2024-03-01", [2], "2024-09-01")],
        [note("justification", AUGUST), note("justification", "2024-03-01", [], "2024-09-01")],
        [note("justification", AUGUST), run("2024-05-15", entered="2024-09-01")],
        [note("justification", "2023-11-01"), run("2023-10-15", BAD, entered=AUGUST)],
        [run("2024-03-31", INCOMPLETE), run("2024-03-31", entered=AUGUST)],
        [run("2024-03-31", BAD), run("2024-03-31", entered=AUGUST)],
        [run("2023-12-31", method="general", entered=AUGUST)],
        [note("closure", "2024-06-29"), run(AUGUST)],
        # Neither a correction nor a compliant quarter-end helps once it is itself corrected.
        [
            note("justification", "2024-03-01", entered=AUGUST),
            run("2023-12-31", entered="2024-09-01"),
            run("2023-12-31", BAD, entered="2024-09-02"),
        ],
        [
            note("justification", "2024-03-01", entered=AUGUST),
            run("2024-06-30", entered="2024-09-01"),
            run("2024-06-30", BAD, entered="2024-09-02"),
        ],
    ],
)
def test_no_detour_shortens_the_time_bound(events):
    assert [until for *_, until in outcome(*events)] == [AUGUST]


@pytest.mark.parametrize(
    "events",
    [
        [run("2024-02-15"), run("2024-03-31", BAD)],
        [run("2024-02-15", method="duraciones"), run("2024-03-31", BAD, "duraciones")],
        [run("2024-02-15", method="general"), run("2024-03-31", BAD)],
        [run("2024-03-31", method="general"), run("2024-06-30", BAD)],
        [run("2024-06-29", method="general"), run("2024-06-30", INCOMPLETE)],
        [run("2023-12-31", method="general", entered="2024-03-01"), run("2024-03-31", BAD)],
        [run("2023-12-31", method="anual", entered="2024-03-01"), run("2024-03-31", BAD)],
        [run("2023-12-31", method="anual", entered=AUGUST)],
        [run("2023-12-31", BAD, "general", entered=AUGUST)],
        [run("2024-03-31"), run("2024-03-31", INCOMPLETE)],
        [run("2024-06-30", BAD), run("2024-03-31", entered=AUGUST)],
        [run("2024-03-31", entered=AUGUST), run("2024-06-30", BAD, entered=AUGUST)],
        [note("closure", "2024-02-01"), run("2024-09-30", BAD)],
    ],
)
def test_the_first_deadline_stands(events):
    assert outcome(*events) == [("2024-06-30", "binding", None)]


def test_the_board_says_why_the_first_deadline_stands():
    events = (run("2024-02-15", method="general"), run("2024-03-31", BAD))
    text = deadlines(TODAY, FAILED, *events)[0].text
    assert "The first deadline stands" in text and "2024-02-15" in text


def test_joining_a_bound_breach_to_a_justified_one_keeps_its_time():
    """June's failure is due by 31 December, and binds until March is corrected."""
    events = (note("justification", "2024-03-01"), run("2024-03-31"), run("2024-06-30", BAD))
    joining = run("2024-03-31", BAD, entered="2025-02-01")
    (breach,) = clock("2025-03-01", FAILED, *events, joining).breaches
    assert (breach.bound_since, breach.bound_until) == (D("2024-12-31"), D("2025-02-01"))


@pytest.mark.parametrize(
    ("events", "until"),
    [
        ([run("2024-06-30", entered="2024-09-30")], None),
        ([run("2024-06-30", entered="2024-10-01")], "2024-10-01"),
        ([run("2024-09-30", entered=TODAY)], "2024-09-30"),
        ([run("2024-06-20", entered="2024-07-03"), run("2024-06-30", entered=AUGUST)], None),
        ([run("2024-06-30", BAD, entered="2024-07-20"), run("2024-06-30", entered=AUGUST)], None),
        ([run("2024-06-30", entered=AUGUST), run("2024-06-30", entered=TODAY)], None),
        ([run("2024-03-31", entered="2024-05-01"), run("2024-03-31", entered=TODAY)], None),
        ([run("2024-05-15"), run("2024-06-30", BAD), run("2024-06-30", entered=TODAY)], None),
        ([run("2024-05-15"), run("2024-06-30", INCOMPLETE)], None),
    ],
)
def test_a_quarter_end_has_its_three_months_and_a_cure_may_be_corrected(events, until):
    assert outcome(*events) == [("2024-06-30", "cured", until)]


@pytest.mark.parametrize(("today", "told"), [("2024-09-30", True), ("2024-10-01", False)])
def test_the_board_says_while_a_cure_in_time_can_still_be_shown(today, told):
    text = deadlines(today, FAILED)[0].text
    assert ("2024-06-30 complies and is entered by 2024-09-30" in text) is told


@pytest.mark.parametrize("method", ["casamiento", "duraciones"])
def test_a_compliant_quarter_end_gives_the_next_failure_its_own_deadline(method):
    events = (run("2024-03-31", method=method, entered="2024-06-30"), run("2024-06-30", BAD))
    assert outcome(*events) == [("2024-06-30", "cured", None), ("2024-12-31", "open", None)]


@pytest.mark.parametrize("method", ["general", "anual"])
def test_a_mistyped_method_may_be_corrected_in_time(method):
    assert outcome(run("2023-12-31", method=method, entered="2024-06-30")) == []


@pytest.mark.parametrize(("entered", "shown"), [("2024-06-30", False), ("2024-07-01", True)])
def test_a_correction_of_the_failing_run_lifts_everything_and_shows_if_late(entered, shown):
    records = (FAILED, run("2023-12-31", entered=entered))
    assert clock(TODAY, *records).breaches == []
    for text in (str(board(TODAY, *records).past), book("2023-12-31", TODAY, *records)):
        assert ("withdrawn by a correction (entry 2)" in text) is shown


def test_a_correction_leaves_the_time_that_another_failure_bound():
    events = (run("2024-03-31", BAD), note("justification", "2024-04-01", entered="2024-10-15"))
    corrected = run("2023-12-31", entered=TODAY)
    assert outcome(*events, corrected) == [("2024-09-30", "justified", "2024-10-15")]


@pytest.mark.parametrize("day", ["2023-12-31", "2024-03-31"])
def test_to_blank_the_booked_rate_neither_cures_nor_corrects_its_failure(day):
    failed, blanked = run("2023-12-31", BAD, fails_as_booked=True), run(day, requirements_only=True)
    assert [x.state for x in clock(TODAY, failed, blanked).breaches] == ["binding"]
    assert "does not cure" in book(day, TODAY, failed, blanked)
    assert "binding" not in [x.state for x in clock(TODAY, FAILED, blanked).breaches]
    assert "binding" not in [x.state for x in clock(TODAY, failed, blanked, run(day)).breaches]


def test_a_failure_outside_immunisation_gains_no_time_by_failing_under_it():
    records = (run("2023-12-31", BAD, "general"), run("2024-03-31", BAD))
    assert clock("2024-04-01", *records).failing_on == D("2023-12-31")
    assert clock(TODAY, *records, run("2024-06-30")).failing_on is None


def test_an_incomplete_run_under_another_method_spares_no_duty():
    records = (run("2023-12-31", method="duraciones"), run("2024-01-15", INCOMPLETE, "general"))
    found = clock("2024-07-01", *records)
    assert [x.state for x in found.quarters] == [OK, "missing", "pending"]
    assert [x.overdue for x in found.duties] == [True]


def test_a_detour_through_another_method_restarts_no_duty():
    methods = {"2023-12-31": "duraciones", "2024-03-31": "general", "2024-06-30": "duraciones"}
    (duty,) = clock(TODAY, *(run(day, method=x) for day, x in methods.items())).duties
    assert duty.due == D("2024-03-31")


@pytest.mark.parametrize(("entered", "states"), [("2024-06-30", []), ("2024-07-01", ["missing"])])
@pytest.mark.parametrize(
    "event",
    [
        lambda on: note("closure", "2024-01-10", entered=on),
        lambda on: run("2024-01-10", method="general", entered=on),
    ],
)
def test_a_missed_quarter_stays_missed_but_is_no_longer_owed(event, entered, states):
    records = (run("2023-12-31"), event(entered))
    assert [x.state for x in clock(TODAY, *records).quarters] == [OK, *states]
    assert deadlines(TODAY, *records) == []


@pytest.mark.parametrize(("entered", "late"), [("2024-06-30", False), ("2024-07-01", True)])
@pytest.mark.parametrize(
    ("first", "kind"),
    [
        (FAILED, "justification"),
        (FAILED, "closure"),
        (run("2023-12-31"), "closure"),  # It spares March, which is due by 30 June.
        (run("2024-03-31", method="duraciones"), "adjustment"),
        (run("2023-06-30"), "surrender_analysis"),
    ],
)
def test_a_note_is_marked_by_its_date_of_entry(first, kind, entered, late):
    day = "2024-04-01" if kind == "surrender_analysis" else "2024-03-30"
    records = (first, note(kind, day, entered=entered), run("2024-06-30", group="H"))
    (found,) = clock(TODAY, *records).notes
    assert (found.entered_on, found.deadline, found.late) == (D(entered), D("2024-06-30"), late)
    if late and (kind != "closure" or first is FAILED):
        assert "LATE: the deadline was 2024-06-30" in book("2024-06-30", TODAY, *records)


def test_each_periodic_note_meets_the_deadline_that_the_last_one_set():
    notes = [note("adjustment", day) for day in ("2024-03-31", "2024-10-01")]
    found = clock(TODAY, run("2023-12-31", method="duraciones"), *notes).notes
    assert [(str(x.deadline), x.late) for x in found] == [
        ("2024-03-31", False),
        ("2024-09-30", True),
    ]


def test_analyses_from_before_the_register_are_not_late():
    notes = [note("surrender_analysis", f"{y}-11-01", entered="2024-02-01") for y in (2021, 2022)]
    assert not any(x.late for x in clock(TODAY, run("2023-12-31"), *notes).notes)


def test_a_justification_is_unevidenced_until_a_correction_adds_its_reference():
    first = note("justification", "2024-05-01")
    for text in (
        board(TODAY, FAILED, first).past[0].text,
        book("2023-12-31", TODAY, FAILED, first),
    ):
        assert "UNEVIDENCED" in text
    second = note("justification", "2024-05-01", [2], AUGUST, "REG-2024-41")
    text = book("2023-12-31", TODAY, FAILED, first, second)
    assert "reference: REG-2024-41" in text and f"of 2024-05-01, entered on {AUGUST}" in text
    assert not any(each in text for each in ("UNEVIDENCED", "LATE", "bound"))


def test_a_note_whose_date_is_corrected_after_the_deadline_is_late():
    notes = (note("adjustment", "2024-01-10"), note("adjustment", "2024-03-31", [2], AUGUST))
    (found,) = clock(TODAY, run("2023-12-31", method="duraciones"), *notes).notes
    assert (found.late, found.replaces) == (True, 2)


def test_a_stored_justification_with_no_breach_covers_nothing():
    records = (run("2023-12-31"), note("justification", "2024-02-01"))
    assert "It covers nothing" in book("2023-12-31", TODAY, *records)


def test_a_machine_clock_set_back_is_told():
    remedy = note("remedy", AUGUST)
    assert board(TODAY, FAILED, remedy).warnings == []
    (warning,) = board(TODAY, FAILED, remedy, note("justification", "2024-05-01")).warnings
    assert "entry 3" in warning
