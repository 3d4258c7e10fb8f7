"""General: the general ceiling is the group's own (ROSSP art. 33.1.a.1.º and b.1.º)."""

from typing import ClassVar

from compliance.law.case import Case
from compliance.outputs.audit_workbook.calculation.ceilings import max_rate_under
from compliance.outputs.audit_workbook.calculation.liabilities import add_liabilities
from compliance.outputs.audit_workbook.cells.model import AuditSheets, Curves, Formula, Links
from compliance.outputs.audit_workbook.regimes.shared.not_immunised import NotImmunised
from compliance.outputs.audit_workbook.regimes.shared.switches import RATE_CAP
from compliance.portfolio.vocabulary import Method


class General(NotImmunised):
    method = Method.GENERAL
    figures: ClassVar = {"max_rate": max_rate_under("[@general_ceiling]"), **RATE_CAP}

    def add_rows(self, sheets: AuditSheets, case: Case, curves: Curves, scope: Links) -> None:
        # The ceiling may be a curve, so the payments are not discounted at one rate.
        add_liabilities(sheets, case, scope, {"at_max_rate": Formula("[at_fallback]")})
