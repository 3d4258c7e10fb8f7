"""From a regime's ceiling to the maximum rate and the provision."""

import numpy as np

from compliance.finance.curves import Ceiling
from compliance.finance.dates import ONE_DAY, month_end, year_of
from compliance.law.case import Case, gaps_of, once, require
from compliance.law.liabilities import net_payments
from compliance.law.provision.ceilings import general_ceiling, value_under
from compliance.law.provision.floors import (
    floored,
    floors_are_by_insured,
    insured_uplift,
    surrender_value,
)


def ceiling(case: Case) -> Ceiling:
    return case.regime.ceiling(case)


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
    """Payments less premiums at the ceiling, and not below the floors (ROSSP arts. 32.2, 36.1)."""
    require(gaps_of(case, max_rate, surrender_value))
    if not floors_are_by_insured(case):
        case.notify("floors_in_part" if case.projection else "floors_by_group")
    return floored(case, ceiling(case), floor_uplift(case))


@once
def fallback_floor_uplift(case: Case) -> float:
    return insured_uplift(case, general_ceiling(case), "fallback_floor_uplift")


@once
def fallback_provision(case: Case) -> float:
    """The provision that binds after an uncured breach (ROSSP art. 33.4)."""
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
        int(year_of(case.today + ONE_DAY)),
        int(year_of(np.append(stream.dates, case.today).max())) + 1,
    )
    ends = month_end(12 * (years - 1970) + 11)
    values = stream.amounts * discount(case.times(stream.dates))
    to_come = np.append(values[::-1].cumsum()[::-1], 0.0)[
        np.searchsorted(stream.dates, ends, "right")
    ]
    return dict(zip(years.tolist(), (to_come / discount(case.times(ends))).tolist(), strict=True))
