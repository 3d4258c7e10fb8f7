"""Books with doubts, explanations and warnings, for the tests of what readers are shown."""

from tests.books import small_book


def doubtful_book(groups, lots=1):
    """Each lot is a 4% bond bought at par with a typed yield of 6%. Lots are `<group>-<number>`."""
    book = small_book()
    (group,), (lot,) = book["Grupos"], book["Activos"]
    book["Grupos"] = [group | {"Grupo": name} for name in groups]
    book["Activos"] = [
        lot | {"Grupo": name, "Id": f"{name}-{at}", "TIR de compra": 0.06}
        for name in groups
        for at in range(lots)
    ]
    book["Pasivos"] = [
        row | {"Grupo": name, "Prestaciones": lots * row["Prestaciones"]}
        for name in groups
        for row in book["Pasivos"]
    ]
    return book


def explained(book, group, text, lot=None):
    row = {"Grupo": group, "Duda": "data.yield", "Texto": text, "Id": lot}
    return book | {"Aclaraciones": [*book.get("Aclaraciones", []), row]}
