"""Measures of the groups that use no immunisation, other than their ceilings."""

from compliance.i18n import message
from compliance.law.assets.lot_values import is_matured
from compliance.law.case import Case
from compliance.law.provision.booked import books_nothing
from compliance.law.provision.general_rate import general_rate
from compliance.law.provision.provision import max_rate
from compliance.law.rulebook.measurement import Measurement, Missing, NotApplicable


def regime_in_force(case: Case) -> Measurement:
    """Named only by the rule of the years before a regime existed."""
    return Measurement.single(0.0)


def guarantee_months(case: Case) -> Measurement:
    return Measurement.single(*case.given("guarantee_months"))


def books_a_figure(case: Case) -> Measurement:
    """ROSSP art. 33.1 only caps the rate, so with nothing booked nothing has been tested."""
    if books_nothing(case):
        cells = map(case.group.cell, ("applied_rate", "booked_provision"))
        raise Missing.because(message("checks.gap.nothing_booked"), *cells)
    return Measurement.single(1.0)


def began_before_the_regulation(case: Case) -> Measurement:
    (start,) = case.given("start_date")
    return Measurement.single(float(start < case.law.value("legacy_contracts_before")))


def has_assigned_assets(case: Case) -> Measurement:
    if round(float(*case.given("premium_rate")) - general_rate(case), 10) <= 0:
        raise NotApplicable(message("checks.exempt.within_general_rate"))
    worthless = (case.lots.market_value <= 0) | (case.lots.nominal == 0)
    return Measurement.single(float((~is_matured(case) & ~worthless).any()))


def rate_against_real_return(case: Case) -> Measurement:
    group = case.group
    if group.real_return is None:
        raise NotApplicable(message("checks.exempt.no_real_return"))
    if group.sufficiency_shown:
        raise NotApplicable(message("checks.exempt.sufficiency_shown"))
    used = max_rate(case) if group.applied_rate is None else group.applied_rate
    return Measurement.single(used, group.real_return)
