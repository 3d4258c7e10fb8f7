"""Tells a file's format from its content, and opens it within the limits."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from pathlib import Path

from compliance.errors import Refusal, refusal
from compliance.inputs import limits
from compliance.inputs.formats.archives import check_file_size, has_part, open_archive
from compliance.inputs.formats.bundles import (
    BUNDLE_NAME,
    bundle_bytes,
    bundled_entries,
    bundled_files,
    is_bundle,
    joint_book,
)
from compliance.inputs.formats.csv_files import (
    Chooser,
    open_csv_files,
    open_lone_csv,
    packed_folder,
)
from compliance.inputs.formats.csv_text import looks_like_csv, text_at_start
from compliance.inputs.formats.grid import Book, Grid
from compliance.inputs.formats.repacking import repacked
from compliance.inputs.formats.spreadsheets.ods import is_ods, open_ods
from compliance.inputs.formats.spreadsheets.xlsb import open_xlsb
from compliance.inputs.formats.spreadsheets.xlsx import open_xlsx

_ZIP = (b"PK\x03\x04", b"PK\x05\x06")
_COMPOUND_FILE = bytes.fromhex("d0cf11e0a1b11ae1")


@dataclass(frozen=True)
class Document:
    """An input file, held in memory so that what is checked is what is hashed and attached."""

    name: str
    content: bytes

    @classmethod
    def read(cls, path: Path) -> "Document":
        """A folder becomes a zip of its CSVs, the same bytes whenever they are the same."""
        try:
            if path.is_dir():
                return cls(f"{path.resolve().name}.zip", packed_folder(path))
            with path.open("rb") as file:
                check_file_size(path.name, path.stat().st_size)
                content = file.read(limits.FILE_BYTES + 1)
        except FileNotFoundError:
            raise refusal("no_file", name=str(path)) from None
        except OSError:
            raise refusal("cannot_open", name=str(path)) from None
        check_file_size(path.name, len(content))
        return cls(path.name, content)

    @classmethod
    def of_several(cls, documents: Sequence["Document"]) -> "Document":
        if len(documents) == 1:
            return documents[0]
        files = [file for each in documents for file in each.files()]
        first_with: dict[bytes, Document] = {}
        for each in files:
            if (first := first_with.setdefault(each.content, each)) is not each:
                raise refusal("repeated_file", name=each.name, other=first.name)
        content = bundle_bytes((each.name, each.content) for each in files)
        return cls(BUNDLE_NAME, content)

    def files(self) -> list["Document"]:
        """Those of a bundle, or else itself."""
        if self.content.startswith(_ZIP):
            with refusing_damage(self.name):
                if is_bundle(archive := open_archive(self.name, self.content)):
                    return [Document(*each) for each in bundled_files(archive)]
        return [self]

    def file_names(self) -> list[str]:
        """Without unpacking anything. What is wrong with the file is left for its reader to say."""
        with suppress(Refusal), refusing_damage(self.name):
            if is_bundle(archive := open_archive(self.name, self.content)):
                return list(bundled_entries(archive))
        return [self.name]


@dataclass(frozen=True)
class LoadedDocument(Document):
    """Tables that were never a file."""

    book: Book


@contextmanager
def refusing_damage(name: str) -> Iterator[None]:
    try:
        yield
    except (Refusal, KeyboardInterrupt, SystemExit, MemoryError):
        raise
    except BaseException as error:  # A panic inside calamine is not an Exception.
        raise refusal("damaged", name=name) from error


def open_book(document: Document, choose: Chooser | None = None) -> Book:
    if isinstance(document, LoadedDocument):
        return document.book
    check_file_size(document.name, len(document.content))
    if (files := document.files()) != [document]:
        return joint_book({each.name: _open_bundled(each) for each in files})
    return _open_file(document, choose)


def _open_bundled(document: Document) -> Book:
    """Beside other files, one CSV is a table."""
    name, content = document.name, document.content
    is_text = not content.startswith((*_ZIP, _COMPOUND_FILE))
    is_markup = is_text and text_at_start(content).startswith("<")
    if is_text and not is_markup and (not content or looks_like_csv(content)):
        return open_lone_csv(name, content)
    return _open_file(document, None)


def _open_file(document: Document, choose: Chooser | None) -> Book:
    with refusing_damage(document.name):
        book = _by_content(document.name, document.content, choose)

    def grid(name: str) -> Grid:
        with refusing_damage(document.name):
            return book.grid(name)

    return replace(book, grid=grid)


def _by_content(name: str, content: bytes, choose: Chooser | None) -> Book:
    if content.startswith(_COMPOUND_FILE):
        from compliance.inputs.formats.spreadsheets.xls import open_xls

        return open_xls(name, content)
    if not content.startswith(_ZIP):
        return _open_text(name, content)
    archive = open_archive(name, content)
    is_excel = any(has_part(archive, f"xl/workbook.{kind}") for kind in ("xml", "bin"))
    if is_excel and (mended := repacked(name, archive)):
        content, archive = mended, open_archive(name, mended)
    if has_part(archive, "xl/workbook.xml"):
        return open_xlsx(content, archive)
    if has_part(archive, "xl/workbook.bin"):
        return open_xlsb(content, archive)
    if is_ods(archive):
        return open_ods(name, archive)
    if has_part(archive, "[Content_Types].xml") or has_part(archive, "mimetype"):
        raise refusal("not_a_workbook", name=name)
    return open_csv_files(name, archive, choose)


def _open_text(name: str, content: bytes) -> Book:
    start = text_at_start(content)
    if start.startswith("<") and "<!ENTITY" not in start:
        from compliance.inputs.formats.spreadsheets import html_tables, spreadsheet_ml

        if spreadsheet_ml.NAMESPACE in start and re.search(r"<(\w+:)?Workbook\b", start):
            return spreadsheet_ml.open_spreadsheet_ml(content)
        if re.search(r"<(html|table|body|meta|style)\b", start, re.IGNORECASE):
            return html_tables.open_html(name, content)
    raise refusal("lone_csv" if looks_like_csv(content) else "not_a_workbook", name=name)
