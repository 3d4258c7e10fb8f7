"""Sets a stored result against its own release's and today's, and names what lies between."""

import json
from collections.abc import Callable, Container, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any

from pydantic import BaseModel

from compliance.errors import Refusal
from compliance.i18n import message
from compliance.portfolio.cells import Remark
from compliance.result.model import Check, GroupResult, Result
from compliance.verify.agreement import Difference, differences
from compliance.verify.releases.former import FORMER
from compliance.verify.releases.replay import Replay, Undone
from compliance.verify.releases.table import Correction, Edition, releases

_FROM_THE_GROUPS = {"groups", "status", "curves"}


@dataclass(frozen=True)
class Cause:
    """A correction that changes the result. It has no groups if it is about the whole workbook."""

    correction: Correction
    groups: list[str]


def is_uneventful(check: Check) -> bool:
    """A pass that rests on an explanation is not: the verdict's reader must be told of it."""
    return check.status in ("pass", "not_applicable") and not check.explanations


def without_uneventful_additions(group: GroupResult, known: Container[str]) -> GroupResult:
    checks = {
        x: check for x, check in group.checks.items() if x in known or not is_uneventful(check)
    }
    return group.model_copy(update={"checks": checks})


def still_holds(stored: dict[str, Any], today: Result) -> bool:
    """Whether today's result is that stored one, whichever release gave it."""
    groups = {
        name: without_uneventful_additions(group, stored["groups"].get(name, {}).get("checks", ()))
        for name, group in today.groups.items()
    }
    fresh = plain(today.model_copy(update={"groups": groups}))
    may_lack = {key for each in releases() for key in each.may_lack}
    return not any(differences(stored, fresh, may_lack))


def refuse_unless_it_holds(stored: bytes, today: Result) -> None:
    """What is made today to go with a stored result must not be of another one."""
    if not still_holds(json.loads(stored), today):
        raise Refusal([Remark(message("audit.not_recomputed"))])


def plain(model: BaseModel) -> dict[str, Any]:
    return model.model_dump(mode="json")


@dataclass
class Reconciliation:
    """`stored` is the JSON of a result that claims to be of `edition`."""

    stored: dict[str, Any]
    edition: Edition
    replay: Replay

    @cached_property
    def then(self) -> Result:
        """What that release gives. Raises `Refusal` if it would not have read the workbook."""
        since = self.edition.corrected_since
        return self.replay.result(since) if since else self.replay.today()

    @cached_property
    def now(self) -> Result | Refusal:
        try:
            return self.replay.today() if self.edition.corrected_since else self.then
        except Refusal as refused:
            return refused

    def unexplained(self) -> Iterator[Difference]:
        """Where the stored result is not what its release gives."""
        return self._differences(self.stored, plain(self.then), self.edition.corrected_since)

    def causes(self) -> list[Cause]:
        """For a stored result with nothing unexplained. Empty if it is today's too."""
        since = self.edition.corrected_since
        groups: dict[str, list[str]] = {x.id: [] for x in self._needed(self._heading_agrees)}
        if since and isinstance(self.now, Result):
            for at, (name, group) in enumerate(self.now.groups.items()):
                needed = self._needed(partial(self._group_agrees, at, name))
                eventful = [x for x, check in group.checks.items() if not is_uneventful(check)]
                for each in since:
                    if each in needed or any(map(each.added, eventful)):
                        groups.setdefault(each.id, []).append(name)
        return [Cause(each, groups[each.id]) for each in since if each.id in groups]

    def _needed(self, agrees: Callable[[Undone], bool]) -> Sequence[Correction]:
        """The corrections that cannot be restored without losing the stored result."""
        needed = list(self.edition.corrected_since)
        if not needed or agrees(()):
            return ()
        for correction in self.edition.corrected_since:
            if agrees(others := [each for each in needed if each != correction]):
                needed = others
        return needed

    def _heading_agrees(self, undone: Undone) -> bool:
        try:
            fresh = plain(self.replay.heading(undone))
        except Refusal:
            return False
        own = {key: fresh[key] for key in _FROM_THE_GROUPS}
        return not any(self._differences(self.stored | own, fresh, undone))

    def _group_agrees(self, at: int, name: str, undone: Undone) -> bool:
        pair = self.stored["groups"][name], plain(self.replay.group(at, undone))
        stored, fresh = ({"groups": {name: each}} for each in pair)
        return not any(self._differences(stored, fresh, undone))

    def _differences(self, stored: Any, fresh: Any, undone: Undone) -> Iterator[Difference]:
        found = differences(stored, fresh, self.edition.may_lack)
        return (each for each in found if not self._may_move(each, undone))

    def _may_move(self, difference: Difference, undone: Undone) -> bool:
        if difference.path[0] != "groups" or len(difference.path) < 3:
            return False
        _, name, *within = difference.path
        key = ".".join(map(str, within)) + "."
        moving = [x for x in undone if any(key.startswith(f"{path}.") for path in x.moves)]
        if not moving:
            return False
        at = [group.id for group in self.replay.portfolio(undone).groups].index(str(name))
        return any(FORMER[each.id].concerns(self.replay.case(at, undone)) for each in moving)
