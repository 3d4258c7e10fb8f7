"""The workbook of the example run: the demo, marked so that no copy of it passes for real."""

from functools import cache

from compliance.resources import resource
from compliance.workbook.containers.opening import Document
from compliance.workbook.schema import sheets


@cache
def example_workbook() -> Document:
    from openpyxl import load_workbook

    from compliance.workbook.spreadsheets import saved

    path, general = resource("fixtures/demo.xlsx"), sheets()["general"]
    workbook, field = load_workbook(path), general.columns["simulation"].name
    page = workbook[general.name]
    row = next((x.row for x in page["A"] if x.value == field), page.max_row + 1)
    page[f"A{row}"], page[f"B{row}"] = field, "ejemplo"
    return Document(path.name, saved(workbook))
