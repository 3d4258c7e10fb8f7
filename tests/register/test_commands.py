import json
import shutil
from datetime import date

import pytest

from compliance.register import recording
from compliance.register.chain import Register
from tests.books import changed, small_book, write_book
from tests.conftest import ROOT


@pytest.fixture
def register(inmuniza, tmp_path, monkeypatch):
    monkeypatch.setattr(recording, "today", lambda: date(2024, 7, 1))
    return lambda *words, lang="en": inmuniza(
        "register", *words, "--data", tmp_path / "data", "--lang", lang
    )


def workbook(folder, group="G", last_benefit=1040):
    """The bond pays 1,040 at the end, so any greater benefit fails."""
    book = changed(small_book(), "Pasivos", 1, Prestaciones=last_benefit)
    for row in (*book["Grupos"], *book["Activos"], *book["Pasivos"]):
        row["Grupo"] = group
    return write_book(folder / "libro.xlsx", book)


@pytest.mark.parametrize("group", ["<script>", "=1+1"])
def test_a_breach_from_entry_to_book(register, tmp_path, group):
    enter = ("enter", workbook(tmp_path, group, 2000), "--author", "Ana")
    code, _, errors = register(*enter, "--remedy", f"{group}= ")
    assert (code, "no remedy note" in errors) == (2, True)
    assert register(*enter, "--remedy", f"{group}=Buy", "--remedy", f"{group}=bonds")[0] == 0
    assert f"2024-06-30 · Overdue · {group}: In breach" in register("board")[1]
    assert "Remedy: Buy bonds" in register("print", "2023-Q4")[1]
    assert "rige el tipo general" in register("print", "2023-T4", lang="es")[1]
    fields = ("--group", group, "--text", "Letter 7", "--author", "Eva", "--date", "2024-06-30")
    assert register("note", "justification", *fields)[0] == 0
    assert "binds" not in register("board")[1]
    assert "2: Letter 7" in register("list")[1]


def test_a_correction_is_a_new_entry_and_the_old_one_stays(register, tmp_path):
    book = workbook(tmp_path)
    first, enter = book.read_bytes(), ("enter", book, "--author", "Ana")
    assert "corrects none" in register(*enter, "--correction", "Typo")[2]
    workbook(tmp_path, last_benefit=1000)
    assert "Entry 1 already holds" in register(*enter)[2]
    assert register(*enter, "--correction", "Typo")[0] == 0
    assert "entered in: 1. Reason: Typo" in register("print", "2023-Q4")[1]
    assert register("export", 1, "--out", tmp_path / "out")[0] == 0
    assert next((tmp_path / "out").glob("*.xlsx")).read_bytes() == first
    assert [register("backup", tmp_path / "copy")[0] for _ in range(2)] == [0, 2]
    last = register("check")[1].split()[-1]
    assert [register("check", "--hash", x)[0] for x in (last, "0" * 64, "")] == [0, 1, 2]


def test_mistakes_are_refused_and_enter_nothing(register, tmp_path):
    assert register("check")[0] == 2
    register("enter", workbook(tmp_path), "--author", "Ana")
    good = ("--group", "G", "--text", "x", "--author", "Ana", "--date", "2024-07-01")
    for wrong in (
        ("--group", "H"),
        ("--text", " "),
        ("--author", " "),
        ("--date", "2024-07-02"),
        ("--corrects", 1),
        ("--entity", "Otra"),
    ):
        assert register("note", "remedy", *good, *wrong)[0] == 2, wrong
    for words in (("note", "other", *good), ("print", "2024-Q1"), ("print", "x"), ("export", 9)):
        assert register(*words)[0] == 2, words
    assert "Entries: 1." in register("check")[1]


@pytest.mark.parametrize("mark", ["propuesta", "hipótesis", "ejemplo"])
def test_a_simulation_is_refused_until_its_mark_is_cleared(register, tmp_path, mark):
    def enter(value):
        book = changed(small_book(), "General", Simulación=value)
        return register("enter", write_book(tmp_path / "libro.xlsx", book), "--author", "Ana")

    code, _, errors = enter(mark)
    assert (code, "is a simulation" in errors, "“Simulación”" in errors) == (2, True, True)
    assert not (tmp_path / "data").exists()
    assert enter(None)[0] == 0


def test_a_register_of_the_first_format_opens_whole(register, tmp_path):
    """Never regenerate the file: it stands for the registers that users hold."""
    stored = Register(tmp_path / "data")
    stored.path.parent.mkdir()
    shutil.copy(ROOT / "tests" / "stored" / "register-format-1.sqlite", stored.path)
    last = "7f46232345e7c7c8bab07cd63285aaa070f5fb22a1ce2c02b0600a5822d6c283"
    assert register("check", "--hash", last)[0] == 0
    entries = stored.entries()
    kinds = "run remedy justification run surrender_analysis adjustment closure"
    assert [x.record.kind for x in entries] == kinds.split()
    assert json.loads(stored.document(entries[0], "result").content)["status"] == "non_compliant"
    assert "Remedy: Comprar bonos" in register("print", "2023-Q4")[1]
    # The second run is incomplete, so the breach lasts until the closure.
    assert "not cured: the group was closed on 2024-04-30" in register("board")[1]
    fields = ("--group", "G", "--text", "x", "--author", "Ana", "--date", "2024-07-01")
    assert "entry 8" in register("note", "remedy", *fields)[1]
