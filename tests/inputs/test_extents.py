"""A sheet measured from its tags has the size that it was written with, whatever the XML's form."""

import re
from io import BytesIO
from random import Random

import pytest

from compliance.errors import Refusal
from compliance.inputs import limits
from compliance.inputs.formats.grid import column_letter
from compliance.inputs.formats.opening import Document, open_book
from compliance.inputs.formats.spreadsheets import extents, ods, tags, xlsx_cells
from tests.inputs import formats

FORMS = {
    "plain": str,
    "prefixed": lambda text: re.sub(r"<(/?)", r"<\1x:", text),
    "spaced": lambda text: text.replace("=", " =\n").replace('"', "'"),
    "commented": lambda text: text.replace("><", '><!-- <row r="9999"><c><v> --><'),
}
CELL = "<c><v>1</v></c>"


def measured(content, markup):
    *_, last = extents.extents(BytesIO(content), markup)
    return last


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le"])
@pytest.mark.parametrize("form", FORMS)
def test_random_sheets_cut_into_blocks_anywhere(form, encoding, monkeypatch):
    random = Random(33)
    for _ in range(10):
        monkeypatch.setattr(tags, "_BLOCK", random.choice((37, 101, 5000)))
        text, filled, row = "", [], 0
        for _ in range(6):
            step, column = random.choice((1, 1, 40)), 0
            row += step
            text += f'<row r="{row}">' if step > 1 else "<row>"
            for _ in range(random.randrange(1, 5)):
                step = random.choice((1, 1, 30))
                column += step
                text += f'<c r="{column_letter(column - 1)}{row}"' if step > 1 else "<c"
                has_value = random.random() < 0.7
                text += '><is><t> r="ZZ99999"</t></is></c>' if has_value else "/>"
                filled += [(row, column)] * has_value
            text += "</row>"
        found = measured(FORMS[form](text).encode(encoding), extents.XLSX)
        rows, columns = zip(*filled, strict=True)
        assert (found.height, found.width, found.filled) == (max(rows), max(columns), len(filled))


def test_ods_repeats_count_and_the_blank_padding_does_not():
    blank = '<table:table-cell table:number-columns-repeated="1000"/>'
    rows = formats.ods_row(formats.ods_cell(1.0, 3) + blank, 7) + formats.ods_row(blank, 10**6)
    content = formats.ods_parts({"Otra": rows * 2, "Años": rows})["content.xml"]
    found = measured(content.encode(), extents.ODS)
    assert (found.name, found.height, found.width, found.filled) == ("Años", 7, 3, 21)


def of_rows(rows, **more):
    return formats.zipped(formats.xlsx_parts({"General": formats.worksheet(rows)}) | more)


def refused(content):
    with pytest.raises(Refusal) as raised:
        open_book(Document("libro", content)).grid("General")
    return raised.value.in_language("es").problems[0].code


def test_a_sheet_over_a_limit_is_refused_before_it_is_parsed(monkeypatch):
    monkeypatch.setattr(limits, "ROWS", 100)
    monkeypatch.setattr(limits, "SHEET_CELLS", 1000)
    monkeypatch.setattr(extents, "_FEW_TAGS", 0)
    for module in (ods, xlsx_cells):
        monkeypatch.setattr(module, "QUICKLY_PARSED", 0)
    monkeypatch.delattr(xlsx_cells.SheetScanner, "_parse")
    assert refused(of_rows(f"<row>{CELL}</row>" * 101)) == "too_many_rows"
    assert refused(of_rows(f"<row>{CELL * 1001}</row>")) == "too_many_cells"
    # These are left unfinished, which a parser would report as damage.
    rows = formats.ods_row(formats.ods_cell(1.0), 2) * 51 + "<open>"
    assert refused(formats.zipped(formats.ods_parts({"General": rows}))) == "too_many_rows"
    assert refused(b"<table>" + b"<TR><TD>1" * 101) == "too_many_rows"
    start = b'<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet>'
    assert refused(start + b"<Row><Cell><Data/></Cell></Row>" * 101) == "too_many_rows"


@pytest.mark.parametrize(
    ("part", "limit"),
    [("xl/sharedStrings.xml", "SHARED_TEXT_BYTES"), ("xl/styles.xml", "PART_BYTES")],
)
def test_a_part_that_is_held_whole_has_a_limit(part, limit, monkeypatch):
    monkeypatch.setattr(limits, limit, 5000)
    assert refused(of_rows("", **{part: "<a/>".ljust(5001)})) == "file_too_large"
