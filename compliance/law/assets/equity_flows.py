"""The payments that each equity lot covers, and the flows attributed to it."""

import numpy as np

from compliance.finance.arrays import Bools, Floats, Stream
from compliance.finance.curves import discounted
from compliance.i18n import message
from compliance.law.assets.lot_values import carrying_values
from compliance.law.case import Case
from compliance.law.liabilities import covered_payments
from compliance.portfolio.cells import Remark


def covered_by_lot(case: Case, equity: Bools) -> Floats:
    """A row per lot and a column per covered payment; zero where the lot does not cover it."""
    covered = covered_payments(case)
    too_early = covered.dates < case.lots.covers_from[equity][:, None]
    return np.where(too_early, 0.0, covered.amounts)


def at_lot_rates(case: Case, amounts: Floats, rates: Floats) -> Floats:
    return discounted(case.times(covered_payments(case).dates), amounts, rates[:, None])


def uncovering_gaps(case: Case, equity: Bools) -> list[Remark]:
    idle = np.flatnonzero(equity)[~covered_by_lot(case, equity).any(axis=1)]
    cells = tuple(case.lots.cell("id", at) for at in idle)
    return [Remark(message("checks.gap.covers_nothing"), cells)] if cells else []


def _attributed(case: Case, equity: Bools) -> Floats:
    case.law.rely_on("equity_flows")
    covered = covered_by_lot(case, equity)
    worth = at_lot_rates(case, covered, case.lots.assigned_return[equity]).sum(axis=1)
    scale = carrying_values(case)[equity] / np.where(worth > 0, worth, np.nan)
    return np.asarray(covered * scale[:, None])


def equity_net_values(case: Case, equity: Bools, net_yields: Floats) -> Floats:
    if not len(covered_payments(case)):
        return np.full(equity.sum(), np.nan)
    return np.asarray(at_lot_rates(case, _attributed(case, equity), net_yields[equity]).sum(axis=1))


def equity_receipts(case: Case, equity: Bools) -> Stream:
    return Stream.of(covered_payments(case).dates, _attributed(case, equity).sum(axis=0))
