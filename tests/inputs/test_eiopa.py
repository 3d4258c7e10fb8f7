from datetime import date

import pytest

import compliance
from compliance.engine.run import portfolio_of
from compliance.inputs.files import read_inputs
from tests.books import changed, small_book, write_book
from tests.conftest import DEMO
from tests.inputs.formats import zipped

JUNE = "EIOPA_RFR_20260630_Term_Structures.xlsx"


@pytest.fixture
def eiopa(shared):
    return shared / "data" / "eiopa" / JUNE


def book_of_2026(**group):
    book = changed(small_book(), "General", Fecha_de_valoración=date(2026, 6, 30), Tipo_máximo=0.02)
    book["Pasivos"] = [{"Grupo": "G", "Fecha": date(2036, 6, 30), "Prestaciones": 1000}]
    changed(book, "Activos", Vencimiento=date(2036, 6, 30))
    return changed(book, "Grupos", Fecha_de_inicio=date(2020, 1, 1), **group)


def codes(book, eiopa):
    with pytest.raises(compliance.InputError) as caught:
        compliance.check(book, eiopa=eiopa)
    return [(each.code, each.sheet) for each in caught.value.problems]


def test_the_published_curves_with_and_without_adjustment(eiopa, tmp_path):
    path = write_book(tmp_path / "b.xlsx", book_of_2026())
    curves = portfolio_of(read_inputs(path, eiopa=eiopa)).curves
    assert curves["EIOPA sin VA"].rates[[0, 9]].tolist() == [0.02592, 0.0285]
    # The file states an adjustment of 14 basis points.
    assert curves["EIOPA con VA"].rates[[0, 9]] == pytest.approx([0.02732, 0.0299], abs=1e-12)
    assert curves["EIOPA con VA"].terms[[0, -1]].tolist() == [1, 150]


def test_the_download_is_read_as_it_comes(eiopa, tmp_path):
    files = {"EIOPA_RFR_20260630_PD_Cod.xlsx": b"x", JUNE: eiopa.read_bytes()}
    (download := tmp_path / "June 2026.zip").write_bytes(zipped(files))
    path = write_book(tmp_path / "b.xlsx", book_of_2026())
    curves = portfolio_of(read_inputs(path, eiopa=download)).curves
    assert curves["EIOPA sin VA"].rates[[0, 9]].tolist() == [0.02592, 0.0285]


def test_the_adjusted_curve_is_the_default_ceiling_and_either_may_be_named(eiopa, tmp_path):
    book = book_of_2026(Método="duraciones", Curva="eiopa sin va", Tipo_de_prima=0.03)
    figures = (
        compliance.check(write_book(tmp_path / "b.xlsx", book), eiopa=eiopa).groups["G"].figures
    )
    assert figures.fallback_provision == pytest.approx(1000 / 1.0299**10, abs=1e-8)
    assert figures.liability_value == pytest.approx(1000 / 1.0285**10, abs=1e-8)


def test_a_group_in_another_currency_takes_that_currencys_curve(eiopa, tmp_path):
    path = write_book(tmp_path / "b.xlsx", book_of_2026(Moneda="GBP"))
    assert compliance.check(path, eiopa=eiopa).groups["G"].risk_free_curve == "EIOPA con VA GBP"


def test_a_copy_of_the_curve_in_the_workbook_must_agree(shared, eiopa, tmp_path):
    example = shared / "examples" / "aseguradora-2026.xlsx"
    assert compliance.check(example, eiopa=eiopa).groups == compliance.check(example).groups
    book = book_of_2026() | {"Curvas": [{"Curva": "EIOPA con VA", "Plazo": 10, "Tipo": 0.0285}]}
    assert codes(write_book(tmp_path / "b.xlsx", book), eiopa) == [("eiopa_disagrees", "Curvas")]


def test_another_dates_file_is_refused(eiopa):
    assert [code for code, _ in codes(DEMO, eiopa)] == ["eiopa_date"]
    december = eiopa.with_name("EIOPA_RFR_20251231_Term_Structures.xlsx")
    assert compliance.check(DEMO, eiopa=december).groups == compliance.check(DEMO).groups


def test_another_workbook_is_refused():
    assert codes(DEMO, DEMO) == [("not_eiopa", None)]
