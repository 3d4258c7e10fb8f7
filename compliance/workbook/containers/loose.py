"""Files beside the workbook, such as tables or yields: one CSV, a folder or zip of them, or a
workbook. Unlike a portfolio's, their sheets may have any name."""

from pathlib import Path

from compliance.workbook.containers.csv_files import any_tables, packed, packed_folder
from compliance.workbook.containers.csv_text import looks_like_csv
from compliance.workbook.containers.opening import Document, open_book
from compliance.workbook.grid import Grid
from compliance.workbook.log import refusal


def read_loose(path: Path) -> Document:
    """A lone CSV is zipped too, since its file name is its table's name and must travel with it."""
    try:
        if path.is_dir():
            return Document(f"{path.resolve().name}.zip", packed_folder(path, any_tables))
    except OSError:
        raise refusal("cannot_open", name=str(path)) from None
    document = Document.read(path)
    if document.content.startswith((b"PK", b"\xd0\xcf")) or not looks_like_csv(document.content):
        return document
    return Document(f"{path.stem}.zip", packed([(f"{path.stem}.csv", document.content)], 0))


def loose_grids(document: Document) -> list[Grid]:
    book = open_book(document, any_tables)
    return [book.grid(name) for name in book.sheet_names]
