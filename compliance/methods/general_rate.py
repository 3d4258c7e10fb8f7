"""The general maximum rate, and the value of a group's payments under it."""

import numpy as np

from compliance.finance.arrays import Floats
from compliance.finance.curves import present_value
from compliance.finance.dates import add_years
from compliance.i18n import message
from compliance.methods.case import Case, once
from compliance.methods.liabilities import net_payments
from compliance.portfolio.vocabulary import EURO
from compliance.rulebook.measurement import Missing, blanks

_SAME_RATE = 5e-9


@once
def general_rate(case: Case) -> float:
    group, settings, law = case.group, case.portfolio.settings, case.law
    in_euros = group.currency == EURO
    published = law.find("published_rate") if in_euros else None
    given, cell = group.general_rate, group.cell("general_rate")
    if given is None and in_euros:
        given, cell = settings.general_rate, settings.origin.cell("general_rate")
    if given is not None:
        if published and abs(given - published.value) > _SAME_RATE:
            case.notify("rate_differs", [cell], given=given, published=published.value)
        elif not published:
            case.notify("rate_declared", [cell], given=given, year=law.day.year)
        return given
    if published:
        return law.number("published_rate")
    reason = message("checks.gap.no_general_rate", year=law.day.year, currency=group.currency)
    raise Missing.because(reason, cell)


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


def capped(case: Case, rates: Floats | float) -> Floats:
    """No higher than the premium rate under profit sharing, nor than a lower real return."""
    group = case.group
    if group.profit_sharing:
        rates = np.minimum(rates, *case.given("premium_rate"))
    if group.real_return is not None and not group.sufficiency_shown:
        rates = np.minimum(rates, group.real_return)
    return np.asarray(rates)


@once
def general_value(case: Case) -> float:
    """Payments less premiums, before the floors."""
    stream, weight = net_payments(case), curve_weight(case)
    times = case.times(stream.dates)
    value = 0.0
    if weight < 1:
        value += (1 - weight) * present_value(
            times, stream.amounts, capped(case, general_rate(case))
        )
    if weight > 0:
        rates = case.curve(risk_free_curve_name(case)).at(times)
        value += weight * present_value(times, stream.amounts, capped(case, rates))
    return value
