"""Ways of writing a cell that must give the clean book's figures."""

from datetime import date, datetime, time

import pytest

from compliance import InputError
from tests.books import book_bytes, small_book
from tests.inputs.formats import grids
from tests.inputs.forms import (
    DATES,
    MONEY,
    MONTHS,
    RATES,
    Shown,
    assert_clean,
    checked,
    clean_book,
    clean_figures,
    edited,
    figures_of,
    noticed,
    read,
    rewritten,
    saved,
    serial,
    spanish,
    with_cells,
    with_column,
)

NUMBER_FORMS = {
    "spanish": (spanish, "decimal_comma"),
    "english": (lambda x: f"{x:,.2f}", "decimal_point"),
    "spaces and euro": (lambda x: spanish(x).replace(".", " ") + " €", "decimal_comma"),
    "brackets": (lambda x: f"({spanish(-x)})" if x < 0 else spanish(x), "decimal_comma"),
    "unicode minus": (lambda x: spanish(x).replace("-", "−"), "decimal_comma"),
    "trailing minus": (lambda x: spanish(abs(x)) + "-" * (x < 0), "decimal_comma"),
    "hard spaces": (lambda x: "\xa0" + spanish(x).replace(".", "\u202f"), "decimal_comma"),
    "code first": (lambda x: f"EUR {x:.2f}", "decimal_point"),
}
RATE_FORMS = {
    "formatted": (lambda x: Shown(x, "0.00%"),),
    "text": (lambda x: spanish(100 * x, 3) + " %",),
    "literal sign": (lambda x: Shown(100 * x, r"0.00\%"),),
    "plain percentages": (lambda x: 100 * x, "percentages"),
    "text fractions": (lambda x: spanish(x, 5), "decimal_comma"),
}
DATE_FORMS = {
    "slashes": (lambda x: f"{x:%d/%m/%Y}",),
    "short year": (lambda x: f"{x:%d-%m-%y}", "short_years"),
    "iso": (str,),
    "month's name": (lambda x: f"{x.day}-{MONTHS[x.month - 1][:3]}-{x.year}",),
    "in words": (lambda x: f"{x.day} de {MONTHS[x.month - 1]} de {x.year}",),
    "digits": (lambda x: f"{x:%Y%m%d}", "numbers_as_dates"),
    "digits as a number": (lambda x: int(f"{x:%Y%m%d}"), "numbers_as_dates"),
    "serial": (serial, "numbers_as_dates"),
    "time of day": (lambda x: datetime.combine(x, time(23, 59)),),
    "text with time": (lambda x: f"{x:%d/%m/%Y} 0:00:00",),
}


@pytest.mark.parametrize(
    ("columns", "form"),
    [
        pytest.param(columns, form, id=name)
        for columns, forms in ((MONEY, NUMBER_FORMS), (RATES, RATE_FORMS), (DATES, DATE_FORMS))
        for name, form in forms.items()
    ],
)
def test_every_column_of_a_kind_written_otherwise(columns, form):
    write, *interpretations = form
    assert_clean(rewritten(clean_book(), columns, write), *interpretations)


@pytest.mark.parametrize(
    ("column", "heading", "factor", "interpretation"),
    [
        ("Cupón", "Cupón (%)", 100, "percentages"),
        ("Cupón", "Cupón (pb)", 10_000, "scaled"),
        ("Nominal", "Nominal (miles de €)", 0.001, "scaled"),
        ("Plazo", "Plazo (meses)", 12, "scaled"),
    ],
)
def test_a_heading_states_the_unit(column, heading, factor, interpretation):
    book = rewritten(clean_book(), [column], lambda x: x * factor)
    for rows in book.values():
        rows[0] = [heading if name == column else name for name in rows[0]]
    assert_clean(book, interpretation)


@pytest.mark.parametrize("write", [lambda x: x, lambda x: serial(x, date(1904, 1, 1))])
def test_the_1904_system(write):
    assert_clean(saved(rewritten(clean_book(), DATES, write), from_1904=True))


@pytest.mark.parametrize(
    ("sheet", "cells", "interpretations"),
    [
        ("Pasivos", {"B2": "dic-24", "B3": "jun-27", "B5": "02/2032"}, ["month_ends"]),
        ("Pasivos", {"B2": 202412, "B5": "203202"}, ["month_ends"]),
        ("Pasivos", {"B2": "12/31/2024", "B3": "6/30/2027"}, ["month_first"]),
        ("Pasivos", {"B3": "miércoles, 30 de junio de 2027"}, []),
        ("Pasivos", {"D2": "1.250", "D3": "310,75", "D4": "-", "E2": " - € "}, ["decimal_comma"]),
        ("Pasivos", {"A2": 1, "A3": "1.0", "A4": " rentas "}, []),
        ("Activos", {"J2": "99,875"}, []),
        ("Activos", {"G2": "Anual", "G3": "Semestral", "G4": "1,0"}, []),
        ("Activos", {"C2": "Corporate bond", "C3": "DEUDA PUBLICA", "C5": "Swap"}, ["synonym"]),
        ("Activos", {"F5": "n.d.", "H5": "N/A"}, ["not_available"]),
        ("Activos", {"M2": "No", "M3": "-", "M4": "Fijo", "M5": "N/A"}, ["not_available"]),
        *(("Grupos", {"G2": x}, []) for x in ("No", "-", "Individual")),
        ("Grupos", {"D2": "SI", "D3": "S"}, []),
        ("Grupos", {"D2": "X", "D3": "VERDADERO"}, []),
        ("Grupos", {"D2": True, "D3": 1, "A2": 1.0}, []),
        ("General", {"B4": 1.93}, ["percentages"]),
    ],
    ids=str,
)
def test_cells_written_otherwise(sheet, cells, interpretations):
    assert_clean(edited(sheet, **cells), *interpretations)


def test_ratings_of_other_agencies():
    book = edited("Activos", L2="Baa2", L3="A- *-", L4="AA (low)", L5="A2/A+")
    assert figures_of(checked(book).result) == clean_figures()


@pytest.mark.parametrize(
    ("written", "rate", "notices"),
    [(0.54, 0.0054, ["low_percentages"]), (2, 0.02, []), (0.02, 0.02, []), ("0,2 %", 0.002, [])],
)
def test_a_lone_rate(written, rate, notices):
    book = edited("General", B4=written)
    assert read(book).settings.general_rate == pytest.approx(rate)
    assert noticed(book) == [(code, "General", "B4") for code in notices]


@pytest.mark.parametrize(
    ("sheet", "cells", "code", "cell"),
    [
        ("Activos", {"F2": 0.125, "F3": 0.05, "F4": 0.01}, "high_fractions", "F2"),
        ("Activos", {"F2": 3.45}, "tiny_percentages", "F3"),
        ("Activos", {"G2": 12, "G3": 6, "G4": 12, "G5": None}, "frequency_in_months", "G2"),
        ("Activos", {"H2": "30-06-22"}, "far_short_years", "H2"),
    ],
)
def test_a_doubtful_reading_is_a_notice(sheet, cells, code, cell):
    assert (code, sheet, cell) in noticed(edited(sheet, **cells))


def test_a_two_digit_year_far_ahead_is_not_put_in_the_past():
    portfolio = read(with_cells(edited("Pasivos", B5="dic-98"), "Activos", H2="30-06-71"))
    assert portfolio.liabilities.date[-1].item() == date(2098, 12, 31)
    assert portfolio.lots.maturity[0].item() == date(2071, 6, 30)


@pytest.mark.parametrize("written", ["n.d.", "N/A", 0, "Desconocido"])
def test_an_unknown_issuer_does_not_pass_for_a_name(written):
    result = checked(edited("Activos", D4=written)).result
    assert result.groups["RENTAS"].checks["assets.issuer"].status == "not_evaluable"


def test_an_unknown_index_is_still_an_index():
    assert read(edited("Activos", M2="n.d.")).lots.index[0] == "n.d."


def test_a_wrong_isin_is_a_notice():
    book = with_column("Activos", "ISIN", "US0378331005", "US0378331006", "n.d.")
    assert [each.address for each in read(book).notices[0].cells] == ["N3"]
    assert noticed(book) == [("wrong_isin", "Activos", "N3")]


def small_rows():
    return {name: grid.rows for name, grid in grids(book_bytes(small_book())).items()}


def test_a_month_that_the_spreadsheet_stored_as_its_first_day_is_its_last():
    book = small_rows()
    for cells in book["Pasivos"][1:]:
        cells[1] = Shown(cells[1].replace(day=1), "mmm-yy")
    assert read(book).liabilities.date.tolist() == [date(2024, 12, 31), date(2025, 12, 31)]


def test_an_amount_typed_as_text_and_merged_over_rows_is_refused():
    book = small_rows()
    book["Pasivos"][1][2], book["Pasivos"][2][2] = "1.080,00", None
    with pytest.raises(InputError, match=r"Pasivos!C3.*filas combinadas"):
        read(saved(book, merged=[("Pasivos", "C2:C3")]))


def test_a_currency_for_the_whole_workbook_is_not_ignored():
    book = small_rows()
    assert (
        checked(book | {"General": [*book["General"], ["Moneda", "€"]]}).result.status
        == "compliant"
    )
    with pytest.raises(InputError, match="se indica por grupo"):
        checked(book | {"General": [*book["General"], ["Moneda", "USD"]]})
