import re

from tests.books import changed, check_book, small_book
from tests.conftest import ROOT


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
