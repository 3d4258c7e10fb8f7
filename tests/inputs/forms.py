"""A clean book as rows of cells, ways of writing it otherwise, and what reading it gives."""

from dataclasses import dataclass, fields
from datetime import date
from functools import cache
from io import BytesIO

import pytest
from openpyxl import Workbook
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from compliance import InputError
from compliance.engine.run import portfolio_of, run
from compliance.errors import problems_in
from compliance.inputs.files import Inputs
from compliance.inputs.formats.opening import Document

MONEY = ("Nominal", "Valor de mercado", "Prestaciones", "Gastos", "Primas", "Importe")
RATES = ("Cupón", "Tipo", "Tipo de prima")
DATES = ("Fecha", "Vencimiento", "Fecha de compra", "Fecha de inicio")
MONTHS = ("enero", "febrero", "marzo", "abril", "mayo", "junio", "julio", "agosto")
MONTHS += ("septiembre", "octubre", "noviembre", "diciembre")


@dataclass(frozen=True)
class Shown:
    value: float
    number_format: str


def clean_book():
    day = date.fromisoformat
    # fmt: off
    return {
        "General": [
            ["Campo", "Valor"],
            ["Entidad", "Ejemplo Vida"],
            ["Fecha de valoración", day("2023-12-31")],
            ["Tipo máximo", 0.0193],
            ["Base de cálculo", "30E/360"],
        ],
        "Grupos": [
            ["Grupo", "Método", "Fecha de inicio", "Previsto en base técnica", "Tipo de prima",
             "Valor de rescate", "Tomador"],
            ["1", "casamiento", day("2010-01-15"), "Sí", 0.025, 0, None],
            ["RENTAS", "duraciones", day("2012-03-01"), "Sí", 0.0175, 0, "Matriz"],
        ],
        "Activos": [
            ["Grupo", "Id", "Clase", "Emisor", "Nominal", "Cupón", "Frecuencia", "Vencimiento",
             "Fecha de compra", "Precio de compra", "Valor de mercado", "Calificación", "Índice"],
            ["1", "a", "renta fija", "Total", 1_200_000, 0.0345, 1, day("2027-06-30"),
             day("2021-03-15"), 99.875, 1_234_567.89, "BBB", None],
            ["1", "b", "deuda pública", "Tesoro", 500_000, 0.001, 2, day("2051-04-05"),
             day("2022-11-02"), 61.5, 301_234.5, "A", None],
            ["RENTAS", "c", "renta fija", "Emisora", 800_000, 0.04, 1, day("2031-10-31"),
             day("2023-12-29"), 101.25, 815_000.25, "AA", None],
            ["RENTAS", "d", "permuta", "Banco", 100_000, None, 1, None,
             day("2023-12-29"), 100, 100_500, "A", None],
        ],
        "Flujos de activos": [
            ["Id", "Fecha", "Importe"],
            ["d", day("2024-06-30"), -1200],
            ["d", day("2026-06-30"), 110_000.5],
        ],
        "Pasivos": [
            ["Grupo", "Fecha", "Prestaciones", "Gastos", "Primas"],
            ["1", day("2024-12-31"), 30_000.5, 1250, None],
            ["1", day("2027-06-30"), 1_100_000, 310.75, None],
            ["RENTAS", day("2024-12-31"), 25_000, None, 2000.5],
            ["RENTAS", day("2032-02-29"), 900_000.25, None, None],
        ],
        "Curvas": [
            ["Curva", "Plazo", "Tipo"],
            ["Mercado", 0.5, -0.0025],
            ["Mercado", 10, 0.03125],
            ["Mercado", 30, 0.035],
        ],
    }
    # fmt: on


def rewritten(book, columns, write):
    """Rewrites, in place, the filled cells under any of the headings `columns`."""
    for header, *rows in book.values():
        for at in (at for at, name in enumerate(header) if name in columns):
            for row in rows:
                row[at] = None if row[at] is None else write(row[at])
    return book


def with_cells(book, sheet, **cells):
    """Sets cells by address, as in `E2=5`."""
    rows = book[sheet]
    for address, value in cells.items():
        row, at = int(address[1:]) - 1, ord(address[0]) - ord("A")
        rows += [[] for _ in range(row + 1 - len(rows))]
        rows[row] += [None] * (at + 1 - len(rows[row]))
        rows[row][at] = value
    return book


def edited(sheet, **cells):
    return with_cells(clean_book(), sheet, **cells)


def with_column(sheet, *cells):
    book = clean_book()
    for row, value in zip(book[sheet], cells, strict=False):
        row.append(value)
    return book


def spanish(number, decimals=2):
    return f"{number:,.{decimals}f}".translate(str.maketrans(",.", ".,"))


def serial(day, epoch=date(1899, 12, 30)):
    return (day - epoch).days


def saved(book, merged=(), hidden=(), from_1904=False):
    workbook = Workbook()
    workbook.remove(workbook.active)
    if from_1904:
        workbook.epoch = CALENDAR_MAC_1904
    for name, rows in book.items():
        sheet = workbook.create_sheet(name)
        for row, cells in enumerate(rows, 1):
            for column, value in enumerate(cells, 1):
                if isinstance(value, Shown):
                    sheet.cell(row, column, value.value).number_format = value.number_format
                elif value is not None:
                    sheet.cell(row, column, value)
    for name, cells in merged:
        workbook[name].merge_cells(cells)
    for name, row in hidden:
        workbook[name].row_dimensions[row].hidden = True
    content = BytesIO()
    workbook.save(content)
    return content.getvalue()


def _inputs(book, mapping=None):
    content = book if isinstance(book, bytes) else saved(book)
    return Inputs(Document("libro.xlsx", content), None, mapping and Document("m.yaml", mapping))


def read(book, mapping=None):
    with problems_in("es"):
        return portfolio_of(_inputs(book, mapping))


def checked(book):
    return run(_inputs(book))


def noticed(book, mapping=None):
    """The reader's notices, each with its first cell."""
    return [
        (each.message.key.partition(".")[2], each.cells[0].sheet, each.cells[0].address)
        for each in read(book, mapping).notices
    ]


def problems_of(book, language="es"):
    with pytest.raises(InputError) as caught:
        run(_inputs(book), language)
    return caught.value.problems


def values_of(portfolio):
    """Every value that was read, without its place."""
    values = {}
    tables = [portfolio.lots, portfolio.liabilities, portfolio.listed_flows]
    parts = [portfolio.settings, *portfolio.groups, *tables, *portfolio.curves.values()]
    for number, part in enumerate(parts):
        for name in getattr(part, "_fields", None) or [each.name for each in fields(part)]:
            if name not in ("origin", "row"):
                value = getattr(part, name)
                column = value.tolist() if hasattr(value, "tolist") else [value]
                values |= {(number, name, at): each for at, each in enumerate(column)}
    return values


def _figures(value, path=()):
    if isinstance(value, dict | list | tuple):
        for key, each in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _figures(each, (*path, key))
    elif isinstance(value, float | date) or path[-1] == "status":
        yield path, value


def figures_of(result):
    return dict(_figures(result.model_dump(include={"status", "groups"})))


def same(values):
    """Up to the last bits, in which 3.45 / 100 and 0.0345 differ."""
    return {
        key: pytest.approx(x, rel=1e-12, abs=1e-9, nan_ok=True) if isinstance(x, float) else x
        for key, x in values.items()
    }


@cache
def clean_values():
    return same(values_of(read(clean_book())))


@cache
def clean_figures():
    return same(figures_of(checked(clean_book()).result))


def assert_clean(book, *interpretations):
    done = checked(book)
    assert values_of(done.portfolio) == clean_values()
    assert figures_of(done.result) == clean_figures()
    assert set(interpretations) <= {each.code for each in done.result.interpretations}
    return done.result
