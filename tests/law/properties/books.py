"""Seeded random books of one group that comply, under any method.

The payments mirror the assets' flows, a little smaller, so that both methods hold. What is booked
sits just inside the engine's own ceiling: that is an input here, and never an expected value.
"""

import csv
from copy import deepcopy
from datetime import date, timedelta
from functools import cache
from io import BytesIO, StringIO
from random import Random
from zipfile import ZipFile

from stdnum import isin

from compliance import InputError
from compliance.engine.run import run
from compliance.inputs.files import Inputs
from compliance.inputs.formats.opening import Document

IMMUNISED = MATCHING, DURATION = ("casamiento", "duraciones")
CEILINGS = GENERAL, EFFECT, YEARLY, LEGACY = (
    "general",
    "año de efecto",
    "anual",
    "anterior a 1999",
)
METHODS = (*IMMUNISED, *CEILINGS)
# Before each reform of the Orden, between those of 2012, and after. The rate is the published one
# where the rules hold it, and an invented one elsewhere.
PUBLISHED = {
    date(2005, 12, 31): 0.0242,
    date(2008, 9, 30): 0.026,
    date(2017, 9, 30): 0.0109,
    date(2022, 12, 31): 0.0046,
    date(2023, 12, 31): 0.0188,
}
UNPUBLISHED = {date(2011, 12, 31): 0.025, date(2012, 6, 30): 0.025, date(2025, 6, 30): 0.02}
DAYS = sorted(PUBLISHED | UNPUBLISHED)
ORDER_OF_2007, LAST_REFORM = date(2007, 2, 21), date(2012, 10, 12)
POLICYHOLDER = "Tomadora Inventada, S.A."


def judged(book):
    """The group's result, or None if the book is refused. CSVs are far quicker than xlsx."""
    archive = BytesIO()
    with ZipFile(archive, "w") as files:
        for name, rows in sheets_of(book).items():
            text, columns = StringIO(), list(dict.fromkeys(x for row in rows for x in row))
            lines = ([_written(row.get(column)) for column in columns] for row in rows)
            csv.writer(text).writerows([columns, *lines])
            files.writestr(f"{name}.csv", text.getvalue())
    try:
        result = run(Inputs(Document("libro.zip", archive.getvalue()))).result
    except InputError:
        return None
    return result.groups["G"]


def sheets_of(book):
    return {
        name: [{"Campo": x, "Valor": y} for x, y in rows.items()]
        if isinstance(rows, dict)
        else rows
        for name, rows in book.items()
        if rows
    }


def _written(value):
    if isinstance(value, bool):
        return "Sí" if value else "No"
    return f"{value:.10f}" if isinstance(value, float) else value


def day_of(book, years=0, months=0):
    """A month-end, counted from the valuation date."""
    today = book["General"]["Fecha de valoración"]
    year, month = divmod(12 * (today.year + years) + today.month + months, 12)
    return date(year, month + 1, 1) - timedelta(days=1)


def group_of(book):
    return book["Grupos"][0]


def lots_of(book, *classes):
    return [lot for lot in book["Activos"] if lot["Clase"] in classes]


def bonds_of(book):
    return lots_of(book, "deuda pública", "renta fija")


def total_payments(book):
    return sum(row.get("Prestaciones", 0) for row in book["Pasivos"])


def add_lot(book, asset_class, cells):
    lot = {"Grupo": "G", "Id": f"L{len(book['Activos'])}", "Clase": asset_class}
    lot |= {"Emisor": "Emisora Inventada, S.A."} | cells
    book["Activos"].append(lot)
    return lot


def add_payment(book, day, amount, cells=None):
    book["Pasivos"].append({"Grupo": "G", "Fecha": day, "Prestaciones": amount} | (cells or {}))


def list_flows(book, lot, flows):
    book["Flujos de activos"] += [{"Id": lot["Id"], "Fecha": x, "Importe": y} for x, y in flows]


def add_bond(book, nominal, years, months=0, coupon=0.0, rate=0.03, age=0):
    """Bought `age` years ago, to yield about `rate`, and worth about its flows on the curve."""
    term = years + months / 12

    def price(rate, term):
        return coupon / rate * (1 - (1 + rate) ** -term) + (1 + rate) ** -term

    code = f"XS{len(book['Activos']):09}"
    code += isin.calc_check_digit(code)
    if book["Posiciones"]:
        book["Posiciones"].append({"ISIN": code, "Nominal": nominal})
    cells = {"ISIN": code, "Nominal": nominal, "Cupón": coupon}
    cells |= {"Vencimiento": day_of(book, years, months), "Fecha de compra": day_of(book, -age)}
    cells |= {"Precio de compra": round(100 * price(rate, term + age), 4)}
    cells |= {"Valor de mercado": round(nominal * price(0.03, term), 2)}
    return add_lot(book, "renta fija", cells | {"Calificación": "AA"})


def flows_of(book, lot, since):
    """Of a bond that matures on an anniversary of the valuation date."""
    today, coupon = day_of(book), lot["Nominal"] * lot["Cupón"]
    years = range(since.year - today.year + 1, lot["Vencimiento"].year - today.year + 1)
    coupons = [(day_of(book, year), coupon) for year in years if coupon]
    return [*coupons, (lot["Vencimiento"], lot["Nominal"] * 1.0)]


def sound_book(seed, method):
    return deepcopy(_sound_book(seed, method))


@cache
def _sound_book(seed, method):
    draw = Random(f"{seed} {method}")
    days = [x for x in DAYS if x > ORDER_OF_2007 or method not in (EFFECT, YEARLY)]
    book = _empty_book(draw, days[seed % len(days)], method)
    receipts = [flow for _ in range(draw.randint(2, 4)) for flow in _add_asset(book, draw)]
    cover, delay = draw.uniform(1.005, 1.08), draw.choice([0, 20]) * (method == MATCHING)
    for day in sorted({day for day, _ in receipts}):
        amount = round(sum(x for when, x in receipts if when == day) / cover, 2)
        expenses = round(0.02 * amount, 2)
        add_payment(book, day + timedelta(delay), amount - expenses, {"Gastos": expenses})
    for feature, methods in _FEATURES.items():
        if method in methods and draw.random() < 0.4:
            feature(book, draw)
    rebook(book, draw)
    return book


def _empty_book(draw, today, method):
    starts = [x for x in (1999, 2003, 2008, 2015, 2017, 2021) if x < today.year]
    start = date(1995 if method == LEGACY else draw.choice(starts), 1, 1)
    group = {"Grupo": "G", "Método": method, "Fecha de inicio": start, "Curva": "mercado"}
    group |= {"Previsto en base técnica": True, "Valor de rescate": 0}
    group |= {"Tipo de prima": 0.04 if method in CEILINGS else 0.06}
    if method == YEARLY:
        group |= {"Tipo garantizado": 0.025, "Meses de garantía": draw.choice([3, 12])}
    general = {"Entidad": "Ejemplo Vida", "Fecha de valoración": today}
    general |= {"Tipo máximo": UNPUBLISHED.get(today), "Curva libre de riesgo": "libre"}
    general |= {"Base de cálculo": draw.choice(["ACT/365", "30E/360"])}
    curves = [
        {"Curva": name, "Plazo": term, "Tipo": round(level + term / 5000, 4)}
        for name, level in (("mercado", 0.028), ("libre", 0.024), ("estado", 0.035))
        for term in (1, 30)
    ]
    sheets = ("Activos", "Flujos de activos", "Pasivos", "Tipos a plazo", "Posiciones")
    return {"General": general, "Grupos": [group], "Curvas": curves} | {x: [] for x in sheets}


def _add_asset(book, draw):
    """A bond, perhaps with a swap that brings its redemption forward. Gives the future flows."""
    today, nominal = day_of(book), 10_000 * draw.randint(20, 90)
    years, coupon = draw.randint(2, 20), draw.choice([0.0, 0.02, 0.035, 0.05])
    rate, age = draw.uniform(0.01, 0.05), draw.randint(0, 4)
    bond = add_bond(book, nominal, years, coupon=coupon, rate=rate, age=age)
    bond["Calificación"] = draw.choice(["AAA", "AA-", "A", "Baa2", "AA/A", "A/BBB/A1", "AAA/BBB"])
    bond["Calificación de compra"] = draw.choice([bond["Calificación"], None])
    if draw.random() < 0.3:
        bond |= {"Clase": "deuda pública", "Emisor": "Reino Inventado"}
    if draw.random() < 0.3:
        bond["Importe de compra"] = round(nominal * bond["Precio de compra"] / 100, 2)
    if draw.random() < 0.3:
        bond["TIR de compra"] = round(rate, 4)
    if draw.random() < 0.3:
        list_flows(book, bond, flows_of(book, bond, bond["Fecha de compra"]))
    flows = flows_of(book, bond, today)
    if today > ORDER_OF_2007 and years > 4 and draw.random() < 0.35:
        early = round(0.8 * nominal * (1 + rate) ** -(years - 2), 2)
        swapped = [(day_of(book, 2), early), (bond["Vencimiento"], -0.8 * nominal)]
        cells = {"Fecha de compra": bond["Fecha de compra"], "Importe de compra": 0}
        cells |= {"Valor de mercado": 0, "Calificación": "AA", "Calificación de compra": "AA"}
        swap = add_lot(book, "permuta", cells)
        list_flows(book, swap, swapped)
        if draw.random() < 0.5:
            bond["Estructura"] = swap["Estructura"] = f"E{bond['Id']}"
        flows += swapped
    return flows


def add_cash(book, draw, share=0.01):
    amount = round(share * total_payments(book), 2)
    return add_lot(book, "tesorería", {"Valor de mercado": amount})


def _add_callable_bond(book, draw):
    bond = add_bond(book, 5_000, draw.randint(3, 8), coupon=0.04)
    bond["Próxima call"] = day_of(book, 2)


def add_premiums(book, draw, share=0.1):
    """Each is matched by a payment: a year later under matching, on its day otherwise."""
    if day_of(book) > ORDER_OF_2007:
        amount, later = round(share * total_payments(book) / 3, 2), group_of(book)["Método"]
        for year in (1, 2, 3):
            add_payment(book, day_of(book, year), 0, {"Primas": amount})
            add_payment(book, day_of(book, year + (later == MATCHING)), amount)


def add_equity(book, draw, years=None):
    """Shares that cover one distant payment. Gives the lot."""
    years = years or draw.randint(11, 25)
    cost, age = round(0.05 * total_payments(book), 2), max(12 - years, 1)
    cells = {"Fecha de compra": day_of(book, -age), "Importe de compra": cost}
    cells |= {"Valor de mercado": cost, "Calificación": "A", "Rentabilidad asignada": 0.03}
    cells |= {"Curva de compra": "estado", "Frecuencia de negociación": 0.95}
    covered = round(0.99 * cost * 1.03 ** (years + age), 2)
    add_payment(book, day_of(book, years), covered, {"Cubierto con RV": covered})
    # So that the distant payments are worth more than the shares on the State's curve too.
    add_bond(book, 0.5 * covered, 24)
    add_payment(book, day_of(book, 24), 0.49 * covered)
    group_of(book).update({"RV inicial": cost, "Provisión inicial": 10 * cost})
    return add_lot(book, "renta variable", cells)


def _add_equity(book, draw):
    if day_of(book) > ORDER_OF_2007:
        add_equity(book, draw)


def _reduce(book, draw):
    group_of(book)["Reducción"] = "saldo final"


def insure_forward_rate(book, draw, rate=0.03):
    row = {"Grupo": "G", "Desde": day_of(book), "Hasta": day_of(book, 8), "Tipo": rate}
    book["Tipos a plazo"] = [row | {"Contrato": "permuta", "Referencia": "IRS 1"}]


def _allow_surrender(book, draw):
    group_of(book)["Valor de rescate"] = round(0.2 * total_payments(book), 2)


def _name_policyholder(book, draw):
    group_of(book)["Tomador"] = POLICYHOLDER


def list_custody(book, draw):
    book["Posiciones"] = [{"ISIN": x["ISIN"], "Nominal": x["Nominal"]} for x in bonds_of(book)]


def _list_past_payments(book, draw):
    add_payment(book, day_of(book, months=-1), 5_000)


def _share_profits(book, draw):
    group_of(book)["Participación en beneficios"] = True


def _state_real_return(book, draw):
    group_of(book)["Rentabilidad real"] = draw.choice([0.02, 0.045])


_FEATURES = {
    add_cash: METHODS,
    _add_callable_bond: METHODS,
    add_premiums: METHODS,
    _add_equity: [DURATION],
    _reduce: [MATCHING],
    insure_forward_rate: [MATCHING],
    _allow_surrender: METHODS,
    _name_policyholder: IMMUNISED,
    list_custody: METHODS,
    _list_past_payments: METHODS,
    _share_profits: METHODS,
    _state_real_return: CEILINGS,
}


def rebook(book, draw):
    """The rate, the provision or both, or for an immunised group perhaps neither."""
    group = group_of(book)
    group |= {"Tipo aplicado": None, "Provisión contabilizada": None}
    figures = judged(book).figures
    choice = draw.randrange(4 if group["Método"] in IMMUNISED else 3)
    if choice in (0, 1) and figures.max_rate is not None:
        group["Tipo aplicado"] = round(figures.max_rate - 0.0002, 5)
    if choice in (1, 2) and figures.provision is not None:
        group["Provisión contabilizada"] = round(1.002 * figures.provision, 2)
