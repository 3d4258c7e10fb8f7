"""Sheets, rows and formula templates. Nothing here knows a regime."""
