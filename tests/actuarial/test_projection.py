import random
from collections import defaultdict
from datetime import date

import numpy as np
import pytest

from compliance.actuarial import cohorts
from tests.actuarial import reference
from tests.actuarial.support import insured, policy, policy_book, table_rows

TABLES = [
    *table_rows("estática", {x: min(0.004 * 1.11 ** (x - 55), 1) for x in range(55, 109)}),
    *table_rows(
        "generacional",
        {x: 0.003 * 1.1 ** (x - 55) for x in range(55, 112)},
        Lambda=0.015,
        **{"Año base": 2012},
    ),
    {"Tabla": "generacional", "Edad": 112, "qx": 1, "Lambda": 0, "Año base": 2012},
    *table_rows("invalidez", {x: 0.01 + x / 5000 for x in range(55, 70)}),
    *table_rows("caídas", {x: 0.08 - x / 2000 for x in range(55, 90)}),
]
FREQUENCIES = (1, 2, 3, 4, 6, 12)


def random_policy(rng, today):
    def in_months(months):
        year, month = divmod(reference.month(today) + months, 12)
        return date(year, month + 1, 1)

    def birth():
        # Half of them share two cohorts, one of them in a table's last months.
        return in_months(-rng.choice([12 * 66 + 5, 12 * 108, *rng.sample(range(660, 1296), 2)]))

    def sometimes(chance=0.5):
        return rng.random() < chance

    lives, term = ("estática", "generacional"), rng.choice([0, 1, 12, *rng.sample(range(400), 3)])
    row = policy(Tabla=rng.choice(lives), Nacimiento=birth())
    row |= {"Gastos prestación": rng.choice([0, 0.02]), "Gastos prima": rng.choice([0, 0.05])}
    if sometimes():
        row |= {"Vencimiento": in_months(term), "Capital supervivencia": rng.choice([0, 7000])}
    if sometimes(0.7):
        row |= {
            "Capital fallecimiento": rng.choice([0, 3000]),
            "Renta anual": rng.randint(100, 9000),
            "Pagos al año": rng.choice(FREQUENCIES),
            "Primer pago": in_months(min(term, rng.choice([-31, 0, 1, 12, 13, 70]))),
            "Crecimiento": rng.choice([0, 0.02, -0.01]),
        }
        if sometimes():
            row |= {"Reversión": 0.6, "Sexo 2": "M", "Nacimiento 2": birth()}
            row |= {"Tabla 2": rng.choice(lives)} if sometimes() else {}
    if sometimes():
        start = min(term, rng.randint(-3, 14))
        row |= {"Prima anual": rng.randint(100, 9000), "Primas al año": rng.choice(FREQUENCIES)}
        row |= {"Próxima prima": in_months(start)}
        row |= {"Última prima": in_months(rng.randint(start, term))} if sometimes() else {}
    if sometimes(0.3):
        row |= {"Tabla invalidez": "invalidez", "Capital invalidez": rng.choice([0, 5000])}
    if sometimes(0.3):
        row |= {"Tabla rescate": "caídas", "Valor de rescate": rng.randint(0, 4000)}
    return row


@pytest.mark.parametrize(
    ("today", "assumption"),
    [
        (date(2023, 12, 31), "uniforme"),
        (date(2024, 6, 15), "uniforme"),
        (date(2023, 12, 31), "fuerza constante"),
        (date(2024, 6, 15), "Balducci"),
    ],
)
def test_flows_and_values_agree_with_a_plain_projection(today, assumption, monkeypatch):
    # Small batches, so that a few policies cross the boundaries that a million do.
    monkeypatch.setattr(cohorts, "_CELLS_PER_BATCH", 600)
    rng, tables = random.Random(f"{today}{assumption}"), defaultdict(dict)
    for row in TABLES:
        tables[row["Tabla"]][row["Edad"]] = row
    policies = [random_policy(rng, today) for _ in range(60)]
    group = insured(policy_book(policies, TABLES, today, assumption))
    totals, values = np.zeros((12 * 60, 3)), []
    for each in policies:
        values.append(0.0)
        for number, amounts in reference.flows(each, tables, today, assumption).items():
            ahead = number - reference.month(today)
            totals[ahead] += amounts
            # Under 30E/360 a month ends on its 30th, except February.
            year, is_february = number // 12, number % 12 == 1
            last = 28 + (year % 4 == 0) if is_february else 30
            term = (30 * ahead + last - min(today.day, 30)) / 360
            values[-1] += (amounts[0] + amounts[1] - amounts[2]) / 1.02**term
    summary, found = group.projection.summary, np.zeros_like(totals)
    months = [reference.month(x) - reference.month(today) for x in summary.dates.tolist()]
    found[months] = np.column_stack([summary.benefits, summary.expenses, summary.premiums])
    assert found == pytest.approx(totals, abs=1e-3)
    assert group.valuation().unfloored == pytest.approx(values, abs=1e-3)
    floors = [each.get("Valor de rescate", 0) for each in policies]
    assert group.valuation().provisions == pytest.approx(np.maximum(values, floors), abs=1e-3)


def test_the_published_term_insurance_on_grm95(shared):
    cover = policy(Tabla="GR95", Nacimiento=date(1968, 12, 1), Vencimiento=date(2034, 12, 31))
    book = policy_book([cover | {"Capital fallecimiento": 300_000}], [])
    summary = insured(book, tables=shared / "data" / "mortality").projection.summary
    yearly = summary.benefits.reshape(11, 12).sum(axis=1)
    assert yearly.round(2).tolist() == [
        1881.24, 2022.77, 2175.42, 2340.23, 2518.12, 2709.79, 2915.87, 3136.74, 3351.80, 3549.95,
        3744.65,
    ]  # fmt: skip
    for rate, value in {0.026: 25_971.23, 0.03192246: 25_102.31, 0.03240292: 25_033.68}.items():
        assert yearly @ (1 + rate) ** -(np.arange(11) + 0.5) == pytest.approx(value, abs=0.005)
