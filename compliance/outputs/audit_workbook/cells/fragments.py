"""Pieces of formula that several sheets share."""

from typing import Any

import numpy as np

from compliance.outputs.audit_workbook.cells.model import AuditColumn, label

GROUP, LOT = label("group"), label("lot")
AMOUNT_TOLERANCE, RELATIVE_TOLERANCE, NUMBER_TOLERANCE = 0.01, 1e-9, 1e-8


def years(start: str, end: str) -> str:
    return f'IF(p_basis="30E/360",DAYS360({start},{end},TRUE)/360,({end}-{start})/365)'


def months_between(start: str, end: str) -> str:
    return f"(12*(YEAR({end})-YEAR({start}))+MONTH({end})-MONTH({start}))"


def curve_rate(link: str, term: str) -> str:
    """Linear between the curve's terms and flat outside them."""
    terms, within = f"{{{link}:term}}", f"MAX({term},[{link}.term])"
    slope, intercept = (f"LOOKUP({within},{terms},{{{link}:{x}}})" for x in ("slope", "intercept"))
    return f"({intercept}+{slope}*{within})"


def paid_between(after: str, until: str) -> str:
    days = "{liabilities:date}"
    return f'SUMIFS({{liabilities:due}},{days},">"&{after},{days},"<="&{until})'


def is_class(*classes: str) -> str:
    return "OR(" + ",".join(f'{{lot.asset_class}}="{each}"' for each in classes) + ")"


def flag(condition: str) -> str:
    return f"IF({condition},1,0)"


def gate(condition: str) -> str:
    """1 if the condition holds, and otherwise unknown, as is every formula that requires it."""
    return f"IF({condition},1,{{UNKNOWN}})"


def purchase_yield(typed: str, solvable: str) -> str:
    """The yield is "deducida de su precio de adquisición" (Orden EHA/339/2007, arts. 2.3 and
    3.4.a). The typed one serves only where it cannot be deduced, or has no single root."""
    unsettled = f"AND({solvable},NOT(ISNUMBER({{deduced_yield}})))"
    serves = f"AND(ISNUMBER({typed}),OR({{undeducible}}=1,{unsettled}))"
    return f"IF({serves},{typed},{{deduced_yield}})"


def tolerance(kind: str, product: str) -> str:
    if kind == "money":
        return f"(p_amount_tolerance+p_relative_tolerance*ABS(N({product})))"
    return "p_number_tolerance"


def difference(own: str, product: str) -> str:
    return f"IF(COUNT({own},{product})=2,{own}-{product},{{NONE}})"


def agreement(own: str, product: str, allowed: str) -> str:
    close = flag(f"ABS({own}-{product})<={allowed}")
    both_unknown = flag(f"AND({own}={{UNKNOWN}},{product}={{UNKNOWN}})")
    either = f"IF(COUNT({own},{product})=2,{close},{both_unknown})"
    return f"IF(ISERROR({own}),0,IF({product}={{NONE}},{{NONE}},{either}))"


def compared(name: str, kind: str, formula: str) -> list[AuditColumn]:
    """A formula, the product's figure, their difference and whether they agree."""
    own, product = f"{{{name}}}", f"{{{name}_product}}"
    agrees = agreement(own, product, tolerance(kind, product))
    gap = kind if kind == "money" else "error"
    return [
        AuditColumn(name, kind, formula),
        AuditColumn(f"{name}_product", kind, role="product", heading="product"),
        AuditColumn(f"{name}_difference", gap, difference(own, product), heading="difference"),
        AuditColumn(f"{name}_agrees", "agrees", agrees, heading="agrees"),
    ]


def cell_value(value: Any) -> Any:
    """As a cell holds it: a blank is None, and yes and no are 1 and 0."""
    if isinstance(value, np.generic):
        value = value.item()
    if isinstance(value, str):
        return str(value) or None
    if isinstance(value, bool):
        return int(value)
    return None if value != value else value
