"""xlsx and xlsm: the package's sheets and number formats."""

import posixpath
from xml.etree.ElementTree import Element, fromstring
from zipfile import ZipFile

from compliance.workbook.containers.details import Details, calamine_book
from compliance.workbook.containers.xlsx_cells import SheetScanner
from compliance.workbook.grid import Book, percent_sign_is_literal

BUILT_IN_PERCENTS = {9: "0%", 10: "0.00%"}


def open_xlsx(content: bytes, archive: ZipFile) -> Book:
    workbook = fromstring(archive.read(member(archive, "xl/workbook.xml")))
    targets = relationships(archive, "xl/_rels/workbook.xml.rels")
    parts = {
        sheet.attrib["name"]: targets[value]
        for sheet in workbook.iterfind("{*}sheets/{*}sheet")
        for key, value in sheet.attrib.items()
        if key.endswith("}id")
    }
    # Libraries that cannot calculate ask for a recalculation, and store 0 meanwhile.
    zero_is_unknown = _is_set(workbook, "calcPr", "fullCalcOnLoad")
    percent_styles = _percent_styles(archive)

    def details_of(name: str) -> Details:
        return SheetScanner(percent_styles, zero_is_unknown).scan(archive, parts[name])

    return calamine_book(content, details_of, _is_set(workbook, "workbookPr", "date1904"))


def member(archive: ZipFile, path: str) -> str:
    """Part names ignore case, and some writers use backslashes."""
    names = {name.replace("\\", "/").lower(): name for name in archive.namelist()}
    return names.get(path.lower(), path)


def relationships(archive: ZipFile, path: str) -> dict[str, str]:
    links = fromstring(archive.read(member(archive, path)))
    targets = {each.attrib["Id"]: posixpath.join("/xl", each.attrib["Target"]) for each in links}
    return {key: member(archive, posixpath.normpath(each)[1:]) for key, each in targets.items()}


def _is_set(workbook: Element, tag: str, attribute: str) -> bool:
    element = workbook.find(f"{{*}}{tag}")
    return element is not None and element.get(attribute) in ("1", "true")


def _percent_styles(archive: ZipFile) -> dict[int, bool]:
    path = member(archive, "xl/styles.xml")
    if path not in archive.namelist():
        return {}
    styles = fromstring(archive.read(path))
    formats = BUILT_IN_PERCENTS | {
        int(each.attrib["numFmtId"]): each.get("formatCode", "")
        for each in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    kinds = (
        percent_sign_is_literal(formats.get(int(each.get("numFmtId", 0)), ""))
        for each in styles.iterfind("{*}cellXfs/{*}xf")
    )
    return {style: literal for style, literal in enumerate(kinds) if literal is not None}
