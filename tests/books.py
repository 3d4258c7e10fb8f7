"""Builds a workbook from plain data, with the canonical sheet and column names.

A book is a dict of sheets. `General` is a dict of fields; any other sheet is a list of rows, each
a dict by column. None is a blank cell, and True and False are written as Sí and No.
"""

from datetime import date
from io import BytesIO

from openpyxl import Workbook

from compliance.engine.run import run
from compliance.inputs.files import Inputs
from compliance.inputs.formats.opening import Document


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
            for cell in (x for cells in sheet for x in cells if x.data_type == "f"):
                cell.data_type = "s"
    workbook.save(path)
    return path


def book_bytes(book):
    return write_book(BytesIO(), book).getvalue()


def check_book(book, language="es", rulebook=None):
    return run(Inputs(Document("libro.xlsx", book_bytes(book))), language, rulebook).result


def _cell(value):
    if isinstance(value, bool):
        return "Sí" if value else "No"
    return value


def small_book(**sheets):
    """One compliant matching group: a 4% bond bought at par pays exactly the two benefits."""
    return {
        "General": {
            "Entidad": "Ejemplo Vida",
            "Fecha de valoración": date(2023, 12, 31),
            "Base de cálculo": "30E/360",
        },
        "Grupos": [
            {
                "Grupo": "G",
                "Método": "casamiento",
                "Fecha de inicio": date(2010, 1, 1),
                "Previsto en base técnica": True,
                "Valor de rescate": 0,
            }
        ],
        "Activos": [
            {
                "Grupo": "G",
                "Id": "a",
                "Clase": "renta fija",
                "Emisor": "Emisora",
                "Nominal": 1000,
                "Cupón": 0.04,
                "Vencimiento": date(2025, 12, 31),
                "Fecha de compra": date(2023, 12, 31),
                "Precio de compra": 100,
                "Calificación": "AA",
            }
        ],
        "Pasivos": [
            {"Grupo": "G", "Fecha": date(2024, 12, 31), "Prestaciones": 40},
            {"Grupo": "G", "Fecha": date(2025, 12, 31), "Prestaciones": 1040},
        ],
    } | sheets


def changed(book, sheet, row=0, **cells):
    """Sets cells of one row in place. Underscores in a column's name stand for spaces."""
    target = book[sheet] if sheet == "General" else book[sheet][row]
    target.update({name.replace("_", " "): value for name, value in cells.items()})
    return book
