"""The general ceiling on the rate (ROSSP art. 33.1), which is also every group's fallback, and
the parts from which a regime builds a ceiling of its own."""

from collections.abc import Callable

from compliance.finance.curves import Ceiling
from compliance.law.case import Case, if_known
from compliance.law.liabilities import net_payments
from compliance.law.provision.ceilings import rates_giving, value_under
from compliance.outputs.audit_workbook.cells.fragments import curve_rate
from compliance.outputs.audit_workbook.cells.model import Figures, Given, known
from compliance.outputs.audit_workbook.cells.newton import Equation

_NO_CAP = "1E+9"
_ELAPSED = "(YEAR(p_today)-YEAR(p_adaptation_start))"
_STEPS = "INT(MIN(p_adaptation_years,{group.adaptation_years}))"
# The weight of the risk-free curve (Real Decreto 1060/2015, additional provision 5.2 and 5.3).
_CURVE_WEIGHT = "IF(ISNUMBER(p_curve_contracts_from),{},0)".format(
    known(
        "IF([group.start_date]>=p_curve_contracts_from,1,IF({group.adapted_to_curve}<>1,0,"
        f"MEDIAN(0,1,({_ELAPSED}-IF(EDATE(p_adaptation_start,12*{_ELAPSED})>p_today,1,0))/{_STEPS})))"
    )
)


def within_premium_rate(rate: str) -> str:
    """With profit sharing, no more than the rate of the premium (ROSSP art. 33.3)."""
    return f"MIN({rate},[@shared_cap])"


def _within_real_return(rate: str) -> str:
    """A lower real return replaces the rate, unless sufficiency is shown (ROSSP art. 33.1)."""
    binds = "AND(ISNUMBER({group.real_return}),{group.sufficiency_shown}<>1)"
    return f"IF({binds},MIN({{group.real_return}},{rate}),{rate})"


def _general_factor(term: str, rate: str, curve: str) -> str:
    weight = "{@fallback_curve_weight}"
    flat, sloping = (f"(1+{x})^(-{term})" for x in (rate, curve))
    both = known(f"(1-{weight})*{flat}+{weight}*{sloping}")
    return f"IF([@fallback_curve_weight]=0,{known(flat)},IF({weight}=1,{known(sloping)},{both}))"


def general_factor(term: str, curve: str) -> str:
    return _general_factor(term, within_premium_rate("[@general_rate]"), within_premium_rate(curve))


def uncapped_factor(term: str, curve: str) -> str:
    return _general_factor(term, "[@general_rate]", curve)


def equated_flow(ceiling: str) -> str:
    """The flow that must be worth the same at the flat equivalent rate as on the ceiling."""
    return f"IF({{@{ceiling}_gross}}=1,[payment],[net_payment])"


def present_value(ceiling: str, rate: str) -> str:
    """A flow's value on the ceiling, or at `rate` if the real return has replaced it."""
    on_ceiling = known(f"{{net_payment}}*[{ceiling}_factor]")
    at_rate = f"[net_payment]*(1+{{@{rate}}})^(-[term])"
    return f"IF([@{rate}]<[@{ceiling}_ceiling],{at_rate},{on_ceiling})"


def flat_equivalent(ceiling: str, slopes: str, flat: str, first_year: str) -> Figures:
    """The one rate that stands for a ceiling: `flat`, unless the figure `slopes` is not zero."""
    flows = f"[liabilities:{ceiling}_flow]"
    # At a term of zero any rate gives the same value, and the first year's is taken.
    timeless = f"AND({{@{ceiling}_gross}}=1,SUMPRODUCT({flows},{{liabilities:term}})=0)"
    solved = known(
        f"IF({timeless},1/[@{ceiling}_first_year]-1,{{{ceiling}_ceiling_steps.solution}})",
        f"@{ceiling}_worth",
    )
    worth = f"SUMPRODUCT({flows},[liabilities:{ceiling}_factor])"
    return {
        f"{ceiling}_first_year": ("number", first_year),
        f"{ceiling}_worth": ("money", known(worth, "@payments")),
        f"{ceiling}_ceiling": (
            "rate",
            f"IF([@{slopes}]=0,{known(within_premium_rate(flat))},{solved})",
        ),
    }


def ceiling_equation(ceiling: str) -> Equation:
    """What the flat equivalent of a sloping ceiling solves."""
    return Equation("liabilities:term", f"liabilities:{ceiling}_flow", f"@{ceiling}_worth")


def max_rate_under(ceiling: str) -> tuple[str, str]:
    return "rate", known(_within_real_return(ceiling), "@payments")


GENERAL: Figures = {
    "shared_cap": (
        "general",
        f"IF({{group.profit_sharing}}=1,{known('[group.premium_rate]')},{_NO_CAP})",
    ),
    "fallback_curve_weight": ("number", _CURVE_WEIGHT),
    **flat_equivalent(
        "general",
        "fallback_curve_weight",
        "[@general_rate]",
        general_factor("1", curve_rate("risk_free", "1")),
    ),
    "fallback_rate": ("rate", _within_real_return("[@general_ceiling]")),
}


def equates_payments_alone(case: Case, ceiling: Callable[[Case], Ceiling]) -> Given:
    """1 if the net flows have no flat equivalent, or several, so that premiums are left out."""
    without_return = case.variant(real_return=None)
    without_return.law = case.law  # The workbook lists the parameters that this consults too.
    found, flows = if_known(ceiling, without_return), if_known(net_payments, without_return)
    if found is None or flows is None:
        return Given(0)
    return Given(
        int(
            len(
                rates_giving(
                    without_return, flows, value_under(without_return, flows, found.discount)
                )
            )
            != 1
        )
    )
