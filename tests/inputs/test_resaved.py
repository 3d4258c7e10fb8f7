"""Workbooks saved again by LibreOffice give the same figures."""

import json
import os
import shutil
import subprocess
from datetime import date, datetime
from functools import cache

import pytest
from openpyxl import Workbook, load_workbook
from openpyxl.utils.datetime import CALENDAR_MAC_1904

import compliance
from compliance.inputs.formats.grid import Broken, Percent
from tests.conftest import DEMO, THOROUGH
from tests.inputs import formats
from tests.subset import differences

EXAMPLES = ["plan-2008", "ley-2012-06-30", *(["aseguradora-2026", "limites"] if THOROUGH else [])]
WORKBOOKS = ["xlsx", "xls", "ods"]
# Semicolons, Windows-1252, Spanish, values as shown, and every sheet.
SPANISH_CSV = "csv:Text - txt - csv (StarCalc):59,34,1,1,,3082,false,true,true,false,false,-1"
SPANISH_PROFILE = """<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Setup/L10N"><prop oor:name="ooSetupSystemLocale">
<value>es-ES</value></prop></item></oor:items>"""


def write_features(path):
    workbook = Workbook()
    workbook.epoch = CALENDAR_MAC_1904
    page = workbook.active
    page.append([0.035, 3.5, -3.5, date(2027, 6, 30), datetime(2027, 6, 30, 12)])
    page.append(["=NA()", "=1/0", '=""', "=1-1", '="ñ"'])
    page.append(["G", 5, 1])
    page.append([None, None, 2])
    for cell, shown in zip(page[1], ["0.00%", "0.00\\%", '0.0" %";[Red]-0.0" %"'], strict=False):
        cell.number_format = shown
    page.merge_cells("A3:A4")
    page.merge_cells("B3:B4")
    page.row_dimensions[4].hidden = True
    workbook.save(path)
    return path


def shown_in_full(source, target):
    """A CSV holds what is shown, so no format may round."""
    workbook = load_workbook(source)
    for cell in (cell for page in workbook for row in page for cell in row):
        if cell.is_date:
            cell.number_format = "dd/mm/yyyy"
        elif isinstance(cell.value, int | float) and cell.number_format != "General":
            is_percent = "%" in cell.number_format
            cell.number_format = "0.00############%" if is_percent else "#,##0.00############"
    workbook.save(target)
    return target


@pytest.fixture(scope="module")
def sources(shared):
    return {"demo": DEMO} | {name: shared / "examples" / f"{name}.xlsx" for name in EXAMPLES}


@pytest.fixture(scope="module")
def resaved(sources, tmp_path_factory):
    if not shutil.which("soffice"):
        reason = "LibreOffice (soffice) is not installed"
        pytest.fail(reason) if os.environ.get("CI") == "true" else pytest.skip(reason)

    @cache
    def folder(kind):
        work = tmp_path_factory.mktemp(kind)
        if kind == "csv":
            files = [shown_in_full(each, work / each.name) for each in sources.values()]
            (work / "profile" / "user").mkdir(parents=True)
            (work / "profile" / "user" / "registrymodifications.xcu").write_text(SPANISH_PROFILE)
        else:
            files = [*sources.values(), write_features(work / "features.xlsx")]
        profile = f"-env:UserInstallation={(work / 'profile').as_uri()}"
        target = ["--convert-to", SPANISH_CSV if kind == "csv" else kind, "--outdir", work / "out"]
        command = ["soffice", profile, "--headless", *target, *files]
        subprocess.run(command, check=True, capture_output=True, timeout=300)
        return work / "out"

    def path(name, kind):
        if kind != "csv":
            return folder(kind) / f"{name}.{kind}"
        own = folder(kind) / name
        own.mkdir(exist_ok=True)
        for each in folder(kind).glob(f"{name}-*.csv"):
            each.rename(own / each.name.removeprefix(f"{name}-"))
        return own

    return path


def figures(path):
    result = json.loads(compliance.check(path).to_json())
    return {key: value for key, value in result.items() if key not in ("input", "interpretations")}


original = cache(figures)


@pytest.mark.parametrize("kind", [*WORKBOOKS, "csv"])
def test_resaved_books_give_the_same_figures(sources, resaved, kind):
    found = {x: differences(original(sources[x]), figures(resaved(x, kind))) for x in sources}
    assert found == {name: [] for name in sources}
    if kind == "csv":
        text = (resaved("demo", kind) / "Activos.csv").read_text(encoding="cp1252")
        assert all(each in text for each in (";Cupón;", ".000,00;", ";30/04/2026;"))


@pytest.mark.parametrize("kind", WORKBOOKS)
def test_resaved_cells_keep_what_calamine_drops(resaved, kind):
    book = formats.opened(resaved("features", kind).read_bytes())
    grid = book.grid("Sheet")
    rates = [Percent(0.035, False), Percent(3.5, True), Percent(-3.5, True)]
    assert grid.rows == [
        [*rates, date(2027, 6, 30), datetime(2027, 6, 30, 12)],
        [Broken("error_cell", "#N/A"), formats.DIVISION, "", 0, "ñ"],
        ["G", 5, 1, "", ""],
        ["G", Broken("merged_number"), 2, "", ""],
    ]
    assert (grid.hidden_rows, book.counts_from_1904) == ({3}, True)


def test_books_rewritten_as_xlsb_give_the_same_figures(sources, tmp_path):
    for name, source in sources.items():
        grids = formats.grids(source.read_bytes())
        path = tmp_path / f"{name}.xlsb"
        path.write_bytes(formats.xlsb({x: formats.cells_of(y.rows) for x, y in grids.items()}))
        assert differences(original(source), figures(path)) == [], name
