"""Measures that both methods share: the technical basis, surrenders, the rate, the provision."""

import numpy as np

from compliance.i18n import message
from compliance.law.assets.valuation import admitted_market_value
from compliance.law.case import Case, gaps_of, if_known, require
from compliance.law.liabilities import net_payments, premiums
from compliance.law.provision import provision
from compliance.law.provision.floors import surrender_value
from compliance.law.rulebook.measurement import Measurement, NotApplicable

_NO_SURRENDER = message("checks.comment.no_surrender")


def in_technical_basis(case: Case) -> Measurement:
    return Measurement.single(float(*case.given("in_technical_basis")))


def future_premiums(case: Case) -> Measurement:
    return Measurement.single(premiums(case).amounts.sum())


def surrender_against_market_value(case: Case) -> Measurement:
    value = surrender_value(case)
    if value == 0:
        return Measurement.holds_outright(_NO_SURRENDER)
    return Measurement.single(
        value, admitted_market_value(case, np.ones(len(case.lots), dtype=bool))
    )


def surrender_against_premium_basis(case: Case) -> Measurement:
    if if_known(surrender_value, case) == 0:
        return Measurement.holds_outright(_NO_SURRENDER)
    require(gaps_of(case, surrender_value, lambda case: case.given("premium_rate")))
    value, (rate,) = surrender_value(case), case.given("premium_rate")
    return Measurement.single(value, max(case.value_at(net_payments(case), rate), 0.0))


def rate_is_determined(case: Case) -> Measurement:
    if not case.immunised:
        # No other check of these regimes need ask for all that the provision takes.
        provision.provision(case)
    rate = provision.max_rate(case)
    return Measurement.single(1.0, comment=message("checks.comment.max_rate", rate=rate))


def books_nothing(case: Case) -> bool:
    return case.group.applied_rate is None and case.group.booked_provision is None


def applied_rate(case: Case) -> Measurement:
    if case.group.applied_rate is None:
        raise NotApplicable(message("checks.exempt.no_applied_rate"))
    return Measurement.single(case.group.applied_rate, provision.max_rate(case))


def _booked(case: Case) -> float:
    if case.group.booked_provision is None:
        raise NotApplicable(message("checks.exempt.no_booked_provision"))
    return case.group.booked_provision


def booked_provision(case: Case) -> Measurement:
    return Measurement.single(_booked(case), provision.provision(case))


def booked_against_surrender(case: Case) -> Measurement:
    return Measurement.single(_booked(case), surrender_value(case))
