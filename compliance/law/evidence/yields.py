"""Doubts about a lot's yield, which the law deduces from its purchase price."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from compliance.finance.arrays import Bools, Floats, Flows, sum_by
from compliance.finance.curves import discounted
from compliance.finance.dates import add_months
from compliance.i18n import message
from compliance.law.assets.lot_values import flows_value, future_flows, has_flows, pays_flows
from compliance.law.assets.perpetuals import are_perpetual
from compliance.law.assets.purchase_yields import times_from_purchase, yields_from
from compliance.law.case import Case, once
from compliance.law.evidence.worth import counted_lots, has_foreign_nominal
from compliance.law.measures import contrast
from compliance.portfolio.cells import Doubt


@dataclass(frozen=True)
class _Source:
    """What one column says was paid for each lot, and the yield that goes with it."""

    column: str
    amounts: Floats
    yields: Floats


@contrast(article="Orden EHA/339/2007, arts. 2.3 y 3.4.a")
def contradicted_yields(case: Case) -> Iterator[Doubt]:
    """A lot's typed yield, amount paid and price must agree, and give a plausible yield."""
    if _yielding_lots(case).any():
        yield from _disagreeing_sources(case)
        yield from _yields_above_full_history(case)
        yield from _implausible_yields(case)
        yield from _perpetuals_above_par(case)
        yield from _structures_bought_apart(case)


def _yielding_lots(case: Case) -> Bools:
    return counted_lots(case) & pays_flows(case) & has_flows(case)


@once
def _history(case: Case) -> Flows:
    """Every flow since the purchase, with an estimate of those that a list omits."""
    return Flows.merged([case.holdings.omitted, case.holdings.flows])


def _cost_at(case: Case, rates: Floats) -> Floats:
    """What each lot would have cost at that yield."""
    lots, flows = case.lots, _history(case)
    flows = flows.where(~np.isnan(rates)[flows.owner])
    times = times_from_purchase(lots, flows, case.portfolio.settings.time_basis)
    costs = sum_by(flows.owner, discounted(times, flows.amounts, rates[flows.owner]), len(lots))
    return np.where(lots.blank("purchase_date") | np.isnan(rates), np.nan, costs)


def _yields_of(case: Case, amounts: Floats, chosen: Bools) -> Floats:
    if not chosen.any():
        return np.full(len(amounts), np.nan)
    paid, basis = np.where(chosen, amounts, np.nan), case.portfolio.settings.time_basis
    return yields_from(paid, case.lots, _history(case), basis).rates


def _differ(case: Case, paid: Floats, other: Floats) -> Bools:
    allowed = case.law.number("doubt_amount_gap") * np.abs(paid)
    return np.asarray((np.abs(paid - other) - allowed).round(2) > 0)


def _disagreeing_sources(case: Case) -> Iterator[Doubt]:
    lots, holdings = case.lots, case.holdings
    chosen = _yielding_lots(case) & ~lots.blank("purchase_date")
    gap = case.law.number("doubt_yield_gap")
    # An index-linked bond is quoted without the indexation that its buyer also pays.
    indexed = ~lots.blank("index") & (lots.purchase_amount > holdings.paid_by_price)
    by_price = np.where(has_foreign_nominal(case) | indexed, np.nan, holdings.paid_by_price)
    is_the_structures = (np.abs(lots.purchase_yield - holdings.irr) <= gap) & holdings.in_structure
    # A typed yield beside an incomplete list is tested against the estimate, on one side only.
    exempt = holdings.omitted.has_owner(len(lots)) | (is_the_structures & ~holdings.yields.typed)
    typed = np.where(exempt, np.nan, lots.purchase_yield)
    at_typed = _cost_at(case, typed)
    amounts = (lots.purchase_amount, by_price, at_typed)
    chosen &= np.any([_differ(case, *pair) for pair in combinations(amounts, 2)], axis=0)
    sources = (
        _Source("purchase_amount", amounts[0], _yields_of(case, amounts[0], chosen)),
        _Source("purchase_price", by_price, _yields_of(case, by_price, chosen)),
        _Source("purchase_yield", at_typed, typed),
    )
    for one, other in combinations(sources, 2):
        # An amount that gives no single yield agrees with nothing.
        close = np.abs(one.yields - other.yields).round(10) <= gap
        for at in np.flatnonzero(
            chosen & ~close & _differ(case, one.amounts, other.amounts)
        ).tolist():
            said = [
                message(
                    "doubts.source",
                    column=lots.origin.names[each.column],
                    amount=each.amounts[at],
                    rate=None if np.isnan(each.yields[at]) else each.yields[at],
                )
                for each in (one, other)
            ]
            columns = (one.column, other.column)
            yield case.lot_doubt(at, "yields_disagree", columns, one=said[0], other=said[1])


def _cost_column(case: Case, at: int) -> str:
    return "purchase_price" if np.isnan(case.lots.purchase_amount[at]) else "purchase_amount"


def _yields_above_full_history(case: Case) -> Iterator[Doubt]:
    """Leaving past flows off a list must not be a way to have a higher yield believed."""
    holdings = case.holdings
    chosen = _yielding_lots(case) & holdings.omitted.has_owner(len(case.lots))
    used = np.where(chosen, holdings.yields.apart, np.nan)
    estimated = _yields_of(case, holdings.paid, chosen)
    above = (used - estimated).round(10) > case.law.number("doubt_yield_gap")
    for at in np.flatnonzero(above & _differ(case, holdings.paid, _cost_at(case, used))).tolist():
        columns = (_cost_column(case, at), "purchase_yield" if holdings.yields.typed[at] else "id")
        yield case.lot_doubt(at, "above_history", columns, rate=used[at], estimate=estimated[at])


def _implausible_yields(case: Case) -> Iterator[Doubt]:
    """Only where the yield lowers the lot's value, which raises the rate: a high one or, on what
    the insurer must pay, a low one. A lot a few days from maturity can have any."""
    holdings, law = case.holdings, case.law
    bounds = law.number("doubt_lowest_rate"), law.number("doubt_highest_yield")
    usual = np.clip(holdings.irr, *bounds)
    odd = _yielding_lots(case) & (np.abs(holdings.irr - usual).round(10) > 0)
    if not odd.any():
        return
    at_own, at_usual = (flows_value(case, future_flows(case), x) for x in (holdings.irr, usual))
    for at in np.flatnonzero(odd & (at_usual > at_own) & _differ(case, at_own, at_usual)).tolist():
        column = "purchase_yield" if holdings.yields.typed[at] else _cost_column(case, at)
        code = "high_yield" if holdings.irr[at] > usual[at] else "low_yield"
        yield case.lot_doubt(at, code, [column], rate=holdings.irr[at], bound=usual[at])


def _perpetuals_above_par(case: Case) -> Iterator[Doubt]:
    """A maturity left blank would spare such a bond the loss at redemption, and raise its yield."""
    lots, holdings = case.lots, case.holdings
    of_coupons = (1 + lots.coupon / np.maximum(lots.frequency, 1)) ** lots.frequency - 1
    below = (of_coupons - holdings.irr).round(10) > case.law.number("doubt_yield_gap")
    chosen = _yielding_lots(case) & holdings.generated & are_perpetual(lots)
    for at in np.flatnonzero(chosen & below).tolist():
        yield case.lot_doubt(at, "perpetual_above_par", ["maturity"], rate=holdings.irr[at])


def _structures_bought_apart(case: Case) -> Iterator[Doubt]:
    """Joined to a new lot, an old one would lend it the high yield of its past."""
    lots, holdings = case.lots, case.holdings
    joined = holdings.in_structure & ~lots.blank("purchase_date")
    if not (joined & _yielding_lots(case)).any():
        return
    # A lot with no yield of its own must not hide what the others gain.
    own = np.where(np.isnan(holdings.yields.apart), holdings.irr, holdings.yields.apart)
    together, apart = (
        sum_by(holdings.asset, flows_value(case, future_flows(case), rates), len(lots))
        for rates in (holdings.irr, own)
    )
    months = int(case.law.number("doubt_structure_months"))
    for number in np.flatnonzero((together < apart) & _differ(case, apart, together)).tolist():
        members = joined & (holdings.asset == number)
        first, last = lots.purchase_date[members].min(), lots.purchase_date[members].max()
        if (members & _yielding_lots(case)).any() and last > add_months(first, months):
            reason = message(
                "doubts.bought_apart",
                name=lots.structure[number],
                first=first.item(),
                last=last.item(),
                together=together[number],
                apart=apart[number],
            )
            yield Doubt(reason, lots.cells("structure", members), lots.id[number])
