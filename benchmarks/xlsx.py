"""Writes an xlsx as Excel does, with shared strings and formats. openpyxl takes far longer."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from string import ascii_uppercase
from xml.sax.saxutils import escape
from zipfile import ZIP_DEFLATED, ZipFile

# Excel's built-in number formats. A style is a position in this list.
_FORMATS = (0, 14, 4, 10)
PLAIN, DATE, MONEY, PERCENT = range(len(_FORMATS))

_EPOCH = date(1899, 12, 30).toordinal()
_XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATIONS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_STYLES = (
    f'<styleSheet {_MAIN}><fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>'
    '<fills count="2"><fill><patternFill patternType="none"/></fill>'
    '<fill><patternFill patternType="gray125"/></fill></fills>'
    '<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs><cellXfs>'
    + "".join(f'<xf numFmtId="{each}" xfId="0" applyNumberFormat="1"/>' for each in _FORMATS)
    + '</cellXfs><cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>'
    "</styleSheet>"
)


@dataclass(frozen=True)
class Sheet:
    columns: Mapping[str, int]  # Each heading, and the style of its numbers.
    rows: Sequence[Sequence[object]]


def _worksheet(sheet: Sheet, strings: dict[str, int]) -> str:
    letters, styles = ascii_uppercase[: len(sheet.columns)], list(sheet.columns.values())
    parts = [
        f'<worksheet {_MAIN}><dimension ref="A1:{letters[-1]}{len(sheet.rows) + 1}"/>'
        f'<cols><col min="1" max="{len(letters)}" width="18" customWidth="1"/></cols><sheetData>'
    ]
    for number, row in enumerate([list(sheet.columns), *sheet.rows], 1):
        cells = []
        for letter, style, value in zip(letters, styles, row, strict=True):
            if isinstance(value, str):
                kind, value = 't="s"', strings.setdefault(value, len(strings))
            elif isinstance(value, date):
                kind, value = f's="{DATE}"', value.toordinal() - _EPOCH
            elif value is None:
                continue
            else:
                kind = f's="{style}"'
            cells.append(f'<c r="{letter}{number}" {kind}><v>{value}</v></c>')
        parts.append(f'<row r="{number}">{"".join(cells)}</row>')
    return "".join([*parts, "</sheetData></worksheet>"])


def _relationships(targets: Iterable[tuple[str, str]]) -> str:
    listed = "".join(
        f'<Relationship Id="rId{at}" Type="{_RELATIONS}/{kind}" Target="{target}"/>'
        for at, (target, kind) in enumerate(targets, 1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{listed}</Relationships>'


def _content_types(kinds: Mapping[str, str]) -> str:
    prefix = "application/vnd.openxmlformats"
    listed = "".join(
        f'<Override PartName="/xl/{part}" '
        f'ContentType="{prefix}-officedocument.spreadsheetml.{kind}+xml"/>'
        for part, kind in kinds.items()
    )
    return (
        f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        f'<Default Extension="rels" ContentType="{prefix}-package.relationships+xml"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{listed}</Types>'
    )


def write_xlsx(path: Path, sheets: Mapping[str, Sheet]) -> None:
    worksheets = {f"worksheets/sheet{at}.xml": x for at, x in enumerate(sheets.values(), 1)}
    kinds = dict.fromkeys(worksheets, "worksheet")
    kinds |= {"styles.xml": "styles", "sharedStrings.xml": "sharedStrings"}
    names = "".join(
        f'<sheet name="{name}" sheetId="{at}" r:id="rId{at}"/>' for at, name in enumerate(sheets, 1)
    )
    strings: dict[str, int] = {}
    with ZipFile(path, "w", ZIP_DEFLATED) as archive:

        def put(name: str, text: str) -> None:
            archive.writestr(name, _XML + text)

        put("[Content_Types].xml", _content_types(kinds | {"workbook.xml": "sheet.main"}))
        put("_rels/.rels", _relationships([("xl/workbook.xml", "officeDocument")]))
        put("xl/_rels/workbook.xml.rels", _relationships(kinds.items()))
        put(
            "xl/workbook.xml",
            f'<workbook {_MAIN} xmlns:r="{_RELATIONS}"><sheets>{names}</sheets></workbook>',
        )
        put("xl/styles.xml", _STYLES)
        for part, sheet in worksheets.items():
            put(f"xl/{part}", _worksheet(sheet, strings))
        shared = "".join(f"<si><t>{escape(text)}</t></si>" for text in strings)
        put("xl/sharedStrings.xml", f'<sst {_MAIN} uniqueCount="{len(strings)}">{shared}</sst>')
