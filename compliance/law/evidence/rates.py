"""Doubts about the rates and curves that a group's ceiling rests on."""

from collections.abc import Iterator

import numpy as np

from compliance.finance.arrays import Bools, Floats
from compliance.law.case import Case, gaps_of
from compliance.law.measures import contrast
from compliance.law.provision import provision
from compliance.portfolio.cells import Doubt, doubt
from compliance.portfolio.vocabulary import EURO


def _compute_ceilings(case: Case) -> None:
    """So that the case has recorded every rate and curve that its figures use."""
    gaps_of(case, provision.max_rate, provision.fallback_provision)


@contrast(article="ROSSP, art. 33.1")
def general_rates_above_published(case: Case) -> Iterator[Doubt]:
    """No general rate in euros is above the one that the DGSFP published."""
    _compute_ceilings(case)
    return iter(case.rate_doubts)


@contrast(article="ROSSP, art. 33")
def implausible_rates(case: Case) -> Iterator[Doubt]:
    """Every euro curve that the group uses lies within a usual range."""
    if case.group.currency != EURO:
        return
    _compute_ceilings(case)
    rows = case.portfolio.curve_rows
    for name in sorted(case.curves_used):
        curve = case.curve(name)
        if (outside := outside_usual_range(case, curve.rates)).any():
            at = int(np.argmax(np.abs(curve.rates) * outside))
            cells = rows.cells("rate", (rows.name == name) & outside_usual_range(case, rows.rate))
            found = {"name": name, "rate": curve.rates[at], "term": curve.terms[at]}
            yield doubt("odd_curve", cells, **found, **usual_range(case))


def usual_range(case: Case) -> dict[str, float]:
    law = case.law
    return {"low": law.number("doubt_lowest_rate"), "high": law.number("doubt_highest_rate")}


def outside_usual_range(case: Case, rates: Floats) -> Bools:
    bounds, rounded = usual_range(case), rates.round(10)
    return np.asarray((rounded < bounds["low"]) | (rounded > bounds["high"]))
