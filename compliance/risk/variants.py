"""Copies of a case. The analysis works on these alone, so it leaves no trace in the verdict."""

from dataclasses import replace

import numpy as np

from compliance.finance.arrays import Texts
from compliance.finance.dates import ONE_DAY
from compliance.law.case import Case, if_known
from compliance.law.provision.floors import surrender_value
from compliance.law.regimes.duration.sensitivity import chosen_inner_points
from compliance.portfolio.ratings import GRADES, UNRATED, grades_of


def detached(case: Case) -> Case:
    """Policies become plain flows: a dossier that withholds them must give the same analysis."""
    other = case.variant(surrender_value=if_known(surrender_value, case.variant()))
    other.projection, other.listed_liabilities = None, case.liabilities
    return other


def surrendered(case: Case, share: float) -> Case:
    """That share of every policy is surrendered and paid tomorrow. No asset is sold."""
    rows, value = case.liabilities, surrender_value(case)
    kept = np.where(rows.date > case.today, 1 - share, 1.0)
    amounts = ("benefits", "expenses", "premiums", "equity_covered")
    columns = {name: np.append(getattr(rows, name) * kept, 0.0) for name in amounts}
    columns["benefits"][-1] = share * value
    columns |= {name: np.append(getattr(rows, name), 0) for name in ("row", "group")}
    columns["date"] = np.append(rows.date, case.today + ONE_DAY)
    other = case.variant()
    other.liabilities = other.listed_liabilities = replace(rows, **columns)  # type: ignore[arg-type]
    # Tomorrow becomes the first point: the former one must not turn into a crowded inner point.
    inner = if_known(chosen_inner_points, case) if case.immunisation.tests_on_curve else None
    other.group = replace(
        case.group,
        surrender_value=(1 - share) * value,
        sensitivity_points=None if inner is None else tuple(inner.tolist()),
    )
    return other


def downgraded(case: Case, steps: int) -> Case:
    """Every agency lowers every rated lot by that many credit groups. Prices do not move."""
    lots, groups = case.lots, case.law.grade_table("credit_groups")

    def lowered(grade: str) -> str:
        target = min(groups[grade] + steps, max(groups.values()))
        if grade == UNRATED or target == groups[grade]:
            return grade
        return next(each for each in GRADES if groups[each] >= target)

    texts = {x: "/".join(map(lowered, grades_of(x) or ())) for x in set(lots.rating)}
    ratings: Texts = np.array([texts[each] for each in lots.rating], dtype=object)
    # A blank rating at purchase stands for today's, and the past is not downgraded.
    bought = np.where(lots.blank("purchase_rating"), lots.rating, lots.purchase_rating)
    other = case.variant()
    other.lots = replace(lots, rating=ratings, purchase_rating=bought)
    return other
