"""Finds the portfolio's sheets in a workbook, and loads their cells."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from itertools import islice

from compliance.errors import Refusal, refusal
from compliance.inputs import limits
from compliance.inputs.cells.raw import Context
from compliance.inputs.files import Inputs
from compliance.inputs.formats.bundles import file_in, sheet_in
from compliance.inputs.formats.grid import Book, Grid
from compliance.inputs.log import Log
from compliance.inputs.sheets.names import HELP_SHEETS, resembles
from compliance.inputs.sheets.naming import Naming
from compliance.inputs.sheets.schema import candidate_sheet, sheets
from compliance.inputs.sources.placing import open_inputs
from compliance.inputs.sources.stacking import STACKABLE
from compliance.portfolio.cells import Cell
from compliance.portfolio.vocabulary import fold
from compliance.progress import Progress


@dataclass(frozen=True)
class Loading:
    """To be read once. `names` gives each sheet's tables by its key, in the order of `loaded`.
    Those in `later`, by key too, and the `others` are loaded when asked for."""

    names: dict[str, list[str]]
    loaded: Iterator[Grid]
    later: dict[str, str]
    others: list[str]
    book: Book
    naming: Naming
    log: Log

    def grid_if_sound(self, name: str) -> Grid | None:
        try:
            return self.book.grid(name)
        except Refusal:
            return None

    def context_for(self, name: str, key: str, context: Context) -> Context:
        book = self.book.parts.get(file_in(name), self.book)
        naming = self.naming.for_table(name, key)
        return replace(context, naming=naming, counts_from_1904=book.counts_from_1904)

    def tell_encoding(self, grid: Grid) -> None:
        if encoding := grid.guessed_encoding:
            self.log.interpret("guessed_encoding", [Cell(grid.name)], encoding=encoding)

    def grids(self, progress: Progress) -> Iterator[tuple[str, list[Grid]]]:
        """Every sheet in the schema's order, with no grids if it is absent or left for later."""
        rows, done = 0, 0
        for key in sheets():
            grids = list(islice(self.loaded, len(self.names.get(key, ()))))
            if grids:
                progress("reading", done, len(self.names))
                done += 1
            for grid in grids:
                self.tell_encoding(grid)
                rows += len(grid.rows)
                if rows > limits.ROWS:
                    raise refusal("too_many_rows", Cell(grid.name), limit=limits.ROWS)
            yield key, grids
            for grid in grids if key != "tables" else ():
                grid.rows = []  # A million rows take a gigabyte.


@contextmanager
def loading_of(inputs: Inputs) -> Iterator[Loading]:
    (book, naming), log = open_inputs(inputs), Log()
    found, unknown = _sheet_names(book, naming, log)
    _report_others(found, unknown, book, naming, log)
    candidates = {fold(name) for name in (candidate_sheet().name, *candidate_sheet().also)}
    others = [name for name in unknown if fold(sheet_in(name)) not in candidates]
    later: dict[str, str] = {x: found[x][0] for x in ("custody", "explanations") if x in found}
    names = {key: found[key] for key in sheets() if key in found and key not in later}
    with book.grids([name for own in names.values() for name in own]) as loaded:
        yield Loading(names, loaded, later, others, book, naming, log)


def _sheet_names(book: Book, naming: Naming, log: Log) -> tuple[dict[str, list[str]], list[str]]:
    """Our sheets' tables by key, and the others that are not to be ignored."""
    names: dict[str, list[str]] = {}
    unknown = []
    for name in book.sheet_names:
        key = naming.sheet_key(name)
        if naming.ignores_sheet(name):
            log.interpret("ignored_sheet", [Cell(name)])
        elif key is None or (key in names and sheets()[key].added_later):
            unknown.append(name)
        elif other := _rival_of(name, key, names.get(key, []), book, naming):
            log.refuse("repeated_sheet", Cell(name), name=sheets()[key].name, other=other)
        else:
            names.setdefault(key, []).append(name)
            if fold(sheet_in(name)) != fold(sheets()[key].name):
                log.interpret("synonym", [Cell(name)], written=name, canonical=sheets()[key].name)
    return names, unknown


def _rival_of(name: str, key: str, earlier: list[str], book: Book, naming: Naming) -> str | None:
    """Two tables are read as one sheet only if they come in two files, or the mapping says so."""
    for other in earlier:
        are_apart = book.parts and file_in(name) != file_in(other)
        is_meant = are_apart or naming.entry_for(name) or naming.entry_for(other)
        if not (is_meant and key in (*STACKABLE, "tables")):
            return other
    return None


def _report_others(
    names: dict[str, list[str]], unknown: list[str], book: Book, naming: Naming, log: Log
) -> None:
    mapped = [key for key, x in (("general", naming.general), ("groups", naming.groups)) if x]
    # `Tabla1` is no slip, and a table that is missing is reported where a policy asks for it.
    absent = [sheet for key, sheet in sheets().items() if key not in (*names, *mapped, "tables")]
    spellings = {each.name: (each.name, *each.also) for each in absent if not each.added_later}
    for name in unknown:
        if meant := resembles(sheet_in(name), spellings):
            log.refuse("misspelt_sheet", Cell(name), name=name, meant=meant)
        elif sheet_in(name) not in (*HELP_SHEETS, candidate_sheet().name):
            log.interpret("ignored_sheet", [Cell(name)])
    # A file was handed in to be read.
    placed = {file_in(name) for name in book.sheet_names if name not in unknown}
    for file in (each for each in book.parts if each not in placed):
        log.refuse("unplaced_file", Cell(file))
    for sheet in absent:
        if sheet.required:
            log.refuse("required_sheet", Cell(sheet.name))
