"""Reads an untrusted PDF. Nothing in it is run, fetched or written to disk."""

import logging
import re
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from functools import cached_property
from hashlib import sha256
from io import BytesIO
from itertools import islice
from typing import Any

from pypdf import PageObject, PdfReader, apply_configuration
from pypdf.generic import DictionaryObject, NameObject

from compliance.cores import results_of
from compliance.errors import refusal
from compliance.inputs import limits
from compliance.inputs.formats.opening import Document
from compliance.outputs.dossier.fonts import LAYOUT_FAMILY

_MOST_PAGES, _MOST_FILES = 10_000, 200
# Several times the busiest page of a dossier, and little enough to parse in seconds.
_PAGE_BYTES, _PAGE_FORMS = 2_000_000, 200
_LAYOUT_FONT = LAYOUT_FAMILY.replace(" ", "-")
_DRAWN_FORM = re.compile(rb"(/[^\s/]+)\s+Do\b")

# Its warnings about a damaged file are not for the user.
logging.getLogger("pypdf").addHandler(logging.NullHandler())


@dataclass(frozen=True)
class Page:
    """`text` leaves out charts, running heads and page references."""

    digest: str
    text: str
    annotations: int
    signatures: int


def _within_limits() -> AbstractContextManager[object]:
    return apply_configuration(
        maximum_declared_stream_length=limits.FILE_BYTES,
        zlib_maximum_output_length=limits.FILE_BYTES,
    )


@contextmanager
def _reading(document: Document) -> Iterator[PdfReader]:
    try:
        with _within_limits():
            yield PdfReader(BytesIO(document.content))
    except Exception as error:
        raise refusal("not_a_pdf", name=document.name) from error


def read_attachments(document: Document) -> list[tuple[str, bytes]]:
    """A list, since two attachments may share a name."""
    files: list[tuple[str, bytes]] = []
    with _reading(document) as reader:
        for file in islice(reader.attachment_list, _MOST_FILES + 1):
            files.append((file.alternative_name or file.name, file.content))
            if len(files) > _MOST_FILES or sum(len(x) for _, x in files) > 3 * limits.FILE_BYTES:
                raise ValueError("too many attachments")
    return files


def read_pages(document: Document) -> list[Page]:
    with _reading(document) as reader:
        if len(reader.pages) > _MOST_PAGES:
            raise ValueError("too many pages")
        return results_of(_PageReader(document.content), len(reader.pages))


@dataclass
class _PageReader:
    """A worker receives the file's bytes, and parses them once."""

    content: bytes

    @cached_property
    def _pages(self) -> Sequence[PageObject]:
        return PdfReader(BytesIO(self.content)).pages

    def __call__(self, at: int) -> Page:
        with _within_limits():
            return _page(self._pages[at])


def _drawing(page: PageObject) -> Iterator[bytes]:
    """The page's content, and that of each form or image it draws, within limits."""
    contents = page.get_contents()
    pending: list[tuple[bytes, Any]] = [
        (contents.get_data() if contents is not None else b"", page)
    ]
    size = 0
    for count, (content, owner) in enumerate(pending):
        size += len(content)
        if size > _PAGE_BYTES or count > _PAGE_FORMS:
            raise ValueError("a page too large for a dossier")
        yield content
        if owner.get("/Subtype") != "/Image":
            for name in _DRAWN_FORM.findall(content)[: _PAGE_FORMS + 1]:
                form = owner["/Resources"]["/XObject"][name.decode()]
                pending.append((form.get_data(), form))


def page_digest(page: PageObject) -> str:
    digest = sha256()
    for content in _drawing(page):
        digest.update(content.strip())
    return digest.hexdigest()


def _page(page: PageObject) -> Page:
    digest = page_digest(page)
    pieces: list[str] = []
    # Forms hold only charts and page numbers, and pypdf would report their text under any font.
    page[NameObject("/Resources")] = DictionaryObject(
        {NameObject("/Font"): page.get("/Resources", {}).get("/Font", DictionaryObject())}
    )

    def keep(text: str, _: Any, __: Any, font: Any, ___: Any) -> None:
        if font and _LAYOUT_FONT not in str(font.get("/BaseFont")):
            pieces.append(text)

    page.extract_text(visitor_text=keep)
    marks: list[Any] = [each.get_object() for each in page.annotations or ()]
    signatures = [x for x in marks if "/Sig" in (x.get("/FT"), x.get("/Parent", {}).get("/FT"))]
    links = [x for x in marks if x.get("/Subtype") == "/Link" and "/AP" not in x]
    signed = [x for x in signatures if "/V" in x or "/V" in x.get("/Parent", {})]
    # A field that nobody has signed must show nothing.
    blank = [x for x in signatures if x not in signed and not _appearance(x)]
    return Page(digest, " ".join(pieces), len(marks) - len(links + signed + blank), len(signed))


def _appearance(mark: Any) -> bytes:
    return bytes(mark["/AP"]["/N"].get_data().strip()) if "/AP" in mark else b""
