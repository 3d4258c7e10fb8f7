"""Compares every figure and verdict of the baseline with the product's."""

from collections.abc import Iterator
from typing import Any

# The product lists balances in cents. The rest is what two root finders and sums leave.
MONEY, OTHER = 0.01, 1e-9
TOLERANCES = f"amounts within {MONEY}; rates, durations and sensitivities within {OTHER:g}"
_MONEY_ENDINGS = ("value", "balance", "provision")


def disagreements(baseline: Any, product: Any, path: str = "") -> Iterator[str]:
    """The baseline uses the product's keys, and fewer of them; but no fewer groups or lots."""
    if isinstance(baseline, dict) and isinstance(product, dict):
        if path.endswith(("/groups", "/assets")):
            yield from (f"{path}/{key}: not in the baseline" for key in product.keys() - baseline)
        for key, value in baseline.items():
            yield from disagreements(value, product.get(key, "absent"), f"{path}/{key}")
    elif isinstance(baseline, list) and isinstance(product, list):
        if len(baseline) != len(product):
            yield f"{path}: baseline has {len(baseline)} entries, product {len(product)}"
        for at, (ours, theirs) in enumerate(zip(baseline, product, strict=False)):
            yield from disagreements(ours, theirs, f"{path}[{at}]")
    elif not _agree(baseline, product, path):
        yield f"{path}: baseline {baseline}, product {product}"


def _agree(baseline: object, product: object, path: str) -> bool:
    if isinstance(baseline, int | float) and isinstance(product, int | float):
        is_money = path.partition("[")[0].endswith(_MONEY_ENDINGS)
        return abs(baseline - product) <= (MONEY if is_money else OTHER)
    return baseline == product
