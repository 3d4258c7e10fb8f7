"""Duraciones: the choice of points on the curve, and the shock at each."""

from dataclasses import dataclass

import numpy as np

from compliance.finance.arrays import Bools, Floats, sum_by
from compliance.finance.risk import years_affected
from compliance.i18n import message
from compliance.law.case import Case, once
from compliance.law.measures import measure
from compliance.law.regimes.duration.positions import liability_position, positions
from compliance.law.rulebook.measurement import Measurement, Place

# People write an end as 15 when the last flow is 15.011 years away.
_SAME_TERM = 1 / 12


@dataclass(frozen=True)
class Shocks:
    """Two entries per point, the rise before the fall."""

    terms: Floats
    shocks: Floats
    asset_changes: Floats
    liability_changes: Floats
    tolerances: Floats

    @property
    def ratios(self) -> Floats:
        """Infinite where the liabilities do not move: then only the tolerance can hold."""
        ratios = np.full(len(self.terms), np.inf)
        moves = self.liability_changes != 0
        np.divide(self.asset_changes, self.liability_changes, out=ratios, where=moves)
        return ratios

    @property
    def within_tolerance(self) -> Bools:
        # Rounded, so that floating-point noise cannot put an equal difference below.
        excess = np.abs(self.asset_changes - self.liability_changes) - self.tolerances
        return np.asarray(excess.round(14) < 0)

    def measurement(self) -> Measurement:
        def place(at: int) -> Place:
            term, shock = float(self.terms[at]), 1e4 * float(self.shocks[at])
            key = "checks.place.rise" if shock > 0 else "checks.place.fall"
            return Place(message(key, term=term, shock=abs(shock)), term=term)

        return Measurement(self.ratios, place=place, excused=self.within_tolerance)


def flow_ends(case: Case) -> tuple[float, float]:
    times = np.concatenate([side.times for side in positions(case)])
    return float(times.min()), float(times.max())


def _inner_points_required(case: Case, last: float) -> int:
    law = case.law
    if last <= law.number("short_term_years"):
        return 0
    is_long = last >= law.number("long_term_years")
    return int(law.number("long_term_points" if is_long else "medium_term_points"))


@once
def chosen_inner_points(case: Case) -> Floats | None:
    """The insurer's own points between the ends; None where the default ones are used."""
    if case.group.sensitivity_points is None:
        return None
    return _chosen_between(case, *flow_ends(case))


def _chosen_between(case: Case, first: float, last: float) -> Floats | None:
    if case.group.sensitivity_points is None:
        return None
    given = np.unique(case.group.sensitivity_points)
    outside = given[(given < first - _SAME_TERM) | (given > last + _SAME_TERM)]
    if len(outside):
        cell = case.group.cell("sensitivity_points")
        case.notify("points_outside", [cell], points=outside.tolist(), first=first, last=last)
    inner = given[(given > first + _SAME_TERM) & (given < last - _SAME_TERM)]
    return inner if len(inner) or _inner_points_required(case, last) else None


@once
def points(case: Case) -> Floats:
    return points_between(case, *flow_ends(case))


def points_between(case: Case, first: float, last: float) -> Floats:
    inner = _chosen_between(case, first, last)
    if inner is None:
        return np.unique(np.linspace(first, last, _inner_points_required(case, last) + 2))
    return np.unique([first, *inner, last])


def tolerances_at(case: Case, terms: Floats) -> Floats:
    years, tolerances = zip(*sorted(case.law.table("sensitivity_tolerance").items()), strict=True)
    return np.asarray(np.interp(years_affected(terms), years, tolerances))


def shocks_at(case: Case, terms: Floats) -> Shocks:
    size = case.law.number("shock")
    asset_changes, liability_changes = (
        np.column_stack([side.relative_losses(terms, shock) for shock in (size, -size)]).ravel()
        for side in positions(case)
    )
    return Shocks(
        terms=np.repeat(terms, 2),
        shocks=np.tile([size, -size], len(terms)),
        asset_changes=asset_changes,
        liability_changes=liability_changes,
        tolerances=np.repeat(tolerances_at(case, terms), 2),
    )


@once
def shocks(case: Case) -> Shocks:
    return shocks_at(case, points(case))


@once
def shocks_where_liabilities_weigh(case: Case) -> Shocks:
    return shocks_at(case, heavy_points(case, *flow_ends(case)))


def heavy_points(case: Case, first: float, last: float) -> Floats:
    """The ends, and the years in which the liabilities weigh most that keep the legal distance."""
    liabilities = liability_position(case)
    year = np.rint(liabilities.times).astype(np.int64)
    weights = sum_by(year, liabilities.values, 0)
    moments = sum_by(year, liabilities.values * liabilities.times, 0)
    heaviest = np.argsort(-weights, kind="stable")[: np.count_nonzero(weights > 0)]
    terms, spacing = [first, last], case.law.number("point_spacing")
    wanted = len(terms) + case.law.number("long_term_points")
    for term in (moments[heaviest] / weights[heaviest]).tolist():
        if len(terms) < wanted and min(abs(term - each) for each in terms) >= spacing:
            terms.append(term)
    return np.unique(terms)


@measure(article="Orden EHA/339/2007, art. 3.1.c")
def point_gaps(case: Case) -> Measurement:
    """The years between the points that the insurer chose, and whether it chose enough."""
    return _gaps_of_points(case, points(case), chosen_inner_points(case))


def gaps_between(case: Case, first: float, last: float) -> Measurement:
    terms, inner = points_between(case, first, last), _chosen_between(case, first, last)
    return _gaps_of_points(case, terms, inner)


def _gaps_of_points(case: Case, terms: Floats, inner: Floats | None) -> Measurement:
    gaps, required = np.diff(terms), _inner_points_required(case, terms[-1])
    cell = case.group.cell("sensitivity_points")
    if inner is None:
        if len(terms) < required + 2 or (gaps.round(10) < case.law.number("point_spacing")).any():
            case.notify("points_too_close")
        return Measurement.holds_outright(
            message("checks.comment.default_points", terms=terms.tolist())
        )

    def place(at: int) -> Place:
        label = message("checks.place.points", first=terms[at], second=terms[at + 1])
        return Place(label, term=float(terms[at + 1]), cell=cell)

    too_few = Place(message("checks.place.too_few", given=len(inner), required=required), cell=cell)
    return Measurement(gaps, place=place, faults=[too_few] if len(inner) < required else [])


@measure(article="Orden EHA/339/2007, art. 3.1.c")
def sensitivity_ratios(case: Case) -> Measurement:
    """At each point, the assets' relative change in value over the liabilities'. A point also holds
    if the two changes differ by less than the tolerance."""
    return shocks(case).measurement()
