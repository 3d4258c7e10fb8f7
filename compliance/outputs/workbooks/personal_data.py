"""Keeps the sheets that may be about people out of a dossier."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from datetime import date

from compliance.inputs.files import Inputs
from compliance.inputs.formats.bundles import bundle_bytes, label_of
from compliance.inputs.formats.grid import Book
from compliance.inputs.formats.opening import Document
from compliance.inputs.log import UNREAD
from compliance.inputs.reader import read_portfolio
from compliance.inputs.sheets.names import HELP_SHEETS
from compliance.inputs.sheets.schema import candidate_sheet, sheets
from compliance.inputs.sources.placing import open_inputs
from compliance.inputs.unread.stand_ins import stand_in_rows
from compliance.portfolio.cells import Remark
from compliance.portfolio.model import Portfolio
from compliance.portfolio.vocabulary import fold

# Not read by a check, and by their definition not about people.
_HARMLESS = {fold(name) for name in (*HELP_SHEETS, candidate_sheet().name)}


def without_personal_sheets(
    inputs: Inputs, has_policies: bool, portfolio: Portfolio | None = None
) -> Document:
    """The workbook itself if it has none that might hold personal data. Otherwise a copy without
    those sheets' content, which gives the very same result. `portfolio` saves reading it again."""
    book, naming = open_inputs(inputs)
    portfolio = portfolio or read_portfolio(inputs, date.min)
    keys = {name: naming.sheet_key(name) for name in book.sheet_names}
    unread = _sheets_told_of(portfolio.interpretations, "ignored_sheet")
    withheld = [
        name
        for name, key in keys.items()
        if key is None
        or (key == "policies" and has_policies)
        or (sheets()[key].added_later and name in unread)
    ]
    rows = _stand_ins(withheld, keys, portfolio)
    if not book.parts:
        return _without(inputs.workbook, book, withheld, rows)
    files = []
    for file in inputs.workbook.files():
        part = book.parts[file.name]
        own = {label_of(file.name, name): name for name in part.sheet_names}
        kept_out = [own[label] for label in withheld if label in own]
        stand_ins = {own[label]: x for label, x in rows.items() if label in own}
        files.append((file.name, _without(file, part, kept_out, stand_ins).content))
    content = bundle_bytes(files)
    return inputs.workbook if content == inputs.workbook.content else Document("copia.zip", content)


def _without(
    document: Document, book: Book, withheld: list[str], rows: Mapping[str, list[list[str]]]
) -> Document:
    read = [name for name in book.sheet_names if name not in withheld]
    if book.keeping:
        # Packed again, since a zip may carry stray files besides its sheets.
        copy = Document("copia.zip", book.keeping(read, rows))
        return document if copy.content == document.content else copy
    if all(fold(name) in _HARMLESS and name not in rows for name in withheld):
        return document
    from compliance.outputs.workbooks.snapshot import copy_of

    return Document("copia.xlsx", copy_of(book, read, rows))


def _sheets_told_of(remarks: Iterable[Remark], *codes: str) -> set[str]:
    told = (each for each in remarks if each.message.key.partition(".")[2] in codes)
    return {cell.sheet for each in told for cell in each.cells}


def _stand_ins(
    withheld: list[str], keys: Mapping[str, str | None], portfolio: Portfolio
) -> dict[str, list[list[str]]]:
    """For each withheld sheet of which the result has something to say."""
    doubts = defaultdict(list)
    policies = next((name for name in withheld if keys[name] == "policies"), None)
    for each in (x for x in portfolio.doubts if x.check == UNREAD and x.doubt.cells):
        # Without the policies, their tables are not read either.
        of_tables = each.doubt.message.key.endswith("unread_table_column")
        doubts[policies if of_tables else each.doubt.cells[0].sheet].append(each)
    remarks = [*portfolio.notices, *(each.doubt for each in portfolio.doubts)]
    told = _sheets_told_of(remarks, "not_read", "unread_explanations", "unread_custody")
    return {x: stand_in_rows(doubts[x]) for x in withheld if doubts[x] or x in told}
