"""One policy at a time and one month at a time, with nothing of the product's.

A month is numbered 12 x year + month - 1. Tables are rows of the sheet, by name and age.
"""

from datetime import timedelta
from math import exp, log

WITHIN_AGE = {
    "uniforme": lambda q, s: 1 - s * q,
    "fuerza constante": lambda q, s: (1 - q) ** s,
    "Balducci": lambda q, s: (1 - q) / (1 - (1 - s) * q) if s else 1,
}
CAUSES = {
    "Tabla": "Capital fallecimiento",
    "Tabla invalidez": "Capital invalidez",
    "Tabla rescate": "Valor de rescate",
}


def month(day, blank=None):
    return 12 * day.year + day.month - 1 if day else blank


def lasts_the_month(table, birth, number, assumption):
    age, months = divmod(number - 1 - month(birth), 12)
    if age not in table:
        return 1.0
    row = table[age]
    q = row["qx"] * exp(-row.get("Lambda", 0) * (birth.year + age - row.get("Año base", 0)))
    before, after = (WITHIN_AGE[assumption](q, x / 12) for x in (months, months + 1))
    return after / before if before else 0.0


def is_due(number, first, times):
    return number >= month(first) and (number - month(first)) % (12 // times) == 0


def flows(policy, tables, today, assumption):
    """Benefits, expenses and premiums, by month."""
    get, first = policy.get, month(today + timedelta(1))
    end = month(get("Vencimiento"), month(today) + 12 * 131)
    causes = {capital: tables[get(name)] for name, capital in CAUSES.items() if get(name)}
    in_force, dead, second, found = 1.0, 0.0, float(bool(get("Reversión"))), {}
    for number in range(month(today), end + 1):
        if not (in_force or second):
            break
        benefits = premium = 0.0
        if number > month(today):
            lasting = {
                capital: lasts_the_month(table, policy["Nacimiento"], number, assumption)
                for capital, table in causes.items()
            }
            # A certain exit has an infinite force, and so takes all of that month's.
            forces = {capital: -log(p) if p else 1e300 for capital, p in lasting.items()}
            before, total = in_force, sum(forces.values())
            in_force *= exp(-total)
            for capital, force in forces.items():
                exits = (before - in_force) * force / total if total else 0.0
                benefits += exits * get(capital, 0)
                dead += exits if capital == "Capital fallecimiento" else 0.0
            if second:
                table = tables[get("Tabla 2", policy["Tabla"])]
                second *= lasts_the_month(table, policy["Nacimiento 2"], number, assumption)
        if get("Renta anual") and is_due(number, policy["Primer pago"], policy["Pagos al año"]):
            growth = (1 + get("Crecimiento", 0)) ** (number // 12 - first // 12)
            paid = in_force + get("Reversión", 0) * dead * second
            benefits += policy["Renta anual"] / policy["Pagos al año"] * growth * paid
        if number == end:
            benefits += get("Capital supervivencia", 0) * in_force
        paying = get("Prima anual") and number <= month(get("Última prima"), end - 1)
        if paying and is_due(number, policy["Próxima prima"], policy["Primas al año"]):
            premium = policy["Prima anual"] / policy["Primas al año"] * in_force
        if number >= first:
            expenses = benefits * get("Gastos prestación", 0) + premium * get("Gastos prima", 0)
            found[number] = (benefits, expenses, premium)
    return found
