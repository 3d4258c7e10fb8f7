from datetime import UTC, date, datetime

from compliance.register.agenda import calendar
from compliance.register.board import Board, Deadline


def test_the_calendar_escapes_and_folds_as_rfc_5545_says():
    due = Deadline(
        day=date(2026, 3, 31), group="a;b,c\\\r\nEND:VEVENT", overdue=False, text="ñ" * 90
    )
    board = Board(entity="E", today=date(2026, 1, 1), quarters=[], groups=[], deadlines=[due])
    content = calendar([board], datetime(2026, 1, 1, tzinfo=UTC))
    assert all(len(line.decode().encode()) <= 75 for line in content.split(b"\r\n"))
    lines = content.decode().replace("\r\n ", "").splitlines()
    assert lines.count("END:VEVENT") == 1
    assert {"DTSTART;VALUE=DATE:20260331", "DTEND;VALUE=DATE:20260401"} <= {*lines}
    assert rf"SUMMARY:E · a\;b\,c\\ END:VEVENT: {'ñ' * 90}" in lines
