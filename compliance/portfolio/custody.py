"""The part of the custodian's statement that an extract of one group needs."""

from dataclasses import replace

import numpy as np

from compliance.portfolio.model import Custody, Portfolio
from compliance.portfolio.vocabulary import fold


def custody_of_group(portfolio: Portfolio, group: int) -> Custody:
    """The rows about one group's securities, with what the other groups take of each."""
    custody, lots = portfolio.custody, portfolio.lots
    if not len(custody):
        return custody
    own = {fold(isin) for isin in lots.isin[lots.group == group]} - {""}
    rows = custody.take(np.array([fold(isin) in own for isin in custody.isin], dtype=bool))
    if not len(rows):
        # An empty statement would be no statement, and the securities it lacks would pass.
        nothing, unnamed = np.zeros(1), np.array([""], dtype=object)
        first = custody.take(slice(1))
        return replace(first, isin=unnamed, nominal=nothing, assigned_elsewhere=nothing)
    of_others, elsewhere = lots.nominal * (lots.group != group), rows.assigned_elsewhere.copy()
    for isin, positions in rows.positions_by_isin.items():
        elsewhere[positions[0]] += np.nansum(of_others[lots.positions_by_isin[isin]])
    return replace(rows, assigned_elsewhere=elsewhere)
