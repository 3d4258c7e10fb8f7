"""Writes a workbook in canonical form: the empty template, or one filled with rows."""

from collections.abc import Mapping, Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.worksheet.datavalidation import DataValidation

from compliance.i18n import Language, Translator
from compliance.inputs.formats.grid import column_letter
from compliance.inputs.sheets.general import LABEL_TITLE, VALUE_TITLE
from compliance.inputs.sheets.schema import Column, Sheet, candidate_sheet, sheets, word_lists
from compliance.outputs.workbooks.spreadsheets import add_table, cell_of, heading_cell, saved
from compliance.outputs.workbooks.styles import NUMBER_FORMATS

Rows = Sequence[Mapping[str, Any]]

_LAST_ROW = 1_048_576
_TEXT_KINDS = ("id", "text", "names", "rating", "points")
# A group or a curve is picked from the names typed in the first column of its own sheet.
_PICKED_FROM = {
    "group": "groups",
    "curve": "curves",
    "risk_free_curve": "curves",
    "purchase_curve": "curves",
    **dict.fromkeys(["table", "table_2", "disability_table", "surrender_table"], "tables"),
}


def template(language: Language = "es") -> bytes:
    return workbook_bytes({}, language)


def workbook_bytes(tables: Mapping[str, Rows], language: Language = "es") -> bytes:
    """`tables` holds each sheet's rows by field; General has one row."""
    workbook, say = Workbook(write_only=True), Translator(language)
    every_sheet = {key: x for key, x in sheets().items() if x.in_template or tables.get(key)}
    every_sheet["candidates"] = candidate_sheet()
    for key, sheet in every_sheet.items():
        page, rows = workbook.create_sheet(sheet.name), tables.get(key, ())
        if key == "general":
            _write_general(page, sheet, rows[0] if rows else {}, say)
        else:
            _write_table(page, sheet, rows, say)
    headings = [(say(f"template.{name}"), "") for name in ("sheet", "column", "required", "help")]
    lines = (
        (sheet.name, x.name, say("terms.yes") if x.required else "", x.help[language])
        for sheet in every_sheet.values()
        for x in sheet.columns.values()
    )
    add_table(workbook, say("template.help"), headings, lines, (18, 30, 12, 100))
    return saved(workbook)


def _write_general(page: Any, sheet: Sheet, values: Mapping[str, Any], say: Translator) -> None:
    for letter, width in zip("ABC", (26, 40, 80), strict=True):
        page.column_dimensions[letter].width = width
    for row, column in enumerate(sheet.columns.values(), start=2):
        page.data_validations.append(_validation(column, f"B{row}", say))
    page.append([heading_cell(page, x) for x in (LABEL_TITLE, VALUE_TITLE, say("template.help"))])
    for name, column in sheet.columns.items():
        value = written_value(values.get(name))
        cell = cell_of(page, value, column.kind, even_blank=True)
        page.append(
            [heading_cell(page, column.name, column.required), cell, column.help[say.language]]
        )


def _write_table(page: Any, sheet: Sheet, rows: Rows, say: Translator) -> None:
    columns = list(sheet.columns.values())
    page.freeze_panes = "A2"
    page.row_dimensions[1].height = 32
    for at, column in enumerate(columns):
        letter = column_letter(at)
        dimension = page.column_dimensions[letter]
        dimension.width = 28 if column.kind in ("text", "names") else 17
        default = "@" if column.kind in _TEXT_KINDS else "General"
        dimension.number_format = NUMBER_FORMATS.get(column.kind, default)
        page.data_validations.append(_validation(column, f"{letter}2:{letter}{_LAST_ROW}", say))
    page.append([heading_cell(page, column.name, column.required) for column in columns])
    for row in rows:
        page.append([cell_of(page, written_value(row.get(x.field)), x.kind) for x in columns])


def written_value(value: Any) -> Any:
    if isinstance(value, bool):
        yes, no = word_lists()["flag"]
        return yes if value else no
    return ";".join(map(repr, value)) if isinstance(value, tuple) else value


def _validation(column: Column, cells: str, say: Translator) -> DataValidation:
    """Shows the column's help when a cell is selected, and a drop-down where there is a list."""
    validation = DataValidation(
        sqref=cells,
        allow_blank=True,
        showInputMessage=True,
        promptTitle=column.name,
        prompt=column.help[say.language],
    )
    if words := word_lists().get(column.words or column.kind):
        validation.type, validation.formula1 = "list", f'"{",".join(words)}"'
        validation.showErrorMessage, validation.error = True, say("template.pick")
    elif column.field in _PICKED_FROM:
        source = sheets()[_PICKED_FROM[column.field]].name
        validation.type, validation.formula1 = "list", f"'{source}'!$A$2:$A$2000"
    return validation
