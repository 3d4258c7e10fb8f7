"""Workbooks as reporting tools write them: XML of 2003, web pages, and unusual parts."""

from datetime import date
from html import escape
from io import BytesIO

import pytest
from openpyxl import load_workbook
from openpyxl.chart import BarChart

from compliance.errors import Refusal
from compliance.inputs import limits
from compliance.inputs.formats.grid import Broken, Percent
from compliance.inputs.formats.opening import Document, open_book
from tests.inputs.formats import unzipped, zipped
from tests.inputs.forms import assert_clean, clean_book, saved
from tests.inputs.test_unread import doubted

XML = (
    '<?xml version="1.0" encoding="{}"?><?mso-application progid="Excel.Sheet"?>'
    '<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" '
    'xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">{}</Workbook>'
)


def rows_of(text, sheet):
    return open_book(Document("a.xls", text.encode())).grid(sheet).rows


def xml_cell(at, value):
    kind = {str: "String", date: "DateTime"}.get(type(value), "Number")
    return f'<Cell ss:Index="{at}"><Data ss:Type="{kind}">{escape(str(value))}</Data></Cell>'


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "windows-1252"])
def test_xml_of_2003(encoding):
    pages = ""
    for name, rows in clean_book().items():
        cells = ([xml_cell(at, x) for at, x in enumerate(row, 1) if x is not None] for row in rows)
        table = "".join(f"<Row>{''.join(each)}</Row>" for each in cells)
        pages += f'<Worksheet ss:Name="{name}"><Table>{table}</Table></Worksheet>'
    assert_clean(XML.format(encoding, pages).encode(encoding))


def test_what_xml_of_2003_holds_besides_values():
    page = (
        '<Styles><Style ss:ID="p"><NumberFormat ss:Format="Percent"/></Style></Styles>'
        '<Worksheet ss:Name="A"><Table><Row ss:Index="2">'
        '<Cell ss:MergeAcross="1" ss:MergeDown="1"><Data ss:Type="String">G</Data></Cell>'
        '<Cell ss:StyleID="p"><Data ss:Type="Number">0.2</Data></Cell></Row><Row>'
        '<Cell ss:Index="2" ss:Formula="=1"/><Cell><Data ss:Type="Error">#N/A</Data></Cell>'
        "</Row></Table></Worksheet>"
    )
    assert rows_of(XML.format("utf-8", page), "A")[1:] == [
        ["G", "", Percent(0.2, False)],
        ["G", Broken("uncalculated"), Broken("error_cell", "#N/A")],
    ]


@pytest.mark.parametrize("naming", ["<table><caption>{}</caption>", "<h2>{}</h2><TABLE border=1>"])
@pytest.mark.parametrize("encoding", ["utf-8", "windows-1252"])
def test_a_web_page(naming, encoding):
    def written(value):
        return f"{value:.5f}" if isinstance(value, float) else "&nbsp;" if value is None else value

    page = f'<html><meta charset="{encoding}"><style>td {{color: red}}</style>'
    for name, rows in clean_book().items():
        lines = ("<tr>" + "".join(f"<td><b>{written(x)}</b>" for x in row) for row in rows)
        page += naming.format(name) + "".join(lines) + "</table>"
    assert_clean(page.encode(encoding))


def test_spans_breaks_and_stored_numbers_of_a_web_page():
    page = (
        '<table><tr><td rowspan="2">G<td colspan="2">Uno<br>Dos<td x:num="1234.567">1.235'
        '<tr><td x:num="0.03456">3,5%<td><td>x</table>'
    )
    assert rows_of(page, "Hoja1") == [
        ["G", "Uno\nDos", "", 1234.567],
        ["G", Percent(0.03456, False), "", "x"],
    ]


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("<html><table><tr><td>1", "damaged"),
        (XML.format("utf-8", "<Worksheet>"), "damaged"),
        ('<!DOCTYPE a [<!ENTITY b "c">]>' + XML.partition("?>")[2], "not_a_workbook"),
    ],
)
def test_a_file_that_is_cut_short_or_odd_is_refused(text, code):
    with pytest.raises(Refusal) as caught:
        rows_of(text, "Hoja1")
    assert caught.value.remarks[0].message.key == f"problems.{code}"


@pytest.mark.parametrize("encoding", ["utf-16", "utf-16-be"])
def test_parts_in_utf_16(encoding):
    parts = unzipped(saved(clean_book()))
    assert_clean(zipped({name: part.decode().encode(encoding) for name, part in parts.items()}))


def test_a_book_too_large_to_pack_again_is_refused(monkeypatch):
    parts = {x: y.decode().encode("utf-16") for x, y in unzipped(saved(clean_book())).items()}
    monkeypatch.setattr(limits, "REPACKED_BYTES", sum(map(len, parts.values())) - 1)
    with pytest.raises(Refusal) as caught:
        open_book(Document("a.xlsx", zipped(parts)))
    assert caught.value.in_language("en").problems[0].code == "file_too_large"


def test_a_legacy_macro_sheet_and_a_chart_are_sheets_like_any_other():
    workbook = load_workbook(BytesIO(saved({"Macro1": [["Auto_Open"]]} | clean_book())))
    workbook.create_chartsheet("Gráfico").add_chart(BarChart())
    workbook.save(content := BytesIO())
    parts, links = unzipped(content.getvalue()), "xl/_rels/workbook.xml.rels"
    macro = parts.pop("xl/worksheets/sheet1.xml").replace(b"worksheet", b"macrosheet")
    kind = b"http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet"
    parts[links] = (
        parts[links]
        .replace(kind, b"http://schemas.microsoft.com/office/2006/relationships/xlMacrosheet", 1)
        .replace(b"worksheets/sheet1", b"macrosheets/sheet1")
    )
    book = zipped(parts | {"xl/macrosheets/sheet1.xml": macro})
    assert_clean(book)
    assert doubted(book) == []
