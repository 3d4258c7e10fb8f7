"""Writes Inmuniza's own figures beside the formulas. No calculation reads them."""

from compliance.outputs.audit_workbook.cells.model import AuditSheets, Links
from compliance.outputs.audit_workbook.regimes.interface import Regime
from compliance.result.model import Figures, GroupResult


def add_product_figures(
    sheets: AuditSheets, regime: Regime, result: GroupResult, scope: Links
) -> None:
    for name in Figures.model_fields:
        for row in scope.get(f"@{name}", ()):
            row.values["product"] = sheets.or_unknown(getattr(result.figures, name))
    if result.figures.general_rate is None and not regime.always_states_general_rate:
        # The result may omit a rate that is known. The figures that rest on it are compared.
        del scope["@general_rate"][0].values["product"]
    regime.add_product_figures(sheets, result, scope)
