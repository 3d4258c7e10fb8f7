"""What the insurer books, against the maximum rate and the provision."""

from compliance.i18n import message
from compliance.law.case import Case
from compliance.law.measures import measure
from compliance.law.provision import provision
from compliance.law.provision.floors import surrender_value
from compliance.law.rulebook.measurement import Measurement, NotApplicable


@measure(article="ROSSP, art. 33")
def rate_is_determined(case: Case) -> Measurement:
    """Whether the group's data give exactly one maximum rate."""
    if not case.regime.immunises:
        # No other check of these regimes need ask for all that the provision takes.
        provision.provision(case)
    rate = provision.max_rate(case)
    return Measurement.single(1.0, comment=message("checks.comment.max_rate", rate=rate))


def books_nothing(case: Case) -> bool:
    return case.group.applied_rate is None and case.group.booked_provision is None


@measure(article="ROSSP, art. 33")
def applied_rate(case: Case) -> Measurement:
    """The rate that the insurer applies, against the maximum rate."""
    if case.group.applied_rate is None:
        raise NotApplicable(message("checks.exempt.no_applied_rate"))
    return Measurement.single(case.group.applied_rate, provision.max_rate(case))


def _booked(case: Case) -> float:
    if case.group.booked_provision is None:
        raise NotApplicable(message("checks.exempt.no_booked_provision"))
    return case.group.booked_provision


@measure(article="ROSSP, arts. 32.2 y 33")
def booked_provision(case: Case) -> Measurement:
    """The provision that the insurer books, against the provision at the maximum rate."""
    return Measurement.single(_booked(case), provision.provision(case))


@measure(article="ROSSP, art. 36.1")
def booked_against_surrender(case: Case) -> Measurement:
    """The provision that the insurer books, against the guaranteed surrender value."""
    return Measurement.single(_booked(case), surrender_value(case))
