"""Anterior a 1999: the rate of the premium (ROSSP, transitional provision 2.1)."""

from typing import ClassVar

from compliance.law.case import Case
from compliance.outputs.audit_workbook.calculation.assigned import add_assigned
from compliance.outputs.audit_workbook.calculation.ceilings import max_rate_under
from compliance.outputs.audit_workbook.calculation.inputs import add_lots
from compliance.outputs.audit_workbook.calculation.liabilities import add_liabilities
from compliance.outputs.audit_workbook.cells.fragments import flag
from compliance.outputs.audit_workbook.cells.model import AuditSheets, Curves, Links
from compliance.outputs.audit_workbook.regimes.shared.measures import single_figure
from compliance.outputs.audit_workbook.regimes.shared.not_immunised import NotImmunised
from compliance.outputs.audit_workbook.regimes.shared.switches import RATE_CAP
from compliance.portfolio.vocabulary import Method

_MEASURES = {
    "began_before_the_regulation": single_figure(
        flag("[group.start_date]<p_legacy_contracts_before")
    ),
    "has_assigned_assets": single_figure(
        flag("SUM([values:outstanding])>0"),
        applies=flag("ROUND([group.premium_rate]-[@general_rate],10)>0"),
    ),
}


class Legacy(NotImmunised):
    method = Method.BEFORE_REGULATION
    figures: ClassVar = {"max_rate": max_rate_under("[group.premium_rate]"), **RATE_CAP}
    measures: ClassVar = {**NotImmunised.measures, **_MEASURES}
    always_states_general_rate = True

    def add_rows(self, sheets: AuditSheets, case: Case, curves: Curves, scope: Links) -> None:
        add_liabilities(sheets, case, scope)
        add_assigned(sheets, case, add_lots(sheets, case), scope)
