"""The general ceiling on the discount rate, which is also every group's fallback, and the caps
that bind all the ceilings of ROSSP art. 33.1."""

import numpy as np

from compliance.finance.arrays import Floats, Stream
from compliance.finance.curves import Ceiling, Discount, discounted
from compliance.finance.dates import add_years
from compliance.finance.roots import all_rates
from compliance.law.case import Case, once
from compliance.law.liabilities import net_payments, payments
from compliance.law.provision.general_rate import general_rate
from compliance.law.rulebook.measurement import Missing, blanks
from compliance.portfolio.vocabulary import EURO


def value_under(case: Case, stream: Stream, discount: Discount) -> float:
    return float(stream.amounts @ discount(case.times(stream.dates)))


def rates_giving(case: Case, stream: Stream, value: float) -> list[float]:
    return all_rates(np.append(0.0, case.times(stream.dates)), np.append(-value, stream.amounts))


def sloping_ceiling(case: Case, discount: Discount) -> Ceiling:
    """Future premiums can leave no flat rate, or several. The payments alone have just one."""
    case.law.rely_on("equivalent_rate")
    for stream in (net_payments(case), payments(case)):
        roots = rates_giving(case, stream, value_under(case, stream, discount))
        if len(roots) == 1:
            return Ceiling(discount, roots[0])
    # All the payments are due at a term of zero, where any rate gives the same value.
    return Ceiling(discount, float(1 / discount(np.ones(1))[0] - 1))


def profit_sharing_cap(case: Case) -> float:
    """With profit sharing the rate is at most the premium rate (ROSSP art. 33.3)."""
    return case.given("premium_rate") if case.group.profit_sharing else np.inf


def within_real_return(case: Case, ceiling: Ceiling) -> Ceiling:
    """A lower real return replaces the ceiling, unless sufficiency was shown (ROSSP art. 33.1)."""
    real = case.group.real_return
    if real is None or case.group.sufficiency_shown or real >= ceiling.rate:
        return ceiling
    case.law.rely_on("real_return")
    return Ceiling.flat(real)


def flat_ceiling(case: Case, rate: float) -> Ceiling:
    return within_real_return(case, Ceiling.flat(min(rate, profit_sharing_cap(case))))


@once
def curve_weight(case: Case) -> float:
    """1 where the risk-free curve is the ceiling, 0 where the rate is, between while adapting
    (Real Decreto 1060/2015, additional provision 5.2 and 5.3)."""
    law, group = case.law, case.group
    if not law.has("curve_contracts_from"):
        return 0.0
    start = case.given("start_date")
    if start >= law.date_of("curve_contracts_from"):
        return 1.0
    if not group.adapted_to_curve:
        return 0.0
    law.rely_on("curve_adaptation")
    steps = int(min(law.number("adaptation_years"), group.adaptation_years or np.inf))
    origin = np.datetime64(law.date_of("adaptation_start"), "D")
    return sum(bool(add_years(origin, step + 1) <= case.today) for step in range(steps)) / steps


def risk_free_curve_name(case: Case) -> str:
    group, settings = case.group, case.portfolio.settings
    name, cell = group.risk_free_curve, group.cell("risk_free_curve")
    if name is None and group.currency == EURO:
        name, cell = settings.risk_free_curve, settings.origin.cell("risk_free_curve")
    if name is None:
        raise Missing(blanks([cell]))
    return name


def general_discount(case: Case, cap: float) -> Discount:
    """At the year's rate, on the risk-free curve, or between them while adapting to it."""
    weight = curve_weight(case)
    curve = case.curve(risk_free_curve_name(case)) if weight else None
    rate = min(general_rate(case), cap) if weight < 1 else 0.0

    def discount(times: Floats) -> Floats:
        on_curve = discounted(times, weight, np.minimum(curve.at(times), cap)) if curve else 0.0
        return on_curve + discounted(times, 1 - weight, rate)

    return discount


@once
def general_ceiling(case: Case) -> Ceiling:
    weight, cap = curve_weight(case), profit_sharing_cap(case)
    if weight == 0:
        return flat_ceiling(case, general_rate(case))
    return within_real_return(case, sloping_ceiling(case, general_discount(case, cap)))
