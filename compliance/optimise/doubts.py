"""What trades can do about a doubt, and how far an explanation follows them."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from compliance.law.case import Case
from compliance.law.rulebook.judging import Judgement
from compliance.optimise.requirements import Requirements
from compliance.portfolio.cells import Doubt
from compliance.portfolio.model import Explanations

POINTS = "data.points"
# These question no cell, but the way the lots fit the payments.
_OF_THE_FIT = (POINTS, "data.reduction")
_OF_ALL_THE_LOTS = (*_OF_THE_FIT, "data.market_value")
OF_NO_LOT = ("data.general_rate", "data.curve", "data.unread")


def open_doubts(judgement: Judgement) -> list[Doubt]:
    return [each for each in judgement.gaps if isinstance(each, Doubt)]


def _ends_with_old_lots(check: str, doubt: Doubt, requirements: Requirements) -> bool:
    """A new design releases every lot, and with them whatever was in doubt about them."""
    return requirements.strategy != "repair" and (
        doubt.lot is not None or check in _OF_ALL_THE_LOTS
    )


def doubts_beyond_trades(
    judged: Iterable[Judgement], requirements: Requirements
) -> list[Judgement]:
    """Those about data that a proposal would rest on. Trades could hide one, as by matching
    liabilities that are in thousands, but could not settle it."""
    return [
        each
        for each in judged
        if each.rule.id not in _OF_THE_FIT
        and not all(_ends_with_old_lots(each.rule.id, x, requirements) for x in open_doubts(each))
    ]


def explanations_to_keep(
    case: Case, judged: Iterable[Judgement], requirements: Requirements
) -> Explanations:
    """Each keeps only what it explains today. One written for the whole group becomes a row for
    each lot that it explained, so that it cannot come to cover a purchase."""
    rows = case.explanations
    kept = [(at, rows.lot[at]) for at, check in enumerate(rows.check) if check in OF_NO_LOT]
    kept = sorted({*kept, *_still_explained(rows, judged, requirements)})
    taken = rows.take(np.array([at for at, _ in kept], dtype=np.int64))
    return replace(taken, lot=np.array([lot for _, lot in kept], dtype=object))


def _still_explained(
    rows: Explanations, judged: Iterable[Judgement], requirements: Requirements
) -> Iterator[tuple[int, str]]:
    """An explanation's position, and the lot that it is about, if any."""
    for judgement in judged:
        for explained in judgement.explained:
            at = rows.row.tolist().index(explained.cell.row)
            for doubt in explained.doubts:
                if not _ends_with_old_lots(judgement.rule.id, doubt, requirements):
                    yield at, doubt.lot or ""
