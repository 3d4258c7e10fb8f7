"""Guesses, the drafted mapping, and what a profile carries over."""

import random

import pytest

from compliance.inputs.files import read_inputs
from compliance.inputs.formats.opening import Document
from compliance.inputs.guidance.answers import with_answers
from compliance.inputs.guidance.draft import Draft, TableDraft
from compliance.inputs.guidance.guesses import guessed_fields
from compliance.inputs.guidance.profiles import carried_over, for_any_quarter
from compliance.inputs.guidance.survey import survey
from compliance.inputs.sheets.naming import fits
from compliance.inputs.sheets.schema import sheets
from tests.inputs.foreign import MAPPING, SECURITIES, checked, exports, with_column, written


@pytest.mark.parametrize(
    ("heading", "cell", "field"),
    [
        ("Market Currency", "USD", "currency"),
        ("Precio compra neto", "99,5", "purchase_price"),
        ("Valor", "ES0000000010", "isin"),
        ("Price", "99.5", None),
        ("Coupon Type", "FIXED", None),
        ("Maturity bucket", "5-10", None),
        ("Outstanding Amount", "500000000", None),
    ],
)
def test_a_guess_needs_the_heading_and_the_cells_to_agree(heading, cell, field):
    assert guessed_fields({heading: [cell]}, sheets()["lots"], ()).get(heading) == field


def test_two_columns_that_fit_alike_get_no_guess():
    assert (
        guessed_fields({"Rating Fitch": ["AA"], "Rating DBRS": ["A"]}, sheets()["lots"], ()) == {}
    )


def test_accepting_the_step_as_it_stands_ignores_nothing(tmp_path):
    files = exports(securities=with_column(SECURITIES, "Coupon Type", "FIXED", "FLOATING", ""))
    questions = survey(read_inputs(written(tmp_path, files | {"m.yaml": MAPPING})))
    draft, _ = with_answers(questions, {})
    assert checked(tmp_path, files, draft.document().content).status == "incomplete"
    again = survey(read_inputs([tmp_path / name for name in (*files, "m.yaml")]))
    assert [x.label for x in questions.tables if x.is_new] == ["cartera_2023T4.csv", "valores.csv"]
    assert not any(each.is_new for each in again.tables)


@pytest.mark.parametrize("seed", range(20))
def test_any_text_survives_in_a_mapping(seed):
    chance = random.Random(seed)

    def text():
        return "".join(
            chance.choices("aÑ0 :#*&!|>'\"%@`{}[],-?\\\t\u2028\x85\x7f😀", k=chance.randint(1, 6))
        )

    draft = Draft(
        general={"Entidad": text()},
        groups={text(): {"Nombre": text()}},
        files={text(): TableDraft(sheet="Activos", columns={text(): "Id"})},
        values={"Grupo": {text(): text()}},
    )
    assert Draft.of(draft.document()) == draft


@pytest.mark.parametrize(
    ("name", "next_name"),
    [
        ("cartera_2025T4.csv", "cartera_2026T1.csv"),
        ("SAP 31.12.2025.xlsx/Hoja1", "SAP 31.03.2026.xlsx/Hoja1"),
        ("holdings_Aug_04_2016.csv", "holdings_Nov_30_2016.csv"),
        ("flujos-20251231.csv", "flujos-20260331.csv"),
        ("4T25 rentas.csv", "1T26 rentas.csv"),
        ("diciembre2025.csv", "marzo2026.csv"),
    ],
)
def test_a_name_loses_its_period_and_nothing_else(name, next_name):
    assert fits(for_any_quarter([name])[name], next_name)
    assert not fits(for_any_quarter([name])[name], f"{next_name}.old")


def test_names_that_tell_groups_apart_are_kept():
    names = ["cartera_1.csv", "marca.csv", "serie_2019.csv", "serie_2020.csv"]
    assert for_any_quarter(names) == {name: name for name in names}


def test_a_quarters_figures_are_not_carried_over():
    quarter = """Valor de rescate: 7
    Provisión contabilizada (miles): 3
    Tipo aplicado: 2%
    Saldo inicial: -5"""
    kept = carried_over(
        Draft.of(Document("m.yaml", MAPPING.replace("Valor de rescate: 0", quarter).encode()))
    )
    assert kept.general["Fecha de valoración"] == ""
    assert {name: value for name, value in kept.groups["RENTAS"].items() if value} == {
        "Método": "casamiento",
        "Fecha de inicio": "2010-01-01",
        "Previsto en base técnica": "sí",
    }
    assert kept.groups["RENTAS"]["Provisión contabilizada (miles)"] == ""


def test_map_drafts_what_check_takes_once_its_blanks_are_filled(tmp_path, inmuniza):
    files = {
        "inventario.csv": "Cartera;Id;Clase;Nominal;Cpn;Vto;Fecha compra;Precio compra neto\n"
        "G;a;OBLIG;1000;4;31/12/2025;31/12/2023;100\n",
        "flujos.csv": "Cartera;Fecha;Prestaciones\nG;31/12/2024;40\nG;31/12/2025;1040\n",
    }
    paths, mapping = written(tmp_path, files), tmp_path / "m.yaml"
    assert inmuniza("map", *paths, "--out", mapping)[0] == 0
    assert inmuniza("map", *paths, "--out", mapping)[0] == 2
    assert inmuniza("check", *paths, "--map", mapping, "--out", tmp_path / "o")[0] == 2
    text = mapping.read_text(encoding="utf-8")
    assert "Precio compra neto: Precio de compra  # Suposición" in text
    answers = {
        "Entidad": "E",
        "valoración": "2023-12-31",
        "Método": "casamiento",
        "OBLIG": "renta fija",
    }
    for name, value in answers.items():
        text = text.replace(f"{name}:", f"{name}: {value}")
    lot = checked(tmp_path, files, text).groups["G"].assets["a"]
    assert (lot.asset_class, lot.nominal) == ("renta fija", 1000)
