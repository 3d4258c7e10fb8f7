"""Floors, premiums, the path and the listing. 90% reach one year and 72% two; the rate is 2%."""

import csv
from datetime import date

import pytest

from tests.actuarial.support import TODAY, insured, policy, policy_book
from tests.books import check_book, write_book

BENEFIT = 720 / 1.02**2


def endowment(**cells):
    cover = {"Capital_fallecimiento": None, "Capital_supervivencia": 1000}
    return policy(**cover, Vencimiento=date(2025, 12, 31), **cells)


def paying(premium, **cells):
    return endowment(Prima_anual=premium, Primas_al_año=1, Próxima_prima=TODAY, **cells)


def test_each_insured_is_floored_and_none_offsets_another():
    policies = [endowment(), paying(5000), endowment(Valor_de_rescate=800)]
    floored = BENEFIT + 0 + 800
    book = policy_book(policies, Provisión_contabilizada=round(floored - 0.01, 2))
    group = check_book(book).groups["G"]
    assert group.figures.discounted_payments == pytest.approx(3 * BENEFIT - 4500 / 1.02)
    assert group.figures.provision == pytest.approx(floored)
    assert group.checks["provision.booked"].status == "fail"


@pytest.mark.parametrize(("cell", "added"), [("Prestaciones", 100), ("Primas", 0)])
def test_listed_flows_add_to_the_policies_and_never_offset_them(cell, added):
    listed = {"Grupo": "G", "Fecha": date(2024, 12, 31), "Prestaciones": 0, cell: 102}
    group = check_book(policy_book([endowment()]) | {"Pasivos": [listed]}).groups["G"]
    assert group.figures.provision == pytest.approx(BENEFIT + added)
    assert "floors_in_part" in [each.code for each in group.notices]


def test_the_group_needs_a_surrender_value_unless_every_policy_has_one():
    def provision(*policies):
        result = check_book(policy_book(list(policies), Valor_de_rescate=None))
        return result.groups["G"].figures.provision

    assert provision(endowment(Valor_de_rescate=800)) == pytest.approx(800)
    assert provision(endowment(Valor_de_rescate=800), endowment()) is None


def test_single_and_level_premiums_pay_for_benefits_and_expenses():
    book = policy_book([paying(1, Gastos_prestación=0.01, Gastos_prima=0.05), endowment()])
    single, level = insured(book, rate=0.03).premiums()
    gross = 720 / 1.03**2 * 1.01 / 0.95
    assert single == pytest.approx([gross, 720 / 1.03**2])
    assert level == pytest.approx([gross / (1 + 0.9 / 1.03), float("nan")], nan_ok=True)


def test_the_path_of_a_policy_is_conditional_and_that_of_the_group_is_not():
    book = policy_book([paying(100)])
    path = dict(insured(book).path(0))
    assert path == pytest.approx({TODAY: BENEFIT - 90 / 1.02, date(2024, 12, 31): 800 / 1.02})
    whole = check_book(book).groups["G"].provision_path
    assert whole == pytest.approx({"2024": 720 / 1.02, "2025": 0})


def test_the_listing_has_each_insured_and_text_stays_text(inmuniza, tmp_path):
    policies = [endowment(Póliza="=1+1"), endowment(Póliza="a;b.nan", Valor_de_rescate=800)]
    path = write_book(tmp_path / "b.xlsx", policy_book(policies))
    assert inmuniza("policies", path, "--out", tmp_path)[0] == 0
    lines = (tmp_path / "provisiones.csv").read_text("utf-8-sig").splitlines()
    _, *rows = csv.reader(lines, delimiter=";")
    # 720 / 1.02 ** 2 = 692.04
    assert [row[1:3] + row[6:] for row in rows] == [
        ["'=1+1", "2", "692,04", "", "692,04", "", "", ""],
        ["a;b.nan", "3", "692,04", "800,00", "800,00", "", "", ""],
    ]


@pytest.mark.parametrize(
    ("options", "code", "text"),
    [
        (["--policy", "P1", "--rate", "25%"], 0, "460,80"),  # 720 / 1.25 ** 2
        (["--policy", "P2"], 2, "P2"),
        (["--rate", "2,5"], 2, "2,5"),
    ],
)
def test_the_options_of_the_command(inmuniza, tmp_path, options, code, text):
    path = write_book(tmp_path / "b.xlsx", policy_book([endowment()]))
    found, out, errors = inmuniza("policies", path, "--out", tmp_path, *options)
    assert found == code
    assert text in out + errors
    assert not (tmp_path / "provisiones.csv").exists()
