"""Conditions on the cell that holds a group's method, for formulas that regimes share."""

from compliance.outputs.audit_workbook.cells.model import Figures, known
from compliance.portfolio.vocabulary import Method

BY_DURATIONS = f'({{group.method}}="{Method.DURATION}")'
IS_IMMUNISED = f'OR({BY_DURATIONS},{{group.method}}="{Method.MATCHING}")'

# Under duraciones, or with profit sharing, the rate of the premium is a cap (ROSSP art. 33.3).
RATE_IS_CAPPED = f"OR({BY_DURATIONS},{{group.profit_sharing}}=1)"
RATE_CAP: Figures = {
    "rate_cap": ("rate", f"IF({RATE_IS_CAPPED},{known('[group.premium_rate]')},{{UNKNOWN}})"),
}
