"""Casamiento: the lowest balances that the law allows, and the least cash that reaches them."""

from bisect import bisect_left
from dataclasses import dataclass

import numpy as np

from compliance.finance.arrays import Floats, cents
from compliance.law.assets.valuation import opening_cash
from compliance.law.case import Case
from compliance.law.liabilities import payments
from compliance.law.regimes.matching.balances import (
    always_covered,
    balances,
    closing_balances,
    monthly_deficit,
    receipts,
    year_end_deficit,
)
from compliance.law.regimes.matching.carry import Carry

BALANCE_CHECKS = ("matching.monthly", "matching.year_end", "matching.final_balance")


@dataclass(frozen=True)
class LeastBalances:
    """`-inf` where no check looks at the balance."""

    carry: Carry
    opening: float
    monthly: Floats


def least_balances(case: Case, margin: float = 0.0) -> LeastBalances:
    """`margin` is relative, as in each check's result."""
    limits = {x.id: case.law.limit_of(x) for x in case.law.rules if x.id in BALANCE_CHECKS}
    monthly, yearly, final = (np.asarray(limits[name]) for name in BALANCE_CHECKS)
    months, closing = balances(case), closing_balances(case).dates
    carry = Carry(case, closing[-1])
    least = np.full(len(carry.ends), -np.inf)
    openings: list[float] = []
    for positions, limit, measured in (
        (np.arange(len(months.dates)), monthly, monthly_deficit(case)),
        (np.flatnonzero(months.year_ends), yearly, year_end_deficit(case)),
    ):
        floors = -(1 - margin) * limit * np.broadcast_to(measured.bases, measured.values.shape)
        least[positions] = np.maximum(least[positions], floors[: len(positions)])
        # An entry after the months' own is the valuation date's deficit.
        openings += [0.0] if measured.gaps else floors[len(positions) :].tolist()
    least[carry.month(closing)] = final + margin * payments(case).amounts.sum()
    return LeastBalances(carry, max(openings, default=-np.inf), least)


def least_extra_cash(case: Case) -> float:
    """To the cent, on the valuation date. More cash never lowers a balance, so it is bisected."""
    least, held = least_balances(case), opening_cash(case)
    carry, floors = least.carry, cents(least.monthly)
    received, paid = carry.within(receipts(case)), payments(case)
    net, unfunded = carry.net(received, paid), received - paid

    def cures(extra_cents: int) -> bool:
        opening = held + extra_cents / 100
        holds = cents(carry.balances(opening, net)) >= floors
        holds |= always_covered(opening, unfunded, carry.ends)
        return bool(holds.all() and cents(opening) >= cents(least.opening))

    # With this much, every month holds by route (a).
    enough = -held - np.cumsum(unfunded.amounts).min(initial=0.0)
    return bisect_left(range(int(100 * enough) + 2), True, key=cures) / 100
