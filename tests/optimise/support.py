from datetime import date

from compliance.engine.run import run
from compliance.inputs.files import Inputs
from compliance.inputs.formats.opening import Document
from compliance.optimise.proposal import propose
from compliance.optimise.requirements import Requirements
from tests.books import book_bytes, changed, small_book


def end_of(year):
    return date(year, 12, 31)


def zero(name, year, price, **cells):
    """A candidate that pays its nominal at the end of the year."""
    terms = {"Cupón": 0, "Vencimiento": end_of(year), "Precio de compra": price}
    return {"Id": name, "Clase": "renta fija", "Calificación": "AA"} | terms | cells


def public(name, year, price):
    return zero(name, year, price, Clase="deuda pública", País="ES")


# The group's own bond pays 40 at the end of 2024 and 1,040 at the end of 2025.
SHORT = {2024: 40, 2025: 1040 + 104.04}
CASH = {"Id": "caja", "Clase": "tesorería"}


def explanation(doubt, lot=None):
    return {"Grupo": "G", "Duda": doubt, "Texto": f"Motivo de {doubt}", "Id": lot}


def owing(payments, candidates, **group):
    """Valued on 2023-12-31, with a reinvestment rate of 2% and a flat curve at 3%."""
    rows = [{"Grupo": "G", "Fecha": end_of(x), "Prestaciones": y} for x, y in payments.items()]
    curve = [{"Curva": "c", "Plazo": term, "Tipo": 0.03} for term in (1, 30)]
    book = small_book(Pasivos=rows, Candidatos=candidates, Curvas=curve)
    changed(book, "General", Tipo_máximo=0.02)
    book["Aclaraciones"] = [explanation("data.general_rate")]  # 2% is above the published rate.
    return changed(book, "Grupos", Tipo_de_prima=0.05, **group)


def design(book, strategy, **options):
    inputs = Inputs(Document("libro.xlsx", book_bytes(book)))
    return propose(inputs, Requirements(group="G", strategy=strategy, **options), "en")


def checked(found):
    return run(Inputs(Document("propuesta.xlsx", found.workbook))).result.groups["G"]


def trades(found, action="buy"):
    return {x.lot: x.nominal for x in found.proposal.trades if x.action == action}
