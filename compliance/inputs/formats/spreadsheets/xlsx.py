"""xlsx and xlsm: the package's sheets and number formats."""

import re
from dataclasses import replace
from xml.etree.ElementTree import Element, fromstring
from zipfile import ZipFile

from compliance.inputs import limits
from compliance.inputs.formats.archives import (
    check_part_size,
    member,
    relationships,
    unpacked_size,
    verified_start,
    whole_part,
)
from compliance.inputs.formats.grid import Book, Display, display_of
from compliance.inputs.formats.spreadsheets.details import BUILT_IN_FORMATS, Details, calamine_book
from compliance.inputs.formats.spreadsheets.xlsx_cells import SheetScanner

_STRING_COUNT = re.compile(rb"""<[^<>]*\suniqueCount\s*=\s*["']\+?(\d+)""")
_HARMLESS_COUNT = 1_000_000
# Unpacked bytes. Above them, sheets come one by one, so that the limits bound the memory.
_LOADED_AT_ONCE = range(1_000_000, 300_000_000)


def open_xlsx(content: bytes, archive: ZipFile) -> Book:
    workbook = fromstring(whole_part(archive, "xl/workbook.xml"))
    targets = relationships(archive, "xl/_rels/workbook.xml.rels")
    parts = {
        sheet.attrib["name"]: targets[value]
        for sheet in workbook.iterfind("{*}sheets/{*}sheet")
        for key, value in sheet.attrib.items()
        if key.endswith("}id")
    }
    # Libraries that cannot calculate ask for a recalculation, and store 0 meanwhile.
    zero_is_unknown = _is_set(workbook, "calcPr", "fullCalcOnLoad")
    displays = _displays(archive)
    _check_strings(archive)

    def details_of(name: str) -> Details:
        return SheetScanner(displays, zero_is_unknown).scan(archive, parts[name], name)

    book = calamine_book(content, details_of, _is_set(workbook, "workbookPr", "date1904"))
    return replace(book, loads_in_threads=unpacked_size(archive) in _LOADED_AT_ONCE)


def _check_strings(archive: ZipFile) -> None:
    """Calamine reserves memory for the declared number of strings."""
    path = member(archive, "xl/sharedStrings.xml")
    check_part_size(archive, path, limits.SHARED_TEXT_BYTES)
    for count in _STRING_COUNT.findall(verified_start(archive, path)):
        if int(count) > max(archive.getinfo(path).file_size, _HARMLESS_COUNT):
            raise ValueError("more strings than bytes")


def _is_set(workbook: Element, tag: str, attribute: str) -> bool:
    element = workbook.find(f"{{*}}{tag}")
    return element is not None and element.get(attribute) in ("1", "true")


def _displays(archive: ZipFile) -> dict[int, Display]:
    path = member(archive, "xl/styles.xml")
    if path not in archive.namelist():
        return {}
    styles = fromstring(whole_part(archive, path))
    formats = BUILT_IN_FORMATS | {
        int(each.attrib["numFmtId"]): each.get("formatCode", "")
        for each in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    kinds = (
        display_of(formats.get(int(each.get("numFmtId", 0)), ""))
        for each in styles.iterfind("{*}cellXfs/{*}xf")
    )
    return {style: display for style, display in enumerate(kinds) if display is not None}
