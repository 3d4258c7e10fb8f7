"""The names under which an insurer's sheets, columns and values are read."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from compliance.inputs.formats.bundles import file_in
from compliance.inputs.sheets import names
from compliance.inputs.sheets.names import Heading, identity_key
from compliance.inputs.sheets.schema import Sheet
from compliance.portfolio.cells import Cell

# What the first release read otherwise, besides the sheets and columns that it did not know.
LATER_FORMS = ("times", "quoted_cells", "curve_conventions", "quantities")


@dataclass(frozen=True)
class Constant:
    """A value that the mapping gives, and its line there."""

    text: str
    cell: Cell
    unit: str | None = None


@dataclass
class TableEntry:
    """What the mapping says of one table. With no `key`, the table is ignored."""

    pattern: str
    key: str | None
    cell: Cell
    columns: dict[tuple[str, str], Heading | None] = field(default_factory=dict)
    constants: dict[str, Constant] = field(default_factory=dict)


def fits(pattern: str, label: str) -> bool:
    """`*` is any text within a name. A file's name stands for all its sheets."""
    wanted = "[^/]*".join(map(re.escape, re.split(r"\*+", identity_key(pattern), maxsplit=3)))
    return any(re.fullmatch(wanted, identity_key(name)) for name in (label, file_in(label)))


@dataclass
class Naming:
    """The mapping's names come first, then the usual ones. None marks what is to be ignored.

    `general` and `groups` are fields that the mapping gives. `constants` are those of the one
    table that is being read.
    """

    sheets: dict[str, str | None] = field(default_factory=dict)
    columns: dict[tuple[str, str], Heading | None] = field(default_factory=dict)
    values: dict[tuple[str, str], str] = field(default_factory=dict)
    tables: list[TableEntry] = field(default_factory=list)
    general: dict[str, Constant] = field(default_factory=dict)
    groups: list[dict[str, Constant]] = field(default_factory=list)
    constants: Mapping[str, Constant] = field(default_factory=dict)

    def entry_for(self, label: str) -> TableEntry | None:
        """The first that fits, except that one for a sheet outranks one for its whole file."""
        found = [each for each in self.tables if fits(each.pattern, label)]
        return min(found, key=lambda each: "/" not in each.pattern, default=None)

    def for_table(self, label: str, key: str) -> "Naming":
        entry = self.entry_for(label)
        columns = self.columns | (entry.columns if entry else {})
        constants = self.general if key == "general" else entry.constants if entry else {}
        return replace(self, columns=columns, constants=constants)

    def sheet_key(self, name: str) -> str | None:
        return self.sheets.get(identity_key(name), names.sheet_key(name))

    def ignores_sheet(self, name: str) -> bool:
        return identity_key(name) in self.sheets and not self.sheet_key(name)

    def heading_of(self, sheet: Sheet, text: str) -> Heading | None:
        key = (sheet.key, identity_key(text))
        if key not in self.columns:
            return names.heading_of(sheet, text)
        mapped = self.columns[key]
        return mapped and replace(mapped, unit=mapped.unit or names.split_unit(text)[1])

    def ignores_column(self, sheet: Sheet, text: str) -> bool:
        return (sheet.key, identity_key(text)) in self.columns and not self.heading_of(sheet, text)

    def reads(self, form: str) -> bool:
        """Each of `LATER_FORMS`, except where `verify` reads as an earlier release did."""
        return form in LATER_FORMS

    def value(self, column: str, text: str) -> str:
        return self.values.get((column, identity_key(text)), text)
