"""The provision's floors, zero and the surrender value: for each insured where they are listed."""

import numpy as np

from compliance.finance.arrays import Floats, Stream, cents
from compliance.finance.curves import Ceiling
from compliance.law.case import Case, once
from compliance.law.provision.ceilings import value_under


@once
def surrender_value(case: Case) -> float:
    group, policies = case.group, case.projection and case.projection.summary
    if not policies:
        return case.given("surrender_value")
    if group.surrender_value is None and policies.surrenders_given and not has_listed_flows(case):
        return policies.surrender_value
    given = case.given("surrender_value")
    if cents(policies.surrender_value) > cents(given):
        case.notify(
            "surrender_above_group", [group.cell("surrender_value")], total=policies.surrender_value
        )
    return float(max(given, policies.surrender_value))


def has_listed_flows(case: Case) -> bool:
    return bool((case.listed_liabilities.date > case.today).any())


def floors_are_by_insured(case: Case) -> bool:
    policies = case.projection and case.projection.summary
    if not policies or has_listed_flows(case):
        return False
    return bool(cents(surrender_value(case) - policies.surrender_value) <= 0)


def monthly_discount(case: Case, ceiling: Ceiling) -> Floats:
    assert case.projection
    return ceiling.discount(np.maximum(case.times(case.projection.month_ends), 0.0))


def insured_uplift(case: Case, ceiling: Ceiling, purpose: str) -> float:
    """`purpose` is the key under which a result records it."""
    return (
        case.projection.floor_uplift(purpose, monthly_discount(case, ceiling))
        if case.projection
        else 0.0
    )


def floored(case: Case, ceiling: Ceiling, uplift: float) -> float:
    """Listed flows are floored on their own, so that they cannot offset the policies."""
    rows = case.listed_liabilities
    listed = Stream.of(rows.date, rows.benefits + rows.expenses - rows.premiums).after(case.today)
    of_policies, rest = uplift, 0.0
    if case.projection:
        policies = case.projection.summary
        net = Stream(policies.dates, policies.benefits + policies.expenses - policies.premiums)
        of_policies += value_under(case, net, ceiling.discount)
        if policies.surrenders_given:
            rest = surrender_value(case) - policies.surrender_value
    return max(
        of_policies + max(value_under(case, listed, ceiling.discount), rest), surrender_value(case)
    )
