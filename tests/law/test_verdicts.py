"""Small invented workbooks that once got a wrong verdict, and lawful ones that resemble them."""

import json
from pathlib import Path

import pytest

from tests.subset import differences

FOLDER = Path(__file__).parent / "verdicts"
EXPECTED = json.loads((FOLDER / "expected.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("name", EXPECTED)
def test_a_workbook_gets_its_verdict(inmuniza, tmp_path, name):
    expected = EXPECTED[name]
    code, _, _ = inmuniza("check", FOLDER / f"{name}.xlsx", "--out", tmp_path, "--format", "json")
    assert code in expected["exit"]
    result = json.loads((tmp_path / "resultado.json").read_text(encoding="utf-8"))
    assert differences({"groups": expected.get("groups", {})}, result) == []
    if doubt := expected.get("doubt"):
        for group in result["groups"].values():
            assert group["checks"][doubt]["status"] == "not_evaluable"
            assert all(each["cells"] for each in group["checks"][doubt]["missing"])
