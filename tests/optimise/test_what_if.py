"""A what-if gives what the same change gives when it is made in the workbook."""

from datetime import date

import pytest

from compliance import check
from compliance.errors import Refusal
from compliance.inputs.files import Inputs, read_inputs
from compliance.inputs.formats.opening import Document
from compliance.optimise.what_if import Changes, what_if
from tests.books import book_bytes, changed, check_book, small_book
from tests.conftest import ROOT

OFFER = {
    "Id": "z",
    "Clase": "renta fija",
    "Emisor": "Otra",
    "Cupón": 0.03,
    "Vencimiento": date(2024, 12, 31),
    "Precio de compra": 100,
    "Calificación": "AA",
}


def tried(book, **changes):
    inputs = Inputs(Document("libro.xlsx", book_bytes(book)))
    return what_if(inputs, "G", Changes(**changes), "es")


def with_lot(lot):
    book = small_book()
    book["Activos"].append({"Grupo": "G"} | lot)
    return book


def test_with_no_change_each_group_keeps_its_figures_and_is_a_simulation():
    demo = ROOT / "fixtures" / "demo.xlsx"
    for name, group in check(demo).groups.items():
        result = what_if(read_inputs(demo), name, Changes(), "es")
        assert (result.simulation, list(result.groups)) == ("what_if", [name])
        assert (result.groups[name].status, result.groups[name].figures) == (
            group.status,
            group.figures,
        )


@pytest.mark.parametrize(
    ("changes", "edited"),
    [
        ({"without": "A"}, small_book(Activos=[])),
        ({"cash": 50}, with_lot({"Id": "c", "Clase": "tesorería", "Valor de mercado": 50})),
        (
            {"rated": "a", "rating": "BBB"},
            changed(small_book(), "Activos", Calificación="BBB", Calificación_de_compra="AA"),
        ),
        (
            {"candidate": "z", "amount": 200},
            with_lot(OFFER | {"Nominal": 200, "Fecha de compra": date(2023, 12, 31)}),
        ),
    ],
    ids=["lot", "cash", "rating", "candidate"],
)
def test_each_change(changes, edited):
    found, expected = (
        x.groups["G"]
        for x in (tried(small_book(Candidatos=[OFFER]), **changes), check_book(edited))
    )
    assert (found.status, found.figures) == (expected.status, expected.figures)
    assert found.figures != check_book(small_book()).groups["G"].figures


def test_a_shifted_curve():
    book = small_book(Curvas=[{"Curva": "C", "Plazo": x, "Tipo": 0.03} for x in (1, 5)])
    figures = tried(changed(book, "Grupos", Método="duraciones"), shift=100).groups["G"].figures
    assert figures.liability_value == pytest.approx(40 / 1.04 + 1040 / 1.04**2)


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"without": "x"}, "no_such_lot"),
        ({"rated": "a", "rating": "buena"}, "not_a_rating"),
        ({"candidate": "z"}, "no_candidate"),
    ],
)
def test_a_change_that_cannot_be_made_is_refused(changes, code):
    with pytest.raises(Refusal) as caught:
        tried(small_book(), **changes)
    assert [x.code for x in caught.value.in_language("es").problems] == [code]
