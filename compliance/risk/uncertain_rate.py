"""The provision's range under the user's uncertain rate."""

import numpy as np

from compliance.finance.arrays import Floats
from compliance.finance.fuzzy import ALPHAS, value_range
from compliance.i18n import message
from compliance.law.assets.valuation import mean_net_yield
from compliance.law.case import Case
from compliance.law.liabilities import net_payments
from compliance.law.rulebook.measurement import Missing
from compliance.result.assumptions import RiskAssumptions
from compliance.result.risk import Level, ProvisionRange

_HALF_A_CENT = 0.005


def _triangles(case: Case, assumed: RiskAssumptions) -> Floats:
    if assumed.rate:
        return np.array(assumed.rate)
    if assumed.real_rate and assumed.inflation and assumed.inflation_share is not None:
        parts = assumed.real_rate, assumed.inflation
        years = np.arange(max(map(len, parts)))
        real, inflation = (np.take(each, years, axis=0, mode="clip") for each in parts)
        return np.asarray(real + assumed.inflation_share * inflation)
    if assumed.yield_share:
        earned = np.array(assumed.portfolio_yield or [(mean_net_yield(case),) * 3])
        # Of a negative yield, the largest share is the lowest rate.
        return np.sort(earned * np.array(assumed.yield_share), axis=1)
    raise Missing.because(message("risk.gap.no_rate"))


def provision_range(case: Case, assumed: RiskAssumptions) -> ProvisionRange:
    triangles, stream = _triangles(case, assumed), net_payments(case)
    flows = case.times(stream.dates), stream.amounts, triangles, assumed.kind == "forward"
    found, at_ends = value_range(*flows), value_range(*flows, inside=False)
    beyond_ends = np.maximum(at_ends.lower - found.lower, found.upper - at_ends.upper)
    lower, upper = found.expected
    return ProvisionRange(
        rates=triangles.tolist(),
        levels=[
            Level(
                alpha=round(ALPHAS[at], 2),
                lower=found.lower[at],
                upper=found.upper[at],
                interior=bool(beyond_ends[at] > _HALF_A_CENT),
            )
            for at in range(0, len(ALPHAS), 10)
        ],
        expected_lower=lower,
        expected_upper=upper,
        at_aversion=None if assumed.beta is None else found.at_aversion(assumed.beta),
    )
