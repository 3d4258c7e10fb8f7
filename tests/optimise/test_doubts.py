from datetime import date

import pytest

from compliance import check
from tests.books import changed, write_book
from tests.conftest import ROOT
from tests.optimise.support import (
    CASH,
    SHORT,
    checked,
    design,
    explanation,
    owing,
    public,
    trades,
    zero,
)

MATCHED = {2024: 40, 2025: 1040}
OFFERS = [zero("b", 2024, 97), zero("c", 2025, 93)]


def explained(book, *rows):
    book["Aclaraciones"] += rows
    return book


def with_typed_yield(payments):
    """6% on a 4% bond bought at par."""
    return changed(owing(payments, OFFERS), "Activos", TIR_de_compra=0.06)


def in_thousands():
    book = owing({year: amount / 1000 for year, amount in MATCHED.items()}, OFFERS)
    return changed(book, "Activos", Valor_de_mercado=1000)


def unread():
    carried = {"Duda": "data.unread", "Texto": "La columna «Otros pagos» no se leyó."}
    return owing(SHORT, OFFERS) | {"Dudas heredadas": [carried]}


def codes(notices):
    return {each.code for each in notices}


def assert_stopped_by(found, doubt, status="incomplete"):
    proposal = found.proposal
    assert (proposal.status, proposal.trades, proposal.after) == (status, [], None)
    assert (found.workbook, list(proposal.checks)) == (None, [doubt])
    assert "doubt" in proposal.message
    assert {each.level for each in proposal.checks[doubt].missing} == {"doubt"}


@pytest.mark.parametrize("sales", [False, True])
@pytest.mark.parametrize(
    ("book", "doubt", "verdict"),
    [
        (in_thousands(), "data.scale", "incomplete"),
        (with_typed_yield(MATCHED), "data.yield", "incomplete"),
        (with_typed_yield(SHORT), "data.yield", "non_compliant"),
        (unread(), "data.unread", "non_compliant"),
        (owing(MATCHED, []) | {"Aclaraciones": []}, "data.general_rate", "incomplete"),
    ],
)
def test_a_repair_says_what_is_in_doubt(book, doubt, verdict, sales):
    found = design(book, "repair", allow_sales=sales)
    assert_stopped_by(found, doubt)
    assert found.proposal.before.status == verdict


def test_a_new_design_ends_the_doubts_of_the_old_lots_alone():
    assert checked(design(with_typed_yield(MATCHED), "exact")).status == "compliant"
    assert_stopped_by(design(in_thousands(), "exact"), "data.scale")
    assert_stopped_by(design(unread(), "exact"), "data.unread")


def test_the_terminal_names_the_doubt_and_its_mend(inmuniza, tmp_path):
    book = write_book(tmp_path / "b.xlsx", with_typed_yield(MATCHED))
    options = ("--group", "G", "--strategy", "repair", "--out", tmp_path)
    code, printed, _ = inmuniza("optimise", book, *options)
    assert code == 3 and not (tmp_path / "propuesta.xlsx").exists()
    assert all(x in printed for x in ("dudas abiertas", "6,0000", "4,0000", "Aclaraciones"))


@pytest.mark.parametrize(
    ("offer", "reason"),
    [
        (public("x", 2025, 85) | {"Emisor": "Autopistas, S.A."}, "legal form"),
        (zero("x", 2025, 85, **{"TIR de compra": 0.03}), "disagree"),
        (zero("x", 2025, 50), "wrong scale"),
        (zero("x", 2025, 85, Calificación="A/CCC"), "agencies disagree"),
        (zero("x", 2025, 85, Estructura="E"), "structures"),
        (CASH | {"Vencimiento": date(2025, 6, 30)}, "counts as cash"),
    ],
)
def test_a_candidate_that_raises_a_doubt_is_left_out_even_if_explained(offer, reason):
    book = owing(SHORT, [offer, zero("dear", 2025, 99)])
    explained(book, *map(explanation, ("data.yield", "data.asset_class", "data.rating")))
    found = design(book, "repair")
    assert trades(found) == {"dear": 104.04}
    (left_out,) = (x for x in found.proposal.notices if x.code == "left_out")
    assert reason in left_out.message
    assert [(x.sheet, x.row) for x in left_out.cells] == [("Candidatos", 2)]


def test_an_explanation_for_the_group_stays_with_the_lots_it_explained():
    found = design(explained(with_typed_yield(SHORT), explanation("data.yield")), "repair")
    assert trades(found) == {"c": 104.04}
    (kept,) = checked(found).checks["data.yield"].explanations
    assert (kept.lot, kept.text) == ("a", "Motivo de data.yield")
    assert found.proposal.explained["data.yield"].explanations[0].lot == "a"


@pytest.mark.parametrize("lot", [None, "a"])
def test_an_explanation_leaves_with_its_lot(lot):
    book = explained(with_typed_yield({2025: 1000}), explanation("data.yield", lot))
    book["Candidatos"] = [zero("a", 2025, 93)]
    found = design(book, "exact")
    assert "explanation_left_out" in codes(found.proposal.notices)
    assert "idle_explanation" not in codes(checked(found).notices)
    assert list(found.proposal.explained) == ["data.general_rate"]


def test_an_explanation_of_the_whole_portfolio_is_extended_in_plain_sight():
    book = explained(owing({2024: 100}, OFFERS), explanation("data.scale"))
    found = design(book, "repair")
    assert trades(found) and "data.scale" in found.proposal.explained
    assert "explanation_extended" in codes(found.proposal.notices)


def test_an_idle_explanation_does_not_cover_what_a_purchase_raises():
    # The least lot costs 9,300, and the payments are worth about 1,080.
    book = owing(SHORT, [zero("c", 2025, 93, **{"Tamaño de lote": 10_000})])
    found = design(explained(book, explanation("data.scale")), "repair")
    assert_stopped_by(found, "data.scale", "rejected")
    raised = found.proposal.checks["data.scale"]
    assert "over 5 times" in raised.message and "smaller lots" in raised.remedy


def test_a_purchase_that_would_inflate_the_reduction_is_refused_with_both_rates():
    # The surrender value calls for 400 of cash, which grows at 2% and is taken off at 0.46%.
    book = owing({2024: 5, 2025: 1005}, [], Reducción="saldo final", Valor_de_rescate=900)
    changed(book, "Activos", Cupón=0.005, Valor_de_mercado=500)
    found = design(book, "repair")
    assert_stopped_by(found, "data.reduction", "rejected")
    raised = found.proposal.checks["data.reduction"]
    assert "reinvestment rate" in raised.message and "ninguna" in raised.remedy
    changed(book, "Grupos", Reducción="ninguna")
    assert trades(design(book, "repair")) == {"tesorería": 400}


def test_a_repair_also_holds_where_the_liabilities_weigh_most(inmuniza, tmp_path):

    book = ROOT / "tests" / "law" / "verdicts" / "puntos-con-dos-euros.xlsx"
    (before,) = check(book).groups.values()
    assert (before.status, before.checks["data.points"].status) == ("incomplete", "not_evaluable")
    offers = [zero(f"z{x}", 2025 + x, 100 / 1.03**x) for x in range(1, 31)]
    options = ("--group", "G", "--strategy", "repair", "--allow-sales", "--out", tmp_path)
    code, printed, _ = inmuniza("optimise", book, *options)
    assert code == 1 and "Dudas abiertas en la cartera actual" in printed
    candidates = write_book(tmp_path / "c.xlsx", {"Candidatos": offers})
    assert inmuniza("optimise", book, "--candidates", candidates, *options)[0] == 0
    (after,) = check(tmp_path / "propuesta.xlsx").groups.values()
    assert after.status == "compliant"
    assert all(each.passed for each in after.informative_sensitivity)


def test_warnings_of_the_proposed_book_are_shown():
    by_yield = zero("c", 2025, None, **{"TIR de compra": 0.04})
    found = design(owing(SHORT, [by_yield]), "repair").proposal
    assert codes(found.warnings) == {"typed_yield_used", "nothing_booked"}


def test_a_warning_that_the_purchases_would_hide_is_kept():
    found = design(owing({2024: 40_000, 2025: 1_040_000}, OFFERS), "repair").proposal
    assert found.status == "found" and "odd_scale" in codes(found.notices)
