import re

import pytest

from compliance import check
from tests.books import changed, check_book, small_book
from tests.conftest import ROOT
from tests.outputs.dossier.pdfs import attachments


def diff(inmuniza, tmp_path, old, new):
    for name, book in (("old", old), ("new", new)):
        (tmp_path / name).write_bytes(check_book(book).to_json())
    code, out, _ = inmuniza("diff", tmp_path / "old", tmp_path / "new", "--lang", "en")
    assert code == 0
    return re.sub(" {2,}", " | ", out)


def test_a_downgrade_changes_the_factor_rate_and_provision(inmuniza, tmp_path):
    out = diff(
        inmuniza, tmp_path, small_book(), changed(small_book(), "Activos", Calificación="BBB")
    )
    assert "Lot a: rating | AA | BBB" in out
    assert "Lot a: factor | 95% | 89%" in out
    # 4% x 0.95 and x 0.89; 40 / 1.0356 + 1040 / 1.0356**2 = 1008.35.
    assert "Maximum rate | 3.8000% | 3.5600% | -0.2400%" in out
    assert "Provision | €1,003.78 | €1,008.35 | +€4.57" in out


def test_lots_groups_verdicts_and_margins(inmuniza, tmp_path):
    new = changed(small_book(), "Activos", Id="b", Nominal=990)
    new["Grupos"].append(new["Grupos"][0] | {"Grupo": "H"})
    out = diff(inmuniza, tmp_path, small_book(), new)
    assert "Verdict | Compliant | Non-compliant" in out
    assert "Lots in: b\nLots out: a" in out
    assert re.search(r"Margin: Saldo final \| €0.00 \| -€10.8\d", out)
    assert "Verdict | (absent) | Incomplete" in out


def test_no_change_is_said(inmuniza, tmp_path):
    assert "No verdict, figure" in diff(inmuniza, tmp_path, small_book(), small_book())


def test_dossiers_are_compared_and_other_files_refused(inmuniza):
    stored = ROOT / "tests" / "stored" / "dossier-format-1.pdf"
    assert inmuniza("diff", stored, stored)[0] == 0
    code, _, errors = inmuniza("diff", stored, ROOT / "README.md")
    assert code == 2
    assert "no es ni contiene un resultado" in errors


def doubtful(*explanations):
    """A typed yield of 6% on a bond priced at 4%."""
    rows = [{"Grupo": "G", "Duda": "data.yield", "Texto": text} for text in explanations]
    return changed(small_book(Aclaraciones=rows), "Activos", TIR_de_compra=0.06)


@pytest.mark.parametrize(
    ("old", "new", "line"),
    [
        (small_book(), doubtful(), "Doubts: TIR de compra | None | Open: 1"),
        (doubtful(), doubtful("Errata"), "Doubts: TIR de compra | Open: 1 | Explained: 1"),
        (doubtful("Errata"), small_book(), "Doubts: TIR de compra | Explained: 1 | None"),
        (doubtful("Errata"), doubtful("Canje"), "Explanation: TIR de compra | Errata | Canje"),
    ],
)
def test_doubts_are_opened_explained_and_closed(inmuniza, tmp_path, old, new, line):
    lines = diff(inmuniza, tmp_path, old, new).splitlines()
    assert [x.rstrip(" |") for x in lines if "TIR de compra" in x] == [line]


def test_checks_added_since_that_pass_are_no_change(inmuniza, tmp_path):
    old = ROOT / "tests" / "stored" / "dossier-0.1.0.pdf"
    (tmp_path / "b.xlsx").write_bytes(attachments(old.read_bytes())["entrada.xlsx"])
    (tmp_path / "new").write_bytes(check(tmp_path / "b.xlsx").to_json())
    assert "No cambia ningún resultado" in inmuniza("diff", old, tmp_path / "new")[1]


def test_a_simulation_is_marked(inmuniza, tmp_path):
    proposal = changed(small_book(), "General", Simulación="propuesta")
    before, now, _ = diff(inmuniza, tmp_path, small_book(), proposal).splitlines()
    assert ("simulation" in before, "simulation" in now) == (False, True)
