from datetime import date

import pytest

from tests.analysis.support import due, flat_book, group_of
from tests.books import changed, check_book


def with_cash(payments):
    """100 in cash, and 1000 at the year's end."""
    book = changed(flat_book(Pasivos=payments), "Activos", Cupón=0, Precio_de_compra=96)
    changed(book, "Activos", Vencimiento=date(2024, 12, 31), Valor_de_mercado=960)
    book["Activos"].append({"Grupo": "G", "Id": "c", "Clase": "tesorería", "Nominal": 100})
    return changed(book, "Grupos", Valor_de_rescate=900, Tipo_de_prima=0.02, Tipo_general=0.02)


def test_surrenders_break_the_match_once_they_exceed_the_cash():
    found = group_of(with_cash([due(1, 1000)])).risk.surrenders
    # 100 / 900 is 11.11...%.
    assert (found.first_breach.size, found.first_breach.failing) == (0.1112, ["matching.monthly"])
    assert [bool(each.failing) for each in found.outcomes] == [False, False, True, True, True]


@pytest.mark.parametrize(("share", "status"), [(0.1111, "pass"), (0.1112, "fail")])
def test_a_workbook_with_that_surrender_agrees(share, status):
    paid = {"Grupo": "G", "Fecha": date(2024, 1, 1), "Prestaciones": 900 * share}
    book = with_cash([paid, due(1, 1000 * (1 - share))])
    assert check_book(book).groups["G"].checks["matching.monthly"].status == status


@pytest.mark.parametrize(("rating", "steps"), [("AA", 5), ("A", 4), ("BBB", 3), ("AA/Baa2", 5)])
def test_a_lot_bought_well_is_admitted_down_to_group_five(rating, steps):
    found = group_of(changed(flat_book(), "Activos", Calificación=rating)).risk.downgrades
    assert found.first_breach.size == steps
    assert "assets.rating" in found.first_breach.failing
    assert not any(each.failing for each in found.outcomes[:-1])


@pytest.mark.parametrize(("applied", "breaks"), [(0.0368, False), (0.0369, True)])
def test_one_group_down_lowers_the_maximum_rate(applied, breaks):
    found = group_of(changed(flat_book(), "Grupos", Tipo_aplicado=applied)).risk.downgrades
    assert found.outcomes[0].max_rate == pytest.approx(0.92 * 0.04)
    assert found.outcomes[0].failing == (["rate.applied"] if breaks else [])


def test_what_already_fails_is_not_blamed_on_the_shock():
    found = group_of(changed(flat_book(), "Grupos", Tipo_aplicado=0.05)).risk.downgrades
    assert (found.already_failing, found.outcomes[0].failing) == (["rate.applied"], [])
