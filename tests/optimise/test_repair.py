from datetime import date, timedelta

import numpy as np
import pytest

from compliance.i18n import Translator
from compliance.optimise.tables import trade_rows
from tests.books import changed, check_book
from tests.optimise.support import SHORT, checked, design, end_of, owing, trades, zero


def test_a_compliant_group_needs_no_trade():
    found = design(owing({2024: 40, 2025: 1040}, []), "repair").proposal
    assert (found.status, found.cost, found.trades) == ("found", 0, [])


def test_repair_keeps_the_lots_and_buys_what_is_lacking():
    found = design(owing(SHORT, [zero("a", 2025, 90)]), "repair")
    assert trades(found) == {"a-2": 104.04}
    assert list(checked(found).assets) == ["a", "a-2"]
    assert (found.proposal.before.status, found.proposal.after.status) == (
        "non_compliant",
        "compliant",
    )


def test_with_no_candidates_it_adds_cash():
    assert design(owing(SHORT, []), "repair").proposal.cost == pytest.approx(
        104.04 / 1.02**2, abs=0.011
    )


def test_a_sale_pays_for_the_repair_and_no_more_is_sold():
    book = owing({2024: 500}, [zero("b", 2024, 96)])
    changed(book, "Activos", Cupón=0, Precio_de_compra=92, Valor_de_mercado=900)
    assert design(book, "repair").proposal.cost == 480
    found = design(book, "repair", allow_sales=True)
    assert trades(found, "sell") == {"a": pytest.approx(480 / 0.9, abs=0.011)}
    assert found.proposal.cost == pytest.approx(0, abs=0.011)


def test_a_lot_that_is_not_admitted_leaves_the_group():
    book = changed(owing({2025: 1000}, [zero("b", 2025, 90)]), "Activos", Calificación="CCC")
    found = design(book, "repair")
    assert (trades(found), trades(found, "release")) == ({"b": 1000}, {"a": 1000})


def test_the_rate_applied_and_the_provision_follow_the_new_assets():
    book = owing(SHORT, [], Tipo_aplicado=0.0399, Provisión_contabilizada=1000)
    found = design(book, "repair")
    after = found.proposal.after
    assert after.max_rate - 1e-6 < after.applied_rate <= after.max_rate < 0.0399
    assert after.booked_provision == round(after.provision, 2)
    assert {"applied_rate", "booked_provision"} <= {x.code for x in found.proposal.notices}


def test_surrenders_are_covered_at_market_value():
    book = owing({2024: 40, 2025: 1040}, [], Valor_de_rescate=950)
    assert design(book, "repair").proposal.status == "incomplete"
    changed(book, "Activos", Valor_de_mercado=900)
    assert trades(design(book, "repair")) == {"tesorería": 50}


def with_structure(swap_value):
    """The swap turns the bond's coupons into 1,102.50 at the end of 2025. 500 is due in 2024."""
    book = owing({2024: 500}, [zero("b", 2024, 96)])
    changed(book, "Activos", Estructura="E", Valor_de_mercado=1000)
    swap = {"Grupo": "G", "Id": "s", "Clase": "permuta", "Calificación": "A", "Estructura": "E"}
    swap |= {"Fecha de compra": end_of(2023), "Importe de compra": 0}
    book["Activos"].append(swap | {"Valor de mercado": swap_value})
    book["Flujos de activos"] = [
        {"Id": "s", "Fecha": end_of(year), "Importe": amount}
        for year, amount in ((2024, -40), (2025, 62.5))
    ]
    return book


@pytest.mark.parametrize("swap_value", [20, 0, -30])
def test_a_structure_is_sold_whole(swap_value):
    found = design(with_structure(swap_value), "repair", allow_sales=True)
    assert (trades(found, "sell"), trades(found)) == ({"a": 1000, "s": None}, {"b": 500})
    assert (found.proposal.cost, found.proposal.gap) == (480 - 1000 - swap_value, None)


def test_a_structure_with_an_unknown_value_is_not_sold():
    found = design(with_structure(None), "repair", allow_sales=True)
    assert (trades(found, "sell"), found.proposal.cost) == ({}, 480)


def test_a_structure_is_kept_whole_where_selling_a_part_would_pay():
    book = with_structure(0)
    book["Pasivos"].append({"Grupo": "G", "Fecha": end_of(2025), "Prestaciones": 600})
    book["Candidatos"][0]["Nominal máximo"] = 500
    found = design(book, "repair", allow_sales=True)
    assert trades(found, "sell") == {} and list(checked(found).assets) == ["a", "s", "b"]


@pytest.mark.parametrize(("swap_value", "action"), [(10, "sell"), (None, "release")])
def test_a_refused_structure_leaves_whole(swap_value, action):
    book = changed(with_structure(swap_value), "Activos", 1, Calificación="CCC")
    assert list(trades(design(book, "repair", allow_sales=True), action)) == ["a", "s"]


def with_opening_deficit(today, past_payments):
    """300 is owed at the start. The bond repays it the next day, and meets the one payment."""
    book = owing({}, [], Saldo_inicial=-300)
    changed(book, "General", Fecha_de_valoración=today)
    changed(book, "Activos", Fecha_de_compra=date(2022, 12, 31), Cupón=0, Precio_de_compra=97)
    changed(book, "Activos", Vencimiento=today + timedelta(1))
    book["Pasivos"] = [{"Grupo": "G", "Fecha": end_of(2024), "Prestaciones": 600}]
    if past_payments:
        book["Pasivos"].append({"Grupo": "G", "Fecha": today, "Prestaciones": past_payments})
    return book


def with_cash(book, amount):
    cash = {"Grupo": "G", "Id": "c", "Clase": "tesorería", "Valor de mercado": amount}
    return check_book(book | {"Activos": [*book["Activos"], cash]}).groups["G"]


# A month-end allows the last three months' payments, and 31 December 12.5% of the year's.
@pytest.mark.parametrize(
    ("today", "needed"), [(date(2023, 9, 30), 300 - 80.08), (end_of(2023), 300 - 10.01)]
)
def test_the_opening_deficit_is_cured_to_the_cent(today, needed):
    book, needed = with_opening_deficit(today, 80.08), round(needed, 2)
    remedy = check_book(book).groups["G"].cash_remedy
    assert (remedy.amount, remedy.first_breach) == (needed, today)
    assert with_cash(book, needed).status == "compliant"
    assert with_cash(book, needed - 0.01).status == "non_compliant"
    assert trades(design(book, "repair")) == {"tesorería": needed}


def test_with_no_past_payments_a_repair_clears_the_opening_deficit():
    found = design(with_opening_deficit(date(2023, 9, 30), None), "repair")
    assert (found.proposal.before.status, trades(found)) == ("incomplete", {"tesorería": 300})


def test_cash_is_contributed_and_not_bought():
    found = design(with_opening_deficit(date(2023, 9, 30), None), "repair")
    assert trade_rows(found.proposal, Translator("es"))[1][:2] == ["Aportar", "tesorería"]


def test_the_cash_remedy_is_in_the_result():
    remedy = check_book(owing(SHORT, [])).groups["G"].cash_remedy
    assert (remedy.amount, remedy.day, remedy.first_breach) == (100, end_of(2023), end_of(2025))
    assert "100,00" in remedy.message and "solo subsana" not in remedy.message
    unfounded = check_book(owing(SHORT, [], Previsto_en_base_técnica=False)).groups["G"]
    assert "solo subsana" in unfounded.cash_remedy.message
    assert check_book(owing({2024: 40, 2025: 1040}, [])).groups["G"].cash_remedy is None


@pytest.mark.parametrize("seed", range(8))
def test_the_cash_remedy_cures_and_a_cent_less_does_not(seed):
    random = np.random.default_rng(seed)
    book = owing(
        {}, [], Saldo=("diario", "simplificado")[seed % 2], Saldo_inicial=-300 * (seed > 5)
    )
    changed(book, "General", Tipo_máximo=(0.02, 0.0, -0.004)[seed % 3])
    book["Pasivos"] = [
        {
            "Grupo": "G",
            "Fecha": date(year, month, 20),
            "Prestaciones": round(random.uniform(20, 200), 2),
        }
        for year in (2023, 2024, 2025)
        for month in range(1, 13)
    ]
    remedy = check_book(book).groups["G"].cash_remedy
    assert with_cash(book, remedy.amount).status == "compliant"
    assert with_cash(book, remedy.amount).figures.max_rate == pytest.approx(remedy.max_rate)
    assert with_cash(book, remedy.amount - 0.01).status == "non_compliant"
    if book["General"]["Tipo máximo"] >= 0:  # Else route (a), which is not modelled, is cheaper.
        assert design(book, "repair").proposal.cost == pytest.approx(remedy.amount, abs=0.011)
