"""Doubts about ratings: that agencies differ, or that a worse one raises the maximum rate."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from compliance.finance.arrays import Bools, Texts, sum_by
from compliance.law.assets import valuation
from compliance.law.assets.lot_values import pays_flows
from compliance.law.case import Case, if_known, total
from compliance.law.evidence.classes import split_ratings
from compliance.law.evidence.worth import counted_lots
from compliance.law.measures import contrast
from compliance.law.provision import provision
from compliance.law.provision.method_rate import reduction
from compliance.portfolio.cells import Doubt, doubt
from compliance.portfolio.ratings import GRADES


@contrast(article="Orden EHA/339/2007, art. 17")
def doubtful_ratings(case: Case) -> Iterator[Doubt]:
    """The agencies must not contradict each other, and a worse rating must not raise the rate."""
    yield from split_ratings(case)
    # The rate of a group that fails is of no use, however it came about.
    fails = any(each.status == "fail" for each in case.judgements.values())
    if case.passes("rate.determined") and not fails:
        yield from _downgrades_that_help(case)


def _downgrades_that_help(case: Case) -> Iterator[Doubt]:
    """The final balance is taken off at the mean net yield (Orden EHA/339/2007, art. 2.3.b). A
    downgrade lowers that mean, and may add more to the reduction than to the lot's own value."""
    if not (reduction(case) or (valuation.counted_flows(case).amounts < 0).any()):
        return
    lots, rate = case.lots, provision.max_rate(case)
    rated = counted_lots(case) & pays_flows(case) & (valuation.gross_yields(case) > 0)
    fallen = rated & ~lots.blank("purchase_rating") & (lots.purchase_rating != lots.rating)
    for code, chosen, ratings in (
        ("downgrade_helps", _worth_more_as_bought(case, fallen), lots.purchase_rating),
        ("low_ratings_help", rated, np.full(len(lots), GRADES[0], dtype=object)),
    ):
        if not chosen.any():
            continue
        other = _rated(case, chosen, ratings)
        other_rate = if_known(provision.max_rate, other)
        gain = 0.0 if other_rate is None else round(rate - other_rate, 10)
        if gain > case.law.number("doubt_downgrade_gain"):
            cells = lots.cells("rating", valuation.factors(other) > valuation.factors(case))
            yield doubt(code, cells, rate=rate, other_rate=other_rate)
            return


def _rated(case: Case, chosen: Bools, ratings: Texts) -> Case:
    other = case.variant()
    other.lots = replace(case.lots, rating=np.where(chosen, ratings, case.lots.rating))
    return other


def _worth_more_as_bought(case: Case, chosen: Bools) -> Bools:
    """The downgraded lots whose rating at purchase would raise the net asset value, each alone."""
    if not chosen.any():
        return chosen
    before, asset = _rated(case, chosen, case.lots.purchase_rating), case.holdings.asset
    fallen = valuation.factors(before) > valuation.factors(case)
    values, earlier = valuation.net_values(case), valuation.net_values(before)
    incomes = values * valuation.net_yields(case)
    more_value, more_income = (
        sum_by(asset, np.where(fallen, change, 0.0), len(asset))[asset]
        for change in (earlier - values, earlier * valuation.net_yields(before) - incomes)
    )
    if (deduction := case.immunisation.reduction) and (taken := deduction.amount(case)):
        weighed = counted_lots(case) & pays_flows(case)
        means = (total(incomes, weighed) + more_income) / (total(values, weighed) + more_value)
        more_value += taken - deduction.at_yields(case, means)
    return np.asarray(chosen & fallen & (more_value > 0))
