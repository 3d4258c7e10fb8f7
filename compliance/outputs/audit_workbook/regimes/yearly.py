"""Anual: the rate guaranteed for a period of a year or less (ROSSP art. 33.1.c)."""

from typing import ClassVar

from compliance.outputs.audit_workbook.calculation.ceilings import (
    max_rate_under,
    within_premium_rate,
)
from compliance.outputs.audit_workbook.cells.model import known
from compliance.outputs.audit_workbook.regimes.shared.measures import single_figure
from compliance.outputs.audit_workbook.regimes.shared.not_immunised import NotImmunised
from compliance.outputs.audit_workbook.regimes.shared.switches import RATE_CAP
from compliance.portfolio.vocabulary import Method

_GUARANTEED = "IF(ISNUMBER({{group.guaranteed_rate}}),{{group.guaranteed_rate}},{})".format(
    known("[group.premium_rate]")
)


class Yearly(NotImmunised):
    method = Method.YEARLY
    figures: ClassVar = {
        "guaranteed_rate": ("rate", _GUARANTEED),
        "max_rate": max_rate_under(within_premium_rate("[@guaranteed_rate]")),
        **RATE_CAP,
    }
    measures: ClassVar = {
        **NotImmunised.measures,
        "guarantee_months": single_figure("[group.guarantee_months]"),
    }
