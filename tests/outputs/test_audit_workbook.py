"""Recalculates the audit workbook in LibreOffice, many files to a call."""

import csv
import os
import re
import shutil
import subprocess
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from io import BytesIO
from zipfile import ZipFile

import pytest
from openpyxl import load_workbook
from openpyxl.utils.datetime import to_excel

from compliance.engine.run import portfolio_of, product_rulebook, run
from compliance.errors import Refusal
from compliance.inputs.files import read_inputs
from compliance.law.regimes import catalogue
from compliance.law.rulebook.schema import is_doubt
from compliance.outputs.audit_workbook.cells import model
from compliance.outputs.audit_workbook.regimes import MEASURES
from compliance.outputs.audit_workbook.workbook import audit_workbook
from compliance.outputs.workbooks.extract import extract_bytes
from tests.books import changed, small_book, write_book
from tests.conftest import DEMO, ROOT, THOROUGH
from tests.law.test_verdicts import EXPECTED
from tests.outputs.audit_books import (
    BORN,
    EXCUSE,
    NAMES,
    awkward_book,
    duration_book,
    legal_books,
    regimes_book,
    verdict_books,
)

# By file, the groups to take from it one at a time. The others are taken whole.
CUT = {"aseguradora-2026": (0, 1)}
EXAMPLES = ("plan-2008", "ley-2012-12-31", *(["aseguradora-2026", "limites"] if THOROUGH else []))
# A doubt is taken from the product, so a workbook that turns on one adds little here.
VERDICTS = [name for name, x in EXPECTED.items() if THOROUGH or "doubt" not in x or "groups" in x]
# The sheet, the column's heading, the first cell of the row and the new value.
EDITS = {
    "payment": ("Pasivos", "Prestaciones", "G", 400),
    "price": ("Activos", "Precio de compra", "G", 90),
    "error": ("Pasivos", "Al tipo de prima", "G", "=1/0"),
    "erased": ("Pasivos", "Al tipo de prima", "G", None),
}
EXIT_CODES = {"No cumple": 1, "Incompleto": 3, "Cumple": 0}
AMBER = "00FFE8B3"


def checked(folder, book, language="es"):
    return run(read_inputs(write_book(folder / "in.xlsx", book)), language)


def audited(path):
    return audit_workbook(run(read_inputs(path)))


def edited(content, sheet, heading, first, value):
    workbook = load_workbook(BytesIO(content))
    rows = list(workbook[sheet].iter_rows(min_row=model.FIRST_ROW - 1))
    column = [cell.value for cell in rows[0]].index(heading)
    next(row for row in rows[1:] if first in (row[0].value, row[1].value))[column].value = value
    buffer = BytesIO()
    workbook.save(buffer)
    return buffer.getvalue()


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("books")
    small = audit_workbook(checked(folder, small_book()))
    book = changed(duration_book(), "Pasivos", Prestaciones=40)
    by_durations = audit_workbook(checked(folder, changed(book, "Pasivos", 1, Prestaciones=1040)))
    uneven = audit_workbook(checked(folder, duration_book()))
    return {name: edited(small, *edit) for name, edit in EDITS.items()} | {
        "small": small,
        "factor": edited(small, "Parámetros", "Valor", "p_matching_factors", 0.5),
        "limit": edited(by_durations, "Parámetros", "Valor", "duration.ratio", 1.1),
        "curve": edited(uneven, "Curvas", "Tipo", "c", 0.2),
        **{
            f"legal{at}": audit_workbook(checked(folder, x))
            for at, x in enumerate(legal_books(THOROUGH))
        },
        "regimes": audit_workbook(checked(folder, regimes_book())),
        "awkward": audit_workbook(checked(folder, awkward_book(), "en")),
    }


def reference_files(folder):
    for name in EXAMPLES:
        path = ROOT.parent / "shared" / "examples" / f"{name}.xlsx"
        if path.exists() and name in CUT:
            portfolio = portfolio_of(read_inputs(path))
            for group in CUT[name]:
                (folder / "cut.xlsx").write_bytes(extract_bytes(portfolio, group, "es"))
                yield f"{name} {group}", audited(folder / "cut.xlsx")
        elif path.exists():
            yield name, audited(path)


def recalculated(folder, contents):
    """The first sheet of each file."""
    for name, content in contents.items():
        (folder / f"{name}.xlsx").write_bytes(content)
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    unformatted = "csv:Text - txt - csv (StarCalc):44,34,76,1,,1033,false,true,false"
    command = ["soffice", profile, "--headless", "--convert-to", unformatted, "--outdir", folder]
    subprocess.run([*command, *folder.glob("*.xlsx")], check=True, capture_output=True, timeout=600)
    return {
        path.stem: list(csv.reader(path.read_text(encoding="utf-8").splitlines()))
        for path in folder.glob("*.csv")
    }


def large_summaries(cuts, folder):
    verdicts = {
        f"verdicts{at}": audit_workbook(checked(cuts, x))
        for at, x in enumerate(verdict_books(VERDICTS))
    }
    return recalculated(folder, dict(reference_files(cuts), demo=audited(DEMO), **verdicts))


@pytest.fixture(scope="module")
def large(tmp_path_factory):
    """Written and recalculated in another process while this one does the small ones."""
    if not shutil.which("soffice"):
        reason = "LibreOffice (soffice) is not installed"
        pytest.fail(reason) if os.environ.get("CI") == "true" else pytest.skip(reason)
    with ProcessPoolExecutor(1) as pool:
        yield pool.submit(large_summaries, *map(tmp_path_factory.mktemp, ("cuts", "large")))


@pytest.fixture(scope="module")
def summaries(large, files, tmp_path_factory):
    return recalculated(tmp_path_factory.mktemp("small"), files) | large.result()


def overall(summary):
    return summary[3][1]


def both(summary, concept, group="G"):
    """By formula, and the product's."""
    return next(tuple(row[2:4]) for row in summary if row[:2] == [group, concept])


def rows_of(content, sheet):
    return list(
        load_workbook(BytesIO(content), read_only=True)[sheet].iter_rows(min_row=model.FIRST_ROW)
    )


def test_the_formulas_and_the_engine_cover_the_same_legal_measures():
    legal = {rule.measure for rule in product_rulebook().rules if not is_doubt(rule.id)}
    assert (
        set(MEASURES) == {x for each in catalogue.REGIMES.values() for x in each.measures} == legal
    )


@pytest.mark.parametrize("name", ["small", "demo", "regimes"])
def test_the_formulas_agree(summaries, name):
    assert overall(summaries[name]) == "COINCIDE"


@pytest.mark.parametrize("kind", ["legal", "verdicts"])
def test_the_formulas_agree_on_the_cases(summaries, kind):
    assert {overall(x) for name, x in summaries.items() if name.startswith(kind)} == {"COINCIDE"}


@pytest.mark.parametrize("name", VERDICTS)
def test_a_verdict_workbook_gets_its_verdict_by_formula(summaries, name):
    rows = (row for file, x in summaries.items() if file.startswith("verdicts") for row in x)
    found = {row[2] for row in rows if row[0].split(" ")[0] == name and row[1] == "Veredicto"}
    worst = next(verdict for verdict in EXIT_CODES if verdict in found)
    assert EXIT_CODES[worst] in EXPECTED[name]["exit"]


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_formulas_agree_on_the_reference_examples(shared, summaries, name):
    parts = [f"{name} {group}" for group in CUT[name]] if name in CUT else [name]
    assert {overall(summaries[part]) for part in parts} == {"COINCIDE"}


def test_missing_data_agrees_without_passing(summaries):
    summary = summaries["awkward"]
    assert overall(summary) == "AGREES"
    for group in ("no price", "no rating", "no curve", "no rate"):
        assert both(summary, "Verdict", group) == ("Incomplete", "Incomplete")
        assert both(summary, "Provision", group) == ("n/a", "n/a")
    assert both(summary, "Verdict", "no lots") == ("Non-compliant", "Non-compliant")


def at_rate(rate):
    return 40 / (1 + rate) + 1040 / (1 + rate) ** 2


@pytest.mark.parametrize(
    ("group", "provision"),
    [
        ("real below", at_rate(0.01)),
        ("real above", at_rate(0.0188)),
        ("real excused", at_rate(0.0188)),
        ("curve, real below", at_rate(0.02)),
        ("curve, real above", 40 / 1.01 + 1040 / 1.03**2),
        ("effect", at_rate(0.026)),
        ("effect, computed", at_rate(0.6 * 0.04)),
        ("effect, listed", at_rate(0.029)),
        ("effect, real below", 40 / 1.015 + 1040 / 1.015**7),
        ("yearly", at_rate(0.03)),
        ("legacy", at_rate(0.04)),
        ("policies", 950),
    ],
)
def test_each_regime_has_its_provision_by_formula(summaries, group, provision):
    assert float(both(summaries["regimes"], "Provisión", group)[0]) == pytest.approx(provision)
    verdict = "No cumple" if group == "real below" else "Cumple"
    assert both(summaries["regimes"], "Veredicto", group) == (verdict, verdict)


def test_a_listed_rate_above_the_published_one_gives_way(summaries):
    summary, group = summaries["regimes"], "effect, listed too high"
    assert float(both(summary, "Provisión", group)[0]) == pytest.approx(at_rate(0.0268))
    assert both(summary, "Veredicto", group) == ("Incompleto", "Incompleto")


def test_the_regimes_checks_refuse_by_formula(summaries):
    legacies = ("legacy, too late", "legacy, no lots", "legacy, worthless")
    for group in ("effect, callable", "yearly, too long", *legacies):
        assert both(summaries["regimes"], "Veredicto", group) == ("No cumple", "No cumple")
    unknown = ("dollars", "no surrender value", "effect, no rate", "effect, undecided")
    for group in unknown:
        assert both(summaries["regimes"], "Veredicto", group) == ("Incompleto", "Incompleto")


def test_policies_enter_as_given_totals_and_verdicts_as_formulas(files):
    rows = partial(rows_of, files["regimes"])

    given = [row[1:5] for row in rows("Pasivos") if row[0].value == "policies"]
    given += [row[2:3] for row in rows("Cifras") if row[1].value.startswith("Aumento por")]
    assert {x.fill.fgColor.rgb for cells in given for x in cells} == {AMBER}
    assert {x[3].data_type for x in rows("Comprobaciones") if not is_doubt(x[1].value)} == {"f"}
    with ZipFile(BytesIO(files["regimes"])) as archive:
        content = b"".join(map(archive.read, archive.namelist()))
    for trace in ("secret", BORN.isoformat(), f"<v>{to_excel(BORN):.0f}<"):
        assert trace.encode() not in content


def test_a_doubt_counts_in_the_verdict_and_is_marked_as_given(summaries, files):
    assert both(summaries["awkward"], "Verdict", "in doubt") == ("Incomplete", "Incomplete")
    assert both(summaries["awkward"], "Verdict", "explained") == ("Compliant", "Compliant")
    statuses = [x[3] for x in rows_of(files["awkward"], "Checks") if is_doubt(x[1].value)]
    assert {(x.data_type, x.fill.fgColor.rgb) for x in statuses} == {("s", AMBER)}


def test_a_sheet_lists_the_doubts_and_the_warnings(files):
    rows = rows_of(files["awkward"], "Doubts and warnings")
    assert "f" not in {cell.data_type for row in rows for cell in row}
    listed = {(row[0].value, row[1].value): [x.value for x in row[2:]] for row in rows}
    check, finding, cells, *explanation = listed["in doubt", "Open doubt"]
    assert (check, explanation) == ("data.yield", [None, None])
    assert "6.0000%" in finding
    assert re.fullmatch(r"Activos![A-Z]\d+; Activos![A-Z]\d+", cells)
    assert listed["explained", "Doubt explained"][3:] == [EXCUSE, "Aclaraciones!C2"]
    assert ("explained", "Warning") in listed


def test_the_summary_says_what_a_verdict_rests_on(summaries):
    summary = summaries["awkward"]
    said = {(row[0], row[1]): row[2] for row in summary}
    assert EXCUSE in said["explained", "Doubt explained"]
    assert "6.0000%" in said["in doubt", "Open doubt"]
    assert "requirements alone" in said["explained", "Scope of the verdict"]
    assert ("in doubt", "Scope of the verdict") not in said
    assert summary[2][0].startswith("SIMULATION")
    assert not any(summaries["small"][2])


def test_the_command_writes_the_workbook(inmuniza, tmp_path):
    book = write_book(tmp_path / "in.xlsx", small_book())
    code, _, _ = inmuniza("check", book, "--format", "xlsx", "--out", tmp_path / "out")
    assert code == 0
    workbook = load_workbook(tmp_path / "out" / "auditoria.xlsx", read_only=True)
    assert workbook["Resumen"]["B4"].data_type == "f"


@pytest.mark.parametrize("name", ["payment", "limit"])
def test_an_edit_changes_the_verdict(summaries, name):
    assert both(summaries[name], "Veredicto") == ("No cumple", "Cumple")
    assert overall(summaries[name]) == "NO COINCIDE"


def test_an_edited_factor_reaches_the_provision(summaries):
    own, product = map(float, both(summaries["factor"], "Provisión"))
    assert own == pytest.approx(40 / 1.02 + 1040 / 1.02**2)
    assert product == pytest.approx(40 / 1.038 + 1040 / 1.038**2)


def test_an_edited_price_reaches_the_provision(summaries):
    discount = (-40 + (40**2 + 4 * 1040 * 900) ** 0.5) / (2 * 1040)
    growth = 1 + 0.95 * (1 / discount - 1)
    own, _ = both(summaries["price"], "Provisión")
    assert float(own) == pytest.approx(40 / growth + 1040 / growth**2)


@pytest.mark.parametrize("name", ["price", "factor", "curve", "error", "erased"])
def test_an_edit_or_a_broken_formula_ends_the_agreement(summaries, name):
    assert overall(summaries[name]) == "NO COINCIDE"


def test_text_stays_text(summaries, files):
    sheet = load_workbook(BytesIO(files["awkward"]), read_only=True)["Assets"]
    rows = sheet.iter_rows(min_row=model.FIRST_ROW, max_row=model.FIRST_ROW + len(NAMES) - 1)
    assert [[(x.value, x.data_type) for x in row[:2]] for row in rows] == [
        [(name, "s"), (f"{name}-{at}", "s")] for at, name in enumerate(NAMES)
    ]
    for name in NAMES:
        assert both(summaries["awkward"], "Verdict", name) == ("Compliant", "Compliant")


def test_no_formula_has_a_stored_value(files):
    with ZipFile(BytesIO(files["small"])) as archive:
        sheets = b"".join(archive.read(x) for x in archive.namelist() if "worksheets/" in x)
    empty = sum(sheets.count(b"</f>" + x) for x in (b"<v/>", b"<v />", b"<v></v>"))
    assert sheets.count(b"</f>") == empty > 0


def test_an_oversized_book_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(model, "MAX_CELLS", 1000)
    with pytest.raises(Refusal) as refused:
        audit_workbook(checked(tmp_path, small_book()))
    assert "--group" in refused.value.in_language("es").problems[0].mend
