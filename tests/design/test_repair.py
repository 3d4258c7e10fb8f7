from datetime import date

import numpy as np
import pytest

from tests.books import changed, check_book
from tests.design.support import checked, design, end_of, owing, trades, zero

# The group's own bond pays 40 at the end of 2024 and 1,040 at the end of 2025.
SHORT = {2024: 40, 2025: 1040 + 104.04}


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


def test_the_cash_remedy_is_in_the_result():
    remedy = check_book(owing(SHORT, [])).groups["G"].cash_remedy
    assert (remedy.amount, remedy.day, remedy.first_breach) == (100, end_of(2023), end_of(2025))
    assert "100,00" in remedy.message and "No basta" not in remedy.message
    unfounded = check_book(owing(SHORT, [], Previsto_en_base_técnica=False)).groups["G"]
    assert "No basta" in unfounded.cash_remedy.message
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

    def with_cash(amount):
        cash = {"Grupo": "G", "Id": "c", "Clase": "tesorería", "Valor de mercado": amount}
        return check_book(book | {"Activos": [*book["Activos"], cash]}).groups["G"]

    assert with_cash(remedy.amount).status == "compliant"
    assert with_cash(remedy.amount).figures.max_rate == pytest.approx(remedy.max_rate)
    assert with_cash(remedy.amount - 0.01).status == "non_compliant"
