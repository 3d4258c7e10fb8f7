"""The admitted assets' flows, and their value at yields net of credit risk."""

import numpy as np

from compliance.finance.arrays import Bools, Floats, Flows, Stream, cents, sum_by
from compliance.i18n import message
from compliance.law.assets import credit
from compliance.law.assets.admission import admission, admitted
from compliance.law.assets.equity_flows import equity_net_values, uncovering_gaps
from compliance.law.assets.lot_values import (
    cash_amounts,
    flow_gaps,
    flows_value,
    is_cash,
    is_equity,
    market_value,
    pays_flows,
    value_gaps,
)
from compliance.law.case import Case, once, require, total
from compliance.law.rulebook.measurement import Missing
from compliance.portfolio.cells import Remark


@once
def yielding(case: Case) -> Bools:
    """Lots known to be admitted that are not cash."""
    return admission(case).yes & ~is_cash(case)


@once
def counted_flows(case: Case) -> Flows:
    """Future flows of the admitted lots, cut at a call date or where the insurer excludes them."""
    lots, holdings = case.lots, case.holdings
    flows, income, redemptions = holdings.flows, holdings.income, holdings.redemptions
    counted = yielding(case) & pays_flows(case)
    callable_lots = counted & ~lots.blank("next_call")
    if (counted & holdings.generated).any():
        case.law.rely_on("coupon_dates")
    if (counted & holdings.generated & lots.blank("maturity")).any():
        case.law.rely_on("perpetuals")
    if (counted & holdings.generated & ((lots.ex_coupon == 1) | ~lots.blank("last_coupon"))).any():
        case.law.rely_on("odd_coupons")
    if callable_lots.any():
        case.law.rely_on("callable")
        call = lots.next_call[income.owner]
        # Listed flows cannot be told apart, and those of the last day carry the redemption.
        last_day = income.dates[np.searchsorted(income.owner, income.owner, side="right") - 1]
        redeems = holdings.listed[income.owner] & (income.dates == call) & (last_day == call)
        # The option is the other side's: it cannot be counted on to cancel an outflow.
        income = income.where(~((income.dates > call) | redeems) | (income.amounts < 0))
        flows = Flows.merged([income, redemptions.where(~callable_lots[redemptions.owner])])
    keep = counted[flows.owner] & (flows.dates > case.today)
    if case.immunisation.may_exclude_receipts:
        # Only receipts may be left out: what an asset obliges the insurer to pay stays.
        keep &= ~((flows.dates >= lots.excluded_from[flows.owner]) & (flows.amounts > 0))
    return flows.where(keep)


@once
def asset_receipts(case: Case) -> Stream:
    require(flow_gaps(case, admitted(case)))
    flows = counted_flows(case)
    return Stream.of(flows.dates, flows.amounts)


@once
def opening_cash(case: Case) -> float:
    cash = admitted(case) & is_cash(case)
    gaps = flow_gaps(case, cash)
    if cents(case.group.opening_balance) > 0:
        reason = message("checks.gap.positive_opening", amount=case.group.opening_balance)
        gaps.append(Remark(reason, (case.group.cell("opening_balance"),)))
    require(gaps)
    if cash.any() or case.group.opening_balance:
        case.law.rely_on("cash")
    return total(cash_amounts(case), cash) + case.group.opening_balance + case.added_cash


def admitted_market_value(case: Case, chosen: Bools) -> float:
    """Less any deficit brought forward, which the assets must repay first."""
    return market_value(case, admitted(case) & chosen) + min(case.group.opening_balance, 0.0)


@once
def gross_yields(case: Case) -> Floats:
    rates = np.where(is_equity(case), case.lots.assigned_return, case.holdings.irr)
    return np.where(is_cash(case), np.nan, rates)


@once
def factors(case: Case) -> Floats:
    """The lots of a structure all take the lowest of their factors."""
    own, asset = credit.factors(case, yielding(case)), case.holdings.asset
    if not case.holdings.in_structure.any():
        return own
    case.law.rely_on("structures")
    lowest = own.copy()
    np.fmin.at(lowest, asset, own)
    return np.where(np.isnan(own), np.nan, lowest[asset])


@once
def net_yields(case: Case) -> Floats:
    if (yielding(case) & pays_flows(case)).any():
        case.law.rely_on("purchase_yield")
    negative = yielding(case) & (gross_yields(case) < 0)
    if negative.any():
        case.law.rely_on("negative_yield")
        case.notify_lots("negative_yield", negative, "id")
    return gross_yields(case) * factors(case)


def _values_of_flows(case: Case) -> Floats:
    """At the net yield (Orden EHA/339/2007, arts. 2.3 and 3.4.a). A lower yield lowers the value
    of an asset that pays out late, so that a worse rating would raise the maximum rate: such an
    asset keeps its value at the gross yield."""
    flows, asset = counted_flows(case), case.holdings.asset
    net = flows_value(case, flows, net_yields(case))
    if not (flows.amounts < 0).any():
        return net
    gross = flows_value(case, flows, gross_yields(case))
    lowered = (sum_by(asset, np.nan_to_num(net - gross), len(asset))[asset] < 0) & (
        gross_yields(case) > 0
    )
    if lowered.any():
        case.law.rely_on("factor_never_helps")
    return np.where(lowered, gross, net)


@once
def net_values(case: Case) -> Floats:
    """NaN for a lot that is not admitted or lacks data."""
    values = np.where(is_cash(case), cash_amounts(case), _values_of_flows(case))
    equity = yielding(case) & is_equity(case)
    if equity.any():
        values[equity] = equity_net_values(case, equity, net_yields(case))
    return np.where(admission(case).yes, values, np.nan)


@once
def invested_value(case: Case) -> float:
    """The net value of everything but cash."""
    chosen = admitted(case) & yielding(case)
    require(value_gaps(case, chosen) + uncovering_gaps(case, chosen & is_equity(case)))
    return total(net_values(case), chosen)


@once
def mean_net_yield(case: Case) -> float:
    chosen = admitted(case) & pays_flows(case)
    require(value_gaps(case, chosen))
    chosen = chosen & (net_values(case) != 0)
    weight = total(net_values(case), chosen)
    if cents(weight) <= 0:
        raise Missing.because(message("checks.gap.no_mean_yield"))
    return total(net_values(case) * net_yields(case), chosen) / weight
