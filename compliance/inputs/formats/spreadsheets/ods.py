"""ods: the package, and which of its styles show a percent sign or a month alone.

Calamine is not used. It expands the repeated rows of every sheet on opening, so each cell would
have to be parsed here first in any case.
"""

import re
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from compliance.errors import refusal
from compliance.inputs.formats.archives import optional_part
from compliance.inputs.formats.grid import Book, Display
from compliance.inputs.formats.spreadsheets.extents import ODS, QUICKLY_PARSED, check_book
from compliance.inputs.formats.spreadsheets.ods_cells import OFFICE, ContentReader

_MEDIA_TYPE = b"application/vnd.oasis.opendocument.spreadsheet"
_MANIFEST = "META-INF/manifest.xml"
_STYLE = "{urn:oasis:names:tc:opendocument:xmlns:style:1.0}"
_NUMBER = "{urn:oasis:names:tc:opendocument:xmlns:datastyle:1.0}"
_CALCULATING_WRITER = re.compile(rb"generator>[^<]*(Office|Gnumeric|Calligra)")


def is_ods(archive: ZipFile) -> bool:
    return any(_MEDIA_TYPE in optional_part(archive, each) for each in ("mimetype", _MANIFEST))


def open_ods(name: str, archive: ZipFile) -> Book:
    if b"encryption-data" in optional_part(archive, _MANIFEST):
        raise refusal("encrypted", name=name)
    if archive.getinfo("content.xml").file_size > QUICKLY_PARSED:
        with archive.open("content.xml") as part:
            check_book(name, part, ODS)
    zero_is_unknown = not _CALCULATING_WRITER.search(optional_part(archive, "meta.xml"))
    reader = ContentReader(_displays(_styles(archive)), zero_is_unknown)
    with archive.open("content.xml") as part:
        sheets = reader.read(part)
    return Book(list(sheets), lambda sheet: sheets[sheet].grid(), reader.counts_from_1904)


def _styles(archive: ZipFile) -> list[Element]:
    common = optional_part(archive, "styles.xml")
    styles = fromstring(common).findall("{*}styles/*") if common else []
    with archive.open("content.xml") as part:
        for _, element in iterparse(part, events=("start",)):
            if element.tag == f"{{{OFFICE}body":
                break
            styles.append(element)
    return styles


def _displays(styles: list[Element]) -> dict[str, Display]:
    formats = {x.get(f"{_STYLE}name"): x for x in styles if x.tag.startswith(_NUMBER)}
    cells = {
        each.attrib[f"{_STYLE}name"]: each
        for each in styles
        if each.tag == f"{_STYLE}style" and each.get(f"{_STYLE}family") == "table-cell"
    }
    found = {}
    for name in cells:
        number_format = formats.get(key) if (key := _format_name(name, cells)) else None
        if number_format is None:
            continue
        # The sections for positive and negative numbers are formats of their own.
        links = (x.get(f"{_STYLE}apply-style-name") for x in number_format.iter(f"{_STYLE}map"))
        sections = [number_format, *(formats[each] for each in links if each in formats)]
        if any(each.tag == f"{_NUMBER}percentage-style" for each in sections):
            found[name] = Display.PERCENT
        elif any("%" in "".join(each.itertext()) for each in sections):
            found[name] = Display.LITERAL_PERCENT
        elif _date_parts(number_format) == {"month", "year"}:
            found[name] = Display.MONTH
    return found


def _date_parts(number_format: Element) -> set[str]:
    return {each.tag.removeprefix(_NUMBER) for each in number_format} & {"day", "month", "year"}


def _format_name(name: str, cells: dict[str, Element]) -> str | None:
    seen = set()
    while name in cells and name not in seen:
        if own := cells[name].get(f"{_STYLE}data-style-name"):
            return own
        seen.add(name)
        name = cells[name].get(f"{_STYLE}parent-style-name", "")
    return None
