"""Small books of policies, and the engine's view of them."""

from datetime import date

from compliance.engine.insured import insured_groups
from compliance.engine.run import product_rulebook
from compliance.errors import problems_in
from compliance.inputs.files import Inputs
from compliance.inputs.formats.opening import Document
from compliance.inputs.formats.side_files import read_side_file
from compliance.inputs.reader import read_portfolio
from tests.books import book_bytes

TODAY = date(2023, 12, 31)
# Of 1000 lives aged 60, 900 reach 61, 720 reach 62, 360 reach 63, and none 64.
QX = {60: 0.1, 61: 0.2, 62: 0.5, 63: 1}


def table_rows(name="T", qx=QX, **cells):
    return [{"Tabla": name, "Edad": age, "qx": q, **cells} for age, q in qx.items()]


def policy(**cells):
    """A man of exactly 60, with 1000 on death."""
    given = {"Grupo": "G", "Póliza": "P1", "Tabla": "T", "Sexo": "H"}
    given |= {"Nacimiento": date(1963, 12, 15), "Capital fallecimiento": 1000}
    return given | {name.replace("_", " "): value for name, value in cells.items()}


def policy_book(policies, tables=None, today=TODAY, assumption=None, **group):
    """One group under a general rate of 2%, explained since it is above the published one."""
    return {
        "General": {
            "Entidad": "Ejemplo Vida",
            "Fecha de valoración": today,
            "Base de cálculo": "30E/360",
            "Tipo máximo": 0.02,
            "Edades fraccionarias": assumption,
        },
        "Grupos": [
            {"Grupo": "G", "Método": "general", "Fecha de inicio": date(2005, 1, 1)}
            | {"Valor de rescate": 0, "Tipo aplicado": 0}
            | {name.replace("_", " "): value for name, value in group.items()}
        ],
        "Aclaraciones": [{"Grupo": "G", "Duda": "data.general_rate", "Texto": "Un tipo redondo."}],
        "Pólizas": policies,
        "Tablas": table_rows() if tables is None else tables,
    }


def read(book, tables=None):
    with problems_in("es"):
        document = Document("libro.xlsx", book_bytes(book))
        return read_portfolio(Inputs(document, tables=tables and read_side_file(tables)), date.min)


def insured(book, rate=None, tables=None):
    (group,) = insured_groups(read(book, tables), product_rulebook(), rate)
    return group
