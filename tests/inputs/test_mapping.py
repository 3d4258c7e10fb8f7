import pytest

import compliance
from compliance.engine.run import run
from compliance.inputs.files import read_inputs
from tests.books import check_book, small_book, write_book
from tests.conftest import needs_pango
from tests.outputs.dossier.pdfs import attachments, pdf_of, verified

MAPPING = """\
hojas:
  Cartera RF: Activos
  Pasivo: ignorar
columnas:
  Activos:
    Ref. interna: Id
    Epígrafe: Clase
    Interés: Cupón (%)
    Nominal vivo: Nominal
    Proxima cal: ignorar
valores:
  Clase:
    01: renta fija
  Grupo:
    NO: G
"""


def export():
    """`Nominal` is a decoy, and the code `01` has been saved as the number 1."""
    book = small_book()
    (lot,) = book.pop("Activos")
    own = {"Ref. interna": lot.pop("Id"), "Epígrafe": 1, "Interés": 4, "Nominal vivo": 1000}
    del lot["Clase"], lot["Cupón"]
    lot |= own | {"Grupo": "NO", "Nominal": 5, "Proxima cal": "x"}
    return book | {"Cartera RF": [lot], "Pasivo": [{"Nota": "antiguo"}]}


@pytest.fixture
def files(tmp_path):
    def written(mapping=MAPPING, encoding="utf-8"):
        (tmp_path / "m.yaml").write_text(mapping, encoding=encoding)
        return write_book(tmp_path / "e.xlsx", export()), tmp_path / "m.yaml"

    return written


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16"])
def test_an_insurers_export_gives_the_clean_result(files, encoding):
    book, mapping = files(encoding=encoding)
    result = compliance.check(book, mapping=mapping, lang="en")
    assert result.groups["G"].figures == check_book(small_book()).groups["G"].figures
    recorded = " ".join(each.message for each in result.interpretations)
    for expected in (
        "“Cartera RF” was read as “Activos”",
        "“1” was read as “renta fija”",
        "“Nominal” was not read",
    ):
        assert expected in recorded


@needs_pango
def test_the_dossier_carries_the_mapping_and_verifies(files):
    book, mapping = files()
    pdf = pdf_of(run(read_inputs(book, mapping=mapping)))
    assert attachments(pdf)["correspondencias.yaml"] == mapping.read_bytes()
    assert verified(pdf, book.read_bytes())[0] == ""


@pytest.mark.parametrize(
    ("mapping", "code", "line"),
    [
        ("hojas:\n  Cartera RF: Actibos\n", "mapped_to_unknown", 2),
        ("hojaz:\n  a: Activos\n", "mapped_to_unknown", 1),
        ("columnas:\n  Activos:\n    Id: Ref. interna\n", "mapped_to_unknown", 3),
        ("clases:\n  01: bonos raros\n", "mapped_to_unknown", 2),
        ("valores:\n  Nominal:\n    a: b\n", "mapped_to_unknown", 2),
        ("clases:\n  A: otro\n  a: renta fija\n", "mapped_twice", 3),
        ("hojas:\n  - Activos\n", "bad_mapping", 2),
        ("hojas:\n\ta: b\n", "bad_mapping", 2),
        ("hojas:\n  a:\n", "bad_mapping", 2),
    ],
)
def test_a_faulty_mapping_is_refused_at_its_line(files, mapping, code, line):
    book, path = files(mapping)
    with pytest.raises(compliance.InputError) as caught:
        compliance.check(book, mapping=path)
    assert [(x.code, x.sheet, x.row) for x in caught.value.problems] == [(code, "m.yaml", line)]


def test_the_command_takes_it(inmuniza, files, tmp_path):
    book, mapping = files()
    command = ("check", book, "--out", tmp_path, "--format", "json")
    assert (inmuniza(*command)[0], inmuniza(*command, "--map", mapping)[0]) == (2, 0)
