"""Solves, rounds and checks, until the real checks pass or nothing is left to try."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from time import monotonic
from typing import Literal

import numpy as np

from compliance.engine.judging import judgements_with_doubts
from compliance.finance.arrays import Floats
from compliance.i18n import printed_ceiling
from compliance.law.case import Case, if_known
from compliance.law.provision import provision
from compliance.law.regimes.duration.positions import liability_position
from compliance.law.regimes.duration.representative_points import ends_without_trifles
from compliance.law.regimes.duration.sensitivity import (
    heavy_points,
    points,
    points_between,
    shocks_where_liabilities_weigh,
)
from compliance.law.rulebook.judging import Judgement
from compliance.optimise.doubts import POINTS
from compliance.optimise.duration_rows import Points
from compliance.optimise.formulation import Formulation, is_on_curve
from compliance.optimise.programme import Miss, Solution
from compliance.optimise.requirements import Requirements
from compliance.optimise.universe import Universe, case_with

Status = Literal["found", "infeasible", "lot_sizes", "timed_out", "rejected"]

_ROUNDS = 16
# After these, the points of earlier rounds stay in force, so that the search cannot cycle.
_FREE_ROUNDS = 4
_CUSHIONS = (1e-7, 1e-5, 1e-3)
_ROUND_UP_FROM = (0.5, 0.4, 0.3, 0.2, 0.0)
_MODELLED = ("duration.cover", "duration.ratio", "duration.sensitivity", POINTS)


@dataclass(frozen=True)
class Found:
    status: Status
    case: Case | None = None
    quantities: Floats = field(default_factory=lambda: np.empty(0))
    unrounded: Floats = field(default_factory=lambda: np.empty(0))
    excess: float | None = None  # With lot sizes: the most that another solution could save.
    misses: list[Miss] = field(default_factory=list)
    open_checks: list[Judgement] = field(default_factory=list)


def open_checks(case: Case) -> list[Judgement]:
    judged = judgements_with_doubts(case).values()
    return [x for x in judged if x.status in ("fail", "not_evaluable")]


def search(universe: Universe, requirements: Requirements, freed: float) -> Found:
    """The points to shock depend on the lots chosen, so they are found round by round."""
    case, deadline = universe.case, monotonic() + requirements.time_limit
    terms, cushions, cushion = [], iter(_CUSHIONS), 0.0
    if is_on_curve(universe, requirements):
        times = liability_position(case).times
        if len(times):
            terms = [Points.of("point", points_between(case, times.min(), times.max()))]
    found = Found("rejected")
    for attempt in range(_ROUNDS):
        formulation = Formulation(universe, requirements, terms, cushion, freed)
        found = _attempt(
            formulation, max(deadline - monotonic(), requirements.time_limit / _ROUNDS)
        )
        if found.case is None:
            return found
        doubted = any(x.rule.id == POINTS for x in found.open_checks)
        with_heavy = doubted or any(x.kind == "heavy_point" for x in terms)
        actual = _points_of(found.case, with_heavy) if terms else []
        # Under casamiento the checks would not notice that the points have moved.
        must_hold = found.status != "found" or not case.immunisation.tests_on_curve
        if must_hold and (new := [x for x in actual if x not in terms]):
            terms = actual if attempt < _FREE_ROUNDS else [*terms, *new]
        elif any(x.rule.id in _MODELLED for x in found.open_checks) and cushion < _CUSHIONS[-1]:
            cushion = next(cushions)
        else:
            return found
    return replace(found, status="rejected")


def _points_of(case: Case, with_heavy: bool) -> list[Points]:
    """Those of the legal test and, if asked, those at which `data.points` repeats it."""
    if (used := if_known(points, case)) is None:
        return []
    found = [Points.of("point", used)]
    if with_heavy:
        found.append(Points.of("heavy_point", shocks_where_liabilities_weigh(case).terms))
        if ends := ends_without_trifles(case):
            found += [
                Points.of("heavy_point", x(case, *ends)) for x in (points_between, heavy_points)
            ]
    return found


def _attempt(formulation: Formulation, seconds: float) -> Found:
    programme = formulation.programme
    try:
        relaxed = programme.solve(formulation.requirements.time_limit, in_steps=False)
        if relaxed is None:
            return Found(
                "infeasible", misses=formulation.misses(formulation.requirements.time_limit)
            )
    except TimeoutError:
        return Found("timed_out")
    try:
        solution = programme.solve(seconds) if programme.has_steps else relaxed
    except TimeoutError:
        solution = replace(relaxed, timed_out=True)  # It is rounded up to whole lots.
    if solution is None:
        return Found("lot_sizes")
    universe = formulation.universe
    has_gap = solution.timed_out or universe.step[~universe.held].any()
    found = Found("timed_out" if solution.timed_out else "rejected")
    for quantities in filter(formulation.keeps_shares, _roundings(formulation, solution)):
        case = _with_figures_adjusted(universe.holding(quantities))
        failing = open_checks(case)
        solved = formulation.lots.of(solution.values)
        excess = float(
            solution.cost + formulation.lots.cost @ (quantities - solved) - solution.bound
        )
        found = Found(
            status="rejected" if failing else "found",
            case=case,
            quantities=quantities,
            unrounded=solved,
            excess=max(excess, 0.0) if has_gap else None,
            open_checks=failing,
        )
        if not failing:
            break
    return found


def _roundings(formulation: Formulation, solution: Solution) -> Iterator[Floats]:
    """To the nearest cent, then with ever more lots rounded up. Those with a size always are."""
    universe = formulation.universe
    step = np.where(universe.step > 0, universe.step, 0.01)
    steps = (formulation.lots.of(solution.values) / step).round(5)
    left_over = np.where(universe.step > 0, 1.0, steps % 1)
    tried = None
    for threshold in _ROUND_UP_FROM:
        whole = np.where(left_over > threshold, np.ceil(steps), np.floor(steps))
        quantities = np.clip((whole * step).round(2), universe.low, universe.high)
        if tried is None or (whole != tried).any():
            yield np.where(universe.high - quantities < 0.005, universe.high, quantities)
        tried = whole


def _with_figures_adjusted(case: Case) -> Case:
    """Other assets give another rate, which the rate applied and the provision must follow."""
    group, changed = case.group, case.group
    rate, due = if_known(provision.max_rate, case), if_known(provision.provision, case)
    if rate is not None and group.applied_rate is not None and group.applied_rate > rate:
        changed = replace(changed, applied_rate=printed_ceiling(rate))
    if due is not None and group.booked_provision is not None and group.booked_provision < due:
        changed = replace(changed, booked_provision=max(round(due, 2), group.booked_provision))
    if changed is group:
        return case
    groups = tuple(changed if each is group else each for each in case.portfolio.groups)
    case.portfolio, case.group = replace(case.portfolio, groups=groups), changed
    return case_with(case, case.lots, case.listed_flows)
