"""Ceilings on the discount rate that need no immunisation: the general row and its variants."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from compliance.finance.arrays import Floats, Stream
from compliance.finance.curves import discounted
from compliance.finance.dates import add_years
from compliance.finance.roots import all_rates
from compliance.law.case import Case, gaps_of, once, require
from compliance.law.liabilities import net_payments, payments
from compliance.law.provision.general_rate import effect_year_rate, general_rate
from compliance.law.regimes.year_of_effect import macaulay_durations
from compliance.law.rulebook.measurement import Missing, blanks
from compliance.portfolio.vocabulary import EURO

Discount = Callable[[Floats], Floats]


@dataclass(frozen=True)
class Ceiling:
    """Discount factors by term, and the flat rate that gives the group's flows the same value."""

    discount: Discount
    rate: float

    @classmethod
    def flat(cls, rate: float) -> "Ceiling":
        return cls(lambda times: discounted(times, 1.0, rate), rate)


def value_under(case: Case, stream: Stream, discount: Discount) -> float:
    return float(stream.amounts @ discount(case.times(stream.dates)))


def rates_giving(case: Case, stream: Stream, value: float) -> list[float]:
    return all_rates(np.append(0.0, case.times(stream.dates)), np.append(-value, stream.amounts))


def _sloping(case: Case, discount: Discount) -> Ceiling:
    """Future premiums can leave no flat rate, or several. The payments alone have just one."""
    case.law.rely_on("equivalent_rate")
    for stream in (net_payments(case), payments(case)):
        roots = rates_giving(case, stream, value_under(case, stream, discount))
        if len(roots) == 1:
            return Ceiling(discount, roots[0])
    # All the payments are due at a term of zero, where any rate gives the same value.
    return Ceiling(discount, float(1 / discount(np.ones(1))[0] - 1))


def _shared_cap(case: Case) -> float:
    return float(*case.given("premium_rate")) if case.group.profit_sharing else np.inf


def _within_real_return(case: Case, ceiling: Ceiling) -> Ceiling:
    real = case.group.real_return
    if real is None or case.group.sufficiency_shown or real >= ceiling.rate:
        return ceiling
    case.law.rely_on("real_return")
    return Ceiling.flat(real)


def _flat(case: Case, rate: float) -> Ceiling:
    return _within_real_return(case, Ceiling.flat(min(rate, _shared_cap(case))))


@once
def curve_weight(case: Case) -> float:
    """1 where the risk-free curve is the ceiling, 0 where the rate is, between while adapting."""
    law, group = case.law, case.group
    if not law.has("curve_contracts_from"):
        return 0.0
    (start,) = case.given("start_date")
    if start >= law.value("curve_contracts_from"):
        return 1.0
    if not group.adapted_to_curve:
        return 0.0
    law.rely_on("curve_adaptation")
    steps = int(min(law.number("adaptation_years"), group.adaptation_years or np.inf))
    origin = np.datetime64(law.value("adaptation_start"), "D")
    return sum(bool(add_years(origin, step + 1) <= case.today) for step in range(steps)) / steps


def risk_free_curve_name(case: Case) -> str:
    group, settings = case.group, case.portfolio.settings
    name, cell = group.risk_free_curve, group.cell("risk_free_curve")
    if name is None and group.currency == EURO:
        name, cell = settings.risk_free_curve, settings.origin.cell("risk_free_curve")
    if name is None:
        raise Missing(blanks([cell]))
    return name


def _general_discount(case: Case, cap: float) -> Discount:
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
    weight, cap = curve_weight(case), _shared_cap(case)
    if weight == 0:
        return _flat(case, general_rate(case))
    return _within_real_return(case, _sloping(case, _general_discount(case, cap)))


@once
def effect_year_ceiling(case: Case) -> Ceiling:
    """The starting year's rate up to the receipts' duration, and the general ceiling for the period
    beyond it (ROSSP art. 33.1.a.2.º; Real Decreto 1060/2015, additional provision 5.3)."""
    require(gaps_of(case, effect_year_rate, macaulay_durations))
    assets, liabilities = macaulay_durations(case)
    if round(assets - liabilities, 10) >= 0:
        return _flat(case, effect_year_rate(case))
    case.law.rely_on("effect_year_split")
    cap = _shared_cap(case)
    near, general = min(effect_year_rate(case), cap), _general_discount(case, np.inf)

    def discount(times: Floats) -> Floats:
        within = np.minimum(times, assets)
        beyond = general(times) / general(within)
        if case.group.profit_sharing:
            beyond = np.maximum(beyond, discounted(times - within, 1.0, cap))
        return discounted(within, beyond, near)

    return _within_real_return(case, _sloping(case, discount))


def guaranteed_rate(case: Case) -> float:
    group = case.group
    if group.guaranteed_rate is not None:
        return group.guaranteed_rate
    if group.premium_rate is None:
        raise Missing(blanks([group.cell("guaranteed_rate")]))
    case.notify("guaranteed_rate_assumed", [group.cell("guaranteed_rate")])
    return group.premium_rate


@once
def yearly_ceiling(case: Case) -> Ceiling:
    return _flat(case, guaranteed_rate(case))


@once
def legacy_ceiling(case: Case) -> Ceiling:
    return _flat(case, *case.given("premium_rate"))
