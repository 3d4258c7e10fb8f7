"""Writes the product's figures beside the formulas. No calculation reads them."""

from collections.abc import Sequence
from typing import Any

from compliance.audit.formulas.cells.model import AuditSheets, Links
from compliance.portfolio.vocabulary import Method
from compliance.result.model import Figures, GroupResult

_ALWAYS_STATE_THE_GENERAL_RATE = (Method.YEAR_OF_EFFECT, Method.BEFORE_REGULATION)
_SHOCK_FIGURES = ("term", "asset_change", "liability_change", "tolerance")


def add_product_figures(
    sheets: AuditSheets, result: GroupResult, lots: Sequence[Links], scope: Links
) -> None:
    def shown(value: Any) -> Any:
        return sheets.words["UNKNOWN"] if value is None else value

    for name in Figures.model_fields:
        for row in scope.get(f"@{name}", ()):
            row.values["product"] = shown(getattr(result.figures, name))
    if result.figures.general_rate is None and result.method not in _ALWAYS_STATE_THE_GENERAL_RATE:
        # Not stated is not unknown: it is compared through the figures that rest on it.
        del scope["@general_rate"][0].values["product"]
    for links in lots:
        admission, value = links["admission"][0].values, links["value"][0].values
        asset = result.assets[value["lot"]]
        admission["admitted_product"] = 0.5 if asset.eligible is None else int(asset.eligible)
        admission["factor_product"] = shown(asset.factor)
        value["gross_yield_product"] = shown(asset.irr)
        value["net_value_product"] = shown(asset.net_value)
    balances = result.months.balance if result.months else []
    for row, balance in zip(scope.get("months", ()), balances, strict=False):
        row.values["balance_product"] = balance
    for at, row in enumerate(scope.get("shocks", ())):
        shock = result.sensitivity[at] if at < len(result.sensitivity) else None
        row.values |= {f"{x}_product": shown(shock and getattr(shock, x)) for x in _SHOCK_FIGURES}
