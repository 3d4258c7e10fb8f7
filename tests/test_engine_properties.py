"""What must hold for any portfolio, on seeded random ones."""

from copy import deepcopy
from datetime import date, timedelta
from random import Random

import pytest

from compliance import InputError
from tests.books import check_book
from tests.test_legal_cases import CASES

TODAY = date(2024, 6, 30)
METHODS = ("casamiento", "duraciones")
AMOUNTS = ("Nominal", "Valor de mercado", "Prestaciones", "Gastos", "Primas", "Saldo inicial")


def random_book(seed, method):
    draw = Random(seed)

    def day(first, last):
        return TODAY + timedelta(days=draw.randint(first, last))

    group = {"Método": method, "Previsto en base técnica": True, "Tipo de prima": 0.05}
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


def statuses(group):
    return {rule: check.status for rule, check in group.checks.items()}


def scaled(row, factor):
    return {name: value * factor if name in AMOUNTS else value for name, value in row.items()}


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("seed", range(3))
def test_scaling_every_amount_keeps_the_rate_and_the_verdicts(seed, method):
    book = random_book(seed, method)
    larger = book | {
        sheet: [scaled(row, 1000) for row in book[sheet]]
        for sheet in ("Grupos", "Activos", "Pasivos")
    }
    before, after = group_of(book), group_of(larger)
    assert after.figures.method_rate == pytest.approx(before.figures.method_rate, abs=1e-10)
    assert after.figures.provision == pytest.approx(1000 * before.figures.provision)
    assert statuses(after) == statuses(before)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("seed", range(3))
def test_splitting_and_reordering_rows_changes_nothing(seed, method):
    book, draw = random_book(seed, method), Random(seed)
    lots = [
        scaled(lot, part) | {"Id": f"{lot['Id']}-{part}"}
        for lot in book["Activos"]
        for part in (0.25, 0.75)
    ]
    flows = [scaled(row, 0.5) for row in book["Pasivos"] * 2]
    draw.shuffle(lots)
    draw.shuffle(flows)
    before, after = group_of(book), group_of(book | {"Activos": lots, "Pasivos": flows})
    one, other = (x.figures.model_dump(exclude_none=True) for x in (before, after))
    assert other.pop("usable") == one.pop("usable")
    assert other == pytest.approx(one, rel=1e-9)
    assert statuses(after) == statuses(before)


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
    book = random_book(seed, "casamiento")
    for lot in book["Activos"]:
        lot["Cupón"] = 0
    paid = [(x["Fecha"], -x["Prestaciones"] - x["Gastos"]) for x in book["Pasivos"][:-1]]
    received = [(lot["Vencimiento"], lot["Nominal"]) for lot in book["Activos"]]
    received.append((book["Pasivos"][-1]["Fecha"], book["Pasivos"][-1]["Primas"]))
    opening = book["Grupos"][0]["Saldo inicial"]
    expected = daily_balances(opening, paid + received, max(paid)[0], 0.03)
    assert group_of(book).months.balance == pytest.approx(expected, abs=0.00501)


# Every cell of these compliant books is needed, but for those that have a default or are optional.
BLANKED = {
    "ratings: Exceptional purchases may be exactly 5% of the assets": {
        "Activos.0.Fecha de compra",
        "Activos.0.Calificación de compra",
        "Activos.1.Calificación de compra",
    },
    "provision: The rate and the provision may be exactly at their limits": {
        "Grupos.0.Fecha de inicio",
        "Grupos.0.Tipo aplicado",
        "Grupos.0.Provisión contabilizada",
    },
    "equity: Equity exactly at every limit complies, and its payments leave the tests": {
        "Grupos.0.Provisión contabilizada"
    },
}


@pytest.mark.parametrize("name", BLANKED)
def test_blanking_a_cell_never_crashes_and_a_needed_one_never_complies(name):
    book, _ = CASES[name]
    assert check_book(book).status == "compliant"
    harmless = set()
    for sheet in ("Grupos", "Activos", "Pasivos"):
        for at, row in enumerate(book[sheet]):
            for column in row:
                blanked = deepcopy(book)
                blanked[sheet][at][column] = None
                try:
                    status = check_book(blanked).status
                except InputError:
                    continue
                if status == "compliant":
                    harmless.add(f"{sheet}.{at}.{column}")
    assert harmless == BLANKED[name]
