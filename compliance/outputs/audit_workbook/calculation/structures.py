"""Lots that share an `Estructura` are one asset: one yield, the lowest factor, refused whole."""

from collections.abc import Iterator

import numpy as np

from compliance.finance.arrays import Bools
from compliance.finance.roots import all_rates
from compliance.law.case import Case
from compliance.outputs.audit_workbook.calculation.inputs import lot_labels
from compliance.outputs.audit_workbook.cells.fragments import (
    GROUP,
    LOT,
    flag,
    purchase_yield,
    years,
)
from compliance.outputs.audit_workbook.cells.model import (
    AuditColumn,
    AuditSheets,
    Formula,
    Given,
    Layout,
    Links,
    Row,
    known,
    label,
)
from compliance.outputs.audit_workbook.cells.newton import Equation, add_steps

_STRUCTURE = label("structure")
_ALL_AGREE = (
    "AND(COUNT({members:typed_yield})=ROWS({members:typed_yield}),"
    "MIN({members:typed_yield})=MAX({members:typed_yield}))"
)
STRUCTURES = Layout(
    "structures",
    [
        GROUP,
        _STRUCTURE,
        AuditColumn("start", "date", known("MIN([members:bought_on])", "members:paid")),
        AuditColumn("paid_at_start", "money", "SUMIF({members:bought_on},[start],{members:paid})"),
        AuditColumn("several_roots"),
        AuditColumn("deduced_yield", "rate", "IF({several_roots}=1,{UNKNOWN},[steps.solution])"),
        AuditColumn(
            "typed_yield", "rate", f"IF({_ALL_AGREE},MIN({{members:typed_yield}}),{{NONE}})"
        ),
        AuditColumn("undeducible", "flag", "MAX({members:undeducible})"),
        AuditColumn("irr", "rate", purchase_yield("{typed_yield}", "ISNUMBER({start})")),
        AuditColumn("refused", "flag", flag("MIN({members:own_admission})=0")),
        AuditColumn(
            "factor",
            "share",
            "IF(COUNT({members:own_factor})=0,{UNKNOWN},MIN({members:own_factor}))",
        ),
        AuditColumn("factor_gain", "money", "SUM({members:factor_gain})"),
    ],
)
MEMBERS = Layout(
    "members",
    [
        GROUP,
        LOT,
        _STRUCTURE,
        AuditColumn("bought_on", "date", "[lot.purchase_date]"),
        AuditColumn("paid", "money", known("[value.paid]", "bought_on", "value.has_flows")),
        AuditColumn(
            "typed_yield", "rate", "IF(ISNUMBER({lot.purchase_yield}),{lot.purchase_yield},{NONE})"
        ),
        AuditColumn("undeducible", "flag", "{value.undeducible}"),
        AuditColumn(
            "own_admission",
            "general",
            "MIN({admission.category},{admission.issuer},{admission.rating})",
        ),
        AuditColumn("own_factor", "share", "[admission.own_factor]"),
        AuditColumn("factor_gain", "money", "[value.at_net_yield]-[value.at_gross_yield]"),
    ],
)
JOINT_FLOWS = Layout(
    "joint_flows",
    [
        GROUP,
        LOT,
        _STRUCTURE,
        AuditColumn("date", "date", "[source.date]"),
        AuditColumn("since_purchase", "number", years("[structure.start]", "[date]")),
        AuditColumn("flow", "money", "[source.flow]"),
    ],
)
_PURCHASE = {
    "date": Formula("[member.bought_on]"),
    "flow": Formula("IF([date]>[structure.start],-[member.paid],0)"),
}
_IN_VALUATION = {
    "several_roots": None,
    "deduced_yield": None,
    "irr": Formula("[structure.irr]"),
    "factor_gain": Formula("[structure.factor_gain]"),
}
_IN_ADMISSION = {
    "admitted": Formula("IF({structure.refused}=1,0,{member.own_admission})"),
    "factor": Formula(known("[structure.factor]", "own_factor")),
}
# These stay blank under a regime that refuses no lot and applies no factor.
_NEED_ADMISSION = ("own_admission", "own_factor", "refused", "factor", "factor_gain")


def add_structures(
    sheets: AuditSheets, case: Case, lots: list[Links], *, with_admission: bool
) -> None:
    """Call it after the lots are valued: it replaces their own yield, admission and factor."""
    unused = dict.fromkeys(() if with_admission else _NEED_ADMISSION)
    for members in _structures(case):
        positions = np.flatnonzero(members).tolist()
        name = case.lots.structure[positions[0]]
        labels, own = {"group": case.group.id, "structure": name}, Links()
        several = Given(int(_has_several_roots(case, members)))
        own["structure"] = [
            sheets.add(STRUCTURES, labels | unused | {"several_roots": several}, own)
        ]
        flows: list[Row] = []
        for at in positions:
            links, of_lot = lots[at], labels | lot_labels(case, at)
            links["structure"] = own["structure"]
            links["member"] = [sheets.add(MEMBERS, of_lot | unused, links)]
            flows.append(sheets.add(JOINT_FLOWS, of_lot | _PURCHASE, links))
            flows += [
                sheets.add(JOINT_FLOWS, of_lot, {"source": [x]}, links) for x in links["flows"]
            ]
            links["value"][0].values |= _IN_VALUATION
            if with_admission:
                links["admission"][0].values |= _IN_ADMISSION
        own["members"], own["flows"] = [lots[at]["member"][0] for at in positions], flows
        equation = Equation("flows:since_purchase", "flows:flow", "structure.paid_at_start")
        own["steps"] = add_steps(sheets, labels | {"concept": name}, equation, own)


def _structures(case: Case) -> Iterator[Bools]:
    asset = case.holdings.asset
    return (asset == number for number in np.unique(asset[case.holdings.in_structure]))


def _has_several_roots(case: Case, members: Bools) -> bool:
    flows, bought = case.holdings.flows, case.lots.purchase_date[members]
    if np.isnat(bought).any():
        return False
    flows = flows.where(members[flows.owner])
    times = case.times(np.append(bought, flows.dates), since=bought.min())
    return len(all_rates(times, np.append(-case.holdings.paid[members], flows.amounts))) > 1
