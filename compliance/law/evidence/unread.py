"""The doubt about what the reader left unread."""

from collections.abc import Iterable

from compliance.law.case import Case
from compliance.law.measures import contrast
from compliance.portfolio.cells import Doubt


@contrast(article="ROSSP, art. 33")
def left_unread(case: Case) -> Iterable[Doubt]:
    """Only the reader sees what it left unread, and its doubts join those of every rule."""
    return ()
