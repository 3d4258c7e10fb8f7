"""Trifling flows that decide a check by moving where the flows begin or end."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from compliance.finance.arrays import Bools, Floats, Stream, cents
from compliance.finance.curves import Ceiling
from compliance.i18n import message
from compliance.law.case import Case, if_known
from compliance.law.liabilities import covered_payments, net_payments, payments, premiums
from compliance.law.provision import provision
from compliance.law.provision.ceilings import value_under
from compliance.law.provision.floors import surrender_value
from compliance.law.rulebook.judging import judge
from compliance.portfolio.cells import Doubt, doubt


def trifles(case: Case, times: Floats, amounts: Floats) -> Bools:
    """Of flows in date order, those at either end that are next to nothing."""
    if not len(times):
        return np.zeros(len(times), dtype=bool)
    sizes, share = np.abs(amounts), case.law.number("doubt_trifle_share")
    if sizes.sum() <= share * payments(case).amounts.sum():
        return np.ones(len(times), dtype=bool)
    at_the_start = _trifling_tail(case, -times[::-1], sizes[::-1])[::-1]
    return np.asarray(at_the_start | _trifling_tail(case, times, sizes))


def _trifling_tail(case: Case, times: Floats, sizes: Floats) -> Bools:
    """A tail that dies away, as an annuity's does, is none: it is measured against the year before
    it. Only after a long gap is it measured against all the payments."""
    whole, so_far = payments(case).amounts.sum(), np.append(0.0, sizes.cumsum())
    year_ago = np.searchsorted(times.round(10), (times - 1).round(10), side="right")
    year_before = so_far[1:] - so_far[year_ago]
    long_gap = np.diff(times, append=times[-1]).round(10) > case.law.number("doubt_trifle_gap")
    beyond = np.append(sizes[:0:-1].cumsum()[::-1], 0.0)
    base = np.where(long_gap, whole, np.minimum(year_before, whole))
    last_kept = np.argmax(beyond <= case.law.number("doubt_trifle_share") * base)
    return np.asarray(np.arange(len(times)) > last_kept)


def decisive_trifles(case: Case) -> Iterator[Doubt]:
    """The law's tests count a payment of one euro as fully as any other in fixing their dates
    (Orden EHA/339/2007, arts. 2.1 and 3.2.f). None may pass for that alone."""
    paid, collected, covered = (
        each.where(trifles(case, case.times(each.dates), each.amounts))
        for each in (payments(case), premiums(case), covered_payments(case))
    )
    found = paid + collected + covered.where(~paid.has(covered.dates))
    if not len(found):
        return
    other, amount = _without(case, paid, collected, covered), float(found.amounts.sum())
    rows = case.liabilities
    cells = rows.cells("date", found.has(rows.date) & (rows.row > 0)) or (rows.origin.cell("date"),)
    for check, shortfall in _shortfalls(case, other):
        subject = message(f"doubts.subject.{check}")
        facts = {"subject": subject, "amount": amount, "day": found.dates[-1].item()}
        if shortfall is None:
            yield doubt("trifle_fills_gap", cells, **facts)
        elif cents(shortfall) > case.law.number("doubt_trifle_multiple") * amount:
            yield doubt("trifle_decides", cells, **facts, shortfall=shortfall)


def _without(case: Case, paid: Stream, collected: Stream, covered: Stream) -> Case:
    """Policies count as plain flows here, so that a dossier that withholds them finds the same."""
    rows = case.liabilities
    columns: dict[str, Any] = {
        name: np.where(dropped.has(rows.date), 0.0, getattr(rows, name))
        for name, dropped in (
            ("benefits", paid),
            ("expenses", paid),
            ("premiums", collected),
            ("equity_covered", paid + covered),
        )
    }
    other = case.variant(surrender_value=if_known(surrender_value, case))
    other.projection = None
    other.liabilities = other.listed_liabilities = replace(rows, **columns)
    return other


def _shortfalls(case: Case, other: Case) -> Iterator[tuple[str, float | None]]:
    """By how much money each check that passes would fail in `other`; None if it is unknown."""
    for check in filter(case.passes, case.judgements):
        passed = case.judgements[check]
        measure = case.regime.measures[passed.rule.measure]
        if not measure.turns_on_dates:
            continue
        judged = judge(passed.rule, passed.limit, partial(measure, other))
        if judged.status == "not_evaluable":
            yield check, None
        elif judged.status == "fail" and judged.tightest and judged.tightest.margin:
            yield check, -judged.tightest.margin
    for check in filter(case.passes, ("rate.applied", "provision.booked")):
        ceiling = if_known(provision.ceiling, other)
        yield check, _underbooked(case, check, ceiling) if ceiling else None


def _underbooked(case: Case, check: str, ceiling: Ceiling) -> float:
    """What the provision would lack under that ceiling."""
    due = net_payments(case)
    if check == "provision.booked":
        return value_under(case, due, ceiling.discount) - case.given("booked_provision")
    applied = max(ceiling.rate, case.given("applied_rate"))
    return case.value_at(due, ceiling.rate) - case.value_at(due, applied)
