"""The parsers of numbers, dates and ratings never crash, and never give a wrong value."""

import re
from datetime import date, datetime, time, timedelta
from decimal import Decimal

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from compliance.inputs.cells.columns import parse_column
from compliance.inputs.cells.number_text import read_number
from compliance.inputs.cells.raw import Context, RawColumn
from compliance.inputs.formats.grid import Broken, Percent
from compliance.inputs.log import Log
from compliance.inputs.sheets.schema import sheets
from compliance.portfolio.cells import Cell
from compliance.portfolio.ratings import GRADES, grades_of
from tests.inputs.test_forms_cells import DATE_FORMS

COLUMNS = [column for sheet in sheets().values() for column in sheet.columns.values()]
ONE_OF_EACH_KIND = {each.kind: each for each in COLUMNS}
PIECES = [*"0123456789.,-−+()%€$/:eE '²٣*", "31", "2027", "9" * 400, "jun", " de ", "AA", "Baa"]
TEXTS = st.lists(st.sampled_from(PIECES), max_size=9).map("".join) | st.text(max_size=12)
CELLS = st.one_of(
    TEXTS,
    st.floats(),
    st.integers(-(10**9), 10**9),
    st.builds(Percent, st.floats(allow_nan=False), st.booleans()),
    st.dates(),
    st.sampled_from([True, time(0), timedelta(1), datetime.max, Broken("error_cell", "#N/A")]),
)
DAYS = st.dates(date(2024, 1, 1), date(2099, 12, 31))
CENTS = st.integers(-(10**13), 10**13) | st.integers(-2000, 2000).map(lambda x: 1000 * x)


def parsed(column, cells):
    """The values, with None for each cell that was refused."""
    context = Context(Log(), valuation_date=date(2023, 12, 31))
    raw = RawColumn(column, Cell("Hoja", 1, "A"), cells, np.arange(len(cells)) + 2, None, context)
    values = parse_column(raw).tolist()
    return [None if at in raw.refused else value for at, value in enumerate(values)]


def column_of(sheet, field):
    return sheets()[sheet].columns[field]


@given(st.lists(CELLS, max_size=6))
def test_no_cell_crashes_any_parser(cells):
    for column in ONE_OF_EACH_KIND.values():
        assert len(parsed(column, cells)) == len(cells)


@given(st.lists(CELLS.filter(lambda x: not isinstance(x, str)), max_size=6))
def test_a_filled_cell_is_a_finite_amount_or_is_refused(cells):
    assert all(x is None or np.isfinite(x) for x in parsed(column_of("lots", "nominal"), cells))


@given(
    st.lists(CENTS, min_size=1, max_size=4),
    st.sampled_from([".,", ",.", " ,", "\xa0,", "'.", "_,", "_."]),
    st.sampled_from(["-{}", "−{}", "({})", "{}-", "-{} €"]),
    st.booleans(),
)
def test_amounts_round_trip_or_are_refused_as_ambiguous(cents, marks, negative, trimmed):
    def written(amount):
        text = f"{Decimal(abs(amount)) / 100:,.2f}"
        text = text.rstrip("0").rstrip(".") if trimmed else text
        text = text.translate(str.maketrans(",.", marks)).replace("_", "")
        return negative.format(text) if amount < 0 else text

    texts = [written(each) for each in cents]
    values = parsed(column_of("flows", "amount"), texts)
    for amount, text, value in zip(cents, texts, values, strict=True):
        is_open = re.fullmatch(r"\D*\d{1,3}[.,]\d{3}\D*", text)
        assert value == amount / 100 or (value is None and is_open)


@given(st.text("0123456789.,- ", max_size=10))
def test_a_reading_keeps_the_digits_and_the_sign(text):
    number = read_number(text)
    for value in {number.with_comma, number.with_point} - {None} if number else ():
        digits = Decimal(repr(abs(value))).as_tuple().digits
        assert "".join(map(str, digits)).strip("0") == re.sub(r"\D", "", text).strip("0")
        assert value == 0 or (value < 0) == ("-" in text)


@pytest.mark.parametrize("text", ["1.23.4", "1,2,3", "12 34", "1-2", "--5", "5 € 3", "1.234,5.6"])
def test_what_is_no_number(text):
    assert read_number(text) is None


@given(st.lists(st.integers(-500, 2500), min_size=1, max_size=4), st.sampled_from(",."))
def test_rates_with_a_sign_round_trip(points, mark):
    texts = [f"{each / 100:.3f} %".replace(".", mark) for each in points]
    assert parsed(column_of("curves", "rate"), texts) == pytest.approx([x / 1e4 for x in points])


@given(st.lists(DAYS, min_size=1, max_size=4))
def test_dates_round_trip(days):
    for write, *_ in DATE_FORMS.values():
        for column in (column_of("lots", "maturity"), column_of("liabilities", "date")):
            assert parsed(column, [write(day) for day in days]) == days


@given(st.lists(DAYS, max_size=4), DAYS.filter(lambda day: day.day > 12))
def test_one_date_settles_that_the_month_comes_first(others, telling):
    days = [*others, telling]
    assert parsed(column_of("flows", "date"), [f"{day:%m/%d/%Y}" for day in days]) == days


@given(st.integers(0, 40), st.integers(0, 40), st.integers(2024, 2099))
def test_an_impossible_date_is_refused(first, second, year):
    def valid(day, month):
        try:
            return date(year, month, day)
        except ValueError:
            return None

    expected = valid(first, second) or valid(second, first)
    assert parsed(column_of("flows", "date"), [f"{first}/{second}/{year}"]) == [expected]


MOODYS = {"Aa": "AA", "A": "A", "Baa": "BBB", "Ba": "BB", "B": "B", "Caa": "CCC"}
NOTCHES = ("", "+", "-", "−", " (high)", " (low)", "H", "L")
RATINGS = {
    **{stem + notch: grade for stem, grade in MOODYS.items() for notch in "123"},
    **{grade + notch: grade for grade in MOODYS.values() for notch in NOTCHES},
    **{"Aaa": "AAA", "AAA": "AAA", "Ca": "CC", "SD": "D", "D": "D"},
    **dict.fromkeys(["NR", "n.d.", "N/A", "N/R", "WR", "S/C", "Sin rating"], "NR"),
}
REMARKS = ["{}", "{} *-", "{} /*+", "(P){}", "{} (sf)", "{} estable", "{}/Estable", "Fitch: {}"]


@given(
    st.lists(st.tuples(st.sampled_from(list(RATINGS)), st.sampled_from(REMARKS)), min_size=1),
    st.sampled_from(["/", " / ", "; ", ", "]),
)
def test_ratings_round_trip(ratings, separator):
    text = separator.join(remark.format(rating) for rating, remark in ratings)
    assert grades_of(text) == tuple(RATINGS[rating] for rating, _ in ratings)


@given(st.text("ABa123+-*/() P", max_size=8) | TEXTS)
def test_a_rating_is_never_better_than_its_letters(text):
    grades = grades_of(text) or ()
    assert set(grades) <= set(GRADES)
    assert all(grade in text.upper() for grade in grades if grade.startswith("A"))


@pytest.mark.parametrize("text", ["A-1+", "F1", "P-1", "A*A", "A(P)A", "AAAA", "A4", "AB", "3"])
def test_what_is_no_long_term_rating(text):
    assert grades_of(text) is None
