"""Finds a table's header row, and the field that each of its columns holds."""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from functools import cache

from compliance.inputs.cells.raw import Context, as_text, is_empty
from compliance.inputs.formats.grid import Grid
from compliance.inputs.log import Log
from compliance.inputs.sheets.meanings import borne_out
from compliance.inputs.sheets.names import Heading, resembles
from compliance.inputs.sheets.outside_table import cells_of, is_date, is_number, refuse_scales
from compliance.inputs.sheets.schema import Column, Sheet
from compliance.inputs.unread.vocabulary import mentions
from compliance.portfolio.cells import Cell

Recogniser = Callable[[str], Heading | None]

_ROWS_SEARCHED = 60
_FITS = {"date": is_date} | dict.fromkeys(["money", "price", "rate", "years"], is_number)


@dataclass(frozen=True)
class Header:
    """`columns` gives each field's position and heading; `others` the text of the rest.
    `titles` are the places of what is written above the table, or beside its headings."""

    row: int
    columns: dict[str, tuple[int, Heading]]
    others: dict[int, str]
    titles: list[tuple[int, int]]


def _headings(grid: Grid, row: int, recognise: Recogniser) -> dict[int, Heading]:
    found = (
        (at, recognise(as_text(value))) for at, value in enumerate(grid.rows[row]) if value != ""
    )
    return {at: heading for at, heading in found if heading}


def header_row(grid: Grid, recognise: Recogniser) -> int | None:
    """The row that names most fields. Of two rows merged into one header, the lower."""
    rows = range(min(len(grid.rows), _ROWS_SEARCHED))
    remembered = cache(recognise)
    scores = [
        len({each.field for each in _headings(grid, row, remembered).values()}) for row in rows
    ]
    return scores.index(max(scores)) if any(scores) else None


def find_header(grid: Grid, sheet: Sheet, recognise: Recogniser, context: Context) -> Header | None:
    row, log = header_row(grid, recognise), context.log
    if row is None:
        required = [each.name for each in sheet.columns.values() if each.required]
        log.refuse("no_header", Cell(grid.name), names=required)
        return None
    headings = _headings(grid, row, recognise)
    # A heading merged over two rows has its text in the upper one.
    for at, heading in (_headings(grid, row - 1, recognise) if row else {}).items():
        if is_empty(grid.get(row, at)) and has_data(grid, row, at):
            headings[at] = heading
    remarks = [x for x in cells_of(grid, [row]) if x[1] not in headings and not has_data(grid, *x)]
    titles = cells_of(grid, range(row)) + remarks
    refuse_scales(grid, titles, log)
    headings = borne_out(headings, grid, row, sheet, context)
    columns = chosen_headings(
        [
            (at, grid.cell(row, at), as_text(grid.get(row, at) or grid.get(row - 1, at)), each)
            for at, each in headings.items()
        ],
        sheet,
        log,
    )
    # A column that a mapped one outranks was set aside on purpose.
    mapped = {each.field for _, each in columns.values() if each.is_mapped}
    taken = {at for at, _ in columns.values()} | {
        x for x in headings if headings[x].field in mapped
    }
    others = {
        at: as_text(grid.get(row - 1, at) if is_empty(value) else value)
        for at, value in enumerate(grid.rows[row])
        if at not in taken
    }
    header = Header(row, columns, others, titles)
    above = (x for x in range(row) if _starts_a_table(grid, x, header, sheet, recognise))
    if (first := next(above, None)) is not None:
        log.refuse("second_table", grid.cell(*cells_of(grid, [first])[0]), row=row + 1)
    return header


def has_data(grid: Grid, header_row: int, at: int) -> bool:
    return not all(is_empty(cells[at]) for cells in grid.rows[header_row + 1 :])


def _starts_a_table(
    grid: Grid, row: int, header: Header, sheet: Sheet, recognise: Recogniser
) -> bool:
    """A row above the header that is another header, or that would pass for a row of data."""
    required = {name for name, column in sheet.columns.items() if column.required}
    named = {each.field for each in _headings(grid, row, recognise).values()}
    if len(named) > 1 and required <= named:
        is_a_title = any(is_date(x) for x in grid.rows[row])
        return not is_a_title and bool(cells_of(grid, range(row + 1, header.row)))
    cells = {name: grid.get(row, at) for name, (at, _) in header.columns.items()}
    filled = {name: value for name, value in cells.items() if not is_empty(value)}
    fits = [_FITS[kind](x) for n, x in filled.items() if (kind := sheet.columns[n].kind) in _FITS]
    return not named and required <= set(filled) and len(fits) > 1 and all(fits)


def chosen_headings(
    found: list[tuple[int, Cell, str, Heading]], sheet: Sheet, log: Log
) -> dict[str, tuple[int, Heading]]:
    """One position per field. Two are refused, unless one is mapped or they are mere labels."""
    chosen: dict[str, tuple[int, Heading]] = {}
    cells: dict[str, Cell] = {}
    for at, cell, text, heading in sorted(
        found, key=lambda x: (not x[3].is_mapped, not x[3].is_canonical)
    ):
        column = sheet.columns[heading.field]
        if heading.field not in chosen:
            chosen[heading.field], cells[heading.field] = (at, heading), cell
            if not heading.is_canonical:
                log.interpret("synonym", [cell], written=text, canonical=column.name)
        elif chosen[heading.field][1].is_mapped and not heading.is_mapped:
            log.interpret("ignored_column", [cell], name=text)
        elif not _yields_to(chosen[heading.field][1], heading, column):
            log.refuse(
                "repeated_column", cell, name=column.name, other=cells[heading.field].address
            )
    return chosen


def _yields_to(first: Heading, second: Heading, column: Column) -> bool:
    is_label = column.kind in ("text", "id") and first.is_canonical and not second.is_canonical
    return is_label or column.added_later


def report_unknown(
    name: str, cell: Cell, sheet: Sheet, present: Collection[str], context: Context
) -> None:
    """Ignoring a misspelt `Próxima call` or `Gastos` could turn a breach into a pass."""
    present = {*present, *context.naming.constants}
    lacking = (x for x in sheet.columns.values() if x.field not in present and not x.added_later)
    absent = {x.name: (x.name, *x.also) for x in lacking}
    log = context.log
    is_known = context.naming.ignores_column(sheet, name) or context.naming.heading_of(sheet, name)
    if not (is_known or (sheet.key == "curves" and mentions(name, "continuous"))) and (
        meant := resembles(name, absent)
    ):
        log.refuse("misspelt_column", cell, name=name, meant=meant)
    else:
        log.interpret("ignored_column" if name else "unnamed_column", [cell], name=name)
