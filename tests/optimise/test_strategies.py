import json
from datetime import date

import numpy as np
import pytest

from compliance.errors import Refusal
from tests.books import changed, write_book
from tests.optimise.support import CASH, checked, design, end_of, owing, public, trades, zero


def cents(amount):
    return pytest.approx(amount, abs=0.011)


def test_the_published_plan_is_matched_for_less(shared, inmuniza, tmp_path):
    book = shared / "examples" / "plan-2008.xlsx"
    options = ("--strategy", "exact", "--min-public", "0.5", "--out", tmp_path)
    assert inmuniza("optimise", book, "--group", "CASA", *options)[0] == 0
    found = json.loads((tmp_path / "propuesta.json").read_bytes())
    assert found["unrounded_cost"] == 14_566_358.53
    assert found["cost"] == cents(14_566_358.53)
    assert found["cost"] < 14_594_235
    state = sum(x["cost"] for x in found["trades"] if x["asset_class"] == "deuda pública")
    assert state / found["cost"] == pytest.approx(0.5, abs=1e-8)
    assert (
        inmuniza("check", tmp_path / "propuesta.xlsx", "--out", tmp_path, "--format", "json")[0]
        == 0
    )


def test_exact_buys_the_cheapest_bond_of_each_date():
    book = owing(
        {2024: 1000, 2025: 2000}, [zero("a", 2024, 97), zero("b", 2024, 96), zero("c", 2025, 92)]
    )
    found = design(book, "exact")
    assert trades(found) == {"b": 1000, "c": 2000}
    assert found.proposal.cost == 960 + 1840
    assert trades(found, "release") == {"a": 1000}


def test_exact_carries_an_early_premium_without_interest():
    book = owing({2024: 100, 2025: 2000}, [zero("c", 2025, 92)])
    changed(book, "Pasivos", Primas=600)
    assert trades(design(book, "exact")) == {"c": 2000 - 500}


def test_matching_reinvests_at_the_general_rate():
    found = design(owing({2025: 1020}, [zero("a", 2024, 96)]), "matching")
    assert trades(found)["a"] == cents(1020 / 1.02)


def test_matching_uses_the_deficit_allowed_at_the_year_end():
    # Borrowing at 1.5 x 2% is cheaper than the first bond, up to 12.5% of the year's payments.
    # It is repaid in January: a longer deficit would outlast the three months' payments.
    january = date(2025, 1, 31)
    book = owing({2024: 1000}, [zero("a", 2024, 99), zero("b", 2025, 90, Vencimiento=january)])
    book["Pasivos"].append({"Grupo": "G", "Fecha": january, "Prestaciones": 100})
    assert trades(design(book, "matching")) == {
        "a": cents(875),
        "b": cents(100 + 125 * 1.03 ** (1 / 12)),
    }
    safer = design(book, "matching", margin=0.1)
    assert trades(safer)["a"] == cents(1000 - 125 * 0.9)
    assert checked(safer).figures.final_balance == cents(0.1 * 1100)


def test_cash_is_bought_where_no_bond_pays_in_time():
    found = design(owing({2024: 1020}, [zero("late", 2030, 80), CASH]), "matching")
    assert trades(found) == {"caja": cents(1000)}


def test_the_months_that_cannot_be_met_are_named():
    found = design(owing({2024: 1000, 2025: 500}, [zero("a", 2025, 94)]), "exact")
    assert (found.proposal.status, found.workbook, found.proposal.cost) == (
        "infeasible",
        None,
        None,
    )
    assert [(x.day, x.amount) for x in found.proposal.obstacles] == [(end_of(2024), cents(1000))]
    first = design(
        owing({2024: 1000, 2025: 500}, [zero("a", 2025, 94)]), "matching"
    ).proposal.obstacles[0]
    assert (first.day, first.amount) == (end_of(2024), cents(875))


def test_a_duration_out_of_reach_is_named():
    found = design(owing({2033: 1000}, [zero("a", 2025, 94)], Método="duraciones"), "duration")
    missed = {x.kind: x.amount for x in found.proposal.obstacles}
    assert missed["duration"] == pytest.approx((0.8 * 10 - 2) / 1.03)
    assert "point" in missed


@pytest.mark.parametrize(("strategy", "options"), [("duration", {}), ("horizon", {"horizon": 2})])
def test_positive_congruence(strategy, options):
    years = np.arange(1, 11)
    # The middle bonds are the cheapest, and alone they would be less convex than the payments.
    prices = 100 / 1.03**years * np.where(abs(years - 5.5) < 3, 0.97, 1)
    candidates = [
        zero(str(x), 2023 + x, y) for x, y in zip(years.tolist(), prices.tolist(), strict=True)
    ]
    book = owing(dict.fromkeys(range(2024, 2034), 1e6), candidates, Método="duraciones")
    found = design(book, strategy, **options)
    held = np.array([trades(found).get(str(x), 0) for x in years])

    def convexity(flows):
        return np.average(years * (years + 1), weights=flows / 1.03**years)

    assert checked(found).status == "compliant"
    assert convexity(held) >= convexity(np.ones(10)) - 1e-6
    assert found.proposal.cost < 1e4 * prices.sum()
    assert (held[:2].tolist() == [1e6, 1e6]) == (strategy == "horizon")


def test_shares_and_caps():
    offers = [
        zero("a", 2025, 80, Emisor="Una, S.A.", Calificación="A"),
        zero("b", 2025, 80, Emisor="UNA SA"),
    ]
    book = owing({2025: 900}, [*offers, public("s", 2025, 100)])
    # Equal values: 500 x 0.80 = 400 x 1.00.
    for options in ({"min_public": 0.5}, {"max_issuer": 0.5}):
        assert trades(design(book, "exact", **options))["s"] == cents(400)
    assert trades(design(book, "exact", max_credit_group={2: 0.0})) == {"b": 900}


def test_maximum_nominals_and_lot_sizes():
    limited = zero("a", 2024, 90, **{"Nominal máximo": 650, "Tamaño de lote": 200})
    found = design(
        owing({2024: 1000}, [limited, zero("b", 2024, 95, **{"Tamaño de lote": 300})]), "exact"
    )
    # 400 + 600 costs 930; 600 + 600 costs 1,110; 200 + 900 costs 1,035.
    assert (trades(found), found.proposal.cost) == ({"a": 400, "b": 600}, 930)
    assert found.proposal.gap == pytest.approx(0, abs=1e-4)


def test_only_admitted_candidates_are_used():
    cheap = [
        zero("junk", 2024, 50, Calificación="CCC"),
        zero("unrated", 2024, 50, Calificación=None),
        zero("own", 2024, 50, Emisor="Tomadora"),
        zero("dollars", 2024, 50, Moneda="USD"),
        zero("unpriced", 2024, None),
        zero("share", 2024, 50, Clase="renta variable"),
    ]
    offers = [{"Emisor": "Otra"} | each for each in [*cheap, zero("good", 2024, 97)]]
    found = design(owing({2024: 1000}, offers, Tomador="Tomadora"), "matching")
    assert trades(found) == {"good": 1000}
    left_out = (
        cell.row for x in found.proposal.notices if x.code == "left_out" for cell in x.cells
    )
    assert sorted(left_out) == [2, 3, 4, 5, 6, 7]


def test_no_usable_candidate_is_no_portfolio():
    found = design(owing({2024: 1000}, [zero("junk", 2024, 50, Calificación="CCC")]), "matching")
    assert found.proposal.status == "infeasible"


@pytest.mark.parametrize(("declared", "status"), [(False, "rejected"), (None, "incomplete")])
def test_what_the_checker_does_not_pass_is_not_offered(declared, status):
    found = design(
        owing({2024: 1000}, [zero("a", 2024, 97)], Previsto_en_base_técnica=declared), "exact"
    )
    assert (found.proposal.status, found.workbook, found.proposal.trades) == (status, None, [])
    assert list(found.proposal.checks) == ["basis.provided"]


def test_bad_candidates_are_located(inmuniza, tmp_path):
    book = write_book(
        tmp_path / "b.xlsx", owing({2024: 1}, [zero("a", 2024, "caro"), zero("a", 2025, 90)])
    )
    code, _, errors = inmuniza(
        "optimise", book, "--group", "G", "--strategy", "exact", "--out", tmp_path
    )
    assert code == 2
    assert "Candidatos!F2" in errors and "Candidatos!A3" in errors
    assert inmuniza("check", book, "--out", tmp_path, "--format", "json")[0] != 2


@pytest.mark.parametrize(
    ("strategy", "options"),
    [
        ("horizon", {}),
        ("exact", {"horizon": 3}),
        ("exact", {"min_public": 50}),
        ("exact", {"margin": float("nan")}),
        ("exact", {"allow_sales": True}),
        ("exact", {"max_credit_group": {99: 0.1}}),
    ],
)
def test_bad_options_are_refused(strategy, options):
    with pytest.raises(Refusal):
        design(owing({2024: 1}, [zero("a", 2024, 97)]), strategy, **options)


@pytest.mark.parametrize("seed", range(6))
def test_a_random_design_complies_within_its_margin(seed):
    random, method = np.random.default_rng(seed), ("casamiento", "duraciones")[seed % 2]
    offers = [
        zero(
            f"b{x}",
            2024,
            random.uniform(95, 105),
            Cupón=0.03,
            Frecuencia=int(random.choice([1, 2, 4])),
            Vencimiento=date(2024 + x // 2, int(random.integers(1, 13)), 20),
        )
        for x in range(30)
    ]
    payments = {year: round(random.uniform(1e5, 1e6), 2) for year in range(2024, 2036)}
    book = owing(
        payments, [*offers, CASH], Método=method, Saldo=("diario", "simplificado")[seed % 3 == 0]
    )
    changed(book, "Pasivos", 2, Primas=5e4)
    group = checked(design(book, ("matching", "duration")[seed % 2], margin=0.02))
    assert group.status == "compliant"
    names = ("matching.final_balance", "matching.monthly", "duration.cover", "duration.ratio")
    margins = [group.checks[x].relative_margin for x in names if x in group.checks]
    assert margins and min(margins) >= 0.02 - 1e-6
