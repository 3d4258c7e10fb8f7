"""Builds a workbook from plain data, with the canonical sheet and column names.

A book is a dict of sheets. `General` is a dict of fields; any other sheet is a list of rows, each
a dict by column. None is a blank cell, and True and False are written as Sí and No.
"""

from pathlib import Path
from tempfile import TemporaryDirectory

from openpyxl import Workbook

from compliance.engine.run import read_inputs, run


def write_book(path, book):
    workbook = Workbook()
    workbook.remove(workbook.active)
    for name, rows in book.items():
        if name == "General":
            rows = [{"Campo": field, "Valor": value} for field, value in rows.items()]
        if rows:
            sheet = workbook.create_sheet(name)
            columns = list(dict.fromkeys(column for row in rows for column in row))
            sheet.append(columns)
            for row in rows:
                sheet.append([_cell(row.get(column)) for column in columns])
    workbook.save(path)
    return path


def check_book(book, language="es", rulebook=None):
    with TemporaryDirectory() as folder:
        path = write_book(Path(folder) / "libro.xlsx", book)
        return run(read_inputs(path, language), language, rulebook).result


def _cell(value):
    if isinstance(value, bool):
        return "Sí" if value else "No"
    return value
