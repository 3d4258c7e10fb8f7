"""Constraints on flows: the exact match, and the monthly balances of casamiento."""

import numpy as np
from scipy import sparse

from compliance.finance.arrays import sum_by
from compliance.law.liabilities import net_payments, payments, premiums
from compliance.law.regimes.matching.least_balances import least_balances
from compliance.optimise.programme import Demand, Programme, Variables
from compliance.optimise.universe import Universe


def require_exact(
    programme: Programme, lots: Variables, universe: Universe, years: float = np.inf
) -> None:
    """Cash, and premiums that exceed their day's payments, wait without interest to be drawn."""
    case, flows = universe.case, universe.flows
    net = net_payments(case)
    net, soon = net.where(case.times(net.dates) <= years), case.times(flows.dates) <= years
    days = np.unique(np.concatenate([[case.today], net.dates, flows.dates[soon]]))
    count = len(days)
    owed = sum_by(np.searchsorted(days, net.dates), net.amounts, count)
    receipts = universe.by_row(soon, np.searchsorted(days, flows.dates[soon]), count)
    drawn, left, each_day = programme.add(count), programme.add(count), sparse.eye_array(count)
    due = np.maximum(owed, 0.0)
    # Whole lots cannot hit an amount, so with lot sizes a receipt may exceed it.
    most = np.inf if universe.step.any() else due
    programme.require({lots: receipts, drawn: each_day}, due, most, Demand("day", days.tolist()))
    paid_in = due - owed
    paid_in[0] += case.group.opening_balance
    first_day = sparse.coo_array(([1.0], ([0], [0])), shape=(count, 1))
    cash = first_day @ sparse.coo_array(universe.cash[None])
    terms = {left: each_day - sparse.eye_array(count, k=-1), drawn: each_day, lots: -cash}
    # A heavier weight, so that a shortfall is told on its day and not as missing cash.
    programme.require(terms, paid_in, paid_in, Demand("day", days.tolist(), weight=2.0))


def require_balances(
    programme: Programme, lots: Variables, universe: Universe, margin: float
) -> None:
    """A balance is a surplus less a deficit. A deficit costs more than a surplus earns, so holding
    both gains nothing, and the true balance is never below the one modelled."""
    case, flows = universe.case, universe.flows
    # The universe's cash is not yet chosen, and would hide a deficit brought forward.
    without_cash = case.variant()
    without_cash.added_cash = -float(universe.cash @ universe.size)
    least = least_balances(without_cash, margin)
    carry, count = least.carry, len(least.monthly) + 1
    in_time = flows.dates <= carry.ends[-1]
    dates = flows.dates[in_time]
    weights = carry.to_month_end(dates, paid=False)
    receipts = universe.by_row(in_time, carry.month(dates), count - 1, weights)
    inflows = sparse.vstack([sparse.coo_array(universe.cash[None]), receipts])
    fixed = carry.net(carry.within(premiums(case)), payments(case))
    fixed = np.append(case.group.opening_balance, fixed)

    surplus, deficit, same = programme.add(count), programme.add(count), sparse.eye_array(count)
    earned, charged = (
        sparse.diags_array(growth, offsets=-1)
        for growth in (carry.on_surplus, np.maximum(carry.on_surplus, carry.on_deficit))
    )
    terms = {surplus: same - earned, deficit: charged - same, lots: -inflows}
    programme.require(terms, fixed, fixed)
    months = Demand("month", [case.today.item(), *carry.ends.tolist()])
    floors = np.append(least.opening, least.monthly)
    programme.require({surplus: same, deficit: -same}, floors, demand=months)
