"""Reads a mapping: an insurer's own names, and what its files leave unsaid."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

import yaml

from compliance.errors import refusal
from compliance.inputs.formats.opening import Document
from compliance.inputs.log import Log
from compliance.inputs.sheets import names
from compliance.inputs.sheets.names import Heading, identity_key, suggestion, word_suggestion
from compliance.inputs.sheets.naming import Constant, Naming, TableEntry
from compliance.inputs.sheets.schema import Sheet, sheets, word_lists
from compliance.portfolio.cells import Cell
from compliance.portfolio.vocabulary import fold

IGNORE, AUTOMATIC = "ignorar", "automático"
_IGNORE, _AUTOMATIC = (IGNORE, "ignore"), (fold(AUTOMATIC), "automatic", "auto")
TABLE_PARTS = {
    **dict.fromkeys(["hoja", "sheet"], "sheet"),
    **dict.fromkeys(["columnas", "columns"], "columns"),
    **dict.fromkeys(["constantes", "constants"], "constants"),
}
SECTIONS = {
    "general": "general",
    **dict.fromkeys(["grupos", "groups"], "groups"),
    **dict.fromkeys(["archivos", "files"], "files"),
    **dict.fromkeys(["hojas", "sheets"], "sheets"),
    **dict.fromkeys(["columnas", "columns"], "columns"),
    **dict.fromkeys(["valores", "values"], "values"),
    **dict.fromkeys(["clases", "classes"], "classes"),
}
_WORD_KINDS = ("choice", "flag", "frequency", "rating", "currency", "country", "id")
# A result must not depend on what the file is called, since a dossier renames it.
_IN_RESULTS = "Correspondencias"
_MOST_BYTES = 1_000_000


def read_mapping(document: Document) -> Naming:
    parser = _Parser(document.name)
    for section, node, cell in parser.entries(_nodes(document)):
        match SECTIONS.get(fold(section)):
            case "sheets":
                parser.sheets(node)
            case "columns":
                parser.columns(node)
            case "values":
                for column, values, place in parser.entries(node):
                    parser.values(column, values, place)
            case "classes":
                parser.values(sheets()["lots"].names["asset_class"], node, cell)
            case "general":
                parser.naming.general = parser.constants(
                    sheets()["general"].columns, "general", node
                )
            case "groups":
                parser.groups(node)
            case "files":
                parser.tables(node)
            case _:
                parser.unknown(section, cell, SECTIONS)
    parser.log.stop_on_problems()
    return parser.naming


def may_be_constant(key: str) -> list[str]:
    """A constant amount or date would be one figure counted on every row."""
    if key in ("general", "tables"):
        return []
    columns = sheets()[key].columns.items()
    return [name for name, x in columns if x.kind not in ("money", "date") and name != "id"]


def text_of(document: Document) -> str:
    content = document.content
    if len(content) > _MOST_BYTES:
        raise refusal("file_too_large", name=document.name, limit=_MOST_BYTES / 1e6)
    try:
        text = content.decode(
            "utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
        )
    except UnicodeDecodeError:
        text = content.decode("cp1252", errors="replace")
    return text


def _nodes(document: Document) -> yaml.Node | None:
    """Nodes, not values: they keep their line, and a code such as `01` or `NO` stays text."""
    try:
        node: yaml.Node | None = yaml.compose(text_of(document), yaml.BaseLoader)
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
            self.naming.columns |= self.headings(sheets()[key], columns)

    def headings(self, sheet: Sheet, node: yaml.Node) -> dict[tuple[str, str], Heading | None]:
        found = {}
        for own, target, cell in self.pairs(node):
            if fold(target) in _AUTOMATIC:
                continue
            heading = names.heading_of(sheet, target)
            found[sheet.key, own] = heading and replace(heading, is_canonical=False, is_mapped=True)
            if not heading and fold(target) not in _IGNORE:
                self.unknown(target, cell, sheet.names.values())
        return found

    def constants(self, allowed: Collection[str], key: str, node: yaml.Node) -> dict[str, Constant]:
        sheet = sheets()[key]
        found: dict[str, Constant] = {}
        for name, value, cell in self.entries(node):
            heading = names.heading_of(sheet, name)
            if not heading or heading.field not in allowed:
                self.unknown(name, cell, (sheet.names[each] for each in allowed))
            elif heading.field in found:
                self.log.refuse("mapped_twice", cell, value=name, row=found[heading.field].cell.row)
            elif not isinstance(value, yaml.ScalarNode):
                self.log.refuse("bad_mapping", cell)
            else:
                place = Cell(_IN_RESULTS, cell.row, column=sheet.names[heading.field])
                found[heading.field] = Constant(value.value, place, heading.unit)
        return found

    def groups(self, node: yaml.Node) -> None:
        sheet = sheets()["groups"]
        allowed = [each for each in sheet.columns if each != "id"]
        for name, fields, cell in self.entries(node):
            own = {"id": Constant(name, Cell(_IN_RESULTS, cell.row, column=sheet.names["id"]))}
            self.naming.groups.append(own | self.constants(allowed, sheet.key, fields))

    def tables(self, node: yaml.Node) -> None:
        for pattern, details, cell in self.entries(node):
            parts = self._parts_of_table(details)
            named = parts.get("sheet")
            if not isinstance(named, yaml.ScalarNode) or not named.value:
                self.log.refuse("table_without_sheet", cell, name=pattern)
                continue
            entry = TableEntry(pattern, names.sheet_key(named.value), cell)
            if entry.key and "columns" in parts:
                entry.columns = self.headings(sheets()[entry.key], parts["columns"])
            if entry.key and "constants" in parts:
                entry.constants = self.constants(
                    may_be_constant(entry.key), entry.key, parts["constants"]
                )
            if not entry.key and fold(named.value) not in _IGNORE:
                self.unknown(named.value, cell, (each.name for each in sheets().values()))
            self.naming.tables.append(entry)

    def _parts_of_table(self, node: yaml.Node) -> dict[str, yaml.Node]:
        """A bare word is the sheet."""
        if isinstance(node, yaml.ScalarNode):
            return {"sheet": node}
        parts = {}
        for name, value, cell in self.entries(node):
            if fold(name) in TABLE_PARTS:
                parts[TABLE_PARTS[fold(name)]] = value
            else:
                self.unknown(name, cell, TABLE_PARTS)
        return parts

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
