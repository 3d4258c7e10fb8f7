"""Which of the portfolio's sheets each table of several files is."""

from dataclasses import replace
from functools import partial
from pathlib import PurePath

from compliance.errors import Refusal
from compliance.inputs.cells.raw import as_text
from compliance.inputs.files import Inputs
from compliance.inputs.formats.bundles import file_in, sheet_in
from compliance.inputs.formats.grid import Book, Grid
from compliance.inputs.formats.opening import open_book
from compliance.inputs.forms.tpt import is_tpt
from compliance.inputs.sheets.header import header_row
from compliance.inputs.sheets.names import identity_key
from compliance.inputs.sheets.naming import Naming
from compliance.inputs.sheets.schema import sheets

# A table is a sheet if it has one of the fields of each set. Policies are never guessed, since a
# dossier withholds them by their name.
_TELLING = {
    "groups": ({"id"}, {"method"}),
    "lots": (
        {"id", "isin"},
        {
            "coupon",
            "purchase_date",
            "purchase_price",
            "purchase_amount",
            "purchase_yield",
            "rating",
        },
    ),
    "liabilities": ({"date"}, {"benefits"}, {"group", "expenses", "premiums"}),
    "curves": ({"name"}, {"term"}, {"rate"}),
}


def open_inputs(inputs: Inputs) -> tuple[Book, Naming]:
    """The naming knows every table that can be placed."""
    book, naming = open_book(inputs.workbook), inputs.naming()
    placed: dict[str, str | None] = {}
    for label in book.sheet_names:
        if entry := naming.entry_for(label):
            placed[label] = entry.key
    for file in book.parts:
        labels = [x for x in book.sheet_names if file_in(x) == file]
        placed = _by_name(file, labels, naming) | placed
        if not any(x in placed for x in labels):
            placed |= {x: key for x in labels if (key := _by_headings(book, x, naming))}
    own = {identity_key(label): key for label, key in placed.items()}
    return book, replace(naming, sheets=naming.sheets | own)


def _by_name(file: str, labels: list[str], naming: Naming) -> dict[str, str | None]:
    placed = {}
    for label in labels:
        of_file = [file, PurePath(file).stem] if len(labels) == 1 else []
        for name in (label, sheet_in(label), *of_file):
            if naming.sheet_key(name) or naming.ignores_sheet(name):
                placed[label] = naming.sheet_key(name)
                break
    return placed


def _by_headings(book: Book, label: str, naming: Naming) -> str | None:
    try:
        grid = book.grid(label)
    except Refusal:
        return None
    if is_tpt(grid):
        return "lots"
    if "birth" in fields_in(grid, "policies", naming):
        return None
    named = {key: fields_in(grid, key, naming) for key in _TELLING}
    found = [key for key, needed in _TELLING.items() if all(named[key] & x for x in needed)]
    return found[0] if len(found) == 1 else None


def fields_in(grid: Grid, key: str, naming: Naming) -> set[str]:
    """Those that the grid's headings would name, were it that sheet."""
    recognise = partial(naming.heading_of, sheets()[key])
    row = header_row(grid, recognise)
    headings = [] if row is None else [recognise(as_text(each)) for each in grid.rows[row]]
    return {each.field for each in headings if each}
