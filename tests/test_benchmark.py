"""The speed comparison means something only while both sides give the same figures."""

import json

import pytest

from benchmarks import baseline
from benchmarks.agreement import disagreements
from benchmarks.large_book import write_book
from compliance.engine.run import check


def test_baseline_and_product_agree_on_a_small_book(tmp_path):
    book, out = tmp_path / "book.xlsx", tmp_path / "baseline.json"
    write_book(book, groups=8, lots_per_group=25)
    baseline.main(book, out)
    product = json.loads(check(book).to_json())

    assert list(disagreements(json.loads(out.read_bytes()), product)) == []
    assert {(x["method"], x["status"]) for x in product["groups"].values()} == {
        (method, status)
        for method in ("casamiento", "duraciones")
        for status in ("compliant", "non_compliant")
    }
    # The baseline knows no doubts, and a failing group's status would hide one.
    checks = (each for group in product["groups"].values() for each in group["checks"].values())
    assert "not_evaluable" not in {each["status"] for each in checks}


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        ({"irr": 0.03}, {"irr": 0.03000001}),
        ({"irr": float("nan")}, {"irr": 0.03}),
        ({"irr": None}, {}),
        ({"balance": [1e8]}, {"balance": [1e8 + 0.02]}),
        ({"balance": [1.0]}, {"balance": [1.0, 2.0]}),
        ({"assets": {}}, {"assets": {"L1": {}}}),
        ({"status": "pass"}, {"status": "fail"}),
    ],
)
def test_a_difference_is_reported(ours, theirs):
    assert len(list(disagreements(ours, theirs))) == 1
