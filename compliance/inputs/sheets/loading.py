"""Finds the portfolio's sheets in a workbook, and loads their cells."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from compliance.errors import Refusal, refusal
from compliance.inputs import limits
from compliance.inputs.files import Inputs
from compliance.inputs.formats.grid import Book, Grid
from compliance.inputs.formats.opening import open_book
from compliance.inputs.log import Log
from compliance.inputs.sheets.mapping import Naming
from compliance.inputs.sheets.names import HELP_SHEETS, resembles
from compliance.inputs.sheets.schema import candidate_sheet, sheets
from compliance.portfolio.cells import Cell
from compliance.portfolio.vocabulary import fold
from compliance.progress import Progress


@dataclass(frozen=True)
class Loading:
    """To be read once. `names` gives each sheet's name by its key, in the order of `loaded`.
    Those in `later`, by key too, and the `others` are loaded when asked for."""

    names: dict[str, str]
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

    def tell_encoding(self, grid: Grid) -> None:
        if encoding := grid.guessed_encoding:
            self.log.interpret("guessed_encoding", [Cell(grid.name)], encoding=encoding)

    def grids(self, progress: Progress) -> Iterator[tuple[str, Grid]]:
        rows = 0
        for done, (key, grid) in enumerate(zip(self.names, self.loaded, strict=True)):
            progress("reading", done, len(self.names))
            self.tell_encoding(grid)
            rows += len(grid.rows)
            if rows > limits.ROWS:
                raise refusal("too_many_rows", Cell(grid.name), limit=limits.ROWS)
            yield key, grid
            grid.rows = grid.rows if key == "tables" else []  # A million rows take a gigabyte.


@contextmanager
def loading_of(inputs: Inputs) -> Iterator[Loading]:
    book, naming, log = open_book(inputs.workbook), inputs.naming(), Log()
    found, others = _sheet_names(book.sheet_names, naming, log)
    later: dict[str, str] = {key: found[key] for key in ("custody", "explanations") if key in found}
    names = {key: found[key] for key in sheets() if key in found and key not in later}
    with book.grids(list(names.values())) as loaded:
        yield Loading(names, loaded, later, others, book, naming, log)


def _sheet_names(present: list[str], naming: Naming, log: Log) -> tuple[dict[str, str], list[str]]:
    """Our sheets' names by key, and those of the others that are not to be ignored."""
    names: dict[str, str] = {}
    unknown = []
    for name in present:
        key = naming.sheet_key(name)
        if naming.ignores_sheet(name):
            log.interpret("ignored_sheet", [Cell(name)])
        elif key is None or (key in names and sheets()[key].added_later):
            unknown.append(name)
        elif key in names:
            log.refuse("repeated_sheet", Cell(name), name=sheets()[key].name, other=names[key])
        else:
            names[key] = name
            if fold(name) != fold(sheets()[key].name):
                log.interpret("synonym", [Cell(name)], written=name, canonical=sheets()[key].name)
    _report_others(names, unknown, log)
    candidates = {fold(name) for name in (candidate_sheet().name, *candidate_sheet().also)}
    return names, [name for name in unknown if fold(name) not in candidates]


def _report_others(names: dict[str, str], unknown: list[str], log: Log) -> None:
    # `Tabla1` is no slip, and a table that is missing is reported where a policy asks for it.
    absent = [sheet for key, sheet in sheets().items() if key not in (*names, "tables")]
    spellings = {each.name: (each.name, *each.also) for each in absent if not each.added_later}
    for name in unknown:
        if meant := resembles(name, spellings):
            log.refuse("misspelt_sheet", Cell(name), name=name, meant=meant)
        elif name not in (*HELP_SHEETS, candidate_sheet().name):
            log.interpret("ignored_sheet", [Cell(name)])
    for sheet in absent:
        if sheet.required:
            log.refuse("required_sheet", Cell(sheet.name))
