"""A lot or a payment of one euro never makes a group comply that fails by a clear margin."""

from copy import deepcopy
from datetime import timedelta
from functools import cache, partial
from random import Random

import pytest

from tests.law.properties import books
from tests.law.properties.books import METHODS, add_bond, add_payment, day_of, judged
from tests.law.properties.samples import EXHAUSTIVE, SPOILT, book_of, result_of, under

# The faults whose checks turn on where the flows begin and end, and not only on their amounts.
CURED_BY_THE_LAW = {
    "redeemed_after_the_last_payment": "data.scale",
    "diluted_by_a_late_surplus": "data.scale",
    "equity_that_covers_nothing": "data.scale",
    "premiums_and_no_assets": "data.scale",
    "barbell": "data.points",
    "narrow_barbell": "data.points",
    "point_beside_the_end": "data.points",
}
ON_AN_EDGE = {*CURED_BY_THE_LAW, "spread_payments", "no_top_up", "opening_deficit"}


def fails_clearly(result):
    """By 1% of its limit, or for a reason that has no size."""
    failed = (each for each in result.checks.values() if each.status == "fail")
    return any(each.relative_margin is None or each.relative_margin < -0.01 for each in failed)


def _one_euro_bond(day, book):
    add_bond(book, 1, 1)["Vencimiento"] = day
    book["Activos"][-1] |= {"Precio de compra": None, "TIR de compra": 0.03, "Valor de mercado": 1}


def _one_euro_cash(book):
    books.add_lot(book, "tesorería", {"Valor de mercado": 1})


def _one_euro_row(day, amount, cells, book):
    add_payment(book, day, amount, cells)


def additions(book):
    """Before the flows, just after them, far beyond them, and on the day of the last receipt."""
    maturities = [lot["Vencimiento"] for lot in book["Activos"] if lot.get("Vencimiento")]
    last = max(row["Fecha"] for row in book["Pasivos"])
    days = {day_of(book, months=1), day_of(book, 3), max(maturities, default=last)}
    days |= {last + timedelta(400), day_of(book, 28), day_of(book, 60)}
    yield _one_euro_cash
    yield partial(_one_euro_row, day_of(book, months=-1), 1, {})
    for day in sorted(days):
        yield partial(_one_euro_bond, day)
        yield partial(_one_euro_row, day, 1, {})
        yield partial(_one_euro_row, day, 0, {"Primas": 1})
        if books.lots_of(book, "renta variable"):
            yield partial(_one_euro_row, day, 1, {"Cubierto con RV": 1})


def trials(sample):
    book, draw = book_of(sample), Random(str(sample))
    singles = [[each] for each in additions(book)]
    both_ends = [partial(_one_euro_bond, day_of(book, *term)) for term in ((0, 1), (60, 0))]
    chosen = singles if EXHAUSTIVE or sample[0] in ON_AN_EDGE else draw.sample(singles, 1)
    for changes in [*chosen, *([both_ends] if sample[0] in ON_AN_EDGE else [])]:
        changed = deepcopy(book)
        for change in changes:
            change(changed)
        yield changes, changed


@cache
def outcomes(sample):
    return [(changes, judged(book)) for changes, book in trials(sample)]


@pytest.mark.parametrize("method", METHODS)
def test_one_euro_cures_no_clear_failure(method):
    failing = [
        x for x in under(method, SPOILT) if x[0] in ON_AN_EDGE or fails_clearly(result_of(x))
    ]
    assert len(failing) >= 4
    cured = [
        (sample, changes)
        for sample in failing
        for changes, result in outcomes(sample)
        if result.status == "compliant"
    ]
    assert cured == []


@pytest.mark.parametrize("name", sorted(CURED_BY_THE_LAW))
def test_where_the_laws_own_tests_give_way_only_a_doubt_is_left(name):
    results = [result for x in SPOILT if x[0] == name for _, result in outcomes(x)]
    left = [
        {rule for rule, check in each.checks.items() if check.status in ("fail", "not_evaluable")}
        for each in results
    ]
    assert {CURED_BY_THE_LAW[name]} in left
