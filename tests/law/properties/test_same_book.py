"""Splitting a lot or a payment, reordering rows or scaling the amounts changes no rate or check."""

from random import Random

import pytest

from tests.law.properties.books import METHODS, judged
from tests.law.properties.samples import EXHAUSTIVE, SOUND, SPOILT, book_of, result_of, under

AMOUNTS = {"Nominal", "Importe de compra", "Valor de mercado", "Dividendos", "Importe"}
AMOUNTS |= {"Prestaciones", "Gastos", "Primas", "Cubierto con RV", "Capital supervivencia"}
AMOUNTS |= {"Provisión contabilizada", "Valor de rescate", "Saldo inicial"}
AMOUNTS |= {"RV inicial", "Provisión inicial", "Pérdida realizada"}
RATES = ("method_rate", "max_rate", "mean_net_yield", "fallback_rate")


def times(row, factor):
    return {name: x * factor if name in AMOUNTS and x else x for name, x in row.items()}


def tables_of(book):
    return {name: rows for name, rows in book.items() if name != "General"}


def scaled(book, draw):
    factor = draw.choice([0.25, 7, 1000])
    tables = {name: [times(row, factor) for row in rows] for name, rows in tables_of(book).items()}
    return book | tables, factor


def split(book, draw):
    """One part is far below every threshold, so that no doubt can be shared out."""
    small = draw.choice([0.0005, 0.004, 0.3])
    parts = {"a": small, "b": 0.5, "c": 0.5 - small}
    tables = {
        name: [
            times(row, part) | ({"Id": row["Id"] + letter} if "Id" in row else {})
            for row in book[name]
            for letter, part in parts.items()
        ]
        for name in ("Activos", "Flujos de activos", "Pasivos", "Posiciones")
    }
    return book | tables, 1


def reordered(book, draw):
    return book | {name: draw.sample(rows, len(rows)) for name, rows in tables_of(book).items()}, 1


def statuses(result):
    return {rule: check.status for rule, check in result.checks.items()}


def rates(result):
    return {name: getattr(result.figures, name) for name in RATES}


@pytest.mark.parametrize("method", METHODS)
def test_the_same_book_in_another_form_has_the_same_result(method):
    for sample in under(method, SOUND + SPOILT):
        draw, before = Random(str(sample)), result_of(sample)
        together = [scaled, split, reordered]
        for changes in [together, *([each] for each in together if EXHAUSTIVE)]:
            book, scale = book_of(sample), 1
            for change in changes:
                book, factor = change(book, draw)
                scale *= factor
            after = judged(book)
            assert statuses(after) == statuses(before), (sample, changes)
            assert rates(after) == pytest.approx(rates(before), abs=1e-9), (sample, changes)
            if before.figures.provision is not None:
                assert after.figures.provision == pytest.approx(scale * before.figures.provision)
