"""The rate at which flows are worth a value, by Newton's steps from zero.

The unknown is x = ln(1 + rate), and the equation ln(inflows / outflows) = 0. That is nearly a
straight line, so a few steps settle it, negative rates included.
"""

from typing import Any, NamedTuple

from compliance.outputs.audit_workbook.cells.fragments import GROUP
from compliance.outputs.audit_workbook.cells.model import (
    AuditColumn,
    AuditSheets,
    Formula,
    Layout,
    Links,
    Row,
    known,
    label,
)

STEPS = 8
_SETTLED = "1E-10"
# Keeps EXP finite while the steps wander on an equation that has no root.
_BOUND = 4

_NEXT = (
    "IF(OR([inflows]<=0,[outflows]<=0),{UNKNOWN},"
    "IF([inflow_moment]/{inflows}=[outflow_moment]/{outflows},{UNKNOWN},"
    "{x}+LN({inflows}/{outflows})/({inflow_moment}/{inflows}-{outflow_moment}/{outflows})))"
)
NEWTON = Layout(
    "newton",
    [
        GROUP,
        label("concept", "wide"),
        label("step", "flag"),
        AuditColumn("x", "number", f"MAX(-{_BOUND},MIN({_BOUND},[above.next]))"),
        AuditColumn("inflows", "money"),
        AuditColumn("outflows", "money"),
        AuditColumn("inflow_moment", "money"),
        AuditColumn("outflow_moment", "money"),
        AuditColumn("next", "number", _NEXT),
        AuditColumn(
            "solution", "rate", f"IF(ABS([next]-[x])<{_SETTLED},EXP({{next}})-1,{{UNKNOWN}})"
        ),
    ],
)


class Equation(NamedTuple):
    """The operands that hold the flows' terms, their amounts, and what they must be worth."""

    terms: str
    amounts: str
    value: str


def add_steps(
    sheets: AuditSheets, labels: dict[str, Any], equation: Equation, *scopes: Links
) -> list[Row]:
    """Returns the last step, which holds the solution."""
    terms, amounts, value = (f"{{{name}}}" for name in equation)
    present = f"{amounts}*EXP(-[x]*{terms})"
    sums = {
        "inflows": Formula(f"SUMPRODUCT(({amounts}>0)*{present})+MAX(-{value},0)"),
        "outflows": Formula(f"MAX({value},0)-SUMPRODUCT(({amounts}<0)*{present})"),
        "inflow_moment": Formula(f"SUMPRODUCT(({amounts}>0)*{terms}*{present})"),
        "outflow_moment": Formula(f"-SUMPRODUCT(({amounts}<0)*{terms}*{present})"),
    }
    rows = [sheets.add(NEWTON, labels | sums | {"step": x + 1}, *scopes) for x in range(STEPS)]
    rows[0].values["x"] = Formula(known("0", *equation))
    return rows[-1:]
