"""The properties prove nothing unless the books are what they are meant to be."""

import pytest

from tests.books import check_book
from tests.law.properties.books import DAYS, IMMUNISED, METHODS, day_of, sheets_of
from tests.law.properties.faults import FAULTS
from tests.law.properties.samples import SOUND, SPOILT, book_of, result_of, under


@pytest.mark.parametrize("method", METHODS)
def test_each_method_has_books_that_comply_fail_and_are_incomplete(method):
    assert {result_of(each).status for each in under(method, SOUND)} == {"compliant"}
    spoilt = {result_of(each).status for each in under(method, SPOILT)}
    assert spoilt == {"non_compliant", "incomplete"}


def test_each_fault_stops_the_check_that_it_names():
    for sample in SPOILT:
        fault = FAULTS[sample[0]]
        assert result_of(sample).checks[fault.check].status == fault.status, sample


def test_the_sound_immunised_books_have_every_feature_and_date():
    books = [book_of(each) for each in SOUND if each[2] in IMMUNISED]
    rows = [(name, row) for book in books for name, own in sheets_of(book).items() for row in own]
    filled = {column for _, row in rows for column, value in row.items() if value}
    assert filled >= {"Estructura", "Próxima call", "Primas", "Reducción", "Valor de rescate"}
    assert filled >= {"Tomador", "Cubierto con RV", "TIR de compra", "Participación en beneficios"}
    assert {name for name, _ in rows} >= {"Flujos de activos", "Tipos a plazo", "Posiciones"}
    classes = {row.get("Clase") for _, row in rows}
    assert classes >= {"deuda pública", "renta fija", "permuta", "tesorería", "renta variable"}
    assert any("/" in row.get("Calificación", "") for _, row in rows)
    assert set(map(day_of, books)) == set(DAYS)


@pytest.mark.parametrize("method", METHODS)
def test_the_csvs_give_what_the_workbook_would(method):
    sample = under(method, SOUND)[-1]
    expected = check_book(book_of(sample)).groups["G"].figures.model_dump()
    assert result_of(sample).figures.model_dump() == pytest.approx(expected)
