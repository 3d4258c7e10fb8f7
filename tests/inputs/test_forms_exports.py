"""Other systems' ways of writing curves, periods, dates and nominals."""

from datetime import date, datetime, time, timedelta
from math import exp, log

import pytest

from compliance.inputs.candidates import read_candidates
from compliance.inputs.files import Inputs
from compliance.inputs.formats.opening import Document
from tests.inputs.forms import (
    DATES,
    assert_clean,
    clean_book,
    edited,
    problems_of,
    read,
    rewritten,
    saved,
    serial,
    with_cells,
    with_column,
)
from tests.inputs.test_unread import doubted

TODAY = date(2023, 12, 31)
CURVE = {0.5: -0.0025, 10: 0.03125, 30: 0.035}
TERMS = list(CURVE)
CONTINUOUS = [log(1 + rate) for rate in CURVE.values()]
FACTORS = [(1 + rate) ** -term for term, rate in CURVE.items()]
PILLARS = [date(2024, 6, 30), date(2033, 12, 31), date(2053, 12, 31)]


def with_curve(columns, above=(), below=()):
    rows = [["Mercado", *cells] for cells in zip(*columns.values(), strict=True)]
    return clean_book() | {"Curvas": [*above, ["Curva", *columns], *rows, *below]}


RATES = list(CURVE.values())
CURVES = {
    "tenors": with_curve({"Tenor": ["6M", "10Y", "30 años"], "Tipo": RATES}),
    "own units": with_curve({"Plazo (meses)": [6, "9Y12M", "360 meses"], "Tipo": RATES}),
    "dates": with_curve({"Al": [TODAY] * 3, "Date": PILLARS, "Tipo": RATES}),
    "dates as terms": with_curve({"Maturity": [f"{x:%d/%m/%Y}" for x in PILLARS], "Tipo": RATES}),
    "factors": with_curve({"Plazo": [0, *TERMS], "Factor de descuento": [1, *FACTORS]}),
    "annual and factors": with_curve({"Plazo": TERMS, "Tipo": RATES, "DF": FACTORS}),
    "continuous by factors": with_curve({"Plazo": TERMS, "Tipo": CONTINUOUS, "P": FACTORS}),
    "title": with_curve({"Plazo": TERMS, "Tipo": CONTINUOUS}, [["Capitalización continua"]]),
    "note": with_curve({"Plazo": TERMS, "Tipo": CONTINUOUS}, below=[["Nota: tipos continuos"]]),
    "heading": with_curve({"Plazo": TERMS, "Zero rate (continuous)": CONTINUOUS}),
    "column": with_curve({"Plazo": TERMS, "Tipo": CONTINUOUS, "Comp": ["Continuous"] * 3}),
    "both": with_curve({"Plazo": TERMS, "Tipo": RATES, "Tipo continuo": CONTINUOUS}),
    "a market": with_curve({"Plazo": TERMS, "Tipo": RATES}, [["Mercado continuo"]]),
}


@pytest.mark.parametrize("name", CURVES)
def test_a_curve_becomes_annual_rates_by_term(name):
    curve = read(CURVES[name]).curves["Mercado"]
    assert dict(zip(curve.terms, curve.rates, strict=True)) == pytest.approx(CURVE, abs=1e-14)
    assert doubted(CURVES[name]) == []


@pytest.mark.parametrize(
    ("book", "code"),
    [
        (with_curve({"Plazo": TERMS, "Tipo": RATES, "DF": [1, 0.7, 0.3]}), "contradicting_factors"),
        (with_curve({"Plazo": [1, 2, 3], "Tipo": [0.98, 0.955, 0.93]}), "rates_like_factors"),
        (
            with_curve({"Plazo": TERMS, "Tipo": RATES}, [["Semi-annual compounding"]]),
            "curve_convention",
        ),
        (
            with_curve({"Plazo": TERMS, "Tipo": RATES}, [["Annual, not continuous"]]),
            "curve_convention",
        ),
    ],
)
def test_a_curve_of_unclear_convention_is_a_doubt(book, code):
    assert doubted(book) == [(code, "*")]


def test_a_published_continuous_curve_gives_its_own_discount_factors(shared):
    text = (shared / "data" / "exports" / "curvaESTR.csv").read_text(encoding="utf-8-sig")
    header, *rows = (line.split(";") for line in text.split("\n") if line)
    book = {
        "General": [["Entidad", "E"], ["Fecha de valoración", date(2025, 10, 1)]],
        "Grupos": [["Grupo", "Método"], ["G", "general"]],
        "Curvas": [["Curva", *header], *(["ESTR", *(x or None for x in row)] for row in rows)],
    }
    curve = read(book).curves["ESTR"]
    assert curve.rates == pytest.approx([exp(float(x[2]) / 100) - 1 for x in rows[1:]])
    assert (1 + curve.rates) ** -curve.terms == pytest.approx(
        [float(x[3]) for x in rows[1:]], abs=2e-5
    )
    assert doubted(book) == []


MONTH_OF = {date(2024, 12, 31): 12, date(2027, 6, 30): 42, date(2032, 2, 29): 98}


def by_period(heading, write):
    book = clean_book()
    header, *rows = book["Pasivos"]
    book["Pasivos"] = [[header[0], *heading, *header[2:]]]
    book["Pasivos"] += [[row[0], *write(row[1]), *row[2:]] for row in rows]
    return book


def across(corner, periods, above=()):
    rows = [
        ["1", "Prestaciones", 30_000.5, 1_100_000, None],
        ["1", "Gastos", -1250, -310.75, None],
        ["RENTAS", "Prestaciones", 25_000, 0, 900_000.25],
        ["RENTAS", "Primas", 2000.5, None, None],
    ]
    return clean_book() | {"Pasivos": [*above, ["Grupo", corner, *periods], *rows]}


PERIODS = {
    "months": by_period(["Mes"], lambda day: [MONTH_OF[day]]),
    "as text": by_period(["Projection month"], lambda day: [f"M{MONTH_OF[day]}"]),
    "with exponents": by_period(["Mes"], lambda day: [f"{MONTH_OF[day]:.1E}"]),
    "of the calendar": by_period(["Año", "Mes"], lambda day: [day.year, day.month]),
    "of each year": by_period(["Year", "Month"], lambda day: [day.year - 2023, day.month]),
    "beside years": by_period(["Año", "Mes"], lambda day: [day.year, MONTH_OF[day]]),
    "dates across": across("Concepto", MONTH_OF),
    "months across": across("Mes", MONTH_OF.values()),
    "under a band": across(
        None, MONTH_OF.values(), [["Flujos"], [None, None, "Mes de proyección"]]
    ),
    "labelled across": across(None, [f"Mes {x}" for x in MONTH_OF.values()]),
    "negative": rewritten(clean_book(), ["Prestaciones", "Gastos"], lambda x: -x),
}


@pytest.mark.parametrize("name", PERIODS)
def test_liabilities_by_period(name):
    assert_clean(PERIODS[name])
    assert doubted(PERIODS[name]) == []


def test_a_mapped_column_of_months():
    book = by_period(["t"], lambda day: [MONTH_OF[day]])
    days = read(book, b"columnas:\n  Pasivos:\n    t: Mes").liabilities.date.tolist()
    assert set(days) == set(MONTH_OF)


def test_the_first_month_of_a_valuation_within_one_is_its_own_end():
    book = with_cells(by_period(["Mes"], lambda _: [1]), "General", B3=date(2024, 1, 15))
    assert set(read(book).liabilities.date.tolist()) == {date(2024, 1, 31)}


@pytest.mark.parametrize(
    ("years", "timing", "days"),
    [
        ([2024, 2025], "fin", ["2024-12-31", "2025-12-31"]),
        ([2024, 2025], "mitad", ["2024-09-30", "2025-06-30"]),
        ([2024, 2025], "inicio", ["2024-07-01", "2025-01-01"]),
        ([1, 2], "end", ["2025-06-30", "2026-06-30"]),
        ([1, 2], "mid-year", ["2024-12-31", "2025-12-31"]),
    ],
)
@pytest.mark.parametrize("layout", ["down", "wide", "across"])
def test_years_take_the_stated_timing(years, timing, days, layout):
    rows = {
        "down": [["Grupo", "Año", "Prestaciones"], *(["RENTAS", x, 500] for x in years)],
        "wide": [["Año", "RENTAS"], *([x, 500] for x in years)],
        "across": [["Año", *years], ["RENTAS", 500, 500]],
    }
    book = edited("General", B3=date(2024, 6, 30)) | {"Pasivos": rows[layout]}
    assert [x.code for x in problems_of(book)] == ["yearly_timing"]
    with_cells(book, "General", A6="Momento de los flujos anuales", B6=timing)
    assert list(map(str, read(book).liabilities.date)) == days


@pytest.mark.parametrize(
    ("book", "code", "cell"),
    [
        (by_period(["Fecha"], lambda day: [MONTH_OF[day]]), "period_unit", "B1"),
        (with_cells(by_period(["Mes"], lambda _: [3]), "Pasivos", B2=0), "period_zero", "B2"),
        (
            with_cells(by_period(["Mes"], lambda _: [3]), "Pasivos", B2="#DIV/0!"),
            "error_cell",
            "B2",
        ),
        (across(None, MONTH_OF.values()), "period_unit", "C1"),
        (across("Mes", [0, 1, 2]), "period_zero", "C1"),
        (with_cells(across(None, MONTH_OF), "Pasivos", D2="#N/A"), "error_cell", "D2"),
        (with_cells(across(None, MONTH_OF), "Pasivos", B3="Rescates"), "across_row", "B3"),
        (across(None, MONTH_OF, [["En miles de euros"]]), "scaled_title", "A1"),
        (edited("Pasivos", C2=-5), "negative", "C2"),
        (edited("Pasivos", E4=-5), "negative", "E4"),
        (edited("Pasivos", C2="#N/A N/A"), "not_available", "C2"),
        (edited("Activos", L2="#N/A Requesting Data..."), "error_cell", "L2"),
        (edited("Curvas", B2=None), "required_cell", "B2"),
        (edited("Curvas", C1="zz"), "required_column", None),
    ],
)
def test_what_stays_unclear_is_refused_at_its_own_cell(book, code, cell):
    assert [(x.code, x.cell) for x in problems_of(book)] == [(code, cell)]


def eve(day, clock):
    return datetime.combine(day - timedelta(1), clock)


EARLY = time(23, 59, 16)
MOMENTS = {
    "early": lambda day: eve(day, EARLY),
    "early text": lambda day: f"{eve(day, EARLY):%d/%m/%Y %I:%M:%S %p}",
    "early serial": lambda day: serial(day) - 44 / 86_400,
    "UTC": lambda day: f"{eve(day, time(23)).isoformat()}.000Z",
    "UTC midnight": lambda day: f"{day}T00:00:00Z",
    "New York": lambda day: f"{eve(day, time(20)).isoformat()}-05:00",
    "Tokyo": lambda day: f"{day + timedelta(1)} 03:00:00 +0900",
}


@pytest.mark.parametrize("name", MOMENTS)
def test_a_moment_is_its_day_in_madrid(name):
    assert_clean(rewritten(clean_book(), DATES, MOMENTS[name]))


def test_madrid_changes_its_clocks():
    book = edited("Pasivos", B2="2024-12-30T22:30:00Z", B3="2027-06-29T22:30:00Z")
    assert list(map(str, read(book).liabilities.date[:2])) == ["2024-12-30", "2027-06-30"]


def test_quoted_cells():
    book = rewritten(clean_book(), (*DATES, "Id", "Nominal", "Tomador"), lambda x: f' ="{x}"')
    assert_clean(book)


def test_a_vendors_blanks():
    blanks = ("#N/A Field Not Applicable", "#N/A N/A")
    assert_clean(with_cells(with_column("Activos", "Next call", *blanks), "Activos", G5=blanks[1]))


def test_frequencies_as_terms():
    assert_clean(edited("Activos", G2="12M", G3="6M", G4="1Y"))


@pytest.mark.parametrize("heading", ["Títulos", "Stück", "zz"])
def test_a_nominal_per_security(heading):
    book = with_cells(with_column("Activos", heading, 1200, 5), "Activos", E2=1000, E3=100_000)
    assert read(book).lots.nominal.tolist() == [1_200_000, 500_000, 800_000, 100_000]
    assert doubted(book) == ([("taken_as_quantity", "*")] if heading == "zz" else [])


def test_a_quantity_that_nothing_bears_out_is_a_doubt():
    book = with_cells(with_column("Activos", "Units", 1200), "Activos", E2=1000, K2=None)
    assert doubted(book) == [("unread_quantity", "a")]


@pytest.mark.parametrize("factors", [[0.6, 1], [60, 100]])
def test_a_factor_is_the_share_outstanding(factors):
    assert_clean(with_cells(with_column("Activos", "Factor", *factors), "Activos", E2=2_000_000))


def test_the_last_coupon_paid_changes_nothing():
    assert_clean(with_column("Activos", "Último cupón", date(2023, 7, 3), date(2023, 10, 5)))


@pytest.mark.parametrize(
    ("cell", "written", "suggested"),
    [("C2", "Corporate debt", False), ("G2", "5M", False), ("C2", "renta fja", True)],
)
def test_only_a_slip_gets_a_suggestion_and_the_values_are_listed(cell, written, suggested):
    (problem,) = problems_of(edited("Activos", **{cell: written}))
    assert ("Quiso decir" in problem.mend, "Valores posibles" in problem.mend) == (suggested, True)


def test_a_candidate_in_doubt_is_left_out():
    rows = [["Id", "Clase", "Coupon type", "Ccy emisión"], ["x", "bono", "FIXED", "EUR"]]
    rows += [["y", "bono", "FLOATING", "EUR"], ["z", "bono", "FIXED", "USD"]]
    offers = Document("ofertas.xlsx", saved({"Ofertas": rows}))
    found = read_candidates(Inputs(offers), offers, TODAY, "EUR")
    assert found.lots.id.tolist() == ["x"]
    assert sum(x.message.key.endswith("left_out") for x in found.remarks) == 2
