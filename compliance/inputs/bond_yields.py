"""State bond yields given in a file of their own."""

from compliance.errors import refusal
from compliance.inputs.assembly import bond_yields_of
from compliance.inputs.cells.raw import Context
from compliance.inputs.formats.csv_files import any_tables
from compliance.inputs.formats.opening import Document, open_book
from compliance.inputs.log import Log
from compliance.inputs.sheets.names import sheet_key
from compliance.inputs.sheets.schema import sheets
from compliance.inputs.sheets.tables import read_table
from compliance.portfolio.cells import Cell, Remark
from compliance.portfolio.model import BondYields
from compliance.portfolio.vocabulary import Series


def read_bond_yields(document: Document, currency: str) -> tuple[BondYields, list[Remark]]:
    """From its only sheet, or the one named for them. With no column of currencies, the debt and
    the published rates are in the one asked for."""
    book, sheet, log = open_book(document, any_tables), sheets()["bond_yields"], Log()
    names = [name for name in book.sheet_names if sheet_key(name) == sheet.key] or book.sheet_names
    if len(names) != 1:
        raise refusal("required_sheet", Cell(sheet.name))
    records = read_table(book.grid(names[0]), sheet, Context(log, book.counts_from_1904))
    if not records.origin.has("currency"):
        records["currency"][records["series"] != Series.SWAP] = currency
    yields = bond_yields_of(records)
    log.stop_on_problems()
    return yields, log.notices
