"""Yes, no or unknown for each lot, with the blank columns that leave it unknown."""

from dataclasses import dataclass, field

import numpy as np

from compliance.finance.arrays import Bools
from compliance.portfolio.model import Lots


@dataclass(frozen=True)
class Answer:
    yes: Bools
    no: Bools
    blanks: dict[str, Bools] = field(default_factory=dict)

    @property
    def unknown(self) -> Bools:
        return ~(self.yes | self.no)

    def __and__(self, other: "Answer") -> "Answer":
        return self._joined(other, self.yes & other.yes, self.no | other.no)

    def __or__(self, other: "Answer") -> "Answer":
        return self._joined(other, self.yes | other.yes, self.no & other.no)

    def __invert__(self) -> "Answer":
        return Answer(self.no, self.yes, self.blanks)

    def only_for(self, chosen: Bools) -> "Answer":
        """A condition holds for the lots that it does not concern."""
        return self | known(~chosen)

    def _joined(self, other: "Answer", yes: Bools, no: Bools) -> "Answer":
        unknown = ~(yes | no)
        blanks: dict[str, Bools] = {}
        for name, lots in (*self.blanks.items(), *other.blanks.items()):
            blanks[name] = blanks.get(name, np.False_) | (lots & unknown)
        return Answer(yes, no, blanks)


def known(holds: Bools) -> Answer:
    return Answer(holds, ~holds)


def unless_blank(lots: Lots, name: str, holds: Bools) -> Answer:
    blank = lots.blank(name)
    return Answer(holds & ~blank, ~holds & ~blank, {name: blank})


def declared(lots: Lots, name: str) -> Answer:
    return unless_blank(lots, name, getattr(lots, name) == 1)


@dataclass(frozen=True)
class Condition:
    """`reason` is the catalogue entry for a lot that fails; `column` is where to look."""

    reason: str
    column: str
    answer: Answer
