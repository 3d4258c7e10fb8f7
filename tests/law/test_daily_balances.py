"""The monthly balances of seeded random portfolios, against a day-by-day calculation."""

from datetime import date, timedelta
from random import Random

import pytest

from tests.books import check_book

TODAY = date(2024, 6, 30)


def random_book(seed):
    draw = Random(seed)

    def day(first, last):
        return TODAY + timedelta(days=draw.randint(first, last))

    group = {"Método": "casamiento", "Previsto en base técnica": True, "Tipo de prima": 0.05}
    group |= {"Valor de rescate": 0, "Saldo inicial": -draw.randint(0, 500)}
    lots = [
        {
            "Id": f"L{at}",
            "Clase": draw.choice(["deuda pública", "renta fija"]),
            "Nominal": draw.randint(1000, 9000),
            "Cupón": draw.randint(0, 50) / 1000,
            "Frecuencia": draw.choice([1, 2, 4]),
            "Vencimiento": day(30, 2500),
            "Fecha de compra": day(-2000, -300),
            "Precio de compra": draw.randint(92, 104),
            "Calificación": draw.choice(["AA", "A", "BBB", "A/BBB"]),
        }
        for at in range(6)
    ]
    flows = [
        {"Fecha": day(-200, 2500), "Prestaciones": draw.randint(100, 2000), "Gastos": 10}
        for _ in range(30)
    ] + [{"Fecha": day(1, 60), "Primas": 300}]
    return {
        "General": {"Entidad": "Ejemplo", "Fecha de valoración": TODAY, "Tipo máximo": 0.03},
        "Grupos": [{"Grupo": "G", **group}],
        "Activos": [{"Grupo": "G", **lot} for lot in lots],
        "Pasivos": [{"Grupo": "G", **row} for row in flows],
        "Curvas": [{"Curva": "m", "Plazo": x, "Tipo": 0.02 + x / 1000} for x in (1, 10)],
    }


def group_of(book):
    return check_book(book).groups["G"]


def daily_balances(opening, flows, last_day, rate):
    """Art. 2.1 a day at a time: last month's balance and this month's flows grow apart."""
    brought, recent, day, balances = opening, 0.0, TODAY, []
    while True:
        day += timedelta(days=1)
        brought *= (1 + (rate if brought >= 0 else 1.5 * rate)) ** (1 / 365)
        recent = recent * (1 + rate) ** (1 / 365) + sum(x for when, x in flows if when == day)
        if (day + timedelta(days=1)).day == 1:
            brought, recent = brought + recent, 0.0
            balances.append(brought)
            if day >= last_day:
                return balances


@pytest.mark.parametrize("seed", range(6))
def test_monthly_balances_agree_with_a_day_by_day_reference(seed):
    book = random_book(seed)
    for lot in book["Activos"]:
        lot["Cupón"] = 0
    paid = [(x["Fecha"], -x["Prestaciones"] - x["Gastos"]) for x in book["Pasivos"][:-1]]
    received = [(lot["Vencimiento"], lot["Nominal"]) for lot in book["Activos"]]
    received.append((book["Pasivos"][-1]["Fecha"], book["Pasivos"][-1]["Primas"]))
    opening = book["Grupos"][0]["Saldo inicial"]
    expected = daily_balances(opening, paid + received, max(paid)[0], 0.03)
    assert group_of(book).months.balance == pytest.approx(expected, abs=0.00501)
