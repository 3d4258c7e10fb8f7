import json
from io import BytesIO

import pytest
from openpyxl import load_workbook

from compliance import check
from tests.books import changed, write_book
from tests.optimise.support import SHORT, checked, design, owing, trades, zero

HELD, OTHER = "ES0000012A89", "ES0000012B39"


def rows_of(found, sheet):
    return list(load_workbook(BytesIO(found.workbook))[sheet].values)[1:]


def in_custody(candidates, nominal=1500):
    """Another group has 500 of the same bond."""
    book = changed(owing(SHORT, candidates), "Activos", ISIN=HELD)
    for sheet in ("Grupos", "Pasivos"):
        book[sheet] += [row | {"Grupo": "H"} for row in book[sheet]]
    book["Activos"].append(book["Activos"][0] | {"Grupo": "H", "Id": "h", "Nominal": 500})
    return book | {"Posiciones": [{"ISIN": HELD, "Nominal": nominal}]}


@pytest.mark.parametrize("payments", [SHORT, {2024: 40, 2025: 1040}])
def test_the_workbook_is_marked_as_a_proposal(inmuniza, tmp_path, payments):
    book = write_book(tmp_path / "b.xlsx", owing(payments, []))
    options = ("--group", "G", "--strategy", "repair", "--out", tmp_path)
    code, printed, _ = inmuniza("optimise", book, *options)
    assert code == 0 and "Simulación = propuesta" in printed
    assert json.loads((tmp_path / "propuesta.json").read_bytes())["simulation"] == "proposal"
    result = check(tmp_path / "propuesta.xlsx")
    assert (result.simulation, result.status) == ("proposal", "compliant")
    general = load_workbook(tmp_path / "propuesta.xlsx")["General"].values
    ((value, help_text),) = (row[1:3] for row in general if row[0] == "Simulación")
    assert value == "propuesta" and "bórrela cuando se hayan hecho las operaciones" in help_text


def test_a_proposal_from_a_what_if_says_so():
    found = design(changed(owing(SHORT, []), "General", Simulación="hipótesis"), "repair")
    assert "already_simulated" in {each.code for each in found.proposal.notices}


@pytest.mark.parametrize("isin", [HELD, OTHER, None])
def test_no_statement_is_made_up_for_a_purchase(isin):
    found = design(in_custody([zero("c", 2025, 93, ISIN=isin)]), "repair")
    assert trades(found) == {"c": 104.04}
    assert rows_of(found, "Posiciones") == []
    assert [row[1] for row in rows_of(found, "Aclaraciones")] == ["data.general_rate"]
    assert checked(found).checks["data.holdings"].status == "not_applicable"
    assert "custody_left_out" in {each.code for each in found.proposal.notices}


def test_the_statement_stays_where_only_cash_is_added():
    found = design(in_custody([]), "repair")
    assert rows_of(found, "Posiciones") == [(HELD, 1500, 500)]
    assert checked(found).checks["data.holdings"].status == "pass"


def test_a_purchase_does_not_hide_a_lot_that_is_not_in_custody():
    found = design(in_custody([zero("c", 2025, 93)], nominal=1499), "repair").proposal
    assert (found.status, list(found.checks)) == ("incomplete", ["data.holdings"])


def test_warnings_on_the_rows_of_other_groups_are_not_told():
    book = in_custody([])
    del book["Posiciones"]
    changed(book, "Activos", 1, ISIN="ES0000000000")
    assert "wrong_isin" not in {each.code for each in design(book, "repair").proposal.notices}
    changed(book, "Activos", 0, ISIN="ES0000000001")
    assert "wrong_isin" in {each.code for each in design(book, "repair").proposal.warnings}
