"""What must be refused: each with its sheet, its cell, its cause and its mend."""

from datetime import date

import pytest

from tests.inputs.forms import (
    Shown,
    clean_book,
    edited,
    problems_of,
    saved,
    with_cells,
    with_column,
)

# The sheet, its edits, the problem, its cell, and words of its cause and of its mend.
# fmt: off
CELLS = [
    ("Activos", {"E2": "#N/A"}, "error_cell", "E2", "#N/A", "fórmula"),
    ("Pasivos", {"D3": "#REF!"}, "error_cell", "D3", "#REF!", "fórmula"),
    ("Activos", {"D2": "#¡REF!"}, "error_cell", "D2", "#¡REF!", "fórmula"),
    ("General", {"B4": "#N/A"}, "error_cell", "B4", "#N/A", "fórmula"),
    ("Pasivos", {"E3": "=C3*2"}, "uncalculated", "E3", "sin valor guardado", "F9"),
    ("Pasivos", {"D2": "1.250"}, "ambiguous_number", "D2", "1.250", "como número"),
    ("Pasivos", {"B2": "31/12/2024", "B3": "06/30/2027", "B4": "31/12/2024"},
     "mixed_dates", "B3", "distinto orden", "día primero"),
    ("Activos", {"F3": Shown(0.26, "0%")}, "rate_too_high", "F3", "25", "%"),
    ("Activos", {"F3": 0.3}, "rate_too_high", "F3", "25", "%"),
    ("General", {"B4": 26}, "rate_too_high", "B4", "25", "%"),
    ("General", {"B4": 0.2}, "ambiguous_rate", "B4", "tanto por uno", "signo %"),
    ("General", {"A4": "Tipo máximo (%)"}, "fraction_under_percent", "B4", "0.0193", "quite el %"),
    ("Activos", {"B3": "a"}, "repeated_lot", "B3", "fila 2", "propio código"),
    ("Pasivos", {"A4": "RENTA"}, "unknown_group", "A4", "«RENTA»", "«RENTAS»"),
    ("Grupos", {"H1": "Curva", "H3": "Mercao"}, "unknown_curve", "H3", "«Mercao»", "«Mercado»"),
    ("Activos", {"C2": "renta fja"}, "unknown_word", "C2", "renta fja", "«renta fija»"),
    ("Activos", {"H2": date(2020, 1, 1)}, "matures_before_purchase", "H2", "compra", "fechas"),
    ("Activos", {"I2": date(2024, 1, 1)}, "after_valuation", "I2", "valoración", "fecha"),
    ("Activos", {"N1": "Call", "N2": date(2023, 1, 1)}, "past_call", "N2", "anterior", "próxima"),
    ("Activos", {"L2": "A-1+"}, "not_a_rating", "L2", "largo plazo", "Baa2"),
    ("Activos", {"H2": "jun-27"}, "not_a_date", "H2", "jun-27", "2027-06-30"),
    ("Pasivos", {"B2": "31/02/2025"}, "not_a_date", "B2", "31/02/2025", "2027-06-30"),
    ("Pasivos", {"B5": date(1932, 2, 29)}, "wrong_century", "B5", "1970", "cuatro cifras"),
    ("Pasivos", {"C2": "n.d."}, "not_available", "C2", "falta el dato", "Escriba el valor"),
    ("Pasivos", {"A3": None}, "required_cell", "A3", "obligatoria", "Rellénela"),
    ("Grupos", {"G2": "Sí"}, "not_a_name", "G2", "tomador", "razón social"),
    ("Grupos", {"G2": "n.d."}, "not_a_name", "G2", "tomador", "razón social"),
    ("Pasivos", {"A6": "Total", "D6": 1600}, "wrong_total", "D6", "1.560,75", "filas omitidas"),
    ("Pasivos", {"A6": "Total", "D6": "1.600"}, "wrong_total", "D6", "1.600,00", "total"),
    ("Pasivos", {"A6": "Total 1", "C6": 925_000.25}, "wrong_total", "C6", "925.000,25", "total"),
    ("Pasivos", {"D1": "Gastoss"}, "misspelt_column", "D1", "«Gastos»", "«Gastos»"),
    ("Pasivos", {"C1": "Prestaciones ($)"}, "wrong_unit", "C1", "unidad", "título"),
    ("Pasivos", {"C1": "Pagos"}, "required_column", None, "«Prestaciones»", "títulos"),
    ("Pasivos", {"G1": "Gastos", "G2": 5}, "repeated_column", "G1", "D1", "uno de los dos"),
    ("Pasivos", {"A7": "Nota: en miles de euros"}, "scaled_title", "A7", "unidades", "(miles)"),
    ("Pasivos", {"H1": "Cifras en k€"}, "scaled_title", "H1", "unidades", "(miles)"),
    ("General", {"A6": "Unidad", "B6": "Miles"}, "scaled_title", "B6", "unidades", "(miles)"),
    ("General", {"C3": date(2024, 3, 31)}, "repeated_column", "C3", "B3", "uno de los dos"),
    ("General", {"A1": "Tipo máxmo", "B1": 0.02, "A4": None, "B4": None},
     "misspelt_column", "A1", "«Tipo máximo»", "«Tipo máximo»"),
]
# fmt: on


def places(book):
    return [(each.code, each.sheet, each.cell) for each in problems_of(book)]


@pytest.mark.parametrize(("sheet", "cells", "code", "cell", "cause", "mend"), CELLS, ids=str)
def test_a_cell_is_refused(sheet, cells, code, cell, cause, mend):
    (problem,) = problems_of(edited(sheet, **cells))
    assert (problem.code, problem.sheet, problem.cell) == (code, sheet, cell)
    assert cause in problem.cause
    assert mend in problem.mend


@pytest.mark.parametrize("language", ["es", "en"])
def test_all_problems_come_in_one_run(language):
    book = edited("Activos", E2="#N/A", B3="a", C4="cuadros", F4="40 %", I5=date(2024, 1, 1))
    with_cells(book, "Pasivos", A2="2", B3="ayer", D2="1.250", C5="=1+1")
    with_cells(book, "General", B4="alto")
    problems = problems_of(book, language)
    assert {(each.sheet, each.cell) for each in problems} == {
        ("General", "B4"),
        *(("Activos", cell) for cell in ("E2", "B3", "C4", "F4", "I5")),
        *(("Pasivos", cell) for cell in ("A2", "B3", "D2", "C5")),
    }
    assert all(each.cause and each.mend for each in problems)


def test_a_wrong_subtotal():
    book = clean_book()
    book["Pasivos"].insert(3, ["Subtotal", None, 1_130_002.5])
    assert places(book) == [("wrong_total", "Pasivos", "C4")]


def test_an_amount_merged_over_rows():
    book = saved(clean_book(), merged=[("Pasivos", "D2:D3")])
    assert places(book) == [("merged_number", "Pasivos", "D3")]


@pytest.mark.parametrize("title", ["Importes en miles", "EUR '000", "(millones)", "Datos en M€"])
def test_a_title_that_scales_the_amounts(title):
    book = clean_book()
    book["Pasivos"].insert(0, [title])
    assert places(book) == [("scaled_title", "Pasivos", "A1")]


@pytest.mark.parametrize("first_row", [0, 1], ids=["with fewer headings", "with none"])
def test_a_table_above_the_one_that_is_read(first_row):
    book = clean_book()
    rows = book["Pasivos"]
    book["Pasivos"] = [*(row[:3] for row in rows[first_row:3]), [], rows[0], *rows[3:]]
    assert places(book) == [("second_table", "Pasivos", "A1")]


def test_a_table_below_with_its_columns_in_another_order():
    book = clean_book()
    book["Pasivos"].insert(3, ["Grupo", "Fecha", "Prestaciones", "Primas", "Gastos"])
    assert {("not_a_number", "Pasivos", "D4")} <= set(places(book))


def test_a_table_beside():
    book = clean_book()
    book["Pasivos"] = [[*row[:3], None, *row[:3]] for row in book["Pasivos"]]
    assert places(book) == [("repeated_column", "Pasivos", cell) for cell in ("E1", "F1", "G1")]


def test_liabilities_whose_only_amounts_are_under_an_unknown_heading():
    book = clean_book()
    book["Pasivos"] = [["Grupo", "Fecha", "Total"], *(row[:3] for row in book["Pasivos"][1:])]
    assert places(book) == [("required_column", "Pasivos", None)]


def test_open_dates_in_a_book_that_puts_the_month_first_elsewhere():
    book = with_cells(edited("Pasivos", B3="06/30/2027"), "Activos", H3="05/04/2051")
    assert places(book) == [("ambiguous_date", "Activos", "H3")]


def test_a_misspelt_call_is_not_ignored():
    book = with_column("Activos", "Proxima cal", date(2025, 6, 30))
    assert places(book) == [("misspelt_column", "Activos", "N1")]


@pytest.mark.parametrize(
    ("rows", "code", "cell"),
    [
        ([["Fecha", "1", "RENTA"], ["dic-24", 10, 20]], "wide_column", "C1"),
        ([["Fecha", "1", "Gastos"], ["dic-24", 10, 20]], "wide_column", "C1"),
        ([[None, "Primas"], ["Fecha", "1"], ["dic-24", 10]], "wide_band", "B1"),
        ([["Fecha", "1", "RENTAS"], ["dic-24", 10, "#N/A"]], "error_cell", "C2"),
        ([["Fecha", "1", "RENTAS"], ["dic-24", 10, 20], ["Total", 10, 22]], "wrong_total", "C3"),
    ],
)
def test_wide_liabilities(rows, code, cell):
    assert places(clean_book() | {"Pasivos": rows}) == [(code, "Pasivos", cell)]
