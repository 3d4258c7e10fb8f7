"""An insurer's own names for sheets, columns and values, from a saved YAML file."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace

import yaml

from compliance.errors import refusal
from compliance.inputs.formats.opening import Document
from compliance.inputs.log import Log
from compliance.inputs.sheets import names
from compliance.inputs.sheets.names import Heading, identity_key, suggestion, word_suggestion
from compliance.inputs.sheets.schema import Sheet, sheets, word_lists
from compliance.portfolio.cells import Cell
from compliance.portfolio.vocabulary import fold

_IGNORE = ("ignorar", "ignore")
_SECTIONS = {
    **dict.fromkeys(["hojas", "sheets"], "sheets"),
    **dict.fromkeys(["columnas", "columns"], "columns"),
    **dict.fromkeys(["valores", "values"], "values"),
    **dict.fromkeys(["clases", "classes"], "classes"),
}
_WORD_KINDS = ("choice", "flag", "frequency", "rating", "currency", "country", "id")
# What the first release read otherwise, besides the sheets and columns that it did not know.
LATER_FORMS = ("times", "quoted_cells", "curve_conventions", "quantities")
_MOST_BYTES = 1_000_000


@dataclass
class Naming:
    """The mapping's names come first, then the usual ones. None marks what is to be ignored."""

    sheets: dict[str, str | None] = field(default_factory=dict)
    columns: dict[tuple[str, str], Heading | None] = field(default_factory=dict)
    values: dict[tuple[str, str], str] = field(default_factory=dict)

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


def read_mapping(document: Document) -> Naming:
    parser = _Parser(document.name)
    for section, node, cell in parser.entries(_nodes(document)):
        match _SECTIONS.get(fold(section)):
            case "sheets":
                parser.sheets(node)
            case "columns":
                parser.columns(node)
            case "values":
                for column, values, place in parser.entries(node):
                    parser.values(column, values, place)
            case "classes":
                parser.values(sheets()["lots"].names["asset_class"], node, cell)
            case _:
                parser.unknown(section, cell, _SECTIONS)
    parser.log.stop_on_problems()
    return parser.naming


def _nodes(document: Document) -> yaml.Node | None:
    """Nodes, not values: they keep their line, and a code such as `01` or `NO` stays text."""
    content = document.content
    if len(content) > _MOST_BYTES:
        raise refusal("file_too_large", name=document.name, limit=_MOST_BYTES / 1e6)
    try:
        text = content.decode(
            "utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
        )
    except UnicodeDecodeError:
        text = content.decode("cp1252", errors="replace")
    try:
        node: yaml.Node | None = yaml.compose(text, yaml.BaseLoader)
    except (yaml.YAMLError, RecursionError) as error:
        mark = getattr(error, "problem_mark", None)
        raise refusal("bad_mapping", Cell(document.name, mark and mark.line + 1)) from None
    return node


class _Parser:
    def __init__(self, file: str) -> None:
        self.file, self.log, self.naming = file, Log(), Naming()

    def entries(self, node: yaml.Node | None) -> Iterator[tuple[str, yaml.Node, Cell]]:
        if node is None or node.value == "":
            return
        if not isinstance(node, yaml.MappingNode):
            self.log.refuse("bad_mapping", Cell(self.file, node.start_mark.line + 1))
            return
        seen: dict[str, Cell] = {}
        for key, value in node.value:
            cell = Cell(self.file, key.start_mark.line + 1)
            if not isinstance(key, yaml.ScalarNode):
                self.log.refuse("bad_mapping", cell)
            elif (first := seen.setdefault(identity_key(key.value), cell)) is not cell:
                self.log.refuse("mapped_twice", cell, value=key.value, row=first.row)
            else:
                yield key.value, value, cell

    def pairs(self, node: yaml.Node) -> Iterator[tuple[str, str, Cell]]:
        for own, value, cell in self.entries(node):
            if isinstance(value, yaml.ScalarNode) and value.value:
                yield identity_key(own), value.value, cell
            else:
                self.log.refuse("bad_mapping", cell)

    def unknown(self, text: str, cell: Cell, known: Iterable[str]) -> None:
        self.log.refuse("mapped_to_unknown", cell, value=text, hint=suggestion(text, known))

    def sheets(self, node: yaml.Node) -> None:
        for own, target, cell in self.pairs(node):
            self.naming.sheets[own] = names.sheet_key(target)
            if not self.naming.sheets[own] and fold(target) not in _IGNORE:
                self.unknown(target, cell, (each.name for each in sheets().values()))

    def columns(self, node: yaml.Node) -> None:
        for name, columns, place in self.entries(node):
            key = names.sheet_key(name)
            if key is None or sheets()[key].added_later:
                key = self.naming.sheet_key(name) or key
            if key is None:
                self.unknown(name, place, (each.name for each in sheets().values()))
                continue
            for own, target, cell in self.pairs(columns):
                heading = names.heading_of(sheets()[key], target)
                mapped = heading and replace(heading, is_canonical=False, is_mapped=True)
                self.naming.columns[key, own] = mapped
                if not heading and fold(target) not in _IGNORE:
                    self.unknown(target, cell, sheets()[key].names.values())

    def values(self, name: str, node: yaml.Node, place: Cell) -> None:
        columns = [
            column
            for sheet in sheets().values()
            for column in sheet.columns.values()
            if fold(column.name) == fold(name) and column.kind in _WORD_KINDS
        ]
        if not columns:
            every = (x for sheet in sheets().values() for x in sheet.columns.values())
            self.unknown(name, place, (x.name for x in every if x.kind in _WORD_KINDS))
            return
        words = word_lists().get(columns[0].words or columns[0].kind, {})
        accepted = {fold(each) for word, also in words.items() for each in (word, *also)}
        for own, target, cell in self.pairs(node):
            self.naming.values[columns[0].name, own] = target
            if words and fold(target) not in accepted:
                hint = word_suggestion(target, words)
                self.log.refuse("mapped_to_unknown", cell, value=target, hint=hint)
