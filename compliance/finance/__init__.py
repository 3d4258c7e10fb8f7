"""Dates, schedules, curves, yields and durations over arrays. No law, no I/O."""
