"""A group's figures, from the general rate, through its regime's own, to the provision."""

from compliance.law.case import Case
from compliance.law.provision.ceilings import general_ceiling
from compliance.outputs.audit_workbook.calculation import ceilings, general_rate
from compliance.outputs.audit_workbook.cells.fragments import (
    GROUP,
    agreement,
    difference,
    tolerance,
)
from compliance.outputs.audit_workbook.cells.model import (
    AuditColumn,
    AuditSheets,
    Figures,
    Formula,
    Given,
    Givens,
    Layout,
    Links,
    known,
    label,
)
from compliance.outputs.audit_workbook.cells.newton import add_steps
from compliance.outputs.audit_workbook.regimes.interface import Regime
from compliance.result.model import ProjectedPolicies

FIGURES = Layout(
    "figures",
    [
        GROUP,
        label("concept", "long"),
        AuditColumn("value", ""),
        AuditColumn("product", "", role="product"),
        AuditColumn("difference", "error", difference("{value}", "{product}")),
        AuditColumn("tolerance", "error"),
        AuditColumn("agrees", "agrees", agreement("{value}", "{product}", "{tolerance}")),
    ],
)


def _total(column: str) -> str:
    return known(f"SUM([liabilities:{column}])", "@payments")


_PAYMENTS: Figures = {
    "payments": ("money", "IF(SUM([liabilities:payment])>0,SUM({liabilities:payment}),{UNKNOWN})"),
}
# The provision is never below the surrender value (ROSSP art. 36.1).
_PROVISION: Figures = {
    "discounted_payments": ("money", _total("at_max_rate")),
    "surrender_value": ("money", "[group.surrender_value]"),
    "provision": ("money", "MAX([@discounted_payments],0,[@surrender_value])"),
    "general_value": ("money", _total("at_fallback")),
    "fallback_provision": ("money", "MAX([@general_value],0,[@surrender_value])"),
    "breach_cost": ("money", "MAX([@fallback_provision]-[@provision],0)"),
}


def _floored_apart(total: str, column: str, uplift: str) -> tuple[str, str]:
    """Listed flows are floored on their own, so that they cannot offset the policies."""
    policies = f"SUMPRODUCT({{liabilities:projected}},{{liabilities:{column}}})"
    rest = "{@surrenders_given}*({@surrender_value}-[@policy_surrender])"
    listed = f"MAX([@{total}]-{policies},{rest})"
    return "money", f"MAX({policies}+[@{uplift}]+{listed},[@surrender_value])"


_POLICIES_SUFFICE = (
    "AND(COUNT({group.surrender_value})=0,{@surrenders_given}=1,"
    "SUMPRODUCT(({liabilities:projected}=0)*({liabilities:date}>p_today))=0)"
)
_WITH_POLICIES: Figures = {
    "surrender_value": (
        "money",
        f"IF({_POLICIES_SUFFICE},[@policy_surrender],"
        f"{known('MAX([group.surrender_value],{@policy_surrender})')})",
    ),
    "provision": _floored_apart("discounted_payments", "at_max_rate", "floor_uplift"),
    "fallback_provision": _floored_apart("general_value", "at_fallback", "fallback_floor_uplift"),
}


def add_figures(
    sheets: AuditSheets,
    case: Case,
    regime: Regime,
    policies: ProjectedPolicies | None,
    scope: Links,
) -> None:
    figures = _PAYMENTS | general_rate.THIS_YEAR | ceilings.GENERAL | regime.figures | _PROVISION
    givens: Givens = {
        **general_rate.givens(sheets, case),
        **regime.given_rates(sheets, case),
        "general_gross": ("flag", ceilings.equates_payments_alone(case, general_ceiling)),
        **regime.given_root_flags(case),
    }
    if policies:
        figures |= _WITH_POLICIES
        givens |= _policy_givens(sheets, policies)
    for name, (kind, formula) in figures.items():
        _add_figure(sheets, case, name, kind, Formula(formula), scope)
    for name, (kind, given) in givens.items():
        _add_figure(sheets, case, name, kind, given, scope)
    equations = {"general_ceiling": ceilings.ceiling_equation("general"), **regime.equations}
    for name, equation in equations.items():
        labels = {"group": case.group.id, "concept": sheets.say(f"formulas.figure.{name}")}
        scope[f"{name}_steps"] = add_steps(sheets, labels, equation, scope)


def _policy_givens(sheets: AuditSheets, policies: ProjectedPolicies) -> Givens:
    """Totals alone: the floors need each insured's row, which the workbook must not carry."""
    amounts = {
        "policy_surrender": policies.surrender_value,
        "floor_uplift": policies.floor_uplift,
        "fallback_floor_uplift": policies.fallback_floor_uplift,
    }
    return {"surrenders_given": ("flag", Given(int(policies.surrenders_given)))} | {
        name: ("money", Given(sheets.or_unknown(x))) for name, x in amounts.items()
    }


def _add_figure(
    sheets: AuditSheets, case: Case, name: str, kind: str, value: Formula | Given, scope: Links
) -> None:
    values = {
        "group": case.group.id,
        "concept": sheets.say(f"formulas.figure.{name}"),
        "value": value,
        "tolerance": Formula(tolerance(kind, "{product}")),
    }
    row = sheets.add(FIGURES, values, scope)
    row.kind = kind
    scope[f"@{name}"] = [row]
