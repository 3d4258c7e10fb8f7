"""A typed figure never raises the maximum rate above what the price or the published rate gives,
without an explanation in print."""

from datetime import date
from random import Random

import pytest

from tests.law.properties.books import (
    EFFECT,
    GENERAL,
    IMMUNISED,
    MATCHING,
    METHODS,
    PUBLISHED,
    UNPUBLISHED,
    day_of,
    group_of,
    judged,
)
from tests.law.properties.samples import SOUND, book_of, result_of, under

EXPLANATION = {"Grupo": "G", "Duda": "data.general_rate", "Texto": "Es el de la resolución."}


def type_yields(book, excess):
    for lot in book["Activos"]:
        if lot["Clase"] not in ("tesorería", "renta variable"):
            lot["TIR de compra"] = 0.05 + excess


def _published(book):
    """Where Inmuniza holds no rate for the year, the book lists it among the yields."""
    today = day_of(book)
    if today in UNPUBLISHED:
        book["Rendimientos"] = [{"Fecha": today, "Tipo": UNPUBLISHED[today], "Serie": "publicado"}]
    return (PUBLISHED | UNPUBLISHED)[today]


def type_in_general(book, excess):
    book["General"]["Tipo máximo"] = _published(book) + excess


def type_in_the_group(book, excess):
    group_of(book)["Tipo máximo"] = _published(book) + excess


def type_among_the_yields(book, excess):
    if day_of(book) in PUBLISHED:
        rate = PUBLISHED[day_of(book)] + excess
        book["Rendimientos"] = [{"Fecha": day_of(book), "Tipo": rate, "Serie": "publicado"}]


def type_for_the_year_of_effect(book, excess):
    # No year's published rate is above that of 1999.
    group_of(book)["Tipo del año de efecto"] = 0.032 + excess


GENERAL_RATES = (type_in_general, type_in_the_group, type_among_the_yields)


def typed(sample, type_it):
    book = book_of(sample)
    type_it(book, Random(str(sample)).choice([0.0001, 0.002, 0.01]))
    return book


@pytest.mark.parametrize("method", METHODS)
def test_a_typed_figure_never_raises_the_rate(method):
    ways = {
        **dict.fromkeys(IMMUNISED, (type_yields, type_in_the_group)),
        GENERAL: GENERAL_RATES,
        EFFECT: (*GENERAL_RATES, type_for_the_year_of_effect),
    }
    for sample in under(method, SOUND):
        for type_it in ways.get(method, [type_in_general]):
            result = judged(typed(sample, type_it))
            # In such a year both rates are the user's: neither gives way, and there is a doubt.
            unpublished = type_it in GENERAL_RATES and day_of(book_of(sample)) in UNPUBLISHED
            if unpublished and result.checks["data.general_rate"].missing:
                continue
            before, after = result_of(sample).figures, result.figures
            assert after.max_rate <= before.max_rate + 1e-12, (sample, type_it)
            assert after.fallback_rate <= before.fallback_rate + 1e-12, (sample, type_it)


@pytest.mark.parametrize("method", [GENERAL, EFFECT, MATCHING])
def test_a_rate_that_an_explanation_raises_comes_with_that_explanation(method):
    raised = 0
    for sample in under(method, SOUND):
        book = typed(sample, type_in_general)
        group_of(book)["Fecha de inicio"] = date(2003, 1, 1)
        before, after = judged(book), judged(book | {"Aclaraciones": [EXPLANATION]})
        assert before.status != "compliant"
        if after.figures.fallback_rate > before.figures.fallback_rate:
            raised += 1
            printed = after.checks["data.general_rate"].explanations
            assert [each.text for each in printed] == [EXPLANATION["Texto"]]
    assert raised >= 3
