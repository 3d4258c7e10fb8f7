"""Several files as one portfolio: placed, joined, stacked and completed by a mapping."""

import random

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader

from compliance import InputError, check
from compliance.inputs.formats.opening import Document
from tests.books import book_bytes, check_book, small_book
from tests.conftest import needs_pango
from tests.inputs.foreign import (
    HOLDINGS,
    MAPPING,
    SECURITIES,
    checked,
    exports,
    with_column,
    written,
)


def refused(folder, files, mapping=MAPPING):
    with pytest.raises(InputError) as caught:
        checked(folder, files, mapping)
    return [(x.code, x.sheet, x.cell or x.row) for x in caught.value.problems]


def test_three_exports_and_a_mapping_give_a_verdict(tmp_path):
    result = checked(tmp_path, exports())
    group = result.groups["RENTAS"]
    assert (result.entity, result.status) == ("Ejemplo Vida", "compliant")
    lots = {name: (x.nominal, x.irr, x.issuer, x.row) for name, x in group.assets.items()}
    assert lots == {
        "L1": (600, pytest.approx(0.04), "Emisora Uno", 2),
        "L2": (400, pytest.approx(0.04), "Emisora Uno", 3),
        "L3": (2000, pytest.approx(0.03), "Emisora Dos", 4),
    }
    assert {year: x.benefits for year, x in group.yearly_flows.items()} == {
        "2024": 2100,
        "2025": 1040,
    }
    assert {"constant", "joined"} <= {each.code for each in result.interpretations}


@pytest.mark.parametrize("seed", range(6))
def test_however_a_book_is_dealt_into_files_its_figures_stay(tmp_path, seed):
    chance, book = random.Random(seed), small_book()
    first = book["Activos"][0] | {"Nominal": 250, "Frecuencia": 1}
    book["Activos"] = [
        first | {"Id": name, "Nominal": 250 + at, "Cupón": 0.04 + at / 1000}
        for at, name in enumerate("abcd")
    ]
    moved = chance.sample([x for x in first if x not in ("Grupo", "Id")], chance.randint(1, 8))
    details = [{x: lot[x] for x in ("Id", *moved)} for lot in book["Activos"]]
    own = [{x: y for x, y in lot.items() if x not in moved} for lot in book["Activos"]]
    cut = chance.randint(1, 3)
    parts = [
        {"General": book["General"], "Grupos": book["Grupos"]},
        {"Activos": own[:cut]},
        {"Activos": own[cut:]},
        {"Activos": chance.sample(details, 4)},
        *({"Pasivos": [row]} for row in book["Pasivos"]),
    ]
    files = {f"{chance.random():.5f}.xlsx": book_bytes(each) for each in parts}
    found, whole = (x.groups["G"] for x in (checked(tmp_path, files, None), check_book(book)))
    assert found.status == whole.status == "compliant"
    assert found.figures.provision == pytest.approx(whole.figures.provision, abs=1e-8)
    assert {x: y.irr for x, y in found.assets.items()} == pytest.approx(
        {"a": 0.04, "b": 0.041, "c": 0.042, "d": 0.043}
    )


@pytest.mark.parametrize(
    ("heading", "cells"),
    [
        ("Coupon Type", ("FIXED", "FLOATING", "")),
        ("Callable", ("N", "Y", "")),
        ("Market Ccy", ("EUR", "USD", "")),
    ],
)
def test_an_unread_column_of_the_joined_file_is_a_doubt_at_its_own_cell(tmp_path, heading, cells):
    group = checked(tmp_path, exports(securities=with_column(SECURITIES, heading, *cells))).groups[
        "RENTAS"
    ]
    (doubt,) = group.checks["data.unread"].missing
    assert group.status == "incomplete"
    assert [(x.sheet, x.cell) for x in doubt.cells] == [("valores.csv", "G3")]


def test_what_concerns_a_security_that_nobody_holds_is_no_doubt(tmp_path):
    securities = with_column(SECURITIES, "Coupon Type", "FIXED", "FIXED", "FLOATING")
    assert checked(tmp_path, exports(securities=securities)).status == "compliant"


def test_a_market_value_is_shared_out_by_nominal(tmp_path):
    securities = with_column(SECURITIES, "Nominal", "1250", "2000", "1")
    securities = with_column(securities, "Market value", "1275", "2010", "1")
    group = checked(tmp_path, exports(securities=securities)).groups["RENTAS"]
    # 1,275 / 1,250 is 1.02 for each euro of the first bond, of which 250 are in no group.
    assert [x.market_value for x in group.assets.values()] == pytest.approx([612, 408, 2010])


HELD, LISTED = "cartera_2023T4.csv", "valores.csv"


@pytest.mark.parametrize(
    ("files", "problem"),
    [
        (
            exports(securities=SECURITIES.replace("2024-12-31", "soon")),
            ("not_a_date", LISTED, "D3"),
        ),
        (
            exports(securities=SECURITIES.replace("2024-12-31", "2020-12-31")),
            ("matures_before_purchase", LISTED, "D3"),
        ),
        (
            exports(holdings=with_column(HOLDINGS, "Cupón", "4", "4", "3,5")),
            ("files_disagree", HELD, "H4"),
        ),
        (
            exports(
                holdings=with_column(HOLDINGS, "Frecuencia", "", "", "1"),
                securities=with_column(SECURITIES, "Frequency", "1", "2", "1"),
            ),
            ("files_disagree", HELD, "H4"),
        ),
        (
            exports(securities=SECURITIES + "ES0000000028,Otra,5.0,2024-12-31,AA,EUR\n"),
            ("joins_several", HELD, "B4"),
        ),
        (
            exports(securities=with_column(SECURITIES, "Market value", "1000", "2000", "1")),
            ("shared_amount", LISTED, "G2"),
        ),
        (
            exports(securities=with_column(SECURITIES, "Nominal", "999", "2000", "1")),
            ("lots_exceed_holding", LISTED, "G2"),
        ),
        (exports(securities=SECURITIES.replace("ES", "FR")), ("joins_nothing", LISTED, None)),
        (
            exports(holdings=with_column(HOLDINGS, "Grupo", "A", "A", "A")),
            ("given_twice", "Correspondencias", 23),
        ),
        (exports() | {"otro.csv": "x;y\n1;2\n"}, ("unplaced_file", "otro.csv", None)),
        (exports() | {"copia.csv": HOLDINGS}, ("repeated_file", None, None)),
    ],
    ids=lambda each: each[0] if isinstance(each, tuple) else "",
)
def test_a_fault_is_named_in_the_file_that_has_it(tmp_path, files, problem):
    assert problem in refused(tmp_path, files)


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ("Fecha de valoración: 2023-12-31", "Fecha de valoración:", "unanswered"),
        ("Valor de rescate: 0", "Valor de rescate:", "unanswered"),
        ("Valor de rescate: 0", "Valor de rescate: poco", "not_a_number"),
        ("Método: casamiento", "Método: ninguno", "unknown_word"),
        ("Valor de rescate: 0", "Rescatito: 0", "mapped_to_unknown"),
    ],
)
def test_a_fault_in_the_mapping_is_named_at_its_line(tmp_path, old, new, code):
    line = MAPPING[: MAPPING.index(old)].count("\n") + 1
    assert (code, line) in [
        (x[0], x[2]) for x in refused(tmp_path, exports(), MAPPING.replace(old, new))
    ]


def test_a_constant_amount_is_refused(tmp_path):
    mapping = MAPPING.replace("      Grupo: RENTAS\n", "      Nominal: 5\n", 1)
    assert [x[0] for x in refused(tmp_path, exports(), mapping)] == ["mapped_to_unknown"]


def test_a_lot_that_the_other_file_lacks_is_never_a_pass(tmp_path):
    result = checked(
        tmp_path, exports(securities=SECURITIES.replace("ES0000000028", "ES0000000044"))
    )
    assert result.status != "compliant"
    assert "lots_not_joined" in [each.code for each in result.notices]


def test_the_same_lots_in_two_files_count_once(tmp_path):
    book = small_book()
    files = {"libro.xlsx": book_bytes(book), "otra.xlsx": book_bytes({"Activos": book["Activos"]})}
    assert [x.nominal for x in checked(tmp_path, files, None).groups["G"].assets.values()] == [1000]


@pytest.mark.parametrize(("nominal", "status"), [(1000, "incomplete"), (999, "compliant")])
def test_a_lot_under_two_ids_in_two_files_is_a_doubt(tmp_path, nominal, status):
    book = small_book()
    again = {"Activos": [book["Activos"][0] | {"Id": "otro", "Nominal": nominal}]}
    book["Pasivos"] = [row | {"Prestaciones": 1.9 * row["Prestaciones"]} for row in book["Pasivos"]]
    files = {"libro.xlsx": book_bytes(book), "otra.xlsx": book_bytes(again)}
    assert checked(tmp_path, files, None).status == status


def test_one_groups_periods_may_run_across(tmp_path):
    projection = "Concepto;2024;2025\nPrestaciones;2000;1000\nGastos;100;40\n"
    flows = checked(tmp_path, exports(projection=projection)).groups["RENTAS"].yearly_flows
    assert [(x.benefits, x.expenses) for x in flows.values()] == [(2000, 100), (1000, 40)]


def test_a_mapping_completes_one_workbook_too(tmp_path):
    book = small_book()
    del book["General"]["Entidad"]
    book["Inventario"] = [{x: y for x, y in book.pop("Activos")[0].items() if x != "Grupo"}]
    mapping = (
        "general: {Entidad: Otra}\narchivos: {Inventario: {hoja: Activos, constantes: {Grupo: G}}}"
    )
    result = checked(tmp_path, {"libro.xlsx": book_bytes(book)}, mapping)
    assert (result.entity, result.status) == ("Otra", "compliant")


def test_a_blank_of_the_mapping_is_answered_by_a_file(tmp_path):
    files = {"libro.xlsx": book_bytes(small_book())}
    assert checked(tmp_path, files, "general:\n  Fecha de valoración:").status == "compliant"


def test_the_order_of_the_files_does_not_matter():
    files = [Document("b.csv", b"1"), Document("a.csv", b"2")]
    bundle = Document.of_several(files)
    assert bundle == Document.of_several(files[::-1])
    assert bundle.files() == files[::-1]


@needs_pango
def test_the_dossier_carries_every_file_and_verifies(tmp_path, inmuniza):
    paths = written(tmp_path, exports() | {"m.yaml": MAPPING})
    assert inmuniza("check", *paths[:3], "--map", paths[3], "--out", tmp_path / "out")[0] == 0
    dossier = tmp_path / "out" / "dossier.pdf"
    attached = PdfReader(dossier).attachments
    carried = Document("", attached["entrada.zip"][0]).files()
    assert {x.name: x.content.decode() for x in carried} == exports()
    assert attached["correspondencias.yaml"] == [MAPPING.encode()]
    own = [word for path in paths for word in ("--input", path)]
    assert inmuniza("verify", dossier)[0] == inmuniza("verify", dossier, *own)[0] == 0
    paths[1].write_text(SECURITIES.replace("4.0", "4.5"))
    assert inmuniza("verify", dossier, *own)[0] == 1


@needs_pango
def test_one_groups_dossier_of_several_files_verifies(tmp_path, inmuniza):
    more = {"proyeccion_gastos.csv": "Year;Outgo\n2025;0,01\n", "m.yaml": MAPPING}
    paths = written(tmp_path, exports() | more)
    inmuniza(
        "check", *paths, "--group", "RENTAS", "--out", tmp_path / "out", "--format", "pdf,xlsx"
    )
    own = [word for path in paths for word in ("--input", path)]
    code, said, _ = inmuniza("verify", tmp_path / "out" / "dossier.pdf", *own)
    assert code == 0, said


@needs_pango
def test_a_file_of_policies_stays_out_of_the_dossier(tmp_path, inmuniza):
    book = small_book(Tablas=[{"Tabla": "T", "Ley": "De Moivre", "Omega": 110}])
    book["Notas"] = [{"Quién": "secreto de la hoja"}]
    policies = (
        "Grupo;Póliza;Tabla;Sexo;Nacimiento;Renta anual;Pagos al año;Primer pago\n"
        "G;secreto-1;T;H;1950-01-01;1;1;2024-12-31\n"
    )
    paths = written(tmp_path, {"libro.xlsx": book_bytes(book), "polizas.csv": policies})
    assert inmuniza("check", *paths, "--out", tmp_path / "out")[0] != 2
    dossier = tmp_path / "out" / "dossier.pdf"
    workbook, stand_in = Document("", PdfReader(dossier).attachments["entrada.zip"][0]).files()
    assert b"secreto" not in stand_in.content
    (tmp_path / "copy.xlsx").write_bytes(workbook.content)
    assert "secreto" not in str([*load_workbook(tmp_path / "copy.xlsx")["Notas"].values])
    own = [word for path in paths for word in ("--input", path)]
    assert inmuniza("verify", dossier)[0] == inmuniza("verify", dossier, *own)[0] == 0


def test_the_other_commands_take_several_files(tmp_path, inmuniza):
    paths = written(tmp_path, exports() | {"m.yaml": MAPPING})
    assert inmuniza("check", *paths, "--format", "xlsx", "--out", tmp_path / "a")[0] == 0
    data = ("--data", tmp_path / "data")
    assert inmuniza("register", "enter", *paths, "--author", "A", *data)[0] == 0
    assert inmuniza("register", "export", 1, "--out", tmp_path / "b", *data)[0] == 0
    kept = [*(tmp_path / "b").glob("*.zip"), *(tmp_path / "b").glob("*.yaml")]
    assert check(kept) == check(paths)
    paths[2].write_text("Year;Outgo\n2024;2200\n2025;1040\n")
    repair = ("--group", "RENTAS", "--strategy", "repair", "--out", tmp_path / "c")
    assert inmuniza("optimise", *paths, *repair)[0] == 0
    assert check(tmp_path / "c" / "propuesta.xlsx").status == "compliant"


def test_the_marked_copy_has_a_sheet_for_each_table(tmp_path, inmuniza):
    files = exports(securities=SECURITIES.replace("2024-12-31", "soon")) | {"m.yaml": MAPPING}
    assert (
        inmuniza("check", *written(tmp_path, files), "--mark-errors", "--out", tmp_path / "o")[0]
        == 2
    )
    (marked,) = (tmp_path / "o").iterdir()
    assert "soon" in load_workbook(marked)["3 valores.csv"]["D3"].comment.text
