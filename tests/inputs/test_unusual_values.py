from datetime import date

import pytest
from openpyxl import load_workbook

import compliance
from tests.books import changed, check_book, small_book, write_book
from tests.conftest import DEMO


def notices(book):
    result = check_book(book)
    every = [*result.notices, *result.groups["G"].notices]
    return {x.code: [f"{cell.sheet}!{cell.cell}" for cell in x.cells] for x in every}


@pytest.mark.parametrize(
    ("cells", "code", "cell"),
    [
        ({"Precio de compra": 0.98}, "odd_price", "I2"),
        ({"Precio de compra": 9800}, "odd_price", "I2"),
        ({"Amortización": 1}, "odd_price", "K2"),
        ({"Valor de mercado": 101}, "odd_market_value", "K2"),
        ({"Valor de mercado": 1_010_000}, "odd_market_value", "K2"),
        ({"Importe de compra": 1.02}, "odd_amount", "K2"),
        ({"ISIN": "ES0000000001"}, "wrong_isin", "K2"),
        ({"Vencimiento": date(2023, 6, 30), "Fecha de compra": date(2020, 1, 1)}, "matured", "G2"),
    ],
)
def test_a_probable_slip_in_a_lot_is_flagged(cells, code, cell):
    assert notices(changed(small_book(), "Activos", **cells))[code] == [f"Activos!{cell}"]


def test_a_repeated_row_is_flagged_and_counted():
    book = small_book()
    book["Pasivos"].append(book["Pasivos"][0])
    book["Activos"].append(book["Activos"][0] | {"Id": "b"})
    assert sorted(notices(book)["repeated_row"]) == ["Activos!B3", "Pasivos!B4"]
    assert check_book(book).groups["G"].yearly_flows["2024"].benefits == 80


def test_sound_workbooks_raise_no_doubt(shared):
    for path in (
        DEMO,
        shared / "examples" / "aseguradora-2026.xlsx",
        shared / "examples" / "plan-2008.xlsx",
    ):
        assert [each.message for each in compliance.check(path).notices if each.cells] == []


def test_a_marked_copy_colours_and_comments_each_faulty_cell(inmuniza, tmp_path):
    book = changed(small_book(), "Activos", Nominal="mil", Emisor="=1+1", Clase="=cuadros")
    path = write_book(tmp_path / "b.xlsx", book)
    before = path.read_bytes()
    assert inmuniza("check", path, "--out", tmp_path, "--format", "json", "--mark-errors")[0] == 2
    marked = load_workbook(tmp_path / "libro-revisado.xlsx")
    lots = marked["Activos"]
    assert [x.coordinate for x in lots[2] if x.comment and x.fill.fgColor.rgb == "00FFC7CE"] == [
        "C2",
        "E2",
    ]
    assert "«mil» no es un número" in lots["E2"].comment.text
    assert (lots["D2"].value, lots["D2"].data_type) == ("=1+1", "s")
    assert [x.value for x in marked["Problemas"]["A"][1:]] == [
        "Activos!C2 (Clase)",
        "Activos!E2 (Nominal)",
    ]
    assert path.read_bytes() == before

    lots["C2"], lots["E2"] = "renta fija", 1000
    marked.save(tmp_path / "mended.xlsx")
    assert compliance.check(tmp_path / "mended.xlsx").status == "compliant"


def test_the_marked_copy_never_replaces_the_input(inmuniza, tmp_path):
    path = write_book(
        tmp_path / "libro-revisado.xlsx", changed(small_book(), "Activos", Nominal="mil")
    )
    code, _, errors = inmuniza(
        "check", path, "--out", tmp_path, "--format", "json", "--mark-errors"
    )
    assert code == 2
    assert "es un archivo de entrada" in errors
