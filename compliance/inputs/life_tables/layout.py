"""Finds the columns of a sheet of decrement tables, in the layouts that actuaries keep.

Long: a row per table, sex and age. By sex: `qx_f` and `qx_m` side by side. By table: a column each.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from compliance.inputs.cells.number_text import read_number
from compliance.inputs.cells.raw import as_text
from compliance.inputs.formats.grid import Grid
from compliance.inputs.sheets.names import split_unit
from compliance.inputs.sheets.naming import Naming
from compliance.inputs.sheets.schema import Sheet
from compliance.portfolio.vocabulary import Sex, fold

_ROWS_SEARCHED = 30
_PER_MILLE = re.compile(r"\(?\s*(‰|(tanto )?por mil|per mille|x ?1\.?000)\s*\)?", re.IGNORECASE)
_AGE_IN_YEAR = re.compile(r"(?:edad|age)\D{0,5}(\d{4})")
_SEX_WORDS = {
    **dict.fromkeys(["h", "hombre", "hombres", "varones", "masculino", "male", "men"], Sex.MALE),
    **dict.fromkeys(["f", "mujer", "mujeres", "femenino", "female", "women"], Sex.FEMALE),
}
BY_AGE = ("qx", "lx", "improvement")


@dataclass(frozen=True)
class TableColumn:
    """`label` is a sex as written, or a table's name where each table has a column."""

    position: int
    field: str
    label: str = ""
    divisor: float | None = None


@dataclass
class TableLayout:
    row: int
    columns: list[TableColumn] = field(default_factory=list)
    base_year: int | None = None
    by_table: bool = False

    def has(self, *fields: str) -> bool:
        return any(column.field in fields for column in self.columns)


def sexes_of(labels: Iterable[str]) -> dict[str, str]:
    """`M` is a woman beside `H` and a man beside `F`. With both or neither, it is left out."""
    sexes = {label: _SEX_WORDS[fold(label)].value for label in labels if fold(label) in _SEX_WORDS}
    others = set(sexes.values())
    if len(others) == 1:
        opposite = Sex.FEMALE if Sex.MALE in others else Sex.MALE
        sexes |= {label: opposite.value for label in labels if fold(label) == "m"}
    return sexes


def _without_unit(text: str) -> tuple[str, float | None]:
    if _PER_MILLE.search(text):
        return _PER_MILLE.sub(" ", text).strip(" _"), 1000.0
    name, unit = split_unit(text)
    return (
        (name, {"percent": 100.0, "fraction": 1.0}[unit])
        if unit in ("percent", "fraction")
        else (text, None)
    )


def _column(at: int, written: str, sheet: Sheet, naming: Naming) -> TableColumn | None:
    text, divisor = _without_unit(written)
    if heading := naming.heading_of(sheet, text):
        return TableColumn(at, heading.field, divisor=divisor)
    words = re.findall(r"[^\W_]+", text)
    for label in (each for each in words if fold(each) in (*_SEX_WORDS, "m")):
        rest = " ".join(each for each in words if each != label)
        heading = naming.heading_of(sheet, rest or "qx")
        if heading and heading.field in BY_AGE:
            return TableColumn(at, heading.field, label, divisor)
    return None


def _is_number(value: object) -> bool:
    return read_number(as_text(value).removesuffix("‰")) is not None


def find_layout(grid: Grid, sheet: Sheet, naming: Naming) -> TableLayout | None:
    for row, cells in enumerate(grid.rows[:_ROWS_SEARCHED]):
        texts = {at: as_text(x) for at, x in enumerate(cells) if as_text(x) and not _is_number(x)}
        layout = TableLayout(row)
        for at, text in list(texts.items()):
            dated = _AGE_IN_YEAR.fullmatch(fold(text))
            if column := TableColumn(at, "age") if dated else _column(at, text, sheet, naming):
                layout.columns.append(column)
                layout.base_year = int(dated[1]) if dated else layout.base_year
                del texts[at]
        if layout.has("qx", "lx", "law") and len(layout.columns) > 1:
            return layout
        # Beside a column of ages, a table may start later than the others.
        below = range(row + 1, len(grid.rows) if layout.has("age") else row + 2)
        starts = (next((y for x in below if as_text(y := grid.get(x, at))), "") for at in texts)
        if texts and all(map(_is_number, starts)):
            named = ((at, *_without_unit(text)) for at, text in texts.items())
            layout.columns += [TableColumn(at, "qx", name, divisor) for at, name, divisor in named]
            layout.by_table = True
            return layout
    return None
