"""Writes each format from its own parts, to reach what no library or LibreOffice will write.

A book here is a dict of sheets, each a dict of values by (row, column), counted from zero.
"""

from dataclasses import dataclass
from datetime import date
from io import BytesIO
from itertools import groupby
from struct import pack
from xml.sax.saxutils import escape
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

import pytest

from compliance.errors import Refusal
from compliance.inputs.formats.grid import Broken, Percent, column_letter
from compliance.inputs.formats.opening import Document, open_book
from tests.books import book_bytes, small_book

MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
ODF = "urn:oasis:names:tc:opendocument:xmlns"
ODS_TYPE = "application/vnd.oasis.opendocument.spreadsheet"
DIVISION = Broken("error_cell", "#DIV/0!")
UNCALCULATED = Broken("uncalculated")
# By style: general, percent, literal percent, date.
FORMATS = (0, 10, 164, 14)
LITERAL = "0.00\\%"


@dataclass(frozen=True)
class Formula:
    stored: object


@dataclass(frozen=True)
class Layout:
    """`merged` holds a column, its first row and its last."""

    hidden: tuple = ()
    merged: tuple = ()
    from_1904: bool = False
    calculated: bool = True


PLAIN = Layout()


def opened(content):
    return open_book(Document("libro", content))


def grids(content):
    book = opened(content)
    return {name: book.grid(name) for name in book.sheet_names}


def refused(content):
    """Each problem's code and place, worded on the way to prove that it can be."""
    with pytest.raises(Refusal) as caught:
        grids(content)
    return [(x.code, x.cell or x.row) for x in caught.value.in_language("es").problems]


def cells_of(rows):
    return {(y, x): v for y, row in enumerate(rows) for x, v in enumerate(row) if v != ""}


def zipped(parts, method=ZIP_DEFLATED):
    content = BytesIO()
    with ZipFile(content, "w") as archive:
        for name, part in parts.items():
            archive.writestr(ZipInfo(name), part, method, compresslevel=1)
    return content.getvalue()


def unzipped(content):
    archive = ZipFile(BytesIO(content))
    return {name: archive.read(name) for name in archive.namelist()}


def _by_row(cells):
    rows = groupby(sorted(cells.items()), key=lambda each: each[0][0])
    return [(row, [(at[1], value) for at, value in own]) for row, own in rows]


def _stored(value, layout):
    """The style, the plain value, and whether a formula gave it."""
    if isinstance(value, Formula):
        return *_stored(value.stored, layout)[:2], True
    if isinstance(value, Percent):
        return 1 + value.literal, value.stored, False
    if isinstance(value, date):
        epoch = date(1904, 1, 1) if layout.from_1904 else date(1899, 12, 30)
        return 3, value.toordinal() - epoch.toordinal(), False
    return 0, value, False


def _links(count, suffix):
    links = "".join(
        f'<Relationship Id="r{n}" Type="{LINKS}/worksheet" Target="worksheets/s{n}.{suffix}"/>'
        for n in range(count)
    )
    package = "http://schemas.openxmlformats.org/package/2006/relationships"
    main = f'<Relationship Id="r" Type="{LINKS}/officeDocument" Target="xl/workbook.{suffix}"/>'
    return {
        "[Content_Types].xml": "<Types/>",
        "_rels/.rels": f'<Relationships xmlns="{package}">{main}</Relationships>',
        f"xl/_rels/workbook.{suffix}.rels": (
            f'<Relationships xmlns="{package}">{links}</Relationships>'
        ),
    }


def worksheet(rows, before="", after=""):
    return f'<worksheet xmlns="{MAIN}">{before}<sheetData>{rows}</sheetData>{after}</worksheet>'


def xlsx_parts(pages, layout=PLAIN):
    names = "".join(
        f'<sheet name="{name}" sheetId="{n + 1}" r:id="r{n}"/>' for n, name in enumerate(pages)
    )
    styles = "".join(f'<xf numFmtId="{each}"/>' for each in FORMATS)
    return {
        **_links(len(pages), "xml"),
        "xl/workbook.xml": (
            f'<workbook xmlns="{MAIN}" xmlns:r="{LINKS}">'
            f'<workbookPr date1904="{layout.from_1904:d}"/><sheets>{names}</sheets>'
            f'<calcPr fullCalcOnLoad="{not layout.calculated:d}"/></workbook>'
        ),
        "xl/styles.xml": (
            f'<styleSheet xmlns="{MAIN}"><numFmts><numFmt numFmtId="164" formatCode="{LITERAL}"/>'
            f"</numFmts><cellXfs>{styles}</cellXfs></styleSheet>"
        ),
        **{f"xl/worksheets/s{n}.xml": page for n, page in enumerate(pages.values())},
    }


def xlsx(book, layout=PLAIN):
    def cell(row, column, given):
        style, value, is_formula = _stored(given, layout)
        kind = {str: "str", bool: "b", Broken: "e"}.get(type(value), "n")
        text = value.text if kind == "e" else escape(value) if kind == "str" else value + 0
        start = f'<c r="{column_letter(column)}{row + 1}" s="{style}" t="{kind}">'
        return f"{start}{'<f>X()</f>' * is_formula}<v>{text}</v></c>"

    def page(cells):
        rows = "".join(
            f'<row r="{row + 1}" hidden="{row in layout.hidden:d}">'
            f"{''.join(cell(row, *each) for each in own)}</row>"
            for row, own in _by_row(cells)
        )
        areas = ((column_letter(x), top + 1, end + 1) for x, top, end in layout.merged)
        merged = "".join(f'<mergeCell ref="{x}{top}:{x}{end}"/>' for x, top, end in areas)
        return worksheet(rows, after=merged and f"<mergeCells>{merged}</mergeCells>")

    return zipped(xlsx_parts({name: page(cells) for name, cells in book.items()}, layout))


def record(kind, data=b""):
    def number(value):
        return bytes([value]) if value < 0x80 else bytes([value & 0x7F | 0x80]) + number(value >> 7)

    return number(kind) + number(len(data)) + data


def _wide(text):
    return pack("<I", len(text)) + text.encode("utf-16-le")


def _xlsb_cell(column, given, layout, strings):
    style, value, is_formula = _stored(given, layout)
    if isinstance(value, Broken):
        kinds, data = (3, 11), b"\x07"
    elif isinstance(value, bool):
        kinds, data = (4, 10), bytes([value])
    elif isinstance(value, str):
        at = strings.setdefault(value, len(strings))
        kinds, data = (7, 8), _wide(value) if is_formula else pack("<I", at)
    else:
        kinds, data = (5, 9), pack("<d", value)
    formula = pack("<HIBHI", 0, 3, 0x1E, 1, 0) * is_formula
    return record(kinds[is_formula], pack("<II", column, style) + data + formula)


def _xlsb_sheet(cells, layout, strings):
    rows = b"".join(
        record(0, pack("<IIHBBBI", row, 0, 300, 0, 0x10 * (row in layout.hidden), 0, 0))
        + b"".join(_xlsb_cell(*each, layout, strings) for each in own)
        for row, own in _by_row(cells)
    )
    merged = b"".join(record(176, pack("<4I", top, end, x, x)) for x, top, end in layout.merged)
    merged = merged and record(177, pack("<I", len(layout.merged))) + merged + record(178)
    start = record(129) + record(148, bytes(16)) + record(145)
    return start + rows + record(146) + merged + record(130)


def xlsb(book, layout=PLAIN):
    def styles(kind, formats):
        each = b"".join(record(47, pack("<HH12x", 0, number)) for number in formats)
        return record(kind, pack("<I", len(formats))) + each + record(kind + 1)

    strings = {}
    pages = [_xlsb_sheet(cells, layout, strings) for cells in book.values()]
    names = (pack("<II", 0, n + 1) + _wide(f"r{n}") + _wide(name) for n, name in enumerate(book))
    workbook = [
        record(131),
        record(153, pack("<II", layout.from_1904, 0) + _wide("")),
        record(143),
        *(record(156, each) for each in names),
        record(144),
        record(157, pack("<IIIdiH", 0, 1, 100, 0.001, 1, 0x6A | (not layout.calculated))),
        record(132),
    ]
    formats = record(615, pack("<I", 1)) + record(44, pack("<H", 164) + _wide(LITERAL))
    return zipped(
        {
            **_links(len(book), "bin"),
            "xl/workbook.bin": b"".join(workbook),
            "xl/styles.bin": b"".join(
                [record(278), formats, record(616), styles(626, [0]), styles(617, FORMATS)]
            )
            + record(279),
            "xl/sharedStrings.bin": record(159, pack("<II", len(strings), len(strings)))
            + b"".join(record(19, b"\0" + _wide(each)) for each in strings)
            + record(160),
            **{f"xl/worksheets/s{n}.bin": page for n, page in enumerate(pages)},
        }
    )


def biff(kind, data=b""):
    return pack("<HH", kind, len(data)) + data


def _unicode(text, length="<H"):
    return pack(length, len(text)) + b"\1" + text.encode("utf-16-le")


def _xls_cell(row, column, given, layout):
    style, value, is_formula = _stored(given, layout)
    at = pack("<HHH", row, column, style)
    if is_formula:
        kind, code = (2, 7) if isinstance(value, Broken) else (3, 0)
        is_number = isinstance(value, int | float)
        result = pack("<d", value) if is_number else pack("<HHHH", kind, code, 0, 0xFFFF)
        return biff(0x06, at + result + pack("<HIHBH", 0, 0, 3, 0x1E, 1))
    if isinstance(value, Broken | bool):
        return biff(0x205, at + (b"\7\1" if isinstance(value, Broken) else bytes([value, 0])))
    if isinstance(value, str):
        return biff(0x204, at + _unicode(value))
    return biff(0x203, at + pack("<d", value))


def xls(book, layout=PLAIN, first=b""):
    def part(kind, records):
        return biff(0x809, pack("<HHHH8x", 0x600, kind, 0xDBB, 1997)) + b"".join(records) + biff(10)

    def heading(starts):
        names = zip(starts, book, strict=True)
        records = [
            first,
            biff(0x22, pack("<H", layout.from_1904)),
            biff(0x41E, pack("<H", 164) + _unicode(LITERAL)),
            *(biff(0xE0, pack("<HHH3xB10x", 0, number, 1, 0xFC)) for number in FORMATS),
            *(biff(0x85, pack("<IH", at, 0) + _unicode(name, "<B")) for at, name in names),
            biff(0x1C1, pack("<II", 0x1C1, 1)) * layout.calculated,
        ]
        return part(5, records)

    extras = [
        *(biff(0x208, pack("<H4xH4xI", row, 255, 0x120)) for row in layout.hidden),
        *(biff(0xE5, pack("<5H", 1, top, end, x, x)) for x, top, end in layout.merged),
    ]
    pages = [
        part(0x10, [*(_xls_cell(*at, x, layout) for at, x in sorted(cells.items())), *extras])
        for cells in book.values()
    ]
    start = len(heading([0] * len(book)))
    starts = [start + sum(map(len, pages[:n])) for n in range(len(pages))]
    return compound_file("Workbook", heading(starts) + b"".join(pages))


def compound_file(name, stream):
    """Sector 0 is the allocation table, 1 the directory, and the rest the one stream."""

    def entry(title, kind, child, start, size):
        text = f"{title}\0".encode("utf-16-le")
        return pack("<64sHBBiii36xiI4x", text, len(text), kind, 1, -1, -1, child, start, size)

    count = max(8, -(-len(stream) // 512))
    table = [-3, -2, *range(3, count + 2), -2]
    header = bytes.fromhex("d0cf11e0a1b11ae1") + pack(
        "<16x5H10xii4xiiiii", 0x3E, 3, 0xFFFE, 9, 6, 1, 1, 4096, -2, 0, -2, 0
    )
    directory = entry("Root Entry", 5, 1, -2, 0) + entry(name, 2, -1, 2, 512 * count)
    return b"".join(
        [
            (header + bytes(4)).ljust(512, b"\xff"),
            pack(f"<{len(table)}i", *table).ljust(512, b"\xff"),
            directory.ljust(512, b"\0"),
            stream.ljust(512 * count, b"\0"),
        ]
    )


def ods_parts(pages, layout=PLAIN):
    spaces = " ".join(f'xmlns:{x}="{ODF}:{x}:1.0"' for x in ("office", "table", "text", "style"))
    styles = (
        '<n:percentage-style style:name="N1"><n:number/><n:text>%</n:text></n:percentage-style>'
        '<n:number-style style:name="N2"><n:number/><n:text>%</n:text></n:number-style>'
        '<style:style style:name="s1" style:family="table-cell" style:data-style-name="N1"/>'
        '<style:style style:name="base" style:family="table-cell" style:data-style-name="N2"/>'
        '<style:style style:name="s2" style:family="table-cell" style:parent-style-name="base"/>'
    )
    epoch = '<table:null-date table:date-value="1904-01-01"/>' * layout.from_1904
    tables = "".join(f'<table:table table:name="{x}">{y}</table:table>' for x, y in pages.items())
    writer = "LibreOffice" if layout.calculated else "ODFPY"
    return {
        "mimetype": ODS_TYPE,
        "meta.xml": f"<generator>{writer}</generator>",
        "content.xml": (
            f'<office:document-content {spaces} xmlns:n="{ODF}:datastyle:1.0">'
            f"<office:automatic-styles>{styles}</office:automatic-styles>"
            "<office:body><office:spreadsheet>"
            f"<table:calculation-settings>{epoch}</table:calculation-settings>{tables}"
            "</office:spreadsheet></office:body></office:document-content>"
        ),
    }


def ods_row(cells, repeats=1, more=""):
    start = f'<table:table-row table:number-rows-repeated="{repeats}" {more}>'
    return f"{start}{cells}</table:table-row>" if repeats else ""


def ods_cell(given="", repeats=1, more=""):
    style, value, is_formula = _stored(given, PLAIN)
    more += ' table:formula="of:=X()"' * is_formula + f' table:style-name="s{style}"' * bool(style)
    text = ""
    if isinstance(given, date):
        more += f' office:value-type="date" office:date-value="{given}"'
    elif isinstance(value, Broken):
        text, more = value.text, more + ' table:formula="of:=X()"' * (not is_formula)
    elif isinstance(value, bool):
        more += f' office:value-type="boolean" office:boolean-value="{str(value).lower()}"'
    elif isinstance(value, str):
        text = escape(value)
    else:
        more += f' office:value-type="float" office:value="{value}"'
    start = f'<table:table-cell table:number-columns-repeated="{repeats}" {more}>'
    return f"{start}<text:p>{text}</text:p></table:table-cell>" if repeats else ""


def ods(book, layout=PLAIN):
    spans = {(y, x): f'table:number-rows-spanned="{end - y + 1}"' for x, y, end in layout.merged}

    def page(cells):
        rows, next_row = [], 0
        for row, own in _by_row(cells):
            line, next_column = "", 0
            for column, value in own:
                line += ods_cell("", column - next_column)
                line += ods_cell(value, 1, spans.get((row, column), ""))
                next_column = column + 1
            hidden = 'table:visibility="collapse"' * (row in layout.hidden)
            rows += [ods_row(ods_cell(), row - next_row), ods_row(line, 1, hidden)]
            next_row = row + 1
        return "".join(rows)

    return zipped(ods_parts({name: page(cells) for name, cells in book.items()}, layout))


def csv_zip(book):
    def page(cells):
        text, last = "", 0
        for row, own in _by_row(cells):
            values = dict(own)
            text += "\n" * (row - last)
            text += ";".join(str(values.get(x, "")) for x in range(max(values) + 1))
            last = row
        return text

    return zipped({f"{name}.csv": page(cells) for name, cells in book.items()})


def small_cells():
    """`small_book` as cells."""
    return {name: cells_of(x.rows) for name, x in grids(book_bytes(small_book())).items()}


WORKBOOKS = [xlsx, xlsb, xls, ods]
