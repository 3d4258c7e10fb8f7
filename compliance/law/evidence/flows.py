"""Doubts about listed flows, which replace the schedule that a lot's terms give."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from compliance.finance.arrays import Bools, Dates, Floats, Flows, cents, sum_by
from compliance.finance.dates import add_months
from compliance.i18n import message
from compliance.law.assets.holdings import MUST_LIST_FLOWS
from compliance.law.assets.lot_values import future_flows
from compliance.law.assets.schedules import PAYMENT_DELAY, flows_by_terms, has_terms
from compliance.law.case import Case
from compliance.law.evidence.worth import counted_lots, has_foreign_nominal
from compliance.law.measures import contrast
from compliance.law.rulebook.measurement import NotApplicable
from compliance.portfolio.cells import Doubt
from compliance.portfolio.model import Lots
from compliance.portfolio.vocabulary import AssetClass

_TERMS = ("nominal", "coupon", "maturity")


def listed_bonds(case: Case) -> Bools:
    """Lots with listed flows that their terms should be able to give."""
    lots = case.lots
    fixed = lots.blank("index") & ~lots.of_class(MUST_LIST_FLOWS) & ~has_foreign_nominal(case)
    return counted_lots(case) & case.holdings.listed & fixed


@contrast(article="ROSSP, art. 33")
def flows_beyond_terms(case: Case) -> Iterator[Doubt]:
    """A bond cannot pay more, sooner or later than its nominal, coupon and maturity say."""
    if not case.holdings.listed.any():
        raise NotApplicable(message("checks.exempt.no_listed_flows"))
    yield from _flows_after_maturity(case)
    if not listed_bonds(case).any():
        return
    flows, today = case.holdings.flows, np.full(len(case.lots), case.today)
    last_day = today.copy()
    np.maximum.at(last_day, flows.owner, flows.dates)
    stated = case.lots
    lots = replace(stated, maturity=np.where(stated.blank("maturity"), last_day, stated.maturity))
    chosen = listed_bonds(case) & has_terms(lots)
    too_much = dict(_excesses(case, lots, chosen, today, "flows_above_terms"))
    # The past flows are this nominal's too, unless more was bought and part has been repaid. A
    # price rules that out, and so does an amount paid that is hardly above the nominal.
    near_par = lots.purchase_amount <= (1 + case.law.number("doubt_flows_excess")) * lots.nominal
    priced = chosen & (~lots.blank("purchase_price") | near_par) & ~lots.blank("purchase_date")
    start = np.where(priced, lots.purchase_date, today)
    yield from (dict(_excesses(case, lots, priced, start, "past_above_terms")) | too_much).values()
    early = add_months(last_day, int(case.law.number("doubt_early_months"))) < lots.maturity
    repaid = cents(_total(flows, today) - lots.nominal) >= 0
    for at in np.flatnonzero(
        listed_bonds(case) & early & repaid & lots.blank("next_call")
    ).tolist():
        days = {"day": last_day[at].item(), "maturity": lots.maturity[at].item()}
        yield case.lot_doubt(at, "repaid_early", ["maturity"], **days)


def _flows_after_maturity(case: Case) -> Iterator[Doubt]:
    """They would lengthen the receipts' duration, or put off what a swap takes out."""
    lots, flows = case.lots, future_flows(case)
    chosen = counted_lots(case) & case.holdings.listed & ~lots.blank("maturity")
    if not chosen.any():
        return
    sizes, today = replace(flows, amounts=np.abs(flows.amounts)), np.full(len(lots), case.today)
    maturity = np.where(chosen, lots.maturity, today)
    late = _total(sizes, add_months(maturity, int(case.law.number("doubt_early_months"))))
    allowed = case.law.number("doubt_flows_excess") * _total(sizes, today)
    for at in np.flatnonzero(chosen & (cents(late) > cents(allowed))).tolist():
        facts = {"amount": late[at], "maturity": lots.maturity[at].item()}
        yield case.lot_doubt(at, "paid_after_maturity", ["maturity"], **facts)


def _total(flows: Flows, after: Dates) -> Floats:
    later = flows.where(flows.dates > after[flows.owner])
    return sum_by(later.owner, later.amounts, len(after))


def _excesses(
    case: Case, lots: Lots, chosen: Bools, start: Dates, code: str
) -> Iterator[tuple[int, Doubt]]:
    flows = case.holdings.flows
    listed = _total(flows, start)
    # A coupon due just before the start may be listed just after it, on a business day.
    paid_late = _total(flows, start + PAYMENT_DELAY) != listed
    since = np.where(paid_late, start - PAYMENT_DELAY, start)
    due = _total(Flows.merged(flows_by_terms(lots, chosen, since)), since)
    due = np.where(lots.of_class([AssetClass.DEPOSIT]), np.fmax(due, _compounded(case, lots)), due)
    allowed = (1 + case.law.number("doubt_flows_excess")) * due
    for at in np.flatnonzero(chosen & (cents(listed) > cents(allowed))).tolist():
        yield at, case.lot_doubt(at, code, _TERMS, listed=listed[at], due=due[at])


def _compounded(case: Case, lots: Lots) -> Floats:
    """A deposit may pay all its interest at maturity."""
    bought = np.where(lots.blank("purchase_date"), case.today, lots.purchase_date)
    years = np.maximum(case.times(lots.maturity, since=bought), 0.0)
    return lots.nominal * (1 + lots.coupon) ** years
