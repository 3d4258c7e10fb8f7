"""What a regime offers. Nothing outside `regimes/` asks which one a group has."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal

from compliance.finance.arrays import Floats, Stream
from compliance.finance.curves import Ceiling
from compliance.i18n import Message, Translator
from compliance.law.measures import DoubtMeasure, LegalMeasure
from compliance.law.rulebook.judging import Judgement
from compliance.law.rulebook.names import NumberName, TableName
from compliance.portfolio.vocabulary import Method

if TYPE_CHECKING:
    from compliance.law.case import Case

Quantity = Callable[["Case"], float | None]
DutyKind = Literal["adjustment", "surrender_analysis"]


@dataclass(frozen=True)
class Factors:
    """The parameters that give the share of its yield that a lot keeps."""

    by_credit_group: TableName
    public_debt: NumberName
    unrated_fund: NumberName
    short_term_fund: NumberName


@dataclass(frozen=True)
class Deduction:
    """What the insurer takes off the assets' value, and what that would be at other yields."""

    amount: Callable[["Case"], float]
    at_yields: Callable[["Case", Floats], Floats]


@dataclass(frozen=True)
class Immunisation:
    """What a method of ROSSP art. 33.2 adds: its rate comes from the assets that it admits.

    `tests_on_curve` says that it compares values on the market curve, and not monthly balances.
    `duty` is what the register must see done again, every `duty_interval`.
    """

    method_rate: Callable[["Case"], float]
    factors: Factors
    admits_equity: bool
    may_exclude_receipts: bool
    always_capped_at_premium_rate: bool
    tests_on_curve: bool
    duty: DutyKind
    duty_interval: NumberName
    reduction: Deduction | None = None


@dataclass(frozen=True)
class Regime:
    """`measures` and `doubts` are those that its rules may name. `figures` and `listings` fill the
    result's keys of the same names, beside those that every regime has.

    `receipts` are the assets' flows that it counts. `cautions` add its warnings and notes, and
    `advice` improves on a failed rule's remedy. Unless it `rests_on_assets`, no lot bears on its
    checks. `is_fallback` marks the regime that binds after a breach (ROSSP art. 33.4).
    `declarations` are the dossier's entries that the actuary signs for it, and `ceiling_figure` is
    the figure that is itself the ceiling, if one is.
    """

    method: Method
    ceiling: Callable[["Case"], Ceiling]
    measures: Mapping[str, LegalMeasure]
    doubts: Mapping[str, DoubtMeasure]
    figures: Mapping[str, Quantity]
    cautions: Sequence[Callable[["Case"], None]]
    listings: Callable[["Case", Translator], Mapping[str, Any]] = lambda case, say: {}
    receipts: Callable[["Case"], Stream | None] = lambda case: None
    advice: Callable[["Case", Judgement], Message | None] = lambda case, judged: None
    immunisation: Immunisation | None = None
    rests_on_assets: bool = True
    is_fallback: bool = False
    declarations: Sequence[str] = ()
    ceiling_figure: str | None = None

    @property
    def immunises(self) -> bool:
        return self.immunisation is not None

    @property
    def admits_equity(self) -> bool:
        return self.immunisation is not None and self.immunisation.admits_equity
