"""Leaving something out makes no group comply, except for the blanks that the manual lists."""

from random import Random

import pytest

from tests.law.properties.blanks import (
    COLUMNS,
    DOCUMENTED,
    HIDES,
    WHOLE,
    Blank,
    blanks_of,
    suspects,
)
from tests.law.properties.books import METHODS
from tests.law.properties.samples import EXHAUSTIVE, SPOILT, book_of, complies, under


@pytest.mark.parametrize("method", METHODS)
def test_no_other_blank_makes_a_group_comply(method):
    cured = []
    for sample in under(method, SPOILT):
        book = book_of(sample)
        blanks = [each for each in blanks_of(book) if not each.is_documented(book)]
        if not EXHAUSTIVE:
            blanks = {*suspects(sample, book, blanks), *Random(str(sample)).sample(blanks, 2)}
        cured += [(sample, each) for each in blanks if complies(each.made_in(book))]
    assert cured == []


@pytest.mark.parametrize(
    ("sheet", "column"), [x for x in DOCUMENTED if x not in COLUMNS or COLUMNS[x].default is None]
)
def test_each_blank_listed_is_a_default_or_can_hide_a_fault(sheet, column):
    spoilt = [book_of(each) for each in SPOILT if each[0] == HIDES[sheet][column]]
    blank = Blank(sheet, column, -1) if (sheet, column) in COLUMNS else Blank(sheet, WHOLE)
    assert any(complies(blank.made_in(book)) for book in spoilt)
