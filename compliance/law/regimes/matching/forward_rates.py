"""Doubts and warnings about insured forward rates (Orden EHA/339/2007, art. 2.1)."""

from collections.abc import Iterator

from compliance.law.case import Case
from compliance.law.evidence import rates
from compliance.law.evidence.cautions import WIDE_RATE_GAP
from compliance.law.evidence.worth import contrast_curve
from compliance.law.measures import contrast
from compliance.portfolio.cells import Doubt, doubt
from compliance.portfolio.vocabulary import EURO


@contrast(article="Orden EHA/339/2007, art. 2.1")
def implausible_rates(case: Case) -> Iterator[Doubt]:
    """Every euro curve that the group uses, and every forward rate, lies within a usual range."""
    yield from rates.implausible_rates(case)
    if case.group.currency == EURO:
        forwards = case.forward_rates
        odd = rates.outside_usual_range(case, forwards.rate) & (forwards.end > case.today)
        for cell, rate in zip(forwards.cells("rate", odd), forwards.rate[odd], strict=True):
            yield doubt("odd_forward", [cell], rate=rate, **rates.usual_range(case))


def about_forward_rates(case: Case) -> None:
    """One insured long ago may be above today's, so the curve does not contradict it."""
    forwards = case.forward_rates.take(case.forward_rates.end > case.today)
    if len(forwards) and case.passes("matching.monthly"):
        highest = float(contrast_curve(case.variant()).rates.max())
        if (high := forwards.rate > highest + WIDE_RATE_GAP).any():
            case.notify("forward_above_curve", forwards.cells("rate", high), highest=highest)
