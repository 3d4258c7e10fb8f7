"""Surrenders and downgrades, put through the verdict's legal checks.

Doubts are left out: they question what was typed, and a scenario's data are invented on purpose.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from compliance.i18n import message
from compliance.law.assets.credit import ratings_today
from compliance.law.case import Case, gaps_of, if_known, require
from compliance.law.liabilities import payments
from compliance.law.provision.floors import surrender_value
from compliance.law.provision.provision import max_rate
from compliance.law.rulebook.judging import Judgement
from compliance.law.rulebook.measurement import Missing
from compliance.result.risk import Outcome, Scenarios
from compliance.risk.variants import downgraded, surrendered

Judge = Callable[[Case], Mapping[str, Judgement]]

# Shares of the policies, in hundredths of a percent so that the search ends on a printable one.
_WHOLE, _STRIDE = 10_000, 500
_SHOWN = (500, 1000, 2500, 5000, _WHOLE)


@dataclass(frozen=True)
class Checker:
    """The legal checks, and the status of each before any shock."""

    judge: Judge
    before: Mapping[str, str]

    def outcome(self, shocked: Case, size: float) -> Outcome:
        changed = {
            name: each.status
            for name, each in self.judge(shocked).items()
            if self.before[name] not in (each.status, "fail")
        }
        return Outcome(
            size=size,
            failing=_having(changed, "fail"),
            undecided=_having(changed, "not_evaluable"),
            max_rate=if_known(max_rate, shocked),
        )

    def scenarios(self, outcomes: Sequence[Outcome], first_breach: Outcome | None) -> Scenarios:
        return Scenarios(
            already_failing=_having(self.before, "fail"),
            already_undecided=_having(self.before, "not_evaluable"),
            outcomes=list(outcomes),
            first_breach=first_breach,
        )


def _having(statuses: Mapping[str, str], wanted: str) -> list[str]:
    return [name for name, status in statuses.items() if status == wanted]


def _require_immunised(case: Case) -> None:
    if not case.regime.immunises:
        raise Missing.because(message("risk.gap.not_immunised"))


def surrenders(case: Case, checker: Checker) -> Scenarios:
    _require_immunised(case)
    require(gaps_of(case, surrender_value, payments))
    if surrender_value(case) == 0:
        raise Missing.because(message("risk.gap.no_surrender"))

    @cache
    def outcome(parts: int) -> Outcome:
        return checker.outcome(surrendered(case, parts / _WHOLE), parts / _WHOLE)

    # A larger surrender can cure what a smaller one breaks, so scan upwards before bisecting.
    breaks = next((x for x in range(_STRIDE, _WHOLE + 1, _STRIDE) if outcome(x).failing), 0)
    holds = max(breaks - _STRIDE, 0)
    while breaks - holds > 1:
        middle = (holds + breaks) // 2
        holds, breaks = (holds, middle) if outcome(middle).failing else (middle, breaks)
    return checker.scenarios([outcome(x) for x in _SHOWN], outcome(breaks) if breaks else None)


def downgrades(case: Case, checker: Checker) -> Scenarios:
    _require_immunised(case)
    if not ratings_today(case).rated.any():
        raise Missing.because(message("risk.gap.no_ratings"))
    outcomes = []
    for steps in range(1, max(case.law.grade_table("credit_groups").values())):
        outcomes.append(checker.outcome(downgraded(case, steps), steps))
        if outcomes[-1].failing:
            return checker.scenarios(outcomes, outcomes[-1])
    return checker.scenarios(outcomes, None)
