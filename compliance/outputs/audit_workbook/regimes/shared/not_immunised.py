"""What the regimes share whose ceiling does not come from the assets' yield (ROSSP art. 33.1)."""

from typing import ClassVar

from compliance.law.case import Case
from compliance.outputs.audit_workbook.calculation.liabilities import add_liabilities
from compliance.outputs.audit_workbook.cells.fragments import flag, gate
from compliance.outputs.audit_workbook.cells.model import AuditSheets, Curves, Links
from compliance.outputs.audit_workbook.regimes.interface import Regime
from compliance.outputs.audit_workbook.regimes.shared.measures import (
    MEASURES_OF_EVERY_REGIME,
    single_figure,
)

_MEASURES = {
    **MEASURES_OF_EVERY_REGIME,
    "regime_in_force": single_figure("0"),
    "books_a_figure": single_figure(gate("COUNT({group.applied_rate},{group.booked_provision})>0")),
    "rate_against_real_return": single_figure(
        "IF(ISNUMBER({group.applied_rate}),{group.applied_rate},{@max_rate})",
        "[group.real_return]",
        flag("AND(ISNUMBER({group.real_return}),{group.sufficiency_shown}<>1)"),
    ),
}


class NotImmunised(Regime):
    measures: ClassVar = _MEASURES

    def add_rows(self, sheets: AuditSheets, case: Case, curves: Curves, scope: Links) -> None:
        add_liabilities(sheets, case, scope)
