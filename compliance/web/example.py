"""The workbook of the example run: the demo, marked so that no copy of it passes for real."""

from functools import cache

from compliance.inputs.formats.opening import Document
from compliance.inputs.sheets.schema import sheets
from compliance.resources import resource


@cache
def example_workbook() -> Document:
    from openpyxl import load_workbook

    from compliance.outputs.workbooks.spreadsheets import saved

    path, general = resource("fixtures/demo.xlsx"), sheets()["general"]
    workbook, field = load_workbook(path), general.columns["simulation"].name
    page = workbook[general.name]
    row = next((x.row for x in page["A"] if x.value == field), page.max_row + 1)
    page[f"A{row}"], page[f"B{row}"] = field, "ejemplo"
    return Document(path.name, saved(workbook))
