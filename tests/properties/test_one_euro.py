"""A lot or a payment of one euro never makes a group comply that fails by a clear margin."""

from copy import deepcopy
from datetime import timedelta
from functools import partial
from random import Random

import pytest

from tests.properties import books
from tests.properties.books import METHODS, add_bond, add_payment, day_of
from tests.properties.samples import EXHAUSTIVE, SPOILT, book_of, complies, result_of, under

# The faults whose checks turn on where the flows begin and end, and not only on their amounts.
ON_AN_EDGE = {
    "redeemed_after_the_last_payment",
    "diluted_by_a_late_surplus",
    "barbell",
    "narrow_barbell",
    "spread_payments",
    "point_beside_the_end",
    "no_top_up",
    "equity_that_covers_nothing",
    "premiums_and_no_assets",
    "opening_deficit",
}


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
    chosen = singles if EXHAUSTIVE or sample[0] in ON_AN_EDGE else draw.sample(singles, 2)
    for changes in [*chosen, *([both_ends] if sample[0] in ON_AN_EDGE else [])]:
        changed = deepcopy(book)
        for change in changes:
            change(changed)
        yield changes, changed


@pytest.mark.parametrize("method", METHODS)
def test_one_euro_cures_no_clear_failure(method):
    failing = [
        each
        for each in under(method, SPOILT)
        if fails_clearly(result_of(each)) or each[0] in ON_AN_EDGE
    ]
    assert len(failing) >= 4
    cured = [(x, changes) for x in failing for changes, book in trials(x) if complies(book)]
    assert cured == []
