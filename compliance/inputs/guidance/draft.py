"""A mapping that is being edited, in the words in which it is written."""

import re
from collections.abc import Iterator, Mapping
from math import inf
from typing import Any

import yaml
from pydantic import BaseModel

from compliance.inputs.formats.opening import Document
from compliance.inputs.sheets.mapping import SECTIONS, TABLE_PARTS, read_mapping, text_of
from compliance.portfolio.vocabulary import fold

MAPPING_NAME = "correspondencias.yaml"
_PLAIN = re.compile(r"\w([\w .()%/*-]*[\w)%*])?")

Comments = Mapping[tuple[str, ...], str]


class TableDraft(BaseModel):
    sheet: str
    columns: dict[str, str] = {}
    constants: dict[str, str] = {}


class Draft(BaseModel):
    """`untouched` holds the sections that name sheets and columns for every file alike."""

    general: dict[str, str] = {}
    groups: dict[str, dict[str, str]] = {}
    files: dict[str, TableDraft] = {}
    values: dict[str, dict[str, str]] = {}
    untouched: dict[str, Any] = {}

    @classmethod
    def of(cls, document: Document | None) -> "Draft":
        draft = cls()
        if document is None:
            return draft
        read_mapping(document)  # Refuses any other shape than the one taken for granted below.
        for name, content in (yaml.load(text_of(document), yaml.BaseLoader) or {}).items():
            entries = content or {}
            match SECTIONS[fold(name)]:
                case "general":
                    draft.general = entries
                case "groups":
                    draft.groups = {code: fields or {} for code, fields in entries.items()}
                case "values":
                    draft.values |= {column: own or {} for column, own in entries.items()}
                case "files":
                    draft.files |= {pattern: _table(x) for pattern, x in entries.items()}
                case _:
                    draft.untouched[name] = entries
        return draft

    def document(self, comments: Comments | None = None) -> Document:
        """A comment's key is the path to its line, and the empty path heads the file."""
        files = {
            pattern: _filled(hoja=x.sheet, columnas=x.columns, constantes=x.constants)
            for pattern, x in self.files.items()
        }
        # `columnas` may use a name that `hojas` gives.
        tree = self.untouched | _filled(
            general=self.general, grupos=self.groups, archivos=files, valores=_filled(**self.values)
        )
        head = [f"# {line}" for line in (comments or {}).get((), "").splitlines()]
        return Document(
            MAPPING_NAME, "\n".join([*head, *_lines(tree, (), comments or {}), ""]).encode()
        )


def _table(entry: str | Mapping[str, Any]) -> TableDraft:
    if isinstance(entry, str):
        return TableDraft(sheet=entry)
    return TableDraft(**{TABLE_PARTS[fold(name)]: x for name, x in entry.items() if x})


def _filled(**entries: Any) -> dict[str, Any]:
    return {name: each for name, each in entries.items() if each}


def _lines(tree: Mapping[str, Any], path: tuple[str, ...], comments: Comments) -> Iterator[str]:
    """PyYAML writes no comments."""
    for key, value in tree.items():
        line = f"{'  ' * len(path)}{_scalar(key)}:"
        line += f" {_scalar(value)}" if value and isinstance(value, str) else ""
        comment = comments.get((*path, key))
        yield f"{line}  # {comment}" if comment else line
        if isinstance(value, Mapping):
            yield from _lines(value, (*path, key), comments)


def _scalar(text: str) -> str:
    if _PLAIN.fullmatch(text):
        return text
    return yaml.safe_dump(text, default_style='"', allow_unicode=True, width=inf).strip()
