"""A perpetual's yield, by repeated substitution, and what its coupons after the call are worth."""

from typing import Any

from compliance.law.assets.perpetuals import STEPS
from compliance.outputs.audit_workbook.cells.fragments import GROUP, LOT
from compliance.outputs.audit_workbook.cells.model import (
    AuditColumn,
    AuditSheets,
    Formula,
    Layout,
    Links,
    known,
    label,
)

_EACH = "[lot.nominal]*[lot.coupon]/[lot.frequency]"
# Just after the first coupon, it yields a coupon a period on what is still invested.
_INVESTED = "([value.paid]*EXP([x]*[first_flow.since_purchase])-[first_flow.income])"
_BY_COST = (
    "({value.paid}-SUMPRODUCT({flows:income}*EXP(-{next}*{flows:since_purchase})))"
    "*EXP({next}*MAX({flows:since_purchase}))"
)
_BY_TYPED_YIELD = known(f"{_EACH}/((1+{{lot.purchase_yield}})^(1/{{lot.frequency}})-1)")
_LATER_COUPONS = (
    f"IF(ISNUMBER({{next}}),{_BY_COST},IF(N({{lot.purchase_yield}})>0,{_BY_TYPED_YIELD},"
    f"{known('[lot.nominal]*[lot.redemption]/100')}))"
)
PERPETUITIES = Layout(
    "perpetuities",
    [
        GROUP,
        LOT,
        label("step", "flag"),
        AuditColumn("x", "number", "[above.next]"),
        AuditColumn("next", "number", f"[lot.frequency]*LN(1+{_EACH}/{_INVESTED})"),
        AuditColumn("later_coupons", "money", _LATER_COUPONS),
    ],
)
_FIRST_GUESS = known(f"[lot.frequency]*LN(1+{_EACH}/[value.paid])", "lot.purchase_date")


def add_perpetuity(sheets: AuditSheets, labels: dict[str, Any], links: Links) -> None:
    links["first_flow"] = links["flows"][:1]
    rows = [sheets.add(PERPETUITIES, labels | {"step": x + 1}, links) for x in range(STEPS)]
    rows[0].values["x"] = Formula(_FIRST_GUESS)
    links["perpetuity"] = rows[-1:]
