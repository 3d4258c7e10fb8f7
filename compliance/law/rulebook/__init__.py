"""Loads `rules/`, picks what is in force on a date, and judges measures against limits."""
