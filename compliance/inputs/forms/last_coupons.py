"""`Último cupón` is the last regular coupon date. Custodians use the name for the last one paid."""

from dataclasses import replace

import numpy as np

from compliance.finance.arrays import Texts
from compliance.finance.dates import ONE_DAY, add_months
from compliance.inputs.log import UNREAD
from compliance.inputs.sheets.records import Records
from compliance.inputs.validation.consistency import bonds_of
from compliance.portfolio.cells import WorkbookDoubt, doubt

# Business days may have moved a coupon that was paid.
_DELAYS = np.arange(-5, 6) * ONE_DAY


def settle_last_coupons(lots: Records, groups: Texts, today: np.datetime64) -> None:
    """Leaves the date only where it starts an irregular last period, which is under two long.
    `groups` gives each lot's."""
    last, maturity = lots["last_coupon"].copy(), lots["maturity"]
    lots["last_coupon"][:] = np.datetime64("NaT", "D")
    given = ~np.isnat(last) & ~np.isnat(maturity) & (lots["coupon"] > 0)
    if not given.any():
        return
    bonds, days = bonds_of(lots, given), last[given]
    was_paid = (days <= today) & np.any([bonds.is_regular_date(days + x) for x in _DELAYS], axis=0)
    is_odd = ~(bonds.is_regular_date(days) | was_paid)
    fits = (days < bonds.maturity) & (bonds.maturity < add_months(days, 24 // bonds.frequency))
    first = np.where(np.isnat(bonds.first_coupon), days, bonds.first_coupon)
    fits &= ~(days <= bonds.issue) & replace(bonds, last_coupon=days).is_regular_date(first)
    # After its call a bond may float, on other dates. Those coupons never count.
    call = lots["next_call"][given]
    is_odd &= ~((call < days) & (bonds.is_regular_date(np.fmin(call, days)) | ~fits))
    lots["last_coupon"][given] = np.where(is_odd & fits, days, np.datetime64("NaT", "D"))
    for at in np.flatnonzero(given)[is_odd & ~fits].tolist():
        said = replace(doubt("odd_last_coupon", [lots.cell("last_coupon", at)]), lot=lots["id"][at])
        lots.log.doubts.append(WorkbookDoubt(UNREAD, said, groups[at]))
