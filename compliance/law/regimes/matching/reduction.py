"""The final balance that the insurer may take off the assets' value
(Orden EHA/339/2007, art. 2.3.b)."""

from collections.abc import Iterator

import numpy as np

from compliance.finance.arrays import Floats
from compliance.finance.curves import discounted
from compliance.i18n import message
from compliance.law.assets import valuation
from compliance.law.case import Case, once
from compliance.law.liabilities import net_payments
from compliance.law.measures import contrast
from compliance.law.provision.ceilings import rates_giving
from compliance.law.provision.method_rate import method_rate, net_asset_value
from compliance.law.regimes.matching.balances import closing_balances
from compliance.law.regimes.matching.carry import log_growth
from compliance.law.rulebook.measurement import NotApplicable
from compliance.portfolio.cells import Doubt, doubt
from compliance.portfolio.vocabulary import Reduction


@once
def final_balance_taken(case: Case) -> float:
    """A positive final balance, at the mean net yield."""
    if case.group.reduction == Reduction.NONE:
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


@contrast(article="Orden EHA/339/2007, art. 2.3.b")
def inflated_reduction(case: Case) -> Iterator[Doubt]:
    """The final balance grows at the reinvestment rate and is taken off at the mean net yield.
    Where the first is higher, idle cash raises the rate."""
    if final_balance_taken(case) == 0:
        raise NotApplicable(message("checks.exempt.no_reduction"))
    closing, rate = closing_balances(case), method_rate(case)
    reinvested = float((closing.balances * np.exp(-log_growth(case, closing.dates))).min())
    if reinvested >= final_balance_taken(case):
        return
    value = net_asset_value(case) + final_balance_taken(case) - reinvested
    other_rate = min(rates_giving(case, net_payments(case), value), default=None)
    if other_rate is None or round(rate - other_rate, 10) > case.law.number("doubt_reduction_gap"):
        yield doubt(
            "reduction",
            [case.group.cell("reduction")],
            rate=rate,
            other_rate=other_rate,
            mean_yield=valuation.mean_net_yield(case),
        )
