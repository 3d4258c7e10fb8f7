"""The doubt about whether the insurer holds what it assigns."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from compliance.finance.arrays import cents
from compliance.i18n import message
from compliance.law.assets.lot_values import is_matured
from compliance.law.case import Case
from compliance.law.evidence.worth import counted_lots
from compliance.law.measures import contrast
from compliance.law.rulebook.measurement import NotApplicable
from compliance.portfolio.cells import Doubt
from compliance.portfolio.vocabulary import AssetClass, fold

_IN_CUSTODY = (AssetClass.PUBLIC_DEBT, AssetClass.FIXED_INCOME)


@contrast(article="ROSSP, art. 33")
def lots_not_held(case: Case) -> Iterator[Doubt]:
    """No security is assigned, over all groups, for more than the custodian's statement shows."""
    lots, custody = case.lots, case.portfolio.custody
    if not len(custody):
        raise NotApplicable(message("checks.exempt.no_custody"))
    named, is_bond = ~lots.blank("isin"), lots.of_class(_IN_CUSTODY)
    for at in np.flatnonzero(counted_lots(case) & ~is_matured(case) & (named | is_bond)).tolist():
        isin = lots.isin[at]
        rows = custody.positions_by_isin.get(fold(isin))
        if not isin or (is_bond[at] and np.isnan(lots.nominal[at])):
            yield case.lot_doubt(at, "not_comparable", ["nominal" if isin else "isin"])
        elif rows is None:
            yield case.lot_doubt(at, "not_in_custody", ["isin"], isin=isin)
        elif not np.isnan(lots.nominal[at]):
            every_lot = case.portfolio.lots
            assigned = np.nansum(every_lot.nominal[every_lot.positions_by_isin[fold(isin)]])
            assigned += custody.assigned_elsewhere[rows].sum()
            held = np.nansum(custody.nominal[rows])
            if cents(assigned) > cents(held):
                amounts = {"isin": isin, "assigned": assigned, "held": held}
                found = case.lot_doubt(at, "above_custody", ["nominal"], **amounts)
                yield replace(found, cells=(*found.cells, custody.cell("nominal", rows[0])))
