"""Doubts and warnings that only several groups together can show."""

import pytest

from compliance.inputs.files import Inputs
from compliance.inputs.formats.opening import Document
from compliance.outputs.one_group import run_group
from tests.books import book_bytes, changed, check_book, small_book
from tests.outputs.dossier.pdfs import pdf_of, verified

ISIN, OTHER_ISIN = "XS0000000009", "XS0000000017"


def twin_groups(**sheets):
    """G and H are each assigned 1000 of the same bond, bought on the same day at the same price."""
    book = changed(small_book(**sheets), "Activos", ISIN=ISIN)
    for sheet in ("Grupos", "Activos", "Pasivos"):
        book[sheet] += [row | {"Grupo": "H"} for row in book[sheet]]
    return changed(book, "Activos", 1, Id="b")


def levels(result):
    return {each.code: each.level for each in result.notices}


def alone(book, group):
    return run_group(Inputs(Document("libro.xlsx", book_bytes(book))), group)


def test_the_same_purchase_in_two_groups_gets_a_warning_until_the_custodian_confirms_it():
    assert levels(check_book(twin_groups())) == {"assigned_twice": "warning"}
    assert levels(check_book(changed(twin_groups(), "Activos", 1, Precio_de_compra=99))) == {}
    confirmed = check_book(twin_groups(Posiciones=[{"ISIN": ISIN, "Nominal": 2000}]))
    assert (confirmed.status, levels(confirmed)) == ("compliant", {})


def test_lots_of_one_isin_with_different_terms_get_a_warning():
    book = changed(twin_groups(), "Activos", 1, Cupón=0.05, Precio_de_compra=101)
    assert levels(check_book(book)) == {"isin_differs": "warning"}


@pytest.mark.parametrize(
    ("statement", "status"),
    [
        ({"ISIN": ISIN, "Nominal": 2000}, "compliant"),
        ({"ISIN": ISIN, "Nominal": 1999}, "incomplete"),
        ({"ISIN": OTHER_ISIN, "Nominal": 2000}, "incomplete"),
    ],
)
def test_a_group_checked_alone_still_counts_what_the_others_hold(statement, status):
    book = twin_groups(Posiciones=[statement])
    whole, one = check_book(book).groups["H"], alone(book, "H").result.groups["H"]
    assert whole.status == one.status == status
    assert one.checks["data.holdings"] == whole.checks["data.holdings"]


def test_a_one_group_dossier_with_a_doubt_from_another_group_verifies():
    explanation = {"Grupo": "H", "Duda": "data.holdings", "Texto": "Se liquida en enero."}
    book = twin_groups(Posiciones=[{"ISIN": ISIN, "Nominal": 1000}], Aclaraciones=[explanation])
    checked = alone(book, "H")
    assert checked.result.groups["H"].checks["data.holdings"].explanations
    assert verified(pdf_of(checked), book_bytes(book))[0] == ""


def test_a_group_in_another_currency_takes_the_euros_curve_neither_by_default_nor_by_name():
    book = twin_groups(Curvas=[{"Curva": "mercado", "Plazo": 1, "Tipo": 0.03}])
    changed(book, "Grupos", 1, Método="duraciones", Tipo_de_prima=0.04)
    assert check_book(book).groups["H"].status == "compliant"
    changed(book, "Grupos", 1, Moneda="JPY", Tipo_máximo=0.005)
    (blank,) = check_book(book).groups["H"].checks["duration.cover"].missing
    assert blank.cells[0].column == "Curva"
    changed(book, "Grupos", 1, Curva="mercado")
    for result in (check_book(book), alone(book, "H").result):
        assert result.groups["H"].checks["data.curve"].status == "not_evaluable"
        assert "JPY" in result.groups["H"].checks["data.curve"].message


def test_an_explanation_for_no_group_gets_a_warning():
    rows = [{"Grupo": "Z", "Duda": "data.scale", "Texto": "Un grupo ya cerrado."}]
    result = check_book(small_book(Aclaraciones=rows))
    assert (result.status, levels(result)) == ("compliant", {"idle_explanation": "warning"})
