"""Duraciones: the limits on equity."""

from collections.abc import Callable
from itertools import pairwise, starmap

import numpy as np

from compliance.finance.arrays import Bools, Floats, cents
from compliance.finance.curves import present_value
from compliance.finance.dates import add_years
from compliance.i18n import message
from compliance.law.assets.admission import admission, admitted
from compliance.law.assets.equity_flows import at_lot_rates, covered_by_lot, uncovering_gaps
from compliance.law.assets.lot_values import carrying_values, is_equity, market_value, value_gaps
from compliance.law.case import Case, require, total
from compliance.law.liabilities import all_payments, covered_payments
from compliance.law.measures import measure
from compliance.law.provision.market import market_curve
from compliance.law.provision.provision import provision
from compliance.law.rulebook.measurement import Measurement, NotApplicable, Place, blanks
from compliance.portfolio.vocabulary import AssetClass

NO_EQUITY = message("checks.exempt.no_equity")
_RECENT_START = np.timedelta64(366, "D")


def holds_equity(case: Case) -> bool:
    return bool((is_equity(case) & ~admission(case).no).any())


def admitted_equity(case: Case) -> Bools:
    if not holds_equity(case):
        raise NotApplicable(NO_EQUITY)
    return admitted(case) & is_equity(case)


def began_lately(case: Case) -> bool:
    """So that the initial provision can still be compared with the payments listed."""
    return bool(np.datetime64(case.group.start_date or "NaT", "D") > case.today - _RECENT_START)


def reference_provision(case: Case) -> float:
    case.law.rely_on("reference_provision")
    booked = case.group.booked_provision
    return provision(case) if booked is None else booked


def _lot_places(case: Case, chosen: Bools, column: str) -> Callable[[int], Place]:
    positions = np.flatnonzero(chosen)
    return lambda at: case.lot_place(int(positions[at]), column)


@measure(article="Orden EHA/339/2007, art. 3.2.a")
def initial_equity(case: Case) -> Measurement:
    """Equity at the start, against the provision then. It is at least the cost of the equity still
    held that had been bought by that day."""
    if not holds_equity(case) and not case.group.initial_equity:
        raise NotApplicable(NO_EQUITY)
    lots, held = case.lots, is_equity(case) & ~admission(case).no
    require(case.blank_fields("initial_equity", "initial_provision"))
    declared, provision_then = case.given("initial_equity"), case.given("initial_provision")
    start = np.datetime64(case.group.start_date or "NaT", "D")
    gaps = blanks([case.group.cell("start_date")] if held.any() and np.isnat(start) else [])
    gaps += case.blank_cells(held, "purchase_date", "purchase_amount")
    cost = total(np.nan_to_num(lots.purchase_amount), held & (lots.purchase_date <= start))
    if cents(cost) <= cents(declared):
        return Measurement.single(declared, provision_then, gaps=gaps)
    cell = case.group.cell("initial_equity")
    case.notify("initial_equity_understated", [cell], declared=declared, cost=cost)
    return Measurement.single(cost, provision_then, gaps=gaps)


@measure(article="Orden EHA/339/2007, art. 3.2.b")
def equity_cost_at_each_purchase(case: Case) -> Measurement:
    """At each purchase, the cost of all the equity then held, against the value of the distant
    payments. A lot may cover only payments that were distant when it was bought."""
    lots, equity, paid = case.lots, admitted_equity(case), all_payments(case)
    require(case.blank_cells(equity, "purchase_date", "purchase_amount", "purchase_curve"))
    bought, years = lots.purchase_date[equity], case.law.number("equity_horizon_years")
    horizon = add_years(bought, years)
    held = (bought <= bought[:, None]) @ lots.purchase_amount[equity]
    worth = np.empty(len(bought))
    for at, curve in enumerate(lots.purchase_curve[equity]):
        distant = paid.after(horizon[at])
        times = case.times(distant.dates, since=bought[at])
        worth[at] = present_value(times, distant.amounts, case.curve(curve).at(times))
    too_soon = (covered_by_lot(case, equity) > 0) & (
        covered_payments(case).dates <= horizon[:, None]
    )
    faults = [
        case.lot_place(
            int(at), "covers_from", message("checks.lot.covers_too_soon", day=day.item())
        )
        for at, day, soon in zip(
            np.flatnonzero(equity), horizon, np.asarray(too_soon.any(axis=1)), strict=True
        )
        if soon
    ]
    return Measurement(held, worth, _lot_places(case, equity, "purchase_amount"), faults=faults)


@measure(article="Orden EHA/339/2007, arts. 3.2.b y 3.2.i", turns_on_dates=True)
def equity_against_covered_payments(case: Case) -> Measurement:
    """The equity's carrying value, against the payments that it takes out of the tests. Each `Cubre
    desde` closes a span of payments. The lots able to cover a span pay for it in proportion to what
    is left of them, each at its own return; the figures are cumulative."""
    covered = covered_payments(case)
    if not holds_equity(case) and not len(covered):
        raise NotApplicable(NO_EQUITY)
    lots, equity = case.lots, admitted(case) & is_equity(case)
    require(value_gaps(case, equity) + uncovering_gaps(case, equity))
    starts = lots.covers_from[equity]
    counts = np.unique(np.searchsorted(covered.dates, starts[~np.isnat(starts)]))
    counts = np.append(counts[counts > 0], len(covered))
    needs = at_lot_rates(case, covered_by_lot(case, equity), lots.assigned_return[equity])
    values = carrying_values(case)[equity]
    left, held, costs = values.copy(), np.zeros(len(counts)), np.zeros(len(counts))
    for at, span in enumerate(starmap(slice, pairwise([0, *counts]))):
        need = needs[:, span].sum(axis=1)
        able = need > 0
        share_met = (left[able] / need[able]).sum()
        held[at] = values[able].sum()
        costs[at] = left[able].sum() / share_met if share_met > 0 else _on_market(case, span)
        left[able] *= 1 - 1 / max(share_met, 1)

    def place(at: int) -> Place:
        return Place(
            message("checks.place.covered_until", day=covered.dates[counts[at] - 1].item())
        )

    return Measurement(held, costs.cumsum(), place)


def _on_market(case: Case, span: slice) -> float:
    """With no equity to give a return, the covered payments are valued at market."""
    covered = covered_payments(case)
    times = case.times(covered.dates[span])
    return present_value(times, covered.amounts[span], market_curve(case).at(times))


@measure(article="Orden EHA/339/2007, art. 3.2.c")
def equity_market_value(case: Case) -> Measurement:
    """The equity's market value, against the provision."""
    return Measurement.single(market_value(case, admitted_equity(case)), reference_provision(case))


@measure(article="Orden EHA/339/2007, art. 3.2.d")
def trading_frequency(case: Case) -> Measurement:
    """The share of last quarter's business days on which each listed lot traded."""
    traded = admitted_equity(case) & ~case.lots.of_class([AssetClass.DAILY_FUND])
    if not traded.any():
        raise NotApplicable(message("checks.exempt.no_traded_equity"))
    given = traded & ~case.lots.blank("trading_frequency")
    return Measurement(
        case.lots.trading_frequency[given],
        place=_lot_places(case, given, "trading_frequency"),
        gaps=case.blank_cells(traded, "trading_frequency"),
    )


def state_yields(case: Case, equity: Bools) -> Floats:
    """At each lot's purchase, weighted by the term and amount of the payments it covers."""
    lots = case.lots
    times = case.times(covered_payments(case).dates, since=lots.purchase_date[equity][:, None])
    curves = map(case.curve, lots.purchase_curve[equity])
    rates = np.array([curve.at(own) for curve, own in zip(curves, times, strict=True)])
    weights = times * covered_by_lot(case, equity)
    return np.asarray((weights * rates).sum(axis=1) / weights.sum(axis=1))


@measure(article="Orden EHA/339/2007, art. 3.2.e")
def assigned_return(case: Case) -> Measurement:
    """The return assigned to each equity lot, against State bond yields at its purchase."""
    equity = admitted_equity(case)
    gaps = case.blank_cells(equity, "purchase_date", "assigned_return", "purchase_curve")
    require(gaps + uncovering_gaps(case, equity))
    place = _lot_places(case, equity, "assigned_return")
    return Measurement(case.lots.assigned_return[equity], state_yields(case, equity), place)
