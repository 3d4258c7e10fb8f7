"""Which lots count for the group, and the measures of those that do not."""

from collections.abc import Iterable
from dataclasses import replace
from functools import reduce
from operator import and_

import numpy as np

from compliance.finance.arrays import Bools, cents
from compliance.i18n import message
from compliance.law.assets import credit
from compliance.law.assets.answers import Answer, Condition, known
from compliance.law.assets.categories import category_conditions, issuer_conditions
from compliance.law.assets.lot_values import book_value
from compliance.law.case import Case, gaps_of, if_known, once, require
from compliance.law.measures import measure
from compliance.law.rulebook.measurement import Measurement, NotApplicable, blanks
from compliance.portfolio.cells import Remark


def _all_of(case: Case, conditions: Iterable[Condition]) -> Answer:
    every_lot = known(np.ones(len(case.lots), dtype=bool))
    return reduce(and_, (each.answer for each in conditions), every_lot)


def _blank_cells(case: Case, answer: Answer) -> list[Remark]:
    return blanks(x for name, lots in answer.blanks.items() for x in case.lots.cells(name, lots))


@once
def own_conditions(case: Case) -> dict[str, list[Condition]]:
    """By check. A lot of a refused category is not asked for its issuer or its rating."""
    category = list(category_conditions(case))
    possible = ~_all_of(case, category).no

    def if_possible(conditions: Iterable[Condition]) -> list[Condition]:
        return [replace(each, answer=each.answer.only_for(possible)) for each in conditions]

    return {
        "category": category,
        "issuer": if_possible(issuer_conditions(case)),
        "rating": if_possible(credit.rating_conditions(case)),
    }


@once
def _on_own_merits(case: Case) -> Answer:
    return _all_of(case, (each for part in own_conditions(case).values() for each in part))


def _exceptional(case: Case) -> Bools:
    return credit.exceptional_purchases(case).yes & ~_on_own_merits(case).no


@once
def _exceptional_and_whole_value(case: Case) -> tuple[float, float]:
    candidates = _on_own_merits(case)
    require(_blank_cells(case, candidates))
    whole = book_value(case, candidates.yes)
    return book_value(case, _exceptional(case)), whole


@once
def conditions(case: Case) -> dict[str, list[Condition]]:
    own, exceptional = own_conditions(case), _exceptional(case)
    if not exceptional.any():
        return own
    values = if_known(_exceptional_and_whole_value, case)
    share = case.law.number("exception_share")
    over = values is not None and cents(values[0]) > cents(share * values[1])
    within = values is not None and not over
    answer = Answer(~exceptional | within, exceptional & over)
    return own | {
        "rating": [*own["rating"], Condition("exception_share", "purchase_rating", answer)]
    }


@once
def admission(case: Case) -> Answer:
    answer = _all_of(case, (each for part in conditions(case).values() for each in part))
    if answer.no.any():
        case.law.rely_on("excluded_lots")
        # A structure is one asset, so it is refused whole.
        answer &= known(~np.isin(case.holdings.asset, case.holdings.asset[answer.no]))
    return answer


def _weight_gaps(case: Case) -> list[Remark]:
    return gaps_of(case, _exceptional_and_whole_value) if _exceptional(case).any() else []


@once
def admitted(case: Case) -> Bools:
    """Missing while any lot is undecided: every figure would depend on a guess."""
    require(_blank_cells(case, admission(case)) + _weight_gaps(case))
    return admission(case).yes


def _refused_lots(case: Case, check: str, gaps: Iterable[Remark] = ()) -> Measurement:
    own = conditions(case)[check]
    answer = _all_of(case, own)
    faults = [
        case.lot_place(at, each.column, message(f"checks.lot.{each.reason}"))
        for each in own
        for at in np.flatnonzero(each.answer.no).tolist()
    ]
    still_open = _blank_cells(case, answer.only_for(~admission(case).no))
    return Measurement.single(answer.no.sum(), faults=faults, gaps=[*still_open, *gaps])


@measure(article="Orden EHA/339/2007, arts. 2.2 y 3.2")
def lots_outside_categories(case: Case) -> Measurement:
    """The lots whose category is not admitted, or that fail one of its conditions."""
    return _refused_lots(case, "category")


@measure(article="Orden EHA/339/2007, art. 2.2")
def lots_issued_by_policyholder(case: Case) -> Measurement:
    """The lots issued by the policyholder or by a company of its group."""
    if not conditions(case)["issuer"]:
        case.notify("no_policyholder")
        raise NotApplicable(message("checks.exempt.no_policyholder"))
    return _refused_lots(case, "issuer")


@measure(article="Orden EHA/339/2007, arts. 2.2 y 17")
def lots_below_rating(case: Case) -> Measurement:
    """The lots without the rating that the law requires, today or at purchase."""
    if case.law.has("downgraded_credit_groups"):
        lots = case.lots
        assumed = credit.needs_rating(case) & lots.blank("purchase_rating") & ~lots.blank("rating")
        low = assumed & credit.is_downgraded(case)
        case.notify_lots("purchase_rating_assumed", assumed & ~low, "purchase_rating")
        case.notify_lots("low_purchase_rating_assumed", low, "purchase_rating")
    return _refused_lots(case, "rating", _weight_gaps(case))


@measure(article="Orden EHA/339/2007, disposición adicional única")
def exceptional_purchases(case: Case) -> Measurement:
    """The book value of the lots bought with a low rating under the provision, against that of all
    the group's assets."""
    if not _exceptional(case).any():
        require(_blank_cells(case, credit.exceptional_purchases(case) & _on_own_merits(case)))
        raise NotApplicable(message("checks.exempt.no_exceptional_purchases"))
    return Measurement.single(*_exceptional_and_whole_value(case))
