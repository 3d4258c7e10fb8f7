from datetime import date

import pytest

from tests.books import changed, check_book
from tests.risk.support import due, flat_book, group_of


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


def swapped(bond="AA", swap="A", structure="E"):
    """The swap turns the bond's coupons into 1,102.50 after two years: together they yield 5%."""
    book = flat_book(Pasivos=[due(2, 1102.5)])
    bought = {"Calificación de compra": "AA", "Estructura": structure}
    book["Activos"][0] |= bought | {"Calificación": bond}
    terms = {"Id": "s", "Clase": "permuta", "Calificación": swap, "Importe de compra": 0}
    book["Activos"].append({"Grupo": "G", "Fecha de compra": date(2023, 12, 31)} | bought | terms)
    book["Flujos de activos"] = [
        {"Id": "s", "Fecha": date(year, 12, 31), "Importe": amount}
        for year, amount in ((2024, -40), (2025, 62.5))
    ]
    return book


def test_a_structure_falls_with_its_worst_lot():
    found = group_of(swapped()).risk.downgrades
    # The swap goes from A to BBB, BB and B, and then takes the bond out with it.
    rates = [each.max_rate for each in found.outcomes[:3]]
    assert rates == pytest.approx([0.05 * factor for factor in (0.89, 0.80, 0.63)])
    assert found.first_breach.size == 4
    assert {"assets.rating", "matching.final_balance"} <= set(found.first_breach.failing)


def test_a_downgrade_does_not_raise_the_rate_through_a_swap_that_pays_out():
    # On its own, the swap brings 100 now and pays 108 in two years. It keeps that value of -100.
    book = swapped(structure=None)
    changed(book, "Activos", 1, Importe_de_compra=-100)
    changed(book, "Activos", 0, Clase="deuda pública", País="ES", Cupón=0, Precio_de_compra=92)
    book["Flujos de activos"] = [{"Id": "s", "Fecha": date(2025, 12, 31), "Importe": -108}]
    book["Pasivos"] = [due(2, 892)]
    group = group_of(book)
    bond = 1000 / (1 + 0.95 * ((1000 / 920) ** 0.5 - 1)) ** 2
    rate = (892 / (bond - 100)) ** 0.5 - 1
    assert group.figures.max_rate == pytest.approx(rate)
    assert [x.max_rate for x in group.risk.downgrades.outcomes[:3]] == pytest.approx([rate] * 3)


def test_scenarios_run_the_legal_checks_alone():
    # One group down, A/B becomes BBB/CCC: a doubt in a workbook, but no breach of the law.
    book = changed(flat_book(), "Activos", Calificación="A/B", TIR_de_compra=0.06)
    group = group_of(book)
    assert group.checks["data.yield"].status == "not_evaluable"
    found = group.risk.downgrades
    assert (found.already_undecided, found.outcomes[0].undecided) == ([], [])
    assert group.figures.max_rate == pytest.approx(0.04 * (0.92 + 0.63) / 2)
    assert found.outcomes[0].max_rate == pytest.approx(0.04 * 0.89)
