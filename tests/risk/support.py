from datetime import date

from compliance.engine.run import run
from compliance.inputs.files import Inputs
from compliance.inputs.formats.opening import Document
from compliance.result.assumptions import RiskAssumptions
from tests.books import book_bytes, changed, small_book


def group_of(book, **assumed):
    inputs = Inputs(Document("libro.xlsx", book_bytes(book)))
    return run(inputs, "en", risk=RiskAssumptions(**assumed)).result.groups["G"]


def flat_book(rate=0.04, **sheets):
    curve = [{"Curva": "c", "Plazo": term, "Tipo": rate} for term in (1, 30)]
    return changed(small_book(Curvas=curve, **sheets), "Grupos", Curva="c")


def due(years, benefits=0, premiums=0):
    day = date(2023 + years, 12, 31)
    return {"Grupo": "G", "Fecha": day, "Prestaciones": benefits, "Primas": premiums}
