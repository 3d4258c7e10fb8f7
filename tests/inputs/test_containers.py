"""Every workbook format gives the same cells."""

from datetime import date
from struct import pack

import pytest

import compliance
from compliance.inputs.formats.grid import Broken, Percent
from compliance.inputs.formats.spreadsheets import xlsb as xlsb_reader
from tests.books import check_book, small_book
from tests.inputs import formats
from tests.inputs.formats import (
    DIVISION,
    UNCALCULATED,
    Formula,
    Layout,
    cells_of,
    grids,
    ods_cell,
    ods_row,
    opened,
    refused,
    unzipped,
    zipped,
)

every_format = pytest.mark.parametrize("write", formats.WORKBOOKS)


def read_back(write, rows, layout=formats.PLAIN):
    return grids(write({"Hoja": cells_of(rows)}, layout))["Hoja"]


@every_format
def test_cells_keep_their_values_and_places(write):
    rows = [
        ["", "", "", ""],
        ["", "Cupón <€>", -1234.56, date(2027, 6, 30)],
        ["", Percent(0.035, False), Percent(3.5, True), True],
        ["", "", "", DIVISION],
    ]
    found = read_back(write, rows).rows
    assert found == rows
    assert found[2][3] is True


@every_format
def test_a_formula_gives_what_it_stores(write):
    stored = [2.5, 0, "", DIVISION, Percent(0.04, False)]
    assert read_back(write, [[*map(Formula, stored)]]).rows == [stored]


@every_format
def test_a_librarys_placeholder_is_not_a_value(write):
    row = [Formula(0), Formula(""), Formula(2.5), 0]
    found = read_back(write, [row], Layout(calculated=False))
    assert found.rows == [[UNCALCULATED, UNCALCULATED, 2.5, 0]]


@every_format
def test_hidden_rows_and_merged_cells(write):
    layout = Layout(hidden=(1,), merged=((0, 0, 1), (1, 0, 1)))
    grid = read_back(write, [["G", 5, 1], ["", "", 2], ["", "", 3]], layout)
    assert grid.rows == [["G", 5, 1], ["G", Broken("merged_number"), 2], ["", "", 3]]
    assert grid.hidden_rows == {1}


@every_format
@pytest.mark.parametrize("from_1904", [False, True])
def test_both_date_systems(write, from_1904):
    book = opened(write({"Hoja": {(0, 0): date(2027, 6, 30)}}, Layout(from_1904=from_1904)))
    assert (book.counts_from_1904, book.grid("Hoja").rows) == (from_1904, [[date(2027, 6, 30)]])


@every_format
def test_an_empty_sheet_has_no_rows(write):
    assert read_back(write, []).rows == []


@pytest.mark.parametrize("write", [*formats.WORKBOOKS, formats.csv_zip])
def test_the_content_decides_the_format(write, tmp_path):
    path = tmp_path / "libro.txt"
    path.write_bytes(write(formats.small_cells()))
    assert compliance.check(path).groups == check_book(small_book()).groups


def encrypted_zip():
    content = bytearray(zipped({"Grupos.csv": "x"}))
    content[6] |= 1
    content[content.index(b"PK\1\2") + 8] |= 1
    return bytes(content)


REFUSED = {
    "encrypted xlsx or xlsb": formats.compound_file("EncryptedPackage", b"x"),
    "encrypted xls": formats.xls({"Hoja": {}}, first=formats.biff(0x2F, pack("<3H", 0, 1, 2))),
    "encrypted ods": zipped(
        {"mimetype": formats.ODS_TYPE, "META-INF/manifest.xml": "<manifest:encryption-data/>"}
    ),
    "encrypted zip": encrypted_zip(),
    "not_a_workbook doc": formats.compound_file("WordDocument", b"x"),
    "not_a_workbook docx": zipped({"[Content_Types].xml": "", "word/document.xml": ""}),
    "not_a_workbook odt": zipped({"mimetype": "application/vnd.oasis.opendocument.text"}),
    "not_a_workbook html": b"<html>\n<td>1,5</td>",
    "not_a_workbook pdf": b"%PDF-1.7\n1,2\n",
    "not_a_workbook empty": b"",
    "lone_csv in UTF-8": b"Grupo;Fecha\nG;2027-06-30\n",
    "lone_csv in UTF-16": "Grupo\tFecha\r\n".encode("utf-16"),
    "no_csv in a zip": zipped({"foto.png": "x"}),
}


@pytest.mark.parametrize("case", REFUSED)
def test_what_cannot_be_opened_is_named(case):
    assert refused(REFUSED[case]) == [(case.split()[0], None)]


def test_xlsb_records_may_cross_blocks(monkeypatch):
    monkeypatch.setattr(xlsb_reader, "_BLOCK", 7)
    rows = [["ñ" * 200, Percent(0.01, False), DIVISION]] * 3
    assert read_back(formats.xlsb, rows).rows == rows


def test_xlsb_cells_that_calamine_would_skip_are_refused():
    parts = unzipped(formats.xlsb({"Hoja": {(0, 0): 1.0}}))
    end, short = formats.record(146), formats.record(16, pack("<Id", 0, 2.0))
    parts["xl/worksheets/s0.bin"] = parts["xl/worksheets/s0.bin"].replace(end, short + end)
    assert refused(zipped(parts)) == [("damaged", None)]


def ods_rows(page):
    return grids(zipped(formats.ods_parts({"Hoja": page})))["Hoja"].rows


def test_ods_repeats_unfold_and_blank_ones_cost_nothing():
    page = ods_row(ods_cell(1.5, 2) + ods_cell("", 16000), 2) + ods_row(ods_cell("", 16384), 10**6)
    assert ods_rows(page) == [[1.5, 1.5]] * 2


def test_ods_cells_take_their_columns_format():
    columns = "".join(
        f'<table:table-column table:default-cell-style-name="{x}"/>' for x in ("s0", "s2", "s1")
    )
    expected = [0.1, Percent(0.1, True), Percent(0.1, False), 0.1]
    assert ods_rows(columns + ods_row(ods_cell(0.1, 4))) == [expected]


def test_ods_text_leaves_comments_out():
    cell = (
        "<table:table-cell><office:annotation><text:p>nota</text:p></office:annotation>"
        '<text:p>1<text:s text:c="2"/><text:span>2</text:span></text:p><text:p>3</text:p>'
        '</table:table-cell><table:table-cell table:formula="of:=1+1"/>'
    )
    assert ods_rows(ods_row(cell)) == [["1  2\n3", UNCALCULATED]]
