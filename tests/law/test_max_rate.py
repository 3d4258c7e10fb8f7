"""The general maximum rate of ROSSP art. 33.1, from the command and from a workbook's yields."""

from datetime import date

import pytest

from compliance.outputs.dossier.pages import Dossier
from tests.books import changed, check_book, small_book, write_book


def quarter(year, *rates, **cells):
    return [
        {"Fecha": date(year, month, 15), "Tipo": rate, **cells}
        for month, rate in zip((10, 11, 12), rates, strict=False)
    ]


def adjusted(long_rate, swap=0.01, **cells):
    """For 2024: one ten-year and one twenty-year yield, and the swap. 2023's rate is 1.88%."""
    return [
        *quarter(2023, 0.03, Plazo=10, **cells),
        *quarter(2023, long_rate, Plazo=20, **cells),
        {"Fecha": date(2023, 12, 29), "Tipo": swap, "Plazo": 11, "Serie": "swap"},
        {"Fecha": date(2023, 12, 28), "Tipo": 0.09, "Plazo": 11, "Serie": "swap"},
        {"Fecha": date(2023, 12, 31), "Tipo": 0.09, "Plazo": 10, "Serie": "swap"},
    ]


def result_of(year, yields, **group):
    book = changed(small_book(Activos=[], Rendimientos=yields), "Grupos", Método="general", **group)
    changed(book, "Grupos", Fecha_de_inicio=date(1999, 1, 1))
    return check_book(changed(book, "General", Fecha_de_valoración=date(year, 12, 31)))


def group_of(year, yields, **group):
    return result_of(year, yields, **group).groups["G"]


def test_until_2007_three_years_of_long_bonds_are_weighted_and_the_published_rate_governs():
    yields = [
        *quarter(2006, 0.03, 0.04, 0.05, Plazo=5),
        *quarter(2006, 0.01, Plazo=4.9),
        *quarter(2005, 0.05),
        *quarter(2004, 0.06),
        {"Fecha": date(2006, 9, 30), "Tipo": 0.09},
    ]
    group = group_of(2007, yields)
    (working,) = group.rate_workings
    assert working.rate == pytest.approx(0.6 * (0.5 * 0.04 + 0.3 * 0.05 + 0.2 * 0.06))
    assert working.published == group.figures.max_rate == 0.0242


@pytest.mark.parametrize("year", [2008, 2014])
def test_from_2008_to_2014_one_quarter_is_weighted_by_volume(year):
    yields = quarter(year - 1, 0.04, Volumen=300, Plazo=3) + quarter(year - 1, 0.06, Volumen=100)
    (working,) = group_of(year, yields + quarter(year - 2, 0.09)).rate_workings
    assert working.rate == pytest.approx(0.6 * (300 * 0.04 + 100 * 0.06) / 400)


def test_a_volume_missing_among_others_is_asked_for():
    group = group_of(2010, quarter(2009, 0.04, Volumen=300) + quarter(2009, 0.06))
    cells = [x for gap in group.checks["rate.determined"].missing for x in gap.cells]
    assert ("Rendimientos", "Volumen") in [(x.sheet, x.column) for x in cells]
    assert group.figures.max_rate is None


@pytest.mark.parametrize(
    ("long_rate", "swap", "expected"),
    [
        (0.05, 0.01, 0.6 * 0.04 + 0.5 * (0.0188 - 0.01)),  # Under the cap of 3%.
        (0.05, 0.03, 0.6 * 0.04 + 0.5 * (0.0188 - 0.03)),
        (0.04, 0.01, 0.6 * 0.04),  # 60% of 3.5% + 0.44% = 2.54% is over it.
    ],
)
def test_from_2015_the_swap_gap_is_added_up_to_the_cap(long_rate, swap, expected):
    group = group_of(2024, adjusted(long_rate, swap))
    assert group.figures.max_rate == pytest.approx(expected)
    assert {"rate_computed", "quarter_incomplete"} <= {x.code for x in group.notices}


def test_the_formula_of_2015_names_all_that_it_lacks():
    group = group_of(2015, quarter(2014, 0.02, Plazo=19.9, Moneda="USD"), Moneda="USD")
    lacking = " ".join(gap.message for gap in group.checks["rate.determined"].missing)
    assert all(each in lacking for each in ("publicado", "swap", "20 años"))


def test_another_currency_takes_its_own_debt_and_published_rate_and_the_euro_swap():
    published = {"Fecha": date(2023, 1, 1), "Tipo": 0.015, "Serie": "publicado", "Moneda": "USD"}
    yields = [*adjusted(0.05, Moneda="USD"), *quarter(2023, 0.09, Plazo=30), published]
    rate = group_of(2024, yields, Moneda="USD").figures.max_rate
    assert rate == pytest.approx(0.6 * 0.04 + 0.5 * (0.015 - 0.01))


def test_the_dossier_shows_the_working():
    html = " ".join(Dossier(result_of(2010, quarter(2009, 0.03, 0.04, 0.08))).html().split())
    working = html[html.index("último trimestre de 2009") :].partition("</table>")[0]
    assert "5,0000" in working
    assert "3,0000" in working


def test_the_command_prints_the_published_rate_and_its_source(inmuniza):
    code, out, _ = inmuniza("max-rate", 2023)
    assert code == 0
    assert all(each in out for each in ("1,88", "art. 33.1", "secundaria"))


@pytest.mark.parametrize("arguments", [[2024], [2023, "--currency", "usd"]])
def test_with_neither_it_refuses_and_says_where_to_look(inmuniza, arguments):
    code, out, errors = inmuniza("max-rate", *arguments)
    assert (code, out) == (2, "")
    assert "DGSFP" in errors
    assert "--yields" in errors


def test_a_file_with_no_currencies_is_in_the_one_asked_for(inmuniza, tmp_path):
    path = write_book(tmp_path / "y.xlsx", {"Hoja": quarter(2007, 0.05, 0.05, 0.05)})
    code, out, _ = inmuniza("max-rate", 2008, "--currency", "GBP", "--yields", path)
    assert code == 0
    assert "Tipo calculado: 3,00" in out
    assert "2,60" not in out


@pytest.mark.parametrize(("year", "published"), [(2003, "2,89"), (2008, "2,60")])
def test_the_ten_year_series_gives_the_published_rates(inmuniza, shared, year, published):
    series = shared / "data" / "market" / "spain_10y_monthly.csv"
    code, out, _ = inmuniza("max-rate", year, "--yields", series)
    assert code == 0
    assert f"Tipo calculado: {published}" in out
