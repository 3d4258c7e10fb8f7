"""Forms drawn at random and combined: each book must be read as the clean one is."""

from random import Random

import pytest

from compliance.inputs.sheets.schema import sheets
from tests.inputs.forms import (
    DATES,
    MONEY,
    RATES,
    clean_book,
    clean_values,
    read,
    rewritten,
    saved,
    values_of,
)
from tests.inputs.test_forms_cells import DATE_FORMS, NUMBER_FORMS, RATE_FORMS
from tests.inputs.test_forms_layout import GENERAL_LAYOUTS, wide_rows

SCHEMA = {sheet.name: sheet for sheet in sheets().values()}


def renamed(random, entry):
    return random.choice([str, str.upper, str.lower, " {} ".format])(
        random.choice([entry.name, *entry.also])
    )


def total_row(rows):
    header, *data = rows
    sums = [
        sum(row[at] or 0 for row in data) if x in MONEY else None for at, x in enumerate(header)
    ]
    return ["Total", *sums[1:]]


def odd_table(random, name, rows):
    count = len(rows)
    if name != "Curvas" and random.random() < 0.4:
        rows.append(total_row(rows))
    for columns, forms in ((MONEY, NUMBER_FORMS), (RATES, RATE_FORMS), (DATES, DATE_FORMS)):
        for column in columns:
            if random.random() < 0.7:
                rewritten({name: rows}, [column], random.choice(list(forms.values()))[0])
    by_name = {column.name: column for column in SCHEMA[name].columns.values()}
    rows[0] = [renamed(random, by_name[each]) for each in rows[0]]
    if random.random() < 0.4:
        rows = [[*row, "Revisado" if at else "Observaciones"] for at, row in enumerate(rows)]
    order = random.sample(range(len(rows[0])), len(rows[0]))
    rows = [[row[at] for at in order] for row in rows]
    if random.random() < 0.3:
        rows.insert(random.randrange(2, count), rows[0])
    return rows


def with_margins(random, rows):
    rows = [each for row in rows for each in [row, []][: 1 + (random.random() < 0.2)]]
    left = [None] * random.randrange(3)
    above = random.choice([[], [["Informe a 31/12/2023"]], [["Ejemplo Vida"], [], ["Cierre"], []]])
    return [*above, *(left + row for row in rows)]


@pytest.mark.parametrize("seed", range(100))
def test_combined_forms(seed):
    random, book = Random(seed), clean_book()
    for name, rows in book.items():
        if name == "General":
            book[name] = random.choice([rows, *GENERAL_LAYOUTS.values()])
        elif name == "Pasivos" and random.random() < 0.25:
            book[name] = wide_rows()
        else:
            book[name] = odd_table(random, name, rows)
    names = random.sample(list(book), len(book))
    odd = {renamed(random, SCHEMA[name]): with_margins(random, book[name]) for name in names}
    hidden = [(random.choice(list(odd)), random.randrange(1, 6))]
    assert values_of(read(saved(odd, hidden=hidden))) == clean_values()
