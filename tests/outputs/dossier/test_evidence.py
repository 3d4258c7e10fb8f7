"""Doubts, explanations, warnings, notes and simulations, in the dossier and the terminal."""

import re
from datetime import date
from html import unescape
from io import BytesIO

import pytest
from openpyxl import load_workbook

from compliance.cli.summary import summary
from compliance.engine.run import run
from compliance.i18n import Translator
from compliance.inputs.files import Inputs
from compliance.inputs.formats.opening import Document
from compliance.outputs.dossier.layout import lay_out
from compliance.outputs.dossier.pages import Dossier
from compliance.outputs.dossier.unpacking import read_pages
from compliance.outputs.listings import listings_workbook
from compliance.outputs.views import notices
from compliance.verify.statements import missing_statements
from tests.books import book_bytes, changed, check_book, small_book
from tests.doubtful import doubtful_book, explained
from tests.outputs.dossier.pdfs import page_texts, pdf_of, verified

REASON = "La TIR es la del folleto."
LONG_REASON = ("<script>alert(1)</script> & <b>sigue</b> " * 125)[:4990] + " y termina"


def words(html):
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", str(html))).split())


def parts_of(result):
    """The words of the terminal, and of each part of the dossier. `group` is the first group."""
    dossier = Dossier(result)
    names = ("cover", "summary", "law", "grounds", "declarations")
    return {name: words(dossier.part(name)) for name in names} | {
        "group": words(dossier.sections[1]),
        "terminal": " ".join(summary(result, Translator(result.language)).split()),
    }


def where(result, text):
    return {name for name, printed in parts_of(result).items() if text in printed}


def listed(result, sheet):
    return list(load_workbook(BytesIO(listings_workbook(result)))[sheet].values)[1:]


def test_an_open_doubt_is_told_with_both_values_its_cells_and_its_remedy():
    result = check_book(doubtful_book(["G"]))
    for text in (
        "Duda abierta · TIR de compra",
        "rinde 4,0000 %",
        "rinde 6,0000 %",
        "Activos!I2 (Precio de compra), Activos!K2 (TIR de compra)",
        "con «data.yield» en la columna Duda",
    ):
        assert where(result, text) == {"terminal", "summary", "group"}
    assert where(result, "Dudas abiertas: TIR de compra") == {"terminal", "cover"}
    assert where(result, "dudas que siguen abiertas") == {"declarations"}
    assert where(result, "Faltan datos") == where(result, "No evaluable") == set()


def test_a_blank_beside_a_doubt_is_still_told_as_a_blank():
    result = check_book(changed(doubtful_book(["G"]), "Grupos", Previsto_en_base_técnica=None))
    assert where(result, "Faltan datos") == {"cover", "summary"}
    for text in ("Falta un dato", "Duda abierta"):
        assert where(result, text) == {"terminal", "summary", "group"}


def test_paper_counts_the_doubts_that_the_terminal_and_the_listing_give_whole():
    result = check_book(doubtful_book(["G"], lots=25))
    assert where(result, "lote G-9 no") == {"terminal", "group"}
    assert where(result, "lote G-24 no") == {"terminal"}
    assert where(result, "Otros casos: 15.") == {"group"}
    assert [row[5] for row in listed(result, "Dudas")] == [
        f"Activos!I{row} (Precio de compra), Activos!K{row} (TIR de compra)" for row in range(2, 27)
    ]


@pytest.mark.parametrize(("lots", "status"), [(1, "compliant"), (2, "incomplete")])
def test_an_explanation_is_printed_with_its_doubt_even_if_others_stay_open(lots, status):
    result = check_book(explained(doubtful_book(["G"], lots), "G", REASON, lot="G-0"))
    assert result.status == status
    for text in (REASON, "lote G-0 no concuerdan"):
        assert where(result, text) == {"terminal", "cover", "summary", "group", "declarations"}
    assert listed(result, "Aclaraciones") == [
        ("G", "TIR de compra", "data.yield", "G-0", "Aclaraciones!C2 (Texto)", REASON)
    ]


def test_the_actuary_signs_every_explanation_and_a_repeated_one_once():
    book = doubtful_book(["G", "H"], lots=40)
    for at in range(40):
        book = explained(book, "G", f"Confirmación {at}.", lot=f"G-{at}")
        book = explained(book, "H", REASON, lot=f"H-{at}")
    parts = parts_of(check_book(book))
    assert [at for at in range(40) if f"«Confirmación {at}.»" not in parts["declarations"]] == []
    assert parts["declarations"].count(REASON) == 1
    assert "Otras aclaraciones: 39." in parts["cover"]


def test_an_explanation_cannot_add_a_line_to_the_terminal():
    book = explained(doubtful_book(["G"], 2), "G", "Véase.\nResultado: cumple.", lot="G-0")
    lines = summary(check_book(book), Translator()).splitlines()
    assert [x for x in lines if x.lstrip().startswith("Resultado:")] == ["Resultado: incompleto."]


def test_a_long_explanation_is_whole_where_it_is_signed_and_the_dossier_verifies():
    book = explained(doubtful_book(["G"]), "G", LONG_REASON)
    checked = run(Inputs(Document("a.xlsx", book_bytes(book))))
    assert where(checked.result, " ".join(LONG_REASON.split())) == {"terminal", "declarations"}
    assert "<script" not in Dossier(checked.result).html()
    pdf = pdf_of(checked)
    assert "1. Resumen" in page_texts(pdf)[1]
    assert verified(pdf) == ("", "")
    assert list(missing_statements(checked.result, read_pages(Document("d.pdf", pdf)))) == []


def test_a_crowded_cover_is_one_page_and_the_warnings_are_on_the_next():
    names = [f"{at} GRUPO DE NOMBRE MUY LARGO" * 3 for at in range(14)]
    book = changed(doubtful_book(names), "General", Simulación="propuesta", Actuario="ANA " * 40)
    for name in names[4:]:
        book = explained(book, name, name + LONG_REASON.upper())
    dossier = Dossier(check_book(changed(book, "General", Entidad="MUTUALIDAD " * 20)))
    cover, first, *_ = page_texts(lay_out(dossier.page(dossier.front)).content)
    assert "Calculado con" in cover
    assert "1. Resumen" in first
    assert "No constan ni el tipo aplicado" in first


def test_a_group_that_books_nothing_says_what_its_verdict_covers():
    sentence = "cubre solo los requisitos del método"
    everywhere = {"terminal", "cover", "summary", "group", "declarations"}
    assert where(check_book(small_book()), sentence) == everywhere
    assert "Cumple (solo requisitos)" in parts_of(check_book(small_book()))["terminal"]
    booked = check_book(changed(small_book(), "Grupos", Tipo_aplicado=0.03))
    assert where(booked, sentence) == where(booked, "olo requisitos") == set()


def test_a_warning_of_several_groups_is_told_once_with_all_their_cells():
    book = doubtful_book(["A", "B", "C"])
    changed(book, "Grupos", 2, Tipo_aplicado=0.03, Provisión_contabilizada=2000)
    parts = parts_of(check_book(book))
    for name in ("terminal", "summary"):
        assert parts[name].count("No constan ni el tipo aplicado") == 1
        assert re.search(r"Grupos!F2 .*Grupos!G3 \([^)]*\)\. Afecta a: A, B\.", parts[name])


def test_a_warning_with_other_figures_in_each_group_is_spelt_out_for_the_first():
    book = doubtful_book(list("ABCDE"))
    for at in range(5):
        changed(book, "Activos", at, Próxima_call=date(2024, 12, 31), Nominal=1000 + at)
    result = check_book(book)
    printed = parts_of(result)["summary"]
    assert printed.count("Por la opción de compra") == 3
    assert "Afecta a: C. Con otros datos, también a: D, E." in printed
    rows = listed(result, "Avisos y notas")
    assert [row[0] for row in rows if row[2] == "call_drops_redemption"] == list("ABCDE")


def test_notes_are_counted_and_listed_in_the_annex_alone():
    result = check_book(small_book())
    found = [x.message for _, x in notices.with_groups(result) if x.level == "note"]
    assert found
    assert [where(result, words(each)) for each in found] == [{"grounds"}] * len(found)
    assert where(result, f"Notas: {len(found)}.") == {"terminal"}
    assert where(result, f"no afectan al resultado: {len(found)}.") == {"summary"}


def test_contrasts_get_one_line_and_their_thresholds_stay_out_of_the_law():
    result = check_book(changed(small_book(), "Activos", ISIN="XS0000000009"))
    table, line = parts_of(result)["group"].split("Contrastes sin hallazgos.")
    clean, not_made = line.split("Contrastes no hechos.")
    assert "TIR de compra" not in table
    assert "TIR de compra" in clean
    assert "Posiciones en custodia" in not_made
    assert where(result, "más de 5 veces los pagos") == {"grounds"}
    assert where(result, "suscita una duda") == set()
    assert where(result, "no con un extracto del custodio") == {"cover"}


def test_the_cover_says_when_the_custodians_statement_was_used():
    book = small_book(Posiciones=[{"ISIN": "XS0000000009", "Nominal": 1000}])
    result = check_book(changed(book, "Activos", ISIN="XS0000000009"))
    assert where(result, "y con el extracto del custodio") == {"cover"}


def test_a_simulation_is_marked_on_every_page_and_cannot_be_signed():
    book = changed(small_book(), "General", Simulación="propuesta")
    checked = run(Inputs(Document("a.xlsx", book_bytes(book))))
    pdf = pdf_of(checked)
    cover, *others = page_texts(pdf)
    assert "SIMULACIÓN" in cover
    assert [text.count("SIMULACIÓN · NO FIRMAR") for text in others] == [1] * len(others)
    assert where(checked.result, "no debe firmarse") == {"terminal", "cover", "declarations"}
    for text in ("Firma", "declara lo siguiente", "ha de ser suscrito"):
        assert where(checked.result, text) == set()
    assert (
        load_workbook(BytesIO(listings_workbook(checked.result))).active["B2"].value == "Simulación"
    )
    assert verified(pdf) == ("", "")
    assert list(missing_statements(checked.result, read_pages(Document("d.pdf", pdf)))) == []


def test_a_real_portfolio_bears_no_mark_of_a_simulation():
    assert "SIMULACIÓN" not in Dossier(check_book(small_book())).html()
