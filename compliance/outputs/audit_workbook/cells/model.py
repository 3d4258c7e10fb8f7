"""Sheets whose formulas name their operands, and the addresses that those names become.

In a template, `{x}` is column x of the same row, `{link.x}` that of a linked row, `{link:x}` that
column over a linked run of rows, `{@x}` a figure of the group, and `{WORD}` a translated word.
An operand in square brackets, such as `[x]`, must be a number, or the formula gives "unknown".
Links are positions, never look-ups by name, so no user's text can confuse a formula.
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import Any

from compliance.errors import refusal
from compliance.i18n import Language, Translator
from compliance.inputs.formats.grid import column_letter

# A sheet has many columns, so this is reached long before Excel's last row.
MAX_CELLS = 3_000_000
FIRST_ROW = 4

_NAME = re.compile(r"\{([@\w.:]+)\}")
_REQUIRED = re.compile(r"\[([@\w.:]+)\]")


@cache
def known(template: str, *also: str) -> str:
    """Unknown unless each operand in square brackets, and each of `also`, is a number."""
    names = list(dict.fromkeys([*also, *_REQUIRED.findall(template)]))
    if not names:
        return template
    operands = ",".join(f"{{{name}}}" for name in names)
    sizes = [f"ROWS({{{name}}})" for name in names if ":" in name]
    if singles := len(names) - len(sizes):
        sizes.append(str(singles))
    body = _REQUIRED.sub(r"{\1}", template)
    return f"IF(COUNT({operands})<{'+'.join(sizes)},{{UNKNOWN}},{body})"


@dataclass(frozen=True)
class Formula:
    template: str


@dataclass(frozen=True)
class Given:
    """A value that is copied from Inmuniza's own calculation, and not recomputed."""

    value: Any


# By name, a figure's kind and its formula, or its value.
Figures = dict[str, tuple[str, str]]
Givens = dict[str, tuple[str, Given]]


@dataclass(frozen=True)
class AuditColumn:
    """`kind` is the number format. `role` says what a cell without a formula holds: an input, a
    label, or the figure of the product, which is Inmuniza's own result."""

    name: str
    kind: str = "flag"
    formula: str = ""
    role: str = "input"
    heading: str = ""


def label(name: str, kind: str = "text") -> AuditColumn:
    return AuditColumn(name, kind, role="label")


@dataclass(frozen=True, eq=False)
class Layout:
    """A sheet's name and columns."""

    name: str
    columns: Sequence[AuditColumn]

    @cached_property
    def letters(self) -> dict[str, str]:
        return {each.name: column_letter(at) for at, each in enumerate(self.columns)}


# The rows that a template may refer to, by the name of the link.
Links = dict[str, Sequence["Row"]]
# The rows of each curve, by the curve's name.
Curves = Mapping[str, Sequence["Row"]]
# Rows of flows, each with the date that the engine gives it.
DatedRows = list[tuple[Any, "Row"]]


@dataclass(eq=False)
class Row:
    """`scopes` are searched in order for a link. `kind` formats the columns that have none."""

    layout: Layout
    number: int
    values: dict[str, Any]
    scopes: tuple[Links, ...]
    kind: str = "number"

    def linked(self, name: str) -> Sequence["Row"]:
        for scope in self.scopes:
            if name in scope:
                return scope[name]
        return ()


@dataclass
class AuditSheets:
    """The rows of every sheet and the defined names, gathered before the file is written."""

    say: Translator
    words: Mapping[str, str]
    rows: dict[Layout, list[Row]] = field(default_factory=dict)
    names: dict[str, tuple[Sequence[Row], str]] = field(default_factory=dict)
    cells: int = 0

    def add(self, layout: Layout, values: dict[str, Any], *scopes: Links) -> Row:
        self.cells += len(layout.columns)
        if self.cells > MAX_CELLS:
            raise refusal("audit_too_large", limit=MAX_CELLS)
        rows = self.rows.setdefault(layout, [])
        rows.append(Row(layout, FIRST_ROW + len(rows), values, scopes))
        return rows[-1]

    def or_unknown(self, value: Any) -> Any:
        return self.words["UNKNOWN"] if value is None else value

    def title(self, layout: Layout) -> str:
        return _title(self.say.language, layout.name)

    def address(self, rows: Sequence[Row], column: str, seen_from: Layout | None = None) -> str:
        first, last = rows[0], rows[-1]
        letter = first.layout.letters[column]
        sheet = "" if first.layout is seen_from else f"'{self.title(first.layout)}'!"
        end = "" if first is last else f":${letter}${last.number}"
        return f"{sheet}${letter}${first.number}{end}"

    def formula(self, template: str, row: Row) -> str:
        parts = list(_parts(template))
        parts[1::2] = [self._operand(name, row) for name in parts[1::2]]
        return "=" + "".join(parts)

    def _operand(self, name: str, row: Row) -> str:
        if name in row.layout.letters:
            return f"{row.layout.letters[name]}{row.number}"
        if name.isupper():
            return f'"{self.words[name]}"'
        if name.startswith("@"):
            name += ".value"
        link, separator, column = name.partition(":" if ":" in name else ".")
        if not separator:
            raise KeyError(f"{row.layout.name} has no column {name}")
        if link in ("above", "below"):
            return f"{row.layout.letters[column]}{row.number + (1 if link == 'below' else -1)}"
        rows = row.linked(link)
        if not rows:
            # A sum over no rows is zero; a figure of a row that does not exist is unknown.
            return "p_zero" if separator == ":" else "p_unknown"
        return self.address(rows if separator == ":" else rows[:1], column, row.layout)


@cache
def _parts(template: str) -> tuple[str, ...]:
    return tuple(_NAME.split(known(template)))


@cache
def _title(language: Language, name: str) -> str:
    return Translator(language)(f"formulas.sheet.{name}")
