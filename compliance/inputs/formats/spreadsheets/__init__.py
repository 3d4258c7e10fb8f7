"""A reader for each kind of spreadsheet file."""
