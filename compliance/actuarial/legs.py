"""Each kind of cover as one thing: an amount, due every so many months, times a probability.

Month 0 is that of the valuation date, and every flow falls on a month-end.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from compliance.actuarial.survival import MONTHS_OF_LIFE
from compliance.finance.arrays import Bools, Dates, Floats, Ints
from compliance.finance.dates import ONE_DAY, month_of
from compliance.portfolio.model import Policies

_NEVER = 2 * MONTHS_OF_LIFE


@dataclass(frozen=True)
class Leg:
    """`event` names an array of the survival curves, or is `reversion`."""

    event: str
    policies: Ints
    amounts: Floats
    first: Ints
    last: Ints
    step: Ints
    growth: Floats


class Calendar:
    def __init__(self, today: np.datetime64) -> None:
        self.month = int(month_of(today))
        self.first_month = int(month_of(today + ONE_DAY)) - self.month

    def months(self, dates: Dates, blank: Any = _NEVER) -> Ints:
        return np.where(np.isnat(dates), blank, month_of(dates) - self.month)


def _leg(
    event: str,
    chosen: Bools,
    since: int,
    amounts: Floats,
    first: Any,
    last: Any,
    step: Any = 1,
    growth: Any = 0.0,
) -> Leg:
    def own(values: Any) -> Any:
        return np.broadcast_to(values, chosen.shape)[chosen]

    first, step = own(first), own(step).astype(np.int64)
    # A schedule that began in the past keeps its months.
    first = np.where(first < since, since + (first - since) % step, first)
    return Leg(event, np.flatnonzero(chosen), own(amounts), first, own(last), step, own(growth))


def benefit_legs(policies: Policies, calendar: Calendar) -> Iterator[Leg]:
    end, since = calendar.months(policies.maturity), calendar.first_month
    instalment = policies.annuity / policies.instalments
    schedule = (
        calendar.months(policies.first_payment),
        end,
        12 / policies.instalments,
        policies.growth,
    )
    paid = policies.annuity > 0
    yield _leg("in_force", paid, since, instalment, *schedule)
    reverts = paid & (policies.reversion > 0)
    yield _leg("reversion", reverts, since, instalment * policies.reversion, *schedule)
    capital = policies.survival_capital
    yield _leg("in_force", (capital > 0) & (end >= since), since, capital, end, end, step=12)
    surrender = np.where(policies.blank("surrender_table"), 0.0, policies.surrender_value)
    for event, capital in (
        ("deaths", policies.death_capital),
        ("disabilities", policies.disability_capital),
        ("surrenders", surrender),
    ):
        # Ages are whole months, so no time passes before the end of month 0.
        yield _leg(event, capital > 0, 1, capital, 1, end)


def premium_leg(policies: Policies, calendar: Calendar, yearly: Floats, since: int) -> Leg:
    """With no last premium, they stop before the month of maturity, or with the insured's life."""
    last = calendar.months(policies.last_premium, calendar.months(policies.maturity) - 1)
    due = (yearly > 0) & ~policies.blank("next_premium") & ~policies.blank("premium_instalments")
    first, times = calendar.months(policies.next_premium), policies.premium_instalments
    return _leg("in_force", due, since, yearly / times, first, last, 12 / times)
