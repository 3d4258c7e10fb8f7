"""Doubts about a lot's class, issuer and rating, which decide whether it is admitted."""

from collections.abc import Iterator

import numpy as np

from compliance.finance.arrays import Bools, Dates, cents
from compliance.finance.dates import ONE_DAY, add_months
from compliance.law.assets import credit
from compliance.law.assets.lot_values import is_cash
from compliance.law.case import Case, once
from compliance.law.evidence.worth import counted_lots
from compliance.law.measures import contrast
from compliance.portfolio.cells import Doubt
from compliance.portfolio.companies import company_keys, legal_form, names_company
from compliance.portfolio.ratings import UNRATED, grades_of
from compliance.portfolio.vocabulary import EQUITY, FILLERS, SPAIN, AssetClass, fold

# Issues in the international market, and in the United States, do not show the issuer's country.
_STATELESS_ISINS = ("XS", "US")


@contrast(article="Orden EHA/339/2007, arts. 2.2 y 2.3")
def misclassified_lots(case: Case) -> Iterator[Doubt]:
    """Public debt and cash are spared conditions that other assets must meet, so nothing in their
    row may say that they are something else."""
    yield from _not_public_debt(case)
    yield from _not_cash(case)
    yield from _at_the_policyholder(case)


def _not_public_debt(case: Case) -> Iterator[Doubt]:
    lots = case.lots
    public = counted_lots(case) & lots.of_class([AssetClass.PUBLIC_DEBT])
    for at in np.flatnonzero(public).tolist():
        column = "description" if fold(lots.issuer[at]) in FILLERS else "issuer"
        name = getattr(lots, column)[at]
        if form := legal_form(name):
            yield case.lot_doubt(
                at, "public_company", ["asset_class", column], name=name, form=form
            )
    for at in np.flatnonzero(public & credit.bought_low(case) & (lots.country == SPAIN)).tolist():
        if (isin := lots.isin[at]) and isin[:2].upper() not in (SPAIN, *_STATELESS_ISINS):
            yield case.lot_doubt(at, "not_spanish", ["country", "isin"], isin=isin)


@once
def long_funds_and_cash(case: Case) -> Bools:
    """A money-market fund stands for cash even where it has a yield (art. 2.2.f)."""
    chosen = counted_lots(case) & case.lots.of_class([AssetClass.CASH, AssetClass.MONEY_FUND])
    if not chosen.any():
        return chosen
    months = int(case.law.number("doubt_cash_months"))
    return np.asarray(chosen & (case.lots.maturity > _months_after(case.today, months)))


def _months_after(day: np.datetime64, months: int) -> Dates:
    """From a month-end to a month-end."""
    return np.asarray(
        np.maximum(add_months(day, months), add_months(day + ONE_DAY, months) - ONE_DAY)
    )


def _not_cash(case: Case) -> Iterator[Doubt]:
    lots, long = case.lots, long_funds_and_cash(case)
    for at in np.flatnonzero(long & is_cash(case)).tolist():
        term = {"day": lots.maturity[at].item(), "months": case.law.number("doubt_cash_months")}
        yield case.lot_doubt(at, "long_cash", ["asset_class", "maturity"], **term)
    for at in np.flatnonzero(long & ~is_cash(case) & credit.is_rated_last(case)).tolist():
        facts = {"day": lots.maturity[at].item(), "rating": lots.rating[at]}
        yield case.lot_doubt(at, "junk_fund", ["asset_class", "maturity", "rating"], **facts)
    cash = counted_lots(case) & lots.of_class([AssetClass.CASH]) & ~long & (lots.nominal > 0)
    if not cash.any():
        return
    excess = case.law.number("doubt_market_excess")
    above = cents(lots.market_value) > cents((1 + excess) * lots.nominal)
    for at in np.flatnonzero(cash & above).tolist():
        amounts = {"typed": lots.market_value[at], "nominal": lots.nominal[at]}
        yield case.lot_doubt(at, "cash_above_nominal", ["market_value", "nominal"], **amounts)
    # A price of 0 or 1 is how an export says that cash has none, or is worth a euro a unit.
    off_par = (np.abs(lots.purchase_price / 100 - 1).round(10) > excess) & (lots.purchase_price > 1)
    for at in np.flatnonzero(cash & off_par).tolist():
        columns, price = ("asset_class", "purchase_price"), lots.purchase_price[at]
        yield case.lot_doubt(at, "cash_off_par", columns, price=price)


def _at_the_policyholder(case: Case) -> Iterator[Doubt]:
    """Cash, which is not asked for its issuer, and names with a remark that hid them from it."""
    lots, counted, cash = case.lots, counted_lots(case), is_cash(case)
    policyholders = company_keys(case.group.policyholders or "")
    for at in np.flatnonzero(counted if policyholders else counted & cash).tolist():
        if names_company(name := lots.issuer[at], policyholders):
            code = "cash_at_policyholder" if cash[at] else "issued_by_policyholder"
            yield case.lot_doubt(at, code, ["issuer"], name=name)
        elif cash[at] and lots.policyholder_group[at] == 1:
            yield case.lot_doubt(at, "cash_in_policyholder_group", ["policyholder_group"])


def split_ratings(case: Case) -> Iterator[Doubt]:
    """One admitted rating admits a lot, and the others leave the mean of its factors (our reading
    of Orden EHA/339/2007, art. 17). A rating that left must not be in the last credit group, nor
    have left a better factor behind: a downgrade would then raise the maximum rate."""
    lots, groups = case.lots, case.law.grade_table("credit_groups")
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
