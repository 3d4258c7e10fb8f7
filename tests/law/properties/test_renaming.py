"""Giving a meaningless name to a column or sheet that holds data makes no group comply."""

from random import Random

import pytest

from tests.law.properties.blanks import COLUMNS, HIDES, WHOLE, Blank, blanks_of
from tests.law.properties.books import METHODS
from tests.law.properties.samples import EXHAUSTIVE, SPOILT, book_of, complies, under

# Leaving each of these out hides its fault, so only the reader can stop the group from complying.
HIDDEN = [(sheet, column, fault) for sheet in HIDES for column, fault in HIDES[sheet].items()] + [
    ("Grupos", "Participación en beneficios", "above_the_premium_rate"),
    ("Grupos", "Adaptado a la curva", "quick_adaptation"),
    ("Grupos", "Saldo inicial", "opening_deficit"),
    ("Grupos", "Reducción", "idle_cash"),
    ("Activos", "Dividendos", "equity_spent_on_dividends"),
    ("Pasivos", "Gastos", "heavy_expenses"),
    ("Pasivos", "Primas", "premiums_too_early"),
]


@pytest.mark.parametrize(("sheet", "column", "fault"), HIDDEN)
def test_what_would_hide_a_fault_is_not_dropped_for_its_name(sheet, column, fault):
    renamed = Blank(sheet, column if (sheet, column) in COLUMNS else WHOLE)
    for sample in (each for each in SPOILT if each[0] == fault):
        assert not complies(renamed.renamed_in(book_of(sample))), sample


@pytest.mark.parametrize("method", METHODS)
def test_nor_is_any_other_column_or_sheet(method):
    cured = []
    for sample in under(method, SPOILT):
        book = book_of(sample)
        names = [each for each in blanks_of(book) if each.row is None]
        chosen = names if EXHAUSTIVE else [Random(str(sample)).choice(names)]
        cured += [(sample, each) for each in chosen if complies(each.renamed_in(book))]
    assert cured == []
