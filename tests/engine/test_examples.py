"""The reference workbooks, against results from a separate implementation on QuantLib."""

import json

import pytest

import compliance
from tests.subset import differences

EXAMPLES = [
    "aseguradora-2026",
    "ley-2005-12-31",
    "ley-2011-12-31",
    "ley-2012-06-30",
    "ley-2012-12-31",
    "limites",
    "plan-2008",
    "polizas",
]


@pytest.mark.parametrize("name", EXAMPLES)
def test_example_matches_its_reference(shared, name):
    expected = json.loads((shared / "examples" / f"{name}.json").read_text(encoding="utf-8"))
    result = compliance.check(shared / "examples" / f"{name}.xlsx")
    assert differences(expected, json.loads(result.to_json())) == []
