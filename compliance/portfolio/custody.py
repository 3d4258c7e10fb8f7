"""What the custodian holds of each security, against what the groups are assigned."""

from collections import defaultdict
from dataclasses import replace

import numpy as np

from compliance.finance.arrays import Floats, Texts
from compliance.portfolio.model import Custody, Portfolio
from compliance.portfolio.vocabulary import fold


def totals_by_isin(isins: Texts, amounts: Floats) -> dict[str, float]:
    """By folded ISIN. A blank amount adds nothing."""
    totals: dict[str, float] = defaultdict(float)
    for isin, amount in zip(isins.tolist(), np.nan_to_num(amounts).tolist(), strict=True):
        totals[fold(isin)] += amount
    return dict(totals)


def custody_of_group(portfolio: Portfolio, group: int) -> Custody:
    """The rows about one group's securities, with what the other groups take of each."""
    custody, lots = portfolio.custody, portfolio.lots
    if not len(custody):
        return custody
    own = {fold(isin) for isin in lots.isin[lots.group == group]} - {""}
    rows = custody.take(np.array([fold(isin) in own for isin in custody.isin], dtype=bool))
    if not len(rows):
        # An empty statement would be no statement, and the securities it lacks would pass.
        nothing = np.zeros(1)
        unnamed = np.array([""], dtype=object)
        first = custody.take(slice(1))
        return replace(first, isin=unnamed, nominal=nothing, assigned_elsewhere=nothing)
    others = lots.group != group
    taken = totals_by_isin(lots.isin[others], lots.nominal[others])
    on_first_row = [taken.pop(fold(isin), 0.0) for isin in rows.isin]
    return replace(rows, assigned_elsewhere=rows.assigned_elsewhere + np.array(on_first_row))
