"""Compares a measurement with its rule's limit."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from compliance.finance.arrays import Bools, Floats
from compliance.i18n import Message, message
from compliance.law.rulebook.measurement import Measurement, Missing, NotApplicable, Place
from compliance.law.rulebook.schema import Rule
from compliance.portfolio.cells import Cell, Doubt, Remark

CheckStatus = Literal["pass", "fail", "not_applicable", "not_evaluable"]
Limit = float | tuple[float, float]

# Amounts are compared in cents; other figures lose only their floating-point noise.
_MONEY_PLACES, _OTHER_PLACES = 2, 10


@dataclass(frozen=True)
class Observation:
    value: float | None
    limit: float | None
    margin: float | None
    relative_margin: float | None
    place: Place | None


@dataclass(frozen=True)
class Explained:
    """The insurer's text, and the doubts that it settles."""

    text: str
    lot: str | None
    cell: Cell
    doubts: tuple[Doubt, ...]


@dataclass(frozen=True)
class Judgement:
    """`advice` adds to the rule's own remedy."""

    rule: Rule
    limit: Limit
    status: CheckStatus
    tightest: Observation | None = None
    breaches: tuple[Observation, ...] = ()
    faults: tuple[Place, ...] = ()
    gaps: tuple[Remark, ...] = ()
    comment: Message | None = None
    advice: Message | None = None
    explained: tuple[Explained, ...] = ()
    holds: Bools = field(default_factory=lambda: np.empty(0, dtype=bool))
    limits: Floats = field(default_factory=lambda: np.empty(0))


def judge(rule: Rule, limit: Limit, measure: Callable[[], Measurement]) -> Judgement:
    try:
        measured = measure()
    except NotApplicable as exemption:
        return Judgement(rule, limit, "not_applicable", comment=exemption.reason)
    except Missing as missing:
        return Judgement(rule, limit, "not_evaluable", gaps=missing.gaps)
    if np.isnan(measured.values).any() or not np.isfinite(measured.bases).all():
        return Judgement(rule, limit, "not_evaluable", gaps=(Remark(message("checks.gap.nan")),))
    return compare(rule, limit, measured)


def compare(rule: Rule, limit: Limit, measured: Measurement) -> Judgement:
    limits, margins = _margins(rule, limit, measured)
    within = margins > 0 if rule.comparison == "above" else margins >= 0
    holds = within if measured.excused is None else within | measured.excused
    sizes = np.abs(limits) if measured.scale is None else measured.scale
    relative = margins / np.where(sizes > 0, sizes, np.nan)

    def observation(at: int) -> Observation:
        figures = measured.values.item(at), limits.item(at), margins.item(at), relative.item(at)
        value, bound, margin, share = [x + 0.0 if math.isfinite(x) else None for x in figures]
        return Observation(value, bound, margin, share, measured.place and measured.place(at))

    failing = (~holds).nonzero()[0]
    if len(failing):
        tightest = observation(int(failing[margins[failing].argmin()]))
    elif np.count_nonzero(within):
        # A month with no payments allows no deficit and has none: that is no tight margin.
        tightness = np.where(within, np.fmin(relative, 1e300), np.inf)
        tightest = observation(int(tightness.argmin()))
    else:
        tightest = None
    failed = len(failing) > 0 or len(measured.faults) > 0
    return Judgement(
        rule=rule,
        limit=limit,
        status="fail" if failed else "not_evaluable" if measured.gaps else "pass",
        tightest=tightest if failed or not measured.gaps else None,
        breaches=tuple(map(observation, failing.tolist())),
        faults=tuple(measured.faults),
        gaps=tuple(measured.gaps),
        comment=measured.comment,
        holds=holds,
        limits=limits,
    )


def _margins(rule: Rule, limit: Limit, measured: Measurement) -> tuple[Floats, Floats]:
    """Each observation's limit (the nearer one, in a band) and its distance inside that limit."""
    places = _MONEY_PLACES if rule.unit == "money" else _OTHER_PLACES
    values = measured.values.round(places)
    bases = np.zeros(len(values)) + measured.bases
    low, high = limit if isinstance(limit, tuple) else (limit, limit)
    if rule.comparison == "at_most":
        ceiling = (high * bases).round(places)
        return ceiling, (ceiling - values).round(places)
    floor = (low * bases).round(places)
    if rule.comparison != "between":
        return floor, (values - floor).round(places)
    ceiling = (high * bases).round(places)
    upper = values > (floor + ceiling) / 2
    margins = np.where(upper, ceiling - values, values - floor)
    return np.where(upper, ceiling, floor), margins.round(places)
