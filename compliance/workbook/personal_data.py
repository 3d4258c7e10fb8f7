"""Keeps the sheets that may be about people out of a dossier."""

from compliance.portfolio.vocabulary import fold
from compliance.workbook.containers.opening import Document, open_book
from compliance.workbook.inputs import Inputs
from compliance.workbook.names import HELP_SHEETS
from compliance.workbook.schema import candidate_sheet

# Not read by a check, and by their definition not about people.
_HARMLESS = {fold(name) for name in (*HELP_SHEETS, candidate_sheet().name)}


def without_personal_sheets(inputs: Inputs, has_policies: bool) -> Document:
    """The workbook itself if it has none that might hold personal data. Otherwise a copy with
    those sheets left empty, which gives the very same result."""
    book, naming = open_book(inputs.workbook), inputs.naming()
    keys = {name: naming.sheet_key(name) for name in book.sheet_names}
    read = [
        name
        for name, key in keys.items()
        if key not in (None, "policies" if has_policies else None)
    ]
    if book.keeping:
        # Packed again, since a zip may carry stray files besides its sheets.
        copy = Document("copia.zip", book.keeping(read))
        return inputs.workbook if copy.content == inputs.workbook.content else copy
    others = (name for name in keys if name not in read and fold(name) not in _HARMLESS)
    if not any(others):
        return inputs.workbook
    from compliance.workbook.snapshot import copy_of  # openpyxl is slow to import.

    return Document("copia.xlsx", copy_of(book, read))
