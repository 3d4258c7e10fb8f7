"""From the assets' net value to the maximum rate and the provision."""

import numpy as np

from compliance.finance.arrays import Stream
from compliance.finance.curves import discounted
from compliance.finance.roots import all_rates
from compliance.i18n import message
from compliance.methods import assets
from compliance.methods.admission import admitted
from compliance.methods.case import Case, gaps_of, once, require
from compliance.methods.equity_flows import equity_receipts
from compliance.methods.general_rate import general_value
from compliance.methods.liabilities import net_payments
from compliance.methods.lot_values import is_equity
from compliance.methods.matching import closing_balances
from compliance.portfolio.vocabulary import Reduction
from compliance.rulebook.measurement import Missing


@once
def reduction(case: Case) -> float:
    if case.by_durations or case.group.reduction == Reduction.NONE:
        return 0.0
    # What a later outflow will consume is no surplus, and the assets' value is already net of it.
    closing = closing_balances(case)
    if closing.balances.min() <= 0:
        return 0.0
    terms = case.times(closing.dates)
    return float(discounted(terms, closing.balances, assets.mean_net_yield(case)).min())


@once
def net_asset_value(case: Case) -> float:
    require(gaps_of(case, assets.invested_value, reduction))
    return assets.invested_value(case) + assets.opening_cash(case) - reduction(case)


def implied_rate(case: Case, stream: Stream, value: float) -> float:
    roots = all_rates(np.append(0.0, case.times(stream.dates)), np.append(-value, stream.amounts))
    if len(roots) != 1:
        key = "checks.gap.several_rates" if roots else "checks.gap.no_rate"
        raise Missing.because(message(key, roots=roots))
    return roots[0]


@once
def method_rate(case: Case) -> float:
    require(gaps_of(case, net_asset_value, net_payments))
    if not case.by_durations:
        return implied_rate(case, net_payments(case), net_asset_value(case))
    own, equity = assets.asset_receipts(case), admitted(case) & is_equity(case)
    if equity.any():
        own += equity_receipts(case, equity)
    return implied_rate(case, own, assets.invested_value(case))


def rate_cap(case: Case) -> float | None:
    if case.by_durations or case.group.profit_sharing:
        return float(*case.given("premium_rate"))
    return None


@once
def max_rate(case: Case) -> float:
    require(gaps_of(case, method_rate, rate_cap))
    rate, cap, premium_rate = method_rate(case), rate_cap(case), case.group.premium_rate
    if premium_rate is not None and round(premium_rate - rate, 10) > 0:
        cell = case.group.cell("premium_rate")
        case.notify("premium_rate_above", [cell], premium_rate=premium_rate, rate=rate)
    return rate if cap is None else min(rate, cap)


def surrender_value(case: Case) -> float:
    return float(*case.given("surrender_value"))


def floored(case: Case, value: float) -> float:
    return max(value, 0.0, surrender_value(case))


@once
def discounted_payments(case: Case) -> float:
    """Payments less premiums at the maximum rate, before the floors."""
    return case.value_at(net_payments(case), max_rate(case))


@once
def provision(case: Case) -> float:
    require(gaps_of(case, discounted_payments, surrender_value))
    case.notify("floors_by_group")
    return floored(case, discounted_payments(case))


@once
def fallback_provision(case: Case) -> float:
    require(gaps_of(case, general_value, surrender_value))
    return floored(case, general_value(case))


def fallback_rate(case: Case) -> float:
    """The flat rate that gives the same value as the general ceiling."""
    return implied_rate(case, net_payments(case), general_value(case))


def breach_cost(case: Case) -> float:
    return max(fallback_provision(case) - provision(case), 0.0)
