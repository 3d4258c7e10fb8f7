"""Doubts about a lot's class and rating, which decide whether it is admitted and at what factor."""

from collections.abc import Iterator

import numpy as np

from compliance.finance.arrays import Dates
from compliance.finance.dates import add_months
from compliance.methods import credit
from compliance.methods.case import Case
from compliance.methods.evidence.worth import counted_lots
from compliance.methods.lot_values import is_cash
from compliance.portfolio.cells import Doubt
from compliance.portfolio.companies import company_key, company_keys, legal_form
from compliance.portfolio.ratings import UNRATED, grades_of
from compliance.portfolio.vocabulary import EQUITY, AssetClass


def misclassified_lots(case: Case) -> Iterator[Doubt]:
    """Public debt and cash are spared conditions that other assets must meet (Orden EHA/339/2007,
    arts. 2.2 and 2.3), so nothing in their row may say that they are something else."""
    lots, counted = case.lots, counted_lots(case)
    for at in np.flatnonzero(counted & lots.of_class([AssetClass.PUBLIC_DEBT])).tolist():
        column = "issuer" if lots.issuer[at] else "description"
        name = getattr(lots, column)[at]
        if form := legal_form(name):
            yield case.lot_doubt(
                at, "public_company", ["asset_class", column], name=name, form=form
            )
    cash = counted & is_cash(case)
    if not cash.any():
        return
    months = int(case.law.number("doubt_cash_months"))
    for at in np.flatnonzero(cash & (lots.maturity > _months_after(case.today, months))).tolist():
        day = lots.maturity[at].item()
        yield case.lot_doubt(at, "long_cash", ["asset_class", "maturity"], day=day, months=months)
    policyholders = company_keys(case.group.policyholders or "")
    for at in np.flatnonzero(cash).tolist():
        if company_key(lots.issuer[at]) in policyholders:
            yield case.lot_doubt(at, "cash_at_policyholder", ["issuer"], name=lots.issuer[at])
        elif lots.policyholder_group[at] == 1:
            yield case.lot_doubt(at, "cash_in_policyholder_group", ["policyholder_group"])


def _months_after(day: np.datetime64, months: int) -> Dates:
    """From a month-end to a month-end."""
    return np.asarray(np.maximum(add_months(day, months), add_months(day + 1, months) - 1))


def split_ratings(case: Case) -> Iterator[Doubt]:
    """One admitted rating admits a lot, and the others leave the mean of its factors (our reading
    of Orden EHA/339/2007, art. 17). A rating that left must not be in the last credit group, nor
    have left a better factor behind: a downgrade would then raise the maximum rate."""
    lots, groups = case.lots, case.law.value("credit_groups")
    last_group, worst_admitted = max(groups.values()), credit.worst_admitted_groups(case)
    rated = counted_lots(case) & ~is_cash(case)
    # The factor of equity does not depend on its rating.
    weighed = ~lots.of_class(EQUITY)
    for column, ratings in (
        ("rating", credit.ratings_today(case)),
        ("purchase_rating", credit.ratings_at_purchase(case)),
    ):
        several = (ratings.counts > 0).sum(axis=1) > 1
        for at in np.flatnonzero(rated & several & ~lots.blank(column)).tolist():
            written = getattr(lots, column)[at]
            given = [groups[x] for x in grades_of(written) or () if x != UNRATED]
            kept = [each for each in given if each <= worst_admitted[at]]
            if not kept or len(kept) == len(given):
                continue
            helps = column == "rating" and weighed[at] and min(kept) < worst_admitted[at]
            if max(given) == last_group or helps:
                found = {"rating": written, "best": min(given), "worst": max(given)}
                yield case.lot_doubt(at, "split_rating", [column], **found)
