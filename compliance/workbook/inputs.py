"""The files that a result depends on, rules aside."""

from dataclasses import dataclass

from compliance.workbook.containers.opening import Document
from compliance.workbook.mapping import Naming, read_mapping


@dataclass(frozen=True)
class Inputs:
    workbook: Document
    eiopa: Document | None = None
    mapping: Document | None = None
    tables: Document | None = None

    @property
    def contents(self) -> list[bytes | None]:
        return [
            each.content if each else None
            for each in (self.workbook, self.eiopa, self.mapping, self.tables)
        ]

    def completed_from(self, other: "Inputs") -> "Inputs":
        extras = (
            self.eiopa or other.eiopa,
            self.mapping or other.mapping,
            self.tables or other.tables,
        )
        return Inputs(self.workbook, *extras)

    def naming(self) -> Naming:
        return read_mapping(self.mapping) if self.mapping else Naming()
