"""What an entry of the register says. Keys are only ever added, each with a default."""

from datetime import date, datetime
from typing import Literal, get_args

from pydantic import BaseModel, ConfigDict

from compliance.report.headline import tightest_check
from compliance.result.model import GroupResult, Status

NoteKind = Literal["remedy", "justification", "adjustment", "surrender_analysis", "closure"]
NOTE_KINDS: tuple[NoteKind, ...] = get_args(NoteKind)


class _Frozen(BaseModel):
    model_config = ConfigDict(frozen=True)


class StoredFile(_Frozen):
    name: str
    sha256: str


class GroupRecord(_Frozen):
    """Enough of a group's result to draw the board without opening the result."""

    status: Status
    method: str
    currency: str
    max_rate: float | None
    provision: float | None
    fallback_provision: float | None
    margin: float | None
    failed: list[str]
    remedy: str | None
    fallback_rate: float | None = None

    @classmethod
    def of(cls, group: GroupResult, remedy: str | None) -> "GroupRecord":
        tightest, figures = tightest_check(group), group.figures
        return cls(
            status=group.status,
            method=group.method,
            currency=group.currency,
            max_rate=figures.max_rate,
            provision=figures.provision,
            fallback_provision=figures.fallback_provision,
            fallback_rate=figures.fallback_rate,
            margin=tightest.relative_margin if tightest else None,
            failed=[
                f"{x.title} ({x.citation})" for x in group.checks.values() if x.status == "fail"
            ],
            remedy=remedy,
        )


class Record(_Frozen):
    """The hashed part of an entry. `day` is a run's valuation date, or the day a note is about."""

    kind: Literal["run"] | NoteKind
    entity: str
    day: date
    author: str
    recorded_at: datetime
    text: str | None = None
    group: str | None = None
    corrects: list[int] = []
    groups: dict[str, GroupRecord] = {}
    files: dict[str, StoredFile] = {}


class Entry(_Frozen):
    number: int
    sha256: str
    record: Record
