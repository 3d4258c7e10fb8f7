"""DataFrames in, and DataFrames out."""

import subprocess
import sys
from decimal import Decimal

import numpy as np
import pandas as pd
import pytest

from compliance import InputError, check
from tests.books import check_book, small_book, write_book
from tests.conftest import ROOT

DEMO = ROOT / "fixtures" / "demo.xlsx"


def frames():
    book = small_book()
    return {name: x if name == "General" else pd.DataFrame(x) for name, x in book.items()}


def test_a_workbook_read_by_pandas_gives_the_workbooks_result():
    from_frames, from_file = (
        check(pd.read_excel(DEMO, sheet_name=None, engine="openpyxl")),
        check(DEMO),
    )
    assert from_frames.groups == from_file.groups


@pytest.mark.parametrize(
    ("sheet", "change"),
    [
        ("General", pd.Series),
        ("General", lambda x: pd.DataFrame([x])),
        ("Activos", lambda x: x.set_index("Id")),
        ("Activos", lambda x: x.convert_dtypes().assign(ISIN=pd.NA, Emisión=pd.NaT)),
        ("Activos", lambda x: x.astype({"Cupón": "float32", "Clase": "category"})),
        ("Activos", lambda x: x.assign(Nominal=Decimal(1000))),
        ("Pasivos", lambda x: x.set_index(["Grupo", "Fecha"])),
        ("Pasivos", lambda x: x.assign(Fecha=pd.PeriodIndex(["2024-12", "2025-12"], freq="M"))),
        (
            "Pasivos",
            lambda x: x.assign(Fecha=pd.to_datetime(["2024-12-30 23:00Z", "2025-12-30 23:00Z"])),
        ),
        ("Pasivos", lambda x: x.pivot(index="Fecha", columns="Grupo", values="Prestaciones")),
    ],
)
def test_every_usual_shape_and_type_reads_alike(sheet, change):
    given = frames()
    given[sheet] = change(given[sheet])
    assert check(given).groups["G"].figures == check_book(small_book()).groups["G"].figures


@pytest.mark.parametrize("value", [np.inf, [1, 2], "mil"])
def test_a_bad_value_is_named_as_a_cell(value):
    given = frames()
    given["Pasivos"]["Prestaciones"] = pd.Series([40, value], dtype=object)
    with pytest.raises(InputError) as caught:
        check(given)
    assert [(x.sheet, x.cell) for x in caught.value.problems] == [("Pasivos", "C3")]


def test_what_is_no_frame_is_refused():
    with pytest.raises(InputError) as caught:
        check(frames() | {"Activos": [1]})
    assert [x.code for x in caught.value.problems] == ["not_a_frame"]


def test_an_unread_column_is_judged_as_in_a_file():
    given = frames()
    given["Activos"]["Market Currency"] = "USD"
    assert check(given).status == "incomplete"


def test_the_result_as_frames():
    found = check(frames()).to_frames()
    assert list(found) == ["groups", "checks", "lots", "months", "points"]
    assert found["groups"].set_index("group").loc["G", "status"] == "compliant"
    assert found["lots"].set_index("lot").loc["a", "irr"] == pytest.approx(0.04)
    assert found["checks"].set_index("check").loc["matching.year_end", "status"] == "pass"
    months = found["months"]
    assert months.groupby(months["date"].dt.year)["payments"].sum().loc[2024:].tolist() == [
        40,
        1040,
    ]
    assert found["points"].empty and "term" in found["points"]
    result = check(DEMO)
    assert (
        len(result.to_frames()["points"])
        == sum(len(x.sensitivity) for x in result.groups.values())
        > 0
    )


def test_a_check_of_a_file_does_not_import_pandas(tmp_path):
    code = (
        "import sys, compliance; compliance.check(sys.argv[1]); sys.exit('pandas' in sys.modules)"
    )
    book = write_book(tmp_path / "a.xlsx", small_book())
    assert subprocess.run([sys.executable, "-c", code, book], cwd=ROOT).returncode == 0
