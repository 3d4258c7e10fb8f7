"""With positive yields, a downgrade never raises the maximum rate."""

from copy import deepcopy
from random import Random

import pytest

from tests.law.properties import books
from tests.law.properties.books import IMMUNISED, MATCHING, METHODS, judged
from tests.law.properties.samples import EXHAUSTIVE, SOUND, book_of, under

# One grade of each credit group, from the best.
GRADES = ("AA", "A", "BBB", "BB", "B", "CCC")
GROUP_OF = {"AAA": 0, "AA-": 0, "A1": 1, "Baa2": 2} | {x: at for at, x in enumerate(GRADES)}
# The law's reduction lets a downgrade raise the rate, and up to this much raises no doubt.
ALLOWED_BY_THE_REDUCTION = 0.0001


def downgrades(book):
    """Each agency's rating of each lot, lowered to each worse credit group."""
    for at, lot in enumerate(book["Activos"]):
        written = lot.get("Calificación")
        grades = written.split("/") if written else []
        for nth, grade in enumerate(grades):
            for worse in GRADES[GROUP_OF[grade] + 1 :]:
                rating = "/".join([*grades[:nth], worse, *grades[nth + 1 :]])
                bought = lot.get("Calificación de compra") or written
                yield at, {"Calificación": rating, "Calificación de compra": bought}


def is_excused(result):
    """A refused lot is left out of the figures, and a refused rating out of its lot's factor."""
    if result.method not in IMMUNISED:
        return False
    doubts = {each.code for each in result.checks["data.rating"].missing}
    by_the_reduction = bool(doubts and result.figures.reduction)
    return (
        result.checks["assets.rating"].status == "fail"
        or by_the_reduction
        or "split_rating" in doubts
    )


def outcomes(book, draw, most):
    """For some downgrades: what each did to the rate, and whether the group still complies."""
    books.group_of(book).update({"Tipo aplicado": None, "Provisión contabilizada": None})
    before, choices = judged(book).figures, list(downgrades(book))
    if not EXHAUSTIVE:
        of_swaps = [x for x in choices if book["Activos"][x[0]]["Clase"] == "permuta"]
        choices = of_swaps[:1] + draw.sample(choices, min(most, len(choices)))
    for at, cells in choices:
        changed = deepcopy(book)
        changed["Activos"][at] |= cells
        after = judged(changed)
        rise = (after.figures.max_rate or -1) - before.max_rate
        excused = is_excused(after)
        allowed = ALLOWED_BY_THE_REDUCTION if before.reduction else 0
        assert rise <= allowed + 1e-10 or excused, (at, cells, rise)
        assert not (excused and after.figures.usable)
        yield rise, after.status


@pytest.mark.parametrize("method", METHODS)
def test_a_downgrade_never_raises_the_rate(method):
    most = 6 if method in IMMUNISED else 1
    found = [
        outcome
        for sample in under(method, SOUND)
        for outcome in outcomes(book_of(sample), Random(sample[1]), most)
    ]
    if method in IMMUNISED:
        assert any(rise < -1e-5 and status == "compliant" for rise, status in found)
    else:
        assert {rise for rise, _ in found} == {0}


def test_where_the_reduction_lets_it_there_is_a_doubt():
    found = []
    for sample in under(MATCHING, SOUND):
        book, draw = book_of(sample), Random(sample[1])
        books.group_of(book)["Reducción"] = "saldo final"
        books.add_bond(book, 0.6 * books.total_payments(book), 1, rate=0.05)
        books.add_premiums(book, draw)
        found += outcomes(book, draw, most=5)
    raised = {status for rise, status in found if rise > ALLOWED_BY_THE_REDUCTION}
    assert "incomplete" in raised
    assert "compliant" not in raised
