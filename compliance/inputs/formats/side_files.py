"""Files beside the workbook, such as tables or yields: one CSV, a folder or zip of them, or a
workbook. Unlike a portfolio's, their sheets may have any name."""

from collections.abc import Sequence
from pathlib import Path, PurePath

from compliance.errors import refusal
from compliance.inputs.formats.csv_files import any_tables, packed, packed_folder
from compliance.inputs.formats.csv_text import looks_like_csv
from compliance.inputs.formats.grid import Grid
from compliance.inputs.formats.opening import Document, open_book


def read_side_file(path: Path) -> Document:
    try:
        if path.is_dir():
            return Document(f"{path.resolve().name}.zip", packed_folder(path, any_tables))
    except OSError:
        raise refusal("cannot_open", name=str(path)) from None
    return bundled([Document.read(path)])


def bundled(documents: Sequence[Document]) -> Document:
    """CSVs are zipped, since a file's name is its table's name and must travel with it."""
    others = [
        x
        for x in documents
        if x.content.startswith((b"PK", b"\xd0\xcf")) or not looks_like_csv(x.content)
    ]
    if others and len(documents) > 1:
        raise refusal("mixed_tables", name=others[0].name)
    files = {f"{PurePath(each.name).stem}.csv": each.content for each in documents}
    return (
        others[0]
        if others
        else Document(f"{PurePath(documents[0].name).stem}.zip", packed(files.items(), 0))
    )


def side_file_grids(document: Document) -> list[Grid]:
    book = open_book(document, any_tables)
    return [book.grid(name) for name in book.sheet_names]
