"""Irregular last periods, ex-coupon lots, perpetuals, and bonds that pay on 28 February."""

from datetime import date

import pytest
import QuantLib as ql

from compliance.engine.evaluation import cases_of
from compliance.engine.run import portfolio_of, product_rulebook, run
from compliance.inputs.files import Inputs
from compliance.inputs.formats.opening import Document
from compliance.law.assets.valuation import counted_flows
from compliance.outputs.one_group import run_group
from tests.books import book_bytes, check_book, small_book
from tests.finance.support import to_ql
from tests.outputs.audit_books import ODD_BONDS


def book_with(cells):
    book = small_book()
    book["Activos"][0] |= cells
    return book


def inputs_of(cells):
    return Inputs(Document("a.xlsx", book_bytes(book_with(cells))))


def case_of(cells):
    return next(cases_of(portfolio_of(inputs_of(cells)), product_rulebook()))


def receipts(case):
    flows, by_day = counted_flows(case), {}
    for day, amount in zip(flows.dates.tolist(), flows.amounts.tolist(), strict=True):
        by_day[day] = by_day.get(day, 0) + amount
    return {day: amount for day, amount in by_day.items() if amount}


def quantlib_bond(start, last, maturity, ex_days=0):
    schedule = ql.Schedule(
        *(to_ql(start), to_ql(maturity), ql.Period(6, ql.Months), ql.NullCalendar()),
        *(ql.Unadjusted, ql.Unadjusted, ql.DateGeneration.Backward, False, ql.Date()),
        to_ql(last) if last else ql.Date(),
    )
    basis = ql.ActualActual(ql.ActualActual.ISMA)
    ex = {"exCouponPeriod": ql.Period(ex_days, ql.Days), "exCouponCalendar": ql.NullCalendar()}
    return ql.FixedRateBond(
        0, 1000, schedule, [0.04], basis, ql.Unadjusted, **(ex if ex_days else {})
    )


@pytest.mark.parametrize(
    ("last", "maturity"),
    [
        (date(2025, 10, 15), date(2025, 12, 20)),
        (date(2025, 4, 15), date(2025, 12, 20)),
        (date(2023, 10, 15), date(2024, 7, 1)),
    ],
    ids=["short", "long", "running"],
)
def test_an_irregular_last_period(last, maturity):
    case = case_of({"Frecuencia": 2, "Último cupón": last, "Vencimiento": maturity})
    bond, today = quantlib_bond(date(2022, 4, 15), last, maturity), ql.Date(31, 12, 2023)
    expected = {}
    for each in (x for x in bond.cashflows() if x.date() > today):
        expected[each.date().to_date()] = expected.get(each.date().to_date(), 0) + each.amount()
    assert receipts(case) == pytest.approx(expected)
    assert case.holdings.paid[0] == pytest.approx(1000 + 10 * bond.accruedAmount(today))


def test_a_last_coupon_of_the_floating_period_after_a_call_moves_no_date():
    case = case_of({"Próxima call": date(2024, 12, 31), "Último cupón": date(2025, 9, 15)})
    assert (receipts(case), case.portfolio.doubts) == ({date(2024, 12, 31): 40}, ())


def test_a_lot_bought_ex_coupon_neither_pays_nor_receives_it():
    maturity, bought = date(2025, 1, 5), date(2023, 12, 29)
    cells = {"Frecuencia": 2, "Vencimiento": maturity, "Fecha de compra": bought, "Ex-cupón": True}
    case, bond = case_of(cells), quantlib_bond(date(2022, 1, 5), None, maturity, ex_days=10)
    assert receipts(case) == {date(2024, 7, 5): 20, maturity: 1020}
    assert case.holdings.paid[0] == pytest.approx(1000 + 10 * bond.accruedAmount(to_ql(bought)))
    assert case.holdings.paid[0] == pytest.approx(1000 - 20 * 7 / 184)


def test_a_lot_bought_long_before_only_loses_the_coupon():
    case = case_of({"Ex-cupón": True})
    assert (receipts(case), case.holdings.paid[0]) == ({date(2025, 12, 31): 1040}, 1000)


def test_a_first_coupon_on_28_february_of_a_leap_year_is_no_month_end():
    dates = {"Emisión": date(2023, 8, 28), "Primer cupón": date(2024, 2, 28)}
    case = case_of(dates | {"Frecuencia": 2, "Vencimiento": date(2025, 2, 28)})
    assert receipts(case) == {date(2024, 2, 28): 20, date(2024, 8, 28): 20, date(2025, 2, 28): 1020}


CALLED = {"Próxima call": date(2025, 12, 31), "Precio de compra": 80}


@pytest.mark.parametrize("maturity", [None, "PERP", date(9999, 12, 31), "31/12/9999", 99991231])
def test_a_perpetual_brings_its_coupons_to_the_call_at_the_yield_of_the_perpetuity(maturity):
    cells = CALLED | {"Vencimiento": maturity}
    assert receipts(case_of(cells)) == {date(2024, 12, 31): 40, date(2025, 12, 31): 40}
    result = check_book(book_with(cells))
    assert case_of(cells).holdings.irr[0] == pytest.approx(4 / 80, abs=1e-12)
    assert "taken_as_perpetual" in [each.code for each in result.notices]
    assert "perpetuals" in result.groups["G"].readings


@pytest.mark.parametrize(("price", "status"), [(106.6, "pass"), (106.7, "not_evaluable")])
def test_a_perpetual_well_above_par_may_be_a_maturity_left_blank(price, status):
    """It yields 4 / price, which is 25 bp under its coupon at 106.67."""
    book = book_with(CALLED | {"Vencimiento": None, "Precio de compra": price})
    assert check_book(book).groups["G"].checks["data.yield"].status == status


def test_a_perpetual_bought_between_coupons():
    """Half-yearly coupons of 20, the first 75 days on, summed over five hundred years."""
    cells = {"Vencimiento": None, "Frecuencia": 2, "Próxima call": date(2026, 3, 15)}
    held = case_of(CALLED | cells).holdings
    worth = sum(20 * (1 + held.irr[0]) ** -(75 / 360 + k / 2) for k in range(1000))
    assert worth == pytest.approx(800 + 20 * 107 / 182)


def test_a_perpetuals_coupons_run_from_its_first():
    cells = {"Vencimiento": None, "Emisión": date(2020, 3, 1), "Primer cupón": date(2021, 3, 1)}
    assert receipts(case_of(CALLED | cells)) == {date(2024, 3, 1): 40, date(2025, 3, 1): 40}


def test_a_perpetual_with_no_call_is_not_evaluated():
    assert check_book(book_with({"Vencimiento": "PERP"})).status == "incomplete"


@pytest.mark.parametrize("name", [*ODD_BONDS, "factor"])
def test_an_extract_gives_the_same_figures(name):
    inputs = inputs_of({"Frecuencia": 2} | ODD_BONDS.get(name, {"Factor": 0.5}))
    whole, alone = (x.result.groups["G"] for x in (run(inputs), run_group(inputs, "G")))
    assert (alone.figures, alone.assets) == (whole.figures, whole.assets)
