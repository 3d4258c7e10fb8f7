"""Credit groups: which lots their ratings admit, and the factor that each lot takes."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from compliance.finance.arrays import Bools, Floats, Ints, Texts
from compliance.law.assets.answers import Answer, Condition, declared, known, unless_blank
from compliance.law.case import Case, once
from compliance.portfolio.ratings import UNRATED, grades_of
from compliance.portfolio.vocabulary import EQUITY, SPAIN, AssetClass

_YIELDING_FUNDS = (AssetClass.GUARANTEED_FUND, AssetClass.MONEY_FUND)
_NEED_NO_RATING = (*_YIELDING_FUNDS, AssetClass.DAILY_FUND, AssetClass.LISTED_FUND, AssetClass.CASH)


@dataclass(frozen=True)
class Ratings:
    """`counts[lot, credit group]` is the number of agencies that put the lot in that group."""

    counts: Ints
    rated: Bools

    def any_in(self, groups: Iterable[int]) -> Bools:
        return np.asarray(self.counts[:, list(groups)].any(axis=1))

    @property
    def best(self) -> Ints:
        """Zero where the cell is blank."""
        return np.asarray((self.counts > 0).argmax(axis=1))


def _ratings(case: Case, written: Texts) -> Ratings:
    table = case.law.grade_table("credit_groups")
    position = {text: at for at, text in enumerate(dict.fromkeys(written))}
    counts = np.zeros((len(position), max(table.values()) + 1), dtype=np.int64)
    rated = np.zeros(len(position), dtype=bool)
    for text, at in position.items():
        for grade in grades_of(text) or ():
            counts[at, table[grade]] += 1
            rated[at] |= grade != UNRATED
    each = np.array([position[text] for text in written], dtype=np.int64)
    return Ratings(counts[each], rated[each])


@once
def ratings_today(case: Case) -> Ratings:
    return _ratings(case, case.lots.rating)


@once
def ratings_at_purchase(case: Case) -> Ratings:
    lots = case.lots
    return _ratings(
        case, np.where(lots.blank("purchase_rating"), lots.rating, lots.purchase_rating)
    )


def needs_rating(case: Case) -> Bools:
    return ~case.lots.of_class(_NEED_NO_RATING)


def _is_public(case: Case) -> Bools:
    return case.lots.of_class([AssetClass.PUBLIC_DEBT])


def _tolerated(case: Case) -> list[int]:
    in_force = case.law.has("downgraded_credit_groups")
    return case.law.credit_groups("downgraded_credit_groups") if in_force else []


def is_downgraded(case: Case) -> Bools:
    """Some agency has the lot in a credit group that is only tolerated."""
    return ratings_today(case).any_in(_tolerated(case))


def is_rated_last(case: Case) -> Bools:
    """Rated, and by no agency above the last credit group."""
    today = ratings_today(case)
    return np.asarray(
        today.rated & (today.best == max(case.law.grade_table("credit_groups").values()))
    )


def bought_low(case: Case) -> Bools:
    """Known to have been bought with a rating that needs one of the law's exceptions."""
    if not case.law.flag("rating_required_at_purchase"):
        return np.zeros(len(case.lots), dtype=bool)
    return needs_rating(case) & _bought_below_required(case).yes


def _bought_in(case: Case, groups: list[int]) -> Answer:
    blank = case.lots.blank("purchase_rating") & case.lots.blank("rating")
    inside = ratings_at_purchase(case).any_in(groups)
    return Answer(inside, ~inside & ~blank, {"rating": blank})


def _may_be_downgraded(case: Case) -> Bools:
    if case.law.flag("rating_required_at_purchase"):
        return np.ones(len(case.lots), dtype=bool)
    bought_well = ratings_at_purchase(case).any_in(case.law.credit_groups("required_credit_groups"))
    return _is_public(case) & bought_well


def rating_conditions(case: Case) -> Iterator[Condition]:
    """Exceptional purchases pass here; their joint weight is tested with the rest of the group."""
    lots, today, concerned = case.lots, ratings_today(case), needs_rating(case)
    required = case.law.credit_groups("required_credit_groups")
    held = today.any_in(required) | (today.any_in(_tolerated(case)) & _may_be_downgraded(case))
    yield Condition(
        "rating_today", "rating", unless_blank(lots, "rating", held).only_for(concerned)
    )
    if case.law.flag("rating_required_at_purchase"):
        bought = (
            _bought_in(case, required) | _sovereign_purchases(case) | exceptional_purchases(case)
        )
        yield Condition("rating_at_purchase", "purchase_rating", bought.only_for(concerned))


def _bought_below_required(case: Case) -> Answer:
    required = case.law.credit_groups("required_credit_groups")
    return _bought_in(case, _tolerated(case)) & ~_bought_in(case, required)


def _within_groups_of_spain(case: Case, distance: float) -> Answer:
    """Spain has always had a rating: `NR` or `n.d.` there is a blank, not the lowest group."""
    spain = _ratings(case, case.lots.spain_rating)
    close = ratings_at_purchase(case).best <= spain.best + distance
    return Answer(close & spain.rated, ~close & spain.rated, {"spain_rating": ~spain.rated})


def _sovereign_purchases(case: Case) -> Answer:
    lots = case.lots
    low = known(_is_public(case)) & _bought_below_required(case)
    if not low.yes.any():
        return low
    spanish = unless_blank(lots, "country", lots.country == SPAIN)
    return low & declared(lots, "new_or_renewal") & (spanish | _within_groups_of_spain(case, 0))


@once
def exceptional_purchases(case: Case) -> Answer:
    """Lots that meet the additional provision, but for the limit on their joint weight."""
    lots, law = case.lots, case.law
    if not law.has("exception_purchases"):
        return known(np.zeros(len(lots), dtype=bool))
    low = known(needs_rating(case) & ~_is_public(case)) & _bought_below_required(case)
    if not low.yes.any():
        return low
    first, last = (np.datetime64(day, "D") for day in law.period("exception_purchases"))
    in_time = (lots.purchase_date >= first) & (lots.purchase_date <= last)
    return (
        low
        & unless_blank(lots, "purchase_date", in_time)
        & declared(lots, "new_or_renewal")
        & _within_groups_of_spain(case, law.number("exception_groups_below_spain"))
        & ~declared(lots, "subordinated")
        & declared(lots, "notified")
    )


def factors(case: Case, chosen: Bools) -> Floats:
    """The share of its yield that each chosen lot keeps; NaN for the others (Orden EHA/339/2007,
    arts. 2.3 and 3.4.a)."""
    lots, law, names = case.lots, case.law, case.immunisation.factors
    result = np.full(len(lots), np.nan)
    equity = chosen & lots.of_class(EQUITY)
    if equity.any():
        result[equity] = law.number("equity_factor")
    public = chosen & _is_public(case) & law.has(names.public_debt)
    if public.any():
        result[public] = law.number(names.public_debt)
    funds = chosen & lots.of_class(_YIELDING_FUNDS)
    if funds.any():
        result[funds] = _fund_factors(case, funds)
    others = chosen & ~(equity | public | funds)
    if others.any():
        counts = ratings_today(case).counts.copy()
        tolerated = _tolerated(case)
        counts[:, tolerated] *= _may_be_downgraded(case)[:, None]
        admitted = [*law.credit_groups("required_credit_groups"), *tolerated]
        result[others] = _mean_factor(case, counts[others], admitted)
    return result


def worst_admitted_groups(case: Case) -> Ints:
    """For each lot, the last credit group whose ratings enter the mean of its factors."""
    required = max(case.law.credit_groups("required_credit_groups"))
    tolerated = max(_tolerated(case), default=required)
    return np.where(_may_be_downgraded(case) | ~needs_rating(case), tolerated, required)


def _mean_factor(case: Case, counts: Ints, groups: list[int]) -> Floats:
    table = case.law.table(case.immunisation.factors.by_credit_group)
    by_group = np.array([table[group] for group in groups])
    admitted = counts[:, groups]
    if (counts.sum(axis=1) > 1).any():
        case.law.rely_on("several_ratings")
        if not case.law.flag("mean_of_ratings"):
            return np.asarray(np.where(admitted > 0, by_group, np.inf).min(axis=1))
    return np.asarray(np.round(admitted @ by_group / admitted.sum(axis=1), 15))


def _fund_factors(case: Case, funds: Bools) -> Floats:
    lots, law, today = case.lots, case.law, ratings_today(case)
    names = case.immunisation.factors
    table = law.table(names.by_credit_group)
    groups = [int(group) for group in table]
    result = np.full(len(lots), law.number(names.unrated_fund))
    short_term = funds & lots.of_class([AssetClass.MONEY_FUND]) & (lots.short_term_fund == 1)
    if short_term.any() and law.has(names.short_term_fund):
        result[short_term] = law.number(names.short_term_fund)
    graded = funds & today.any_in(groups)
    result[graded] = _mean_factor(case, today.counts[graded], groups)
    below = funds & today.rated & ~graded
    if below.any():
        law.rely_on("low_rated_fund")
        case.notify_lots("low_rated_fund", below, "rating")
        result[below] = min(table.values())
    return result[funds]
