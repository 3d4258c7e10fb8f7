"""The scanner that finds in a sheet's XML what calamine drops."""

import re
from zipfile import ZIP_STORED

import pytest

from compliance.inputs.formats.grid import Broken, Display, Percent, display_of
from compliance.inputs.formats.spreadsheets import xlsx_cells
from tests.inputs.formats import (
    MAIN,
    PLAIN,
    UNCALCULATED,
    Layout,
    grids,
    refused,
    worksheet,
    xlsx_parts,
    zipped,
)

ROWS = (
    '<row r="1"><c r="A1" t="inlineStr"><is><r><t>Cu</t></r><r><t>pón</t></r></is></c>'
    '<c r="B1" s="1"><v>0.035</v></c><c r="C1" s="2"><v>3.5</v></c></row>'
    '<row r="2" hidden="1"><c r="A2" t="e"><f>NA()</f><v>#N/A</v></c>'
    '<c r="B2" s="1"/><c r="C2" s="0" t="n"><f>1+1</f></c></row>'
    '<row r="3"><c r="A3" t="str"><f>""</f><v></v></c>'
    '<c r="B3"><f>1-1</f><v>0</v></c><c r="C3" t="e"><v>#REF!</v></c></row>'
)
SHEET = worksheet(ROWS, before='<cols><col min="1" max="1" hidden="1"/></cols>')
EXPECTED = [
    ["Cupón", Percent(0.035, False), Percent(3.5, True)],
    [Broken("error_cell", "#N/A"), "", UNCALCULATED],
    ["", 0, Broken("error_cell", "#REF!")],
]


def prefixed(page):
    return re.sub(r"<(/?)", r"<\1x:", page).replace("xmlns=", "xmlns:x=")


SPELLINGS = {
    "usual": SHEET,
    "declared too small": worksheet(ROWS, before='<dimension ref="A1:A1"/>'),
    "declared too large": worksheet(ROWS, before='<dimension ref="A1:XFD1048576"/>'),
    "prefixed": prefixed(SHEET),
    "cells without r": re.sub(r' r="[A-Z]\d"', "", SHEET),
    "rows without r": re.sub(r' r="\d"', "", SHEET),
    "nothing with r": re.sub(r' r="\w+"', "", SHEET),
    "r last": re.sub(r'( r="\w+")([^>/]*)', r"\2\1", SHEET),
    "lower case": re.sub(r' r="\w+"', lambda found: found[0].lower(), SHEET),
    "single quotes": SHEET.replace('"', "'"),
    "one single quote": SHEET.replace('hidden="1"', "hidden='true'"),
    "space before =": SHEET.replace(' t="e"', ' t ="e"'),
    "space after =": SHEET.replace(' s="', ' s= "'),
    "indented": re.sub(r"(<(?:c|row|f|v)[ >])", r"\n  \1", SHEET),
    "attributes on lines": re.sub(r' (\w+=")', r"\n\1", SHEET),
    "commented": SHEET.replace("</row>", '<!-- <c r="B1" t="e"><v>#N/A</v></c> --></row>'),
}


def read(page, layout=PLAIN):
    return grids(zipped(xlsx_parts({"Hoja": page}, layout)))["Hoja"]


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_any_spelling_of_the_xml_gives_the_same_cells(spelling):
    grid = read(SPELLINGS[spelling])
    assert (grid.rows, grid.hidden_rows) == (EXPECTED, {1})


@pytest.mark.parametrize("spelling", ["usual", "prefixed"])
def test_a_chunk_may_end_anywhere(monkeypatch, spelling):
    monkeypatch.setattr(xlsx_cells, "_LONGEST_ROW", 300)
    for size in range(1, len(SHEET), 3):
        monkeypatch.setattr(xlsx_cells, "_CHUNK", size)
        grid = read(SPELLINGS[spelling])
        assert (grid.rows, grid.hidden_rows) == (EXPECTED, {1}), size


def test_usual_xml_is_searched_and_not_parsed(monkeypatch):
    monkeypatch.delattr(xlsx_cells.SheetScanner, "_parse")
    after = '<conditionalFormatting sqref="A1"><cfRule type="x"/></conditionalFormatting>'
    assert read(worksheet(ROWS, after=after)).rows == EXPECTED


@pytest.mark.parametrize("spell", [str, prefixed])
def test_shared_formulas(spell):
    row = (
        '<row r="1"><c r="A1"><f t="shared" ref="A1:D1" si="0">1</f><v>1</v></c>'
        '<c r="B1"><f t="shared" si="0"/><v>2</v></c><c r="C1"><f t="shared" si="0"/></c>'
        '<c r="D1"><f t="shared" si="0"/><v/></c></row>'
    )
    assert read(spell(worksheet(row))).rows == [[1, 2, UNCALCULATED, UNCALCULATED]]


@pytest.mark.parametrize("spell", [str, prefixed])
@pytest.mark.parametrize("stored", [0, 7])
def test_an_array_is_as_calculated_as_its_first_cell(spell, stored):
    rows = (
        f'<row r="1"><c r="A1"><f t="array" ref="A1:B2">X()</f><v>{stored}</v></c>'
        '<c r="B1"><v>0</v></c><c r="C1"><v>5</v></c></row>'
    )
    expected = [[7, 0, 5]] if stored else [[UNCALCULATED] * 2 + [last] for last in (5, "")]
    assert read(spell(worksheet(rows)), Layout(calculated=False)).rows == expected


@pytest.mark.parametrize("spell", [str, prefixed])
def test_xlsxwriters_zero_is_not_a_value(spell):
    assert read(spell(SHEET), Layout(calculated=False)).rows[2][:2] == [UNCALCULATED] * 2


def test_a_changed_shared_string_fails_its_checksum():
    parts = xlsx_parts({"Hoja": worksheet('<row r="1"><c r="A1" t="s"><v>0</v></c></row>')})
    parts["xl/sharedStrings.xml"] = f'<sst xmlns="{MAIN}"><si><t>BBB</t></si></sst>'
    content = zipped(parts, ZIP_STORED)
    assert grids(content)["Hoja"].rows == [["BBB"]]
    assert refused(content.replace(b">BBB<", b">AAA<")) == [("damaged", None)]


@pytest.mark.parametrize(
    ("code", "literal"),
    [("0.00%", False), ("0.00\\%", True), ('0" %"', True), ("0_%", None), ("[$%-C0A]0", None)],
)
def test_percent_signs_in_formats(code, literal):
    assert display_of(code) is {True: Display.LITERAL_PERCENT, False: Display.PERCENT}.get(literal)
