"""The questions about each table: which sheet it is, and what each of its columns holds."""

from functools import partial
from typing import Any

from compliance.inputs.cells.raw import as_text, is_no_value
from compliance.inputs.formats.bundles import file_in, sheet_in
from compliance.inputs.formats.grid import Book, Grid
from compliance.inputs.forms.tpt import naming_for
from compliance.inputs.guidance.draft import Draft, TableDraft
from compliance.inputs.guidance.fields import answered, field_questions
from compliance.inputs.guidance.guesses import guessed_fields, guessed_sheet
from compliance.inputs.guidance.questions import ColumnQuestion, TableQuestion
from compliance.inputs.sheets import names
from compliance.inputs.sheets.header import header_row
from compliance.inputs.sheets.mapping import AUTOMATIC, IGNORE
from compliance.inputs.sheets.names import HELP_SHEETS, identity_key
from compliance.inputs.sheets.naming import Naming
from compliance.inputs.sheets.outside_table import is_date, is_number
from compliance.inputs.sheets.schema import Sheet, sheets
from compliance.inputs.sheets.tables import has_content

# As a mapping writes them, after the field's name.
UNITS = {
    "percent": "%",
    "fraction": "tanto por uno",
    "basis_points": "pb",
    "thousands": "miles",
    "millions": "millones",
    "months": "meses",
    "years": "años",
}
_CONSTANTS = {
    "lots": ("group", "asset_class", "currency", "frequency"),
    "liabilities": ("group",),
    "forward_rates": ("group",),
    "policies": ("group", "table"),
    "curves": ("name",),
}
_MOST_TABLES, _MOST_COLUMNS, _ROWS_SAMPLED, _SAMPLES, _LONGEST_HEADING = 40, 160, 200, 3, 200


def table_questions(book: Book, naming: Naming, draft: Draft) -> list[TableQuestion]:
    labels = [each for each in book.sheet_names if sheet_in(each) not in HELP_SHEETS]
    placed = {label: key for label in labels if (key := naming.sheet_key(label))}
    questions = []
    for label in labels[:_MOST_TABLES]:
        grid, key, entry = book.grid(label), placed.get(label), naming.entry_for(label)
        if not any(map(has_content, grid.rows)):
            continue
        is_open = key is None and not naming.ignores_sheet(label)
        # A workbook's further sheets are mostly notes, unless it lacks one that they may be.
        beside = [
            x for other, x in placed.items() if not book.parts or file_in(other) == file_in(label)
        ]
        guess = guessed_sheet(grid, naming) if is_open else None
        key = key or (guess if guess not in beside else None)
        own = draft.files[entry.pattern] if entry else TableDraft(sheet="")
        question = TableQuestion(
            label=label,
            pattern=entry.pattern if entry else None,
            sheet=sheets()[key].name if key else "" if is_open else IGNORE,
            is_guess=is_open and key is not None,
            is_new=is_open,
            columns=_glimpse(grid),
            constants=[],
        )
        if key:
            _ask_of_columns(question, grid, sheets()[key], naming, own)
        questions.append(question)
    return questions


def _glimpse(grid: Grid) -> list[ColumnQuestion]:
    return [ColumnQuestion(heading=x, samples=_samples(y)) for x, y in _columns(grid, None).items()]


def _ask_of_columns(
    question: TableQuestion, grid: Grid, sheet: Sheet, naming: Naming, entry: TableDraft
) -> None:
    if sheet.key in ("general", "tables"):
        question.columns = []
        return
    usual = naming_for(grid, naming)
    mapped = naming_for(grid, naming.for_table(grid.name, sheet.key))
    recognise = partial(mapped.heading_of, sheet)
    columns = _columns(grid, header_row(grid, recognise))
    said = {identity_key(heading): target for heading, target in entry.columns.items()}
    taken = {x.field for heading in columns if (x := recognise(heading))}
    unknown = {
        heading: cells
        for heading, cells in columns.items()
        if not (recognise(heading) or mapped.ignores_column(sheet, heading))
        and identity_key(heading) not in said
    }
    guesses = guessed_fields(unknown, sheet, {*taken, *mapped.constants})
    question.columns = []
    for heading, cells in columns.items():
        by_itself = usual.heading_of(sheet, heading)
        column = ColumnQuestion(
            heading=heading,
            samples=_samples(cells),
            read_as=sheet.names[by_itself.field] if by_itself else "",
            is_guess=heading in guesses,
            is_new=heading in unknown,
        )
        if chosen := names.heading_of(sheet, said.get(identity_key(heading), AUTOMATIC)):
            column.target, column.unit = sheet.names[chosen.field], UNITS.get(chosen.unit or "", "")
        elif heading in guesses:
            column.target = sheet.names[guesses[heading]]
        elif mapped.ignores_column(sheet, heading):
            column.target = IGNORE
        question.columns.append(column)
    offered = [x for x in _CONSTANTS.get(sheet.key, ()) if x not in {*taken, *guesses.values()}]
    question.constants = field_questions(sheet, entry.constants, offered, offered)
    for each in question.constants:
        # Another table may give it.
        each.is_needed = each.name in entry.constants and not each.value


def _columns(grid: Grid, row: int | None) -> dict[str, list[Any]]:
    """The first cells under each heading. Failing any that we know, the row with most words."""

    def words(at: int) -> int:
        texts = (x for x in grid.rows[at] if isinstance(x, str) and x.strip())
        return sum(not (is_number(x) or is_date(x)) for x in texts)

    wordiest = max(range(min(len(grid.rows), _ROWS_SAMPLED)), key=words)
    row = wordiest if row is None or 2 * words(row) < words(wordiest) else row
    below = grid.rows[row + 1 :][:_ROWS_SAMPLED]
    found: dict[str, tuple[str, list[Any]]] = {}
    for at, value in enumerate(grid.rows[row][:_MOST_COLUMNS]):
        if 0 < len(heading := as_text(value)) <= _LONGEST_HEADING:
            found.setdefault(identity_key(heading), (heading, [cells[at] for cells in below]))
    return dict(found.values())


def _samples(cells: list[Any]) -> list[str]:
    texts = (text[:40] for text in map(as_text, cells) if not is_no_value(text))
    return [*dict.fromkeys(texts)][:_SAMPLES]


def entry_of(table: TableQuestion) -> TableDraft:
    """An unread column is written as automatic, so that it is not new next quarter."""
    columns = {}
    for each in table.columns if table.sheet != IGNORE else ():
        field = each.target or (each.read_as if each.unit else "")
        if field and field != IGNORE and each.unit:
            columns[each.heading] = f"{field} ({each.unit})"
        elif field or not each.read_as:
            columns[each.heading] = field or AUTOMATIC
    constants = answered(table.constants)
    return TableDraft(sheet=table.sheet, columns=columns, constants=constants)


def with_tables(draft: Draft, tables: list[TableQuestion]) -> Draft:
    """Each table that needs one gets its own entry. Those of absent files stay, after them."""
    entries = {}
    for each in tables:
        entry = entry_of(each)
        if each.sheet and (each.pattern or each.is_new or entry.columns or entry.constants):
            entries[each.label] = entry
    replaced = {*entries, *(each.pattern for each in tables)}
    others = {pattern: x for pattern, x in draft.files.items() if pattern not in replaced}
    return draft.model_copy(update={"files": entries | others}, deep=True)
