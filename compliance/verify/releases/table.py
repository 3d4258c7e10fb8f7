"""The table of releases, and of the corrections that changed results."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from functools import cache

from pydantic import BaseModel, ConfigDict

from compliance.i18n import Language
from compliance.resources import parse_yaml, resource
from compliance.version import __version__

Text = Mapping[Language, str]


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class Correction(_Strict):
    """`wrong`, `inputs` and `figures` tell the user what it is. The rest say how to undo it,
    together with its entry in `former.py` if it has one:

    `adds`: the checks that it brought. `reads`: the sheets, and the columns as `sheet.field`, that
    were not read before; `*` is any other name, which was not even examined.
    `rules`: the parameters and rules that it changed, which are then taken
    from the dossier's own rule files. `moves`: the keys of a group whose former value cannot be
    reproduced, and which are passed over in the groups that it concerns.
    """

    id: str
    version: str
    wrong: Text
    inputs: Text
    figures: Text
    adds: tuple[str, ...] = ()
    reads: tuple[str, ...] = ()
    rules: tuple[str, ...] = ()
    moves: tuple[str, ...] = ()

    def added(self, check: str) -> bool:
        return any(fnmatchcase(check, pattern) for pattern in self.adds)


class Release(_Strict):
    """`commit` is its last one, known once another release follows. `may_lack` lists keys of the
    result that came after its first build. `words` holds those that `statements.py` looks for on
    the pages, where they differ from the release before."""

    version: str
    commit: str | None = None
    may_lack: tuple[str, ...] = ()
    words: Mapping[str, Text] = {}
    corrections: tuple[Correction, ...] = ()


@dataclass(frozen=True)
class Edition:
    """What is known of the results and pages of one version."""

    version: str
    commit: str | None
    may_lack: frozenset[str]
    words: Mapping[str, Text]
    corrected_since: tuple[Correction, ...]


@cache
def releases() -> tuple[Release, ...]:
    entries = parse_yaml(resource("verify/releases/table.yaml").read_bytes())
    for entry in entries:
        for correction in entry.get("corrections", ()):
            correction["version"] = entry["version"]
    return tuple(map(Release.model_validate, entries))


def current_edition() -> Edition:
    """A version that the table does not list yet is taken to be like its last."""
    listed = edition_of(__version__) or edition_of(releases()[-1].version)
    assert listed
    return replace(listed, version=__version__)


def edition_of(version: str) -> Edition | None:
    known = releases()
    at = next((at for at, each in enumerate(known) if each.version == version), None)
    if at is None:
        return None
    return Edition(
        version=version,
        commit=known[at].commit,
        may_lack=frozenset(key for each in known[at:] for key in each.may_lack),
        words={key: text for each in known[: at + 1] for key, text in each.words.items()},
        corrected_since=tuple(x for each in known[at + 1 :] for x in each.corrections),
    )
