"""Why a search ended with no proposal."""

from collections.abc import Iterable
from dataclasses import replace

from compliance.i18n import Translator, catalogue
from compliance.law.case import Case
from compliance.law.rulebook.judging import Judgement
from compliance.optimise.doubts import open_doubts
from compliance.optimise.requirements import Requirements
from compliance.optimise.search import Found
from compliance.result import wording
from compliance.result.model import Check


def worded(judged: Iterable[Judgement], case: Case, say: Translator) -> dict[str, Check]:
    return {each.rule.id: wording.check(say, each, case.law) for each in judged}


def why_none(
    found: Found,
    case: Case,
    standing: dict[str, Check],
    requirements: Requirements,
    say: Translator,
) -> tuple[str, str | None, dict[str, Check]]:
    """The status, its wording if it has a closer one, and the checks that stopped the portfolio.
    `standing` has the doubts that were open before the trades."""
    stopped = found.open_checks
    if stopped and all(map(open_doubts, stopped)):
        if requirements.strategy == "repair" and any(each.rule.id in standing for each in stopped):
            return "incomplete", "in_doubt", standing
        return "rejected", "raises_doubt", {x.rule.id: _raised(x, case, say) for x in stopped}
    if stopped and all(each.status == "not_evaluable" for each in stopped):
        return "incomplete", None, worded(stopped, case, say)
    by_structures = found.status == "lot_sizes" and requirements.allow_sales
    why = "structures" if by_structures and case.holdings.in_structure.any() else None
    return found.status, why, worded(stopped, case, say)


def _raised(doubt: Judgement, case: Case, say: Translator) -> Check:
    """It is about a portfolio that is in no workbook, so there is no cell to mend or explain."""
    unplaced = replace(doubt, gaps=tuple(replace(each, cells=()) for each in doubt.gaps))
    mend = f"mend.{doubt.rule.id}"
    remedy = say(f"design.{mend}") if mend in catalogue("design") else None
    return wording.check(say, unplaced, case.law).model_copy(update={"remedy": remedy})
