"""State bond yields given in a file of their own."""

from compliance.portfolio.cells import Cell, Remark
from compliance.portfolio.model import BondYields
from compliance.portfolio.vocabulary import Series
from compliance.workbook.assembly import bond_yields_of
from compliance.workbook.containers.csv_files import any_tables
from compliance.workbook.containers.opening import Document, open_book
from compliance.workbook.log import Log, refusal
from compliance.workbook.names import sheet_key
from compliance.workbook.parsing.raw import Context
from compliance.workbook.schema import sheets
from compliance.workbook.tables import read_table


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
