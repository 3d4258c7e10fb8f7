"""Doubts about the rates and curves that a group's ceiling rests on."""

from collections.abc import Iterator

import numpy as np

from compliance.finance.arrays import Bools, Floats
from compliance.i18n import message
from compliance.law.assets import valuation
from compliance.law.case import Case, gaps_of
from compliance.law.liabilities import net_payments
from compliance.law.provision import provision
from compliance.law.provision.ceilings import rates_giving
from compliance.law.regimes.matching.balances import closing_balances
from compliance.law.regimes.matching.carry import log_growth
from compliance.law.rulebook.measurement import NotApplicable
from compliance.portfolio.cells import Doubt, doubt
from compliance.portfolio.vocabulary import EURO


def _compute_ceilings(case: Case) -> None:
    """So that the case has recorded every rate and curve that its figures use."""
    gaps_of(case, provision.max_rate, provision.fallback_provision)


def general_rates_above_published(case: Case) -> Iterator[Doubt]:
    """No general rate in euros is above the one that the DGSFP published (ROSSP art. 33.1)."""
    _compute_ceilings(case)
    return iter(case.rate_doubts)


def implausible_rates(case: Case) -> Iterator[Doubt]:
    """Every euro curve that the group uses, and every forward rate, lies within a usual range."""
    if case.group.currency != EURO:
        return
    _compute_ceilings(case)
    rows, forwards = case.portfolio.curve_rows, case.forward_rates
    for name in sorted(case.curves_used):
        curve = case.curve(name)
        if (outside := _outside_range(case, curve.rates)).any():
            at = int(np.argmax(np.abs(curve.rates) * outside))
            cells = rows.cells("rate", (rows.name == name) & _outside_range(case, rows.rate))
            found = {"name": name, "rate": curve.rates[at], "term": curve.terms[at]}
            yield doubt("odd_curve", cells, **found, **_range(case))
    if "matching.monthly" in case.judgements:
        for at in np.flatnonzero(
            _outside_range(case, forwards.rate) & (forwards.end > case.today)
        ).tolist():
            cell = forwards.cell("rate", at)
            yield doubt("odd_forward", [cell], rate=forwards.rate[at], **_range(case))


def _range(case: Case) -> dict[str, float]:
    law = case.law
    return {"low": law.number("doubt_lowest_rate"), "high": law.number("doubt_highest_rate")}


def _outside_range(case: Case, rates: Floats) -> Bools:
    bounds, rounded = _range(case), rates.round(10)
    return np.asarray((rounded < bounds["low"]) | (rounded > bounds["high"]))


def inflated_reduction(case: Case) -> Iterator[Doubt]:
    """The final balance grows at the reinvestment rate and is taken off at the mean net yield
    (Orden EHA/339/2007, art. 2.3.b). Where the first is higher, idle cash raises the rate."""
    if provision.reduction(case) == 0:
        raise NotApplicable(message("checks.exempt.no_reduction"))
    closing, rate = closing_balances(case), provision.method_rate(case)
    reinvested = float((closing.balances * np.exp(-log_growth(case, closing.dates))).min())
    if reinvested >= provision.reduction(case):
        return
    value = provision.net_asset_value(case) + provision.reduction(case) - reinvested
    other_rate = min(rates_giving(case, net_payments(case), value), default=None)
    if other_rate is None or round(rate - other_rate, 10) > case.law.number("doubt_reduction_gap"):
        yield doubt(
            "reduction",
            [case.group.cell("reduction")],
            rate=rate,
            other_rate=other_rate,
            mean_yield=valuation.mean_net_yield(case),
        )
