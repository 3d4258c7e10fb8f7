"""Ways of naming and laying out the sheets that must give the clean book's figures."""

import re
from datetime import date
from io import BytesIO
from zipfile import ZipFile

import pytest

from compliance.inputs.sheets.names import heading_of, sheet_key
from compliance.inputs.sheets.schema import sheets, word_lists
from compliance.portfolio.vocabulary import fold
from tests.inputs.forms import assert_clean, clean_book, edited, noticed, saved, spanish

TODAY = date(2023, 12, 31)
BENEFITS = {"1": 30_000.5 + 1_100_000, "RENTAS": 25_000 + 900_000.25}
ALL_BENEFITS = sum(BENEFITS.values())


def each_sheet(change):
    return {name: change(rows) for name, rows in clean_book().items()}


def test_the_clean_book_needs_no_interpretation():
    assert assert_clean(clean_book()).interpretations == []
    assert noticed(clean_book()) == []


def test_every_synonym_has_one_meaning():
    for key, sheet in sheets().items():
        assert {sheet_key(name) for name in (sheet.name, *sheet.also)} == {key}
        for field, column in sheet.columns.items():
            assert {heading_of(sheet, x).field for x in (column.name, *column.also)} == {field}
    for words in word_lists().values():
        keys = [x for word, also in words.items() for x in set(map(fold, (word, *also)))]
        assert len(keys) == len(set(keys))


def test_case_accents_and_spacing():
    def shout(name):
        return " " + name.upper().translate(str.maketrans("ÁÉÍÓÚ ", "AEIOU_"))

    book = each_sheet(lambda rows: [[shout(x) for x in rows[0]], *rows[1:]])
    assert_clean({shout(name): rows for name, rows in book.items()})


def test_synonyms():
    book = edited("Activos", A1="Cartera", H1="F. vencimiento", I1="Purchase\ndate", L1="Rating")
    book["2. Liabilities"] = book.pop("Pasivos")
    result = assert_clean(book)
    assert [each.code for each in result.interpretations] == ["synonym"] * 5


def test_any_order():
    book = each_sheet(lambda rows: [row[::-1] for row in rows])
    assert_clean(dict(reversed(book.items())))


def test_a_custodians_extra_columns_and_sheets():
    names = ["Cupón corrido", "Precio de mercado", "Valor contable (miles de euros)", "Duración"]
    names += ["Fecha próximo cupón", "Subsector", "TIR de mercado", "Tipo de cambio", "Plusvalía"]
    names += ["Fecha de valoración", "Next coupon date", "Último cupón", "Fecha de operación"]
    book = clean_book() | {"Notas": [["#REF!"]]}
    for number, row in enumerate(book["Activos"]):
        row += ["#N/A"] * len(names) if number else names
    assert_clean(book, "ignored_column", "ignored_sheet")
    assert noticed(book) == [("not_read", "Notas", None)]


@pytest.mark.parametrize(
    "change",
    [
        lambda rows: [["Informe trimestral"], [], [], *rows],
        lambda rows: [[None, *row] for row in rows],
        lambda rows: [each for row in rows for each in (row, [], [" "])],
    ],
    ids=["title", "blank first column", "blank rows"],
)
def test_margins(change):
    assert_clean(each_sheet(change))


@pytest.mark.parametrize(
    "above",
    [[["Fecha"]], [["Grupo:", "Todos", "Fecha:", TODAY], ["Flujos probables"]], [["Gastos"]]],
    ids=str,
)
def test_a_title_that_is_a_columns_name(above):
    book = clean_book()
    book["Pasivos"] = [*above, *([None, *row] for row in book["Pasivos"])]
    assert_clean(book)


def test_a_merged_band_and_headings_merged_over_two_rows():
    book = clean_book()
    book["Pasivos"][:1] = [["Grupo", "Fecha", "Flujos"], [None, None, *book["Pasivos"][0][2:]]]
    assert_clean(saved(book, merged=[("Pasivos", x) for x in ("A1:A2", "B1:B2", "C1:E1")]))


@pytest.mark.parametrize("code", ["1", 1])
def test_a_group_merged_over_its_rows(code):
    merged = [("Pasivos", "A2:A3"), ("Pasivos", "A4:A5")]
    assert_clean(saved(edited("Pasivos", A2=code), merged=merged))


def test_a_repeated_header_and_a_note():
    book = clean_book()
    book["Pasivos"][3:3] = [[], book["Pasivos"][0]]
    book["Pasivos"] += [["Fuente: modelo actuarial"], ["(1) Sin rescates"]]
    assert_clean(book, "repeated_header", "note_row")


def subtotal(group, label="Total {}"):
    return [label.format(group), None, BENEFITS[group]]


@pytest.mark.parametrize(
    "rows",
    [
        {5: [["Total", None, ALL_BENEFITS, 1560.75, 2000.5]]},
        {5: [[None, "TOTAL:", spanish(ALL_BENEFITS), "-"]]},
        {5: [["Suma", None, round(ALL_BENEFITS), "1.561"]]},
        {1: [["Total general", None, ALL_BENEFITS]]},
        {5: [subtotal("RENTAS"), ["Total general", None, ALL_BENEFITS]], 3: [subtotal("1")]},
        {5: [subtotal("RENTAS", "{} Total")], 3: [["1", "Subtotal", BENEFITS["1"]]]},
        {3: [subtotal("RENTAS")], 1: [subtotal("1")]},
        {5: [subtotal("1"), subtotal("RENTAS")]},
    ],
    ids=["last", "text", "rounded", "first", "sub", "pivot", "heading each", "groups at the foot"],
)
def test_totals(rows):
    book = clean_book()
    for at, inserted in rows.items():
        book["Pasivos"][at:at] = inserted
    assert_clean(book, "total_rows")


def test_a_total_of_lots_among_which_an_issuer_is_called_total():
    assert_clean(edited("Activos", D6="Total", E6=2_600_000, F6=0.03), "total_rows")


def test_hidden_rows_are_counted_with_a_notice():
    result = assert_clean(saved(clean_book(), hidden=[("Pasivos", 3)]))
    (notice,) = (each for each in result.notices if each.code == "hidden_rows")
    assert [(each.sheet, each.row) for each in notice.cells] == [("Pasivos", 3)]


def test_a_wrong_declared_size():
    source, target, count = ZipFile(BytesIO(saved(clean_book()))), BytesIO(), 0
    with ZipFile(target, "w") as archive:
        for name in source.namelist():
            part, found = re.subn(rb'(<dimension ref=")[^"]*', rb"\1A1:B2", source.read(name))
            archive.writestr(name, part)
            count += found
    assert count == len(clean_book())
    assert_clean(target.getvalue())


FIELDS = clean_book()["General"][1:]
GENERAL_LAYOUTS = {
    "no titles": FIELDS,
    "colons": [[f"{label}:", value] for label, value in FIELDS],
    "across": [list(each) for each in zip(*FIELDS, strict=True)],
    "a gap": [[label, None, value] for label, value in FIELDS],
    "help between": [["Campo", "Ayuda", "Valor"], *([x, "Texto", y] for x, y in FIELDS)],
    "help after": [[label, value, label] for label, value in FIELDS],
    "two blocks": [FIELDS[0] + FIELDS[2], FIELDS[1] + FIELDS[3]],
    "one aside": [FIELDS[0], [*FIELDS[1], None, *FIELDS[3]], FIELDS[2]],
    "one line": [[cell for pair in FIELDS for cell in pair]],
    "sections": [["Identificación"], *FIELDS[:2], [], ["Hipótesis"], *FIELDS[2:]],
}


@pytest.mark.parametrize("name", GENERAL_LAYOUTS)
def test_general(name):
    assert_clean(clean_book() | {"General": GENERAL_LAYOUTS[name]})


def test_an_unknown_field_of_general_is_recorded():
    assert_clean(clean_book() | {"General": [["CIF", "A1"], *FIELDS]}, "ignored_column")


def wide_rows():
    return [
        ["Fecha", 1, "1 Gastos", "RENTAS", "Primas - RENTAS"],
        [date(2024, 12, 31), 30_000.5, 1250, 25_000, 2000.5],
        [date(2027, 6, 30), 1_100_000, 310.75, None, None],
        [date(2032, 2, 29), "-", 0, "900.000,25 €", None],
    ]


def test_wide_liabilities():
    assert_clean(clean_book() | {"Pasivos": wide_rows()}, "wide")


def test_wide_liabilities_with_a_title_totals_and_a_counter():
    rows = [
        [count or "Periodo", *row, (0, 56_250.5, 1_100_310.75, 900_000.25)[count] or "Total"]
        for count, row in enumerate(wide_rows())
    ]
    total = [None, "Total", BENEFITS["1"], None, BENEFITS["RENTAS"]]
    book = clean_book() | {"Pasivos": [["Flujos probables"], [], *rows, total]}
    assert_clean(book, "wide", "total_rows", "ignored_column")
    assert noticed(book) == [("not_read", "Pasivos", "A3")]
