"""A folder or a zip of CSVs."""

import codecs
import csv
import os
import unicodedata
from io import StringIO

import pytest

import compliance
from compliance.errors import Refusal
from compliance.inputs.formats.opening import Document
from tests.inputs.formats import csv_zip, grids, opened, refused, small_cells, unzipped, zipped

TABLE = [
    ["Cartera, a cierre, en euros", "", "", ""],
    ["", "", "", ""],
    ["Grupo", "Id", "Descripción", "Cupón"],
    ["G", "a", 'Bono "ñ"; 5 €,\tsénior', "3,5 %"],
    ["G", "b", "dos\nlíneas", ""],
]
ENCODINGS = [
    ("utf-8", b"", None),
    ("utf-8", codecs.BOM_UTF8, None),
    ("utf-16-le", codecs.BOM_UTF16_LE, None),
    ("utf-16-be", codecs.BOM_UTF16_BE, None),
    ("utf-16-le", b"", "UTF-16LE"),
    ("utf-16-be", b"", "UTF-16BE"),
    ("cp1252", b"", "Windows-1252"),
]
LIABILITIES = "Grupo,Fecha,Prestaciones,Gastos\n"


def read(content, sheet="Activos"):
    return grids(zipped({f"{sheet}.csv": content}))[sheet]


@pytest.mark.parametrize(("encoding", "mark", "guessed"), ENCODINGS)
@pytest.mark.parametrize("separator", ";,\t")
def test_every_dialect_gives_the_same_cells(encoding, mark, guessed, separator):
    text = StringIO()
    csv.writer(text, delimiter=separator).writerows(TABLE)
    for ending in ("\r\n", "\n", "\r"):
        for first in ("", f"sep={separator}\r\n"):
            written = (first + text.getvalue()).replace("\r\n", ending)
            grid = read(mark + written.encode(encoding))
            assert (grid.rows, grid.guessed_encoding) == (TABLE, guessed)


def test_ragged_rows_are_squared():
    text = "Cartera, a cierre, en euros\n\nGrupo;Id;Cupón\nG;a\nG;b;3,5;;\n;;\n"
    assert read(text).rows[2:] == [["Grupo", "Id", "Cupón"], ["G", "a", ""], ["G", "b", "3,5"]]


def test_unknown_names_still_tell_the_separator():
    rows = read("Pagos, 2026\nCART;DIA;IMP\nG;30/06/2027;40,5\n", "PAGOS_V2").rows
    assert rows[2] == ["G", "30/06/2027", "40,5"]


def test_general_may_have_commas_and_notes():
    rows = read("Entidad;Vida, Pensiones, S.A.\nTipo máximo;1,5;nota\n", "General").rows
    assert rows == [["Entidad", "Vida, Pensiones, S.A.", ""], ["Tipo máximo", "1,5", "nota"]]


@pytest.mark.parametrize(
    ("sheet", "content", "problems"),
    [
        ("Pasivos", LIABILITIES + "G,2027-06-30,40,5,1\n", [("extra_fields", "C2")]),
        ("Pasivos", LIABILITIES + "G,2027-06-30,1.040,50,\n", [("extra_fields", "C2")]),
        (
            "Pasivos",
            "Fecha,G\n2027-06-30,1,5\n\n2028-06-30,1,234.5",
            [("extra_fields", "B2"), ("extra_fields", "B4")],
        ),
        ("General", "Campo,Valor\nEntidad,X\nTipo máximo,1,5 %\n", [("extra_fields", "B3")]),
        ("General", "Entidad,X\nTipo máximo,1,5\n", [("extra_fields", "B2")]),
        ("Grupos", "Grupo;Tomador;Nombre\nG;Una;Otra;\n", [("extra_fields", "B2")]),
        ("PAGOS_V2", "CART,DIA,IMP\nG,2027-06-30,40,5\n", [("extra_fields", "C2")]),
        ("Activos", "Grupo;Id\nG;a;b\n", [("extra_fields", "C2")]),
        ("Activos", 'Grupo;Id\nG;a\nG;"b\nG;c\n', [("open_quote", 3)]),
        ("Activos", 'Grupo;Id\nG;"a\nG;"b"\n', [("open_quote", 2)]),
        ("Activos", 'Grupo;Id\nG;"a\nG;b"\n', [("open_quote", "B2")]),
        ("Activos", "Grupo;Cupón\n".encode() + "Año;1\n".encode("cp1252"), [("bad_encoding", 2)]),
        ("Activos", b"Grupo;Id\nG;a\nG;\x81\n", [("bad_encoding", 3)]),
        ("Activos", b"Grupo;Id\nG;a\x00\n", [("bad_encoding", 2)]),
        ("Activos", "Grupo;Id\nG;a".encode("utf-16")[:-1], [("bad_encoding", 2)]),
    ],
)
def test_nothing_doubtful_is_guessed(sheet, content, problems):
    assert refused(zipped({f"{sheet}.csv": content})) == problems


def test_stray_files_are_left_out():
    names = ["d/Grupos.CSV", "d/Pasivos.txt", "d/notas.csv", "d/LEEME.txt", "d/._Activos.csv"]
    names += ["__MACOSX/d/._Grupos.CSV", "d/Grupos.xlsx", "d/.DS_Store", "otro.csv"]
    assert opened(zipped(dict.fromkeys(names, "x"))).sheet_names == ["Grupos", "Pasivos", "notas"]


@pytest.mark.parametrize(
    "written", ["Pólizas".encode("cp850"), unicodedata.normalize("NFD", "Pólizas").encode()]
)
def test_names_in_a_zip_need_not_state_their_encoding(written):
    blank = "x" * len(written)
    content = zipped({"Grupos.csv": "", f"{blank}.csv": ""}).replace(blank.encode(), written)
    assert opened(content).sheet_names == ["Grupos", "Pólizas"]


@pytest.mark.parametrize(
    ("other", "code"), [("viejo/Pasivos.csv", "scattered_csv"), ("Pasivos.xlsx", "sheet_not_csv")]
)
def test_a_sheet_is_never_quietly_left_out(other, code):
    assert refused(zipped({"Grupos.csv": "", other: ""})) == [(code, None)]


def test_a_book_can_be_packed_again_without_its_unread_files():
    book = opened(zipped({"d/Grupos.csv": "a", "d/DNI.csv": "b", "d/foto.png": "c"}))
    assert unzipped(book.keeping(["Grupos"])) == {"DNI.csv": b"", "Grupos.csv": b"a"}


@pytest.fixture
def folder(tmp_path):
    path = tmp_path / "cartera"
    path.mkdir()
    for name, content in unzipped(csv_zip(small_cells())).items():
        (path / name).write_bytes(content.decode().encode("cp1252"))
    return path


def test_a_folder_always_gives_the_same_zip(folder):
    first = Document.read(folder)
    os.utime(folder / "Grupos.csv", (0, 0))
    (folder / "notas.pdf").write_text("x")
    assert Document.read(folder) == first
    assert Document.read(folder.parent).content == first.content
    assert first.name == "cartera.zip"
    assert unzipped(first.content) == {x.name: x.read_bytes() for x in folder.glob("*.csv")}


def test_a_guessed_encoding_is_reported(folder):
    assert "se ha leído como Windows-1252" in compliance.check(folder).to_json().decode()


def test_two_files_for_one_sheet_are_refused(folder):
    (folder / "Pasivos.txt").write_bytes((folder / "Pasivos.csv").read_bytes())
    with pytest.raises(compliance.InputError) as caught:
        compliance.check(folder)
    assert [each.code for each in caught.value.problems] == ["repeated_sheet"]


def test_an_empty_folder_is_refused(tmp_path):
    with pytest.raises(Refusal) as caught:
        Document.read(tmp_path)
    assert caught.value.in_language("en").problems[0].code == "no_csv"
