"""Small invented exports of other systems, each beside the clean workbook that says the same."""

import json
from pathlib import Path

import pytest

from tests.inputs.forms import same

FOLDER = Path(__file__).parent / "exports"
EXPECTED = json.loads((FOLDER / "expected.json").read_text(encoding="utf-8"))


def outcome(inmuniza, name, folder):
    """The exit code, each group's figures, and the words of the problems or the open doubts."""
    code, printed, errors = inmuniza("check", FOLDER / name, "--out", folder, "--format", "json")
    if code == 2:
        return code, None, " ".join((printed + errors).split())
    groups = json.loads((folder / "resultado.json").read_text(encoding="utf-8"))["groups"]
    figures = {(x, k): v for x, group in groups.items() for k, v in group["figures"].items()}
    checks = [check for group in groups.values() for check in group["checks"].values()]
    return code, figures, " ".join(each["message"] for x in checks for each in x["missing"])


@pytest.mark.parametrize("name", EXPECTED)
def test_an_export_gives_its_clean_twins_result_or_stops_saying_why(inmuniza, tmp_path, name):
    expected = EXPECTED[name]
    code, figures, told = outcome(inmuniza, name, tmp_path / "export")
    cause = expected.get("or_stops_naming")
    if not (cause and code in (2, 3) and cause in told):
        clean_code, clean_figures, _ = outcome(inmuniza, expected["same_as"], tmp_path / "clean")
        assert clean_figures, told
        assert (code, figures) == (clean_code, same(clean_figures)), told
