"""From the assets' net value to the maximum rate and the provision."""

import numpy as np

from compliance.finance.arrays import Floats, Stream
from compliance.finance.curves import discounted
from compliance.finance.dates import month_end, year_of
from compliance.i18n import message
from compliance.law.assets import valuation
from compliance.law.assets.admission import admitted
from compliance.law.assets.equity_flows import equity_receipts
from compliance.law.assets.lot_values import is_equity
from compliance.law.case import Case, gaps_of, once, require
from compliance.law.liabilities import net_payments
from compliance.law.provision import ceilings
from compliance.law.provision.ceilings import Ceiling, general_ceiling, rates_giving, value_under
from compliance.law.provision.floors import (
    floored,
    floors_are_by_insured,
    insured_uplift,
    surrender_value,
)
from compliance.law.regimes.matching.balances import closing_balances
from compliance.law.rulebook.measurement import Missing
from compliance.portfolio.vocabulary import Method, Reduction


@once
def reduction(case: Case) -> float:
    """A positive final balance, at the mean net yield (Orden EHA/339/2007, art. 2.3.b)."""
    if case.by_durations or case.group.reduction == Reduction.NONE:
        return 0.0
    # What a later outflow will consume is no surplus, and the assets' value is already net of it.
    if closing_balances(case).balances.min() <= 0:
        return 0.0
    return float(final_balance_at(case, np.array([valuation.mean_net_yield(case)]))[0])


def final_balance_at(case: Case, rates: Floats) -> Floats:
    """Its present value at each rate."""
    closing = closing_balances(case)
    values = discounted(case.times(closing.dates), closing.balances, rates[:, None])
    return np.asarray(values.min(axis=1))


@once
def net_asset_value(case: Case) -> float:
    require(gaps_of(case, valuation.invested_value, reduction))
    return valuation.invested_value(case) + valuation.opening_cash(case) - reduction(case)


def implied_rate(case: Case, stream: Stream, value: float) -> float:
    roots = rates_giving(case, stream, value)
    if len(roots) != 1:
        key = "checks.gap.several_rates" if roots else "checks.gap.no_rate"
        raise Missing.because(message(key, roots=roots))
    return roots[0]


@once
def method_rate(case: Case) -> float:
    require(gaps_of(case, net_asset_value, net_payments))
    if not case.by_durations:
        return implied_rate(case, net_payments(case), net_asset_value(case))
    own, equity = valuation.asset_receipts(case), admitted(case) & is_equity(case)
    if equity.any():
        own += equity_receipts(case, equity)
    return implied_rate(case, own, valuation.invested_value(case))


def rate_cap(case: Case) -> float | None:
    if case.by_durations or case.group.profit_sharing:
        return float(*case.given("premium_rate"))
    return None


@once
def _immunised_ceiling(case: Case) -> Ceiling:
    require(gaps_of(case, method_rate, rate_cap))
    rate, cap, premium_rate = method_rate(case), rate_cap(case), case.group.premium_rate
    if premium_rate is not None and round(premium_rate - rate, 10) > 0:
        cell = case.group.cell("premium_rate")
        case.notify("premium_rate_above", [cell], premium_rate=premium_rate, rate=rate)
    return Ceiling.flat(rate if cap is None else min(rate, cap))


_CEILINGS = {
    Method.MATCHING: _immunised_ceiling,
    Method.DURATION: _immunised_ceiling,
    Method.GENERAL: general_ceiling,
    Method.YEAR_OF_EFFECT: ceilings.effect_year_ceiling,
    Method.YEARLY: ceilings.yearly_ceiling,
    Method.BEFORE_REGULATION: ceilings.legacy_ceiling,
}


def ceiling(case: Case) -> Ceiling:
    return _CEILINGS[case.group.method](case)


def max_rate(case: Case) -> float:
    """Where the ceiling is not flat, its flat equivalent."""
    require(gaps_of(case, ceiling, net_payments))
    return ceiling(case).rate


@once
def discounted_payments(case: Case) -> float:
    """Payments less premiums at the maximum rate, before the floors."""
    return value_under(case, net_payments(case), ceiling(case).discount)


@once
def floor_uplift(case: Case) -> float:
    return insured_uplift(case, ceiling(case), "floor_uplift")


@once
def provision(case: Case) -> float:
    require(gaps_of(case, max_rate, surrender_value))
    if not floors_are_by_insured(case):
        case.notify("floors_in_part" if case.projection else "floors_by_group")
    return floored(case, ceiling(case), floor_uplift(case))


@once
def fallback_floor_uplift(case: Case) -> float:
    return insured_uplift(case, general_ceiling(case), "fallback_floor_uplift")


@once
def fallback_provision(case: Case) -> float:
    require(gaps_of(case, general_ceiling, net_payments, surrender_value))
    return floored(case, general_ceiling(case), fallback_floor_uplift(case))


def fallback_rate(case: Case) -> float:
    return general_ceiling(case).rate


def breach_cost(case: Case) -> float:
    return max(fallback_provision(case) - provision(case), 0.0)


def provision_path(case: Case) -> dict[int, float]:
    """At each year-end, the value of the flows still to come, before the floors."""
    stream, discount = net_payments(case), ceiling(case).discount
    years = np.arange(
        int(year_of(case.today + 1)), int(year_of(np.append(stream.dates, case.today).max())) + 1
    )
    ends = month_end(12 * (years - 1970) + 11)
    values = stream.amounts * discount(case.times(stream.dates))
    to_come = np.append(values[::-1].cumsum()[::-1], 0.0)[
        np.searchsorted(stream.dates, ends, "right")
    ]
    return dict(zip(years.tolist(), (to_come / discount(case.times(ends))).tolist(), strict=True))
