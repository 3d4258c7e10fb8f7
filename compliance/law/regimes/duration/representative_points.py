"""The doubt about the terms at which sensitivity was tested."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from typing import Any

import numpy as np

from compliance.finance.arrays import sum_by
from compliance.i18n import message
from compliance.law.case import Case
from compliance.law.evidence.trifles import trifles
from compliance.law.measures import contrast
from compliance.law.regimes.duration import sensitivity
from compliance.law.regimes.duration.positions import positions
from compliance.law.rulebook.judging import Observation, compare
from compliance.law.rulebook.measurement import Measurement, NotApplicable
from compliance.portfolio.cells import Doubt, doubt


@contrast(article="Orden EHA/339/2007, art. 3.1.c")
def unrepresentative_points(case: Case) -> Iterator[Doubt]:
    """The points must be the most representative, so a test that passes must also pass at the terms
    where the liabilities weigh most."""
    if not case.passes("duration.sensitivity"):
        raise NotApplicable(message("checks.exempt.sensitivity_not_passed"))
    heavy = sensitivity.shocks_where_liabilities_weigh(case)
    if worst := _failure(case, "duration.sensitivity", heavy.measurement()):
        yield _doubt(case, "points", worst, heavy=heavy.terms[::2].tolist())
    elif ends := ends_without_trifles(case):
        yield from islice(_failures_between(case, *ends), 1)


def _failure(case: Case, check: str, measured: Measurement) -> Observation | None:
    passed = case.judgements[check]
    judged = compare(passed.rule, passed.limit, measured)
    return judged.tightest if judged.status == "fail" else None


def _doubt(case: Case, code: str, worst: Observation, **facts: Any) -> Doubt:
    facts |= {"place": worst.place and worst.place.label, "ratio": worst.value}
    unbounded = worst.value is None
    facts["change"] = message("checks.outcome.unbounded" if unbounded else "doubts.ratio", **facts)
    cells = [case.group.cell("sensitivity_points")]
    return doubt(code, cells, used=sensitivity.points(case).tolist(), **facts)


def ends_without_trifles(case: Case) -> tuple[float, float] | None:
    """None unless trifles move an end by months."""
    sides = positions(case)
    times, position = np.unique(np.concatenate([x.times for x in sides]), return_inverse=True)
    sizes = sum_by(position, np.abs(np.concatenate([x.amounts for x in sides])), len(times))
    kept = times[~trifles(case, times, sizes)]
    if len(kept) in (0, len(times)):
        return None
    moved = max(kept[0] - times[0], times[-1] - kept[-1])
    far = round(12 * moved, 10) > case.law.number("doubt_trifle_months")
    return (float(kept[0]), float(kept[-1])) if far else None


def _failures_between(case: Case, first: float, last: float) -> Iterator[Doubt]:
    """The law puts a point on the first flow and on the last, however small they are."""
    quiet, slight = case.variant(), case.law.number("doubt_trifle_mismatch")
    for choose in (sensitivity.points_between, sensitivity.heavy_points):
        terms = choose(quiet, first, last)
        # The insurer could not aim at these points, so only a clear mismatch counts.
        shocks = sensitivity.shocks_at(quiet, terms)
        measured = replace(shocks, tolerances=np.maximum(shocks.tolerances, slight)).measurement()
        if worst := _failure(case, "duration.sensitivity", measured):
            yield _doubt(case, "points_on_trifles", worst, firm=terms.tolist())
    if case.passes("duration.points"):
        measured = sensitivity.gaps_between(quiet, first, last)
        if worst := _failure(case, "duration.points", measured):
            yield _doubt(case, "spacing_on_trifles", worst, first=first, last=last)
