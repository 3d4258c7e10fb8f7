"""The rate that the assets of an immunised group allow (ROSSP arts. 33.2 and 33.3)."""

from compliance.finance.arrays import Stream
from compliance.finance.curves import Ceiling
from compliance.i18n import message
from compliance.law.assets import valuation
from compliance.law.case import Case, gaps_of, once, require
from compliance.law.liabilities import net_payments
from compliance.law.provision.ceilings import rates_giving
from compliance.law.rulebook.measurement import Missing


def reduction(case: Case) -> float:
    deduction = case.immunisation.reduction
    return deduction.amount(case) if deduction else 0.0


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
    return case.immunisation.method_rate(case)


def rate_cap(case: Case) -> float | None:
    """The premium rate, where ROSSP art. 33.3 makes it a cap."""
    if case.immunisation.always_capped_at_premium_rate or case.group.profit_sharing:
        return case.given("premium_rate")
    return None


@once
def immunised_ceiling(case: Case) -> Ceiling:
    require(gaps_of(case, method_rate, rate_cap))
    rate, cap, premium_rate = method_rate(case), rate_cap(case), case.group.premium_rate
    if premium_rate is not None and round(premium_rate - rate, 10) > 0:
        cell = case.group.cell("premium_rate")
        case.notify("premium_rate_above", [cell], premium_rate=premium_rate, rate=rate)
    return Ceiling.flat(rate if cap is None else min(rate, cap))
