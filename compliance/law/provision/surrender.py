"""The limits on the surrender value of an immunised group (ROSSP art. 36)."""

import numpy as np

from compliance.i18n import message
from compliance.law.assets.valuation import admitted_market_value
from compliance.law.case import Case, gaps_of, if_known, require
from compliance.law.liabilities import net_payments
from compliance.law.measures import measure
from compliance.law.provision.floors import surrender_value
from compliance.law.rulebook.measurement import Measurement

_NO_SURRENDER = message("checks.comment.no_surrender")


@measure(article="ROSSP, art. 36.2")
def surrender_against_market_value(case: Case) -> Measurement:
    """The surrender value, against the market value of the admitted assets."""
    value = surrender_value(case)
    if value == 0:
        return Measurement.holds_outright(_NO_SURRENDER)
    return Measurement.single(
        value, admitted_market_value(case, np.ones(len(case.lots), dtype=bool))
    )


@measure(article="ROSSP, arts. 36.2 y 36.3")
def surrender_against_premium_basis(case: Case) -> Measurement:
    """The surrender value, against payments less premiums at the premium rate."""
    if if_known(surrender_value, case) == 0:
        return Measurement.holds_outright(_NO_SURRENDER)
    require(gaps_of(case, surrender_value) + case.blank_fields("premium_rate"))
    value, rate = surrender_value(case), case.given("premium_rate")
    return Measurement.single(value, max(case.value_at(net_payments(case), rate), 0.0))
