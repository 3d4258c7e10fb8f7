"""Duraciones: the other assets that must be assigned because the group holds equity."""

import numpy as np

from compliance.finance.arrays import Bools, Dates
from compliance.finance.dates import add_years
from compliance.i18n import message
from compliance.law.assets.admission import admitted
from compliance.law.assets.lot_values import book_value, is_equity, market_value
from compliance.law.case import Case, require
from compliance.law.liabilities import covered_payments
from compliance.law.measures import measure
from compliance.law.regimes.duration.equity import NO_EQUITY, reference_provision
from compliance.law.rulebook.measurement import Measurement, NotApplicable, blanks
from compliance.portfolio.vocabulary import Earmark


def _earmarked(case: Case, purpose: Earmark, since: Dates) -> Bools:
    lots = case.lots
    marked = admitted(case) & ~is_equity(case) & (lots.earmark == purpose)
    assigned = np.where(lots.blank("earmark_date"), lots.purchase_date, lots.earmark_date)
    require(blanks(lots.cells("earmark_date", marked & np.isnat(assigned))))
    return np.asarray(marked & (assigned >= since))


def _against(case: Case, earmarked: Bools, owed: float) -> Measurement:
    origin = case.lots.origin
    if round(owed, 2) > 0 and not origin.has("earmark"):
        require(blanks([origin.cell("earmark")]))
    return Measurement.single(book_value(case, earmarked), owed)


@measure(article="Orden EHA/339/2007, art. 3.2.f", turns_on_dates=True)
def top_up_assigned(case: Case) -> Measurement:
    """The assets added as the payments covered by equity approach, against this year's share of the
    gap between the provision and the other assets."""
    covered = covered_payments(case)
    if not len(covered):
        raise NotApplicable(NO_EQUITY)
    shares = case.law.table("top_up_shares")
    starts = {years: add_years(covered.dates[0], -years) for years in shares}
    begun = [years for years, start in starts.items() if start <= case.today]
    if not begun:
        raise NotApplicable(message("checks.exempt.top_up_not_due", day=starts[max(shares)].item()))
    this_step = _earmarked(case, Earmark.TOP_UP, starts[min(begun)])
    equity = admitted(case) & is_equity(case)
    fixed_income = book_value(case, admitted(case) & ~equity & ~this_step)
    held = fixed_income + case.group.opening_balance + market_value(case, equity)
    return _against(case, this_step, shares[min(begun)] * max(reference_provision(case) - held, 0))


@measure(article="Orden EHA/339/2007, art. 3.2.h")
def losses_replaced(case: Case) -> Measurement:
    """The assets added this year to replace losses on equity, against the net realised loss."""
    loss = case.group.realised_loss
    if loss is None:
        raise NotApplicable(message("checks.exempt.no_realised_loss"))
    new_year = np.asarray(case.today).astype("datetime64[Y]").astype("datetime64[D]")
    return _against(case, _earmarked(case, Earmark.REPLACEMENT, new_year), loss)
