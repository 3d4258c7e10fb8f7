"""Cells that are each readable, and together cannot be right."""

from datetime import date

import pytest

from compliance import InputError
from tests.books import changed, check_book, small_book


def problems_of(book):
    with pytest.raises(InputError) as caught:
        check_book(book)
    assert all(each.cause and each.mend for each in caught.value.problems)
    return [(x.code, x.sheet, x.row, x.column) for x in caught.value.problems]


@pytest.mark.parametrize(
    ("sheet", "cells", "code", "column"),
    [
        ("Activos", {"Grupo": "H"}, "unknown_group", "Grupo"),
        ("Activos", {"Clase": "cuadros"}, "unknown_word", "Clase"),
        ("Activos", {"Vencimiento": date(2023, 1, 1)}, "matures_before_purchase", "Vencimiento"),
        ("Activos", {"Fecha de compra": date(2024, 1, 1)}, "after_valuation", "Fecha de compra"),
        ("Activos", {"Próxima call": date(2023, 12, 30)}, "past_call", "Próxima call"),
        ("Activos", {"Próxima call": date(2026, 1, 1)}, "after_maturity", "Próxima call"),
        ("Activos", {"Primer cupón": date(2024, 12, 31)}, "needs_issue_date", "Emisión"),
        ("Activos", {"Primer cupón": date(2023, 6, 1)}, "coupon_off_schedule", "Primer cupón"),
        ("Activos", {"Frecuencia": 0}, "coupon_never_paid", "Frecuencia"),
        ("Activos", {"Frecuencia": 5}, "unknown_word", "Frecuencia"),
        ("Activos", {"Frecuencia": 1.2}, "unknown_word", "Frecuencia"),
        ("Activos", {"Precio de compra": 0}, "nothing_paid", "Precio de compra"),
        ("Activos", {"Moneda": "USD"}, "foreign_lot", "Moneda"),
        ("Activos", {"Nominal": "1.000,00 $"}, "foreign_amount", "Nominal"),
        ("Activos", {"Vencimiento": date(2174, 1, 1)}, "too_far", "Vencimiento"),
        ("Grupos", {"Curva": "otra"}, "unknown_curve", "Curva"),
        ("Grupos", {"Fecha de inicio": date(2024, 1, 1)}, "after_valuation", "Fecha de inicio"),
        ("Pasivos", {"Prestaciones": -40}, "negative", "Prestaciones"),
        ("Pasivos", {"Cubierto con RV": 40.01}, "covered_above_payments", "Cubierto con RV"),
    ],
)
def test_a_contradiction_is_refused_at_its_cell(sheet, cells, code, column):
    assert problems_of(changed(small_book(), sheet, **cells)) == [(code, sheet, 2, column)]


def test_a_repeated_lot_is_refused():
    book = small_book()
    book["Activos"] *= 2
    assert problems_of(book) == [("repeated_lot", "Activos", 3, "Id")]


def test_a_date_before_the_law_is_refused():
    book = changed(small_book(), "General", Fecha_de_valoración=date(1998, 12, 31))
    assert problems_of(book) == [("before_the_law", "General", 3, "Fecha de valoración")]


def test_listed_flows_must_reach_past_the_valuation_date_of_a_live_lot():
    flows = [{"Id": "a", "Fecha": date(2023, 12, 31), "Importe": 40}]
    book = small_book(**{"Flujos de activos": flows})
    assert problems_of(book) == [("flows_all_past", "Activos", 2, "Vencimiento")]


def test_forward_rates_may_not_overlap():
    rates = [
        {"Grupo": "G", "Desde": date(2024, month, 1), "Hasta": date(2025, 1, 1), "Tipo": 0.03}
        for month in (1, 6)
    ]
    book = small_book(**{"Tipos a plazo": rates})
    assert problems_of(book) == [("overlapping_periods", "Tipos a plazo", 3, "Desde")]


def test_policyholders_may_stand_on_separate_lines():
    result = check_book(changed(small_book(), "Grupos", Tomador="Matriz\nEmisora"))
    assert result.groups["G"].checks["assets.issuer"].status == "fail"
