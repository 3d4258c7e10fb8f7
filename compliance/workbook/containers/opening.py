"""Tells a file's format from its content, and opens it within the limits."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from io import BytesIO
from pathlib import Path
from zipfile import ZipFile

from compliance.workbook import limits
from compliance.workbook.containers.xlsx import member, open_xlsx
from compliance.workbook.grid import Book, Grid
from compliance.workbook.log import Refusal, refusal

_ZIP = b"PK"
_COMPOUND_FILE = bytes.fromhex("d0cf11e0a1b11ae1")


@dataclass(frozen=True)
class Document:
    """An input file, held in memory so that what is checked is what is hashed and attached."""

    name: str
    content: bytes

    @classmethod
    def read(cls, path: Path) -> "Document":
        try:
            with path.open("rb") as file:
                too_large = path.stat().st_size > limits.FILE_BYTES
                content = b"" if too_large else file.read(limits.FILE_BYTES + 1)
        except FileNotFoundError:
            raise refusal("no_file", name=str(path)) from None
        except OSError:
            raise refusal("cannot_open", name=str(path)) from None
        if too_large or len(content) > limits.FILE_BYTES:
            raise refusal("file_too_large", name=path.name, limit=limits.FILE_BYTES / 1e6)
        return cls(path.name, content)


@contextmanager
def _refusing_damage(name: str) -> Iterator[None]:
    try:
        yield
    except (Refusal, KeyboardInterrupt, SystemExit, MemoryError):
        raise
    except BaseException as error:  # A panic inside calamine is not an Exception.
        raise refusal("damaged", name=name) from error


def open_book(document: Document) -> Book:
    with _refusing_damage(document.name):
        book = _by_content(document)

    def grid(name: str) -> Grid:
        with _refusing_damage(document.name):
            return book.grid(name)

    return replace(book, grid=grid)


def _by_content(document: Document) -> Book:
    content = document.content
    if content.startswith(_ZIP):
        archive = ZipFile(BytesIO(content))
        if sum(each.file_size for each in archive.infolist()) > limits.UNPACKED_BYTES:
            raise refusal(
                "unpacks_too_large", name=document.name, limit=limits.UNPACKED_BYTES / 1e9
            )
        if member(archive, "xl/workbook.xml") in archive.namelist():
            return open_xlsx(content, archive)
    elif content.startswith(_COMPOUND_FILE) and "EncryptedPackage".encode("utf-16-le") in content:
        raise refusal("encrypted", name=document.name)
    raise refusal("not_a_workbook", name=document.name)
