"""The files that a result depends on, rules aside."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from compliance.errors import problems_in
from compliance.i18n import Language
from compliance.inputs.formats.opening import Document
from compliance.inputs.formats.side_files import read_side_file
from compliance.inputs.sheets.mapping import Naming, read_mapping

ROLES = ("workbook", "eiopa", "mapping", "tables")


@dataclass(frozen=True)
class Inputs:
    workbook: Document
    eiopa: Document | None = None
    mapping: Document | None = None
    tables: Document | None = None

    @classmethod
    def of(cls, by_role: Mapping[str, Document]) -> "Inputs":
        return cls(**by_role)

    @property
    def by_role(self) -> dict[str, Document]:
        return {role: document for role in ROLES if (document := getattr(self, role))}

    @property
    def contents(self) -> dict[str, bytes]:
        return {role: document.content for role, document in self.by_role.items()}

    def completed_from(self, other: "Inputs") -> "Inputs":
        return Inputs.of(other.by_role | self.by_role)

    def naming(self) -> Naming:
        return read_mapping(self.mapping) if self.mapping else Naming()


def read_inputs(
    path: Path,
    language: Language = "es",
    eiopa: Path | None = None,
    mapping: Path | None = None,
    tables: Path | None = None,
) -> Inputs:
    with problems_in(language):
        return Inputs(
            Document.read(path),
            Document.read(eiopa) if eiopa else None,
            Document.read(mapping) if mapping else None,
            read_side_file(tables) if tables else None,
        )
