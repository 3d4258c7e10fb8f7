"""The ceilings that need no immunisation. The general one is every group's fallback too."""

from collections.abc import Callable

from compliance.audit.formulas.cells.fragments import curve_rate, flag
from compliance.audit.formulas.cells.model import Figures, Formula, Given, known
from compliance.methods.case import Case, if_known
from compliance.methods.ceilings import Ceiling, rates_giving, value_under
from compliance.methods.liabilities import net_payments
from compliance.portfolio.vocabulary import Method

_NO_CAP = "1E+9"
_ELAPSED = "(YEAR(p_today)-YEAR(p_adaptation_start))"
_STEPS = "INT(MIN(p_adaptation_years,{group.adaptation_years}))"
_CURVE_WEIGHT = "IF(ISNUMBER(p_curve_contracts_from),{},0)".format(
    known(
        "IF([group.start_date]>=p_curve_contracts_from,1,IF({group.adapted_to_curve}<>1,0,"
        f"MEDIAN(0,1,({_ELAPSED}-IF(EDATE(p_adaptation_start,12*{_ELAPSED})>p_today,1,0))/{_STEPS})))"
    )
)


def _capped(rate: str) -> str:
    return f"MIN({rate},[@shared_cap])"


def _within_real_return(rate: str) -> str:
    binds = "AND(ISNUMBER({group.real_return}),{group.sufficiency_shown}<>1)"
    return f"IF({binds},MIN({{group.real_return}},{rate}),{rate})"


def _general_factor(term: str, rate: str, curve: str) -> str:
    weight = "{@fallback_curve_weight}"
    flat, sloping = (f"(1+{x})^(-{term})" for x in (rate, curve))
    both = known(f"(1-{weight})*{flat}+{weight}*{sloping}")
    return f"IF([@fallback_curve_weight]=0,{known(flat)},IF({weight}=1,{known(sloping)},{both}))"


def general_factor(term: str, curve: str) -> str:
    return _general_factor(term, _capped("[@general_rate]"), _capped(curve))


def _uncapped_factor(term: str, curve: str) -> str:
    return _general_factor(term, "[@general_rate]", curve)


def effect_factor(term: str, curve: str) -> str:
    """Beyond the receipts' duration, the general ceiling's forward rate: for contracts from 2016,
    the curve's (Real Decreto 1060/2015, additional provision 5.3)."""
    near, pivot = f"(1+{_capped('[@effect_year_rate]')})", "{@receipts_macaulay}"
    forward = f"{_uncapped_factor(term, curve)}/[@effect_pivot]"
    at_cap = f"IF({{group.profit_sharing}}=1,(1+{{@shared_cap}})^({pivot}-{term}),0)"
    beyond = f"IF({term}>{pivot},MAX({forward},{at_cap}),1)"
    split = known(f"{near}^(-MIN({term},{pivot}))*{beyond}")
    return f"IF([@effect_split]=0,{known(f'{near}^(-{term})')},{split})"


def equated_flow(ceiling: str) -> str:
    """What the flat equivalent must give the same value to."""
    return f"IF({{@{ceiling}_gross}}=1,[payment],[net_payment])"


def under(ceiling: str, rate: str) -> str:
    """A flow's value on the ceiling, or at `rate` if the real return has replaced it."""
    on_ceiling = known(f"{{net_payment}}*[{ceiling}_factor]")
    at_rate = f"[net_payment]*(1+{{@{rate}}})^(-[term])"
    return f"IF([@{rate}]<[@{ceiling}_ceiling],{at_rate},{on_ceiling})"


def _equivalent(ceiling: str, slopes: str, flat: str, first_year: str) -> Figures:
    flows = f"[liabilities:{ceiling}_flow]"
    # At a term of zero any rate gives the same value, and the first year's is taken.
    timeless = f"AND({{@{ceiling}_gross}}=1,SUMPRODUCT({flows},{{liabilities:term}})=0)"
    solved = known(
        f"IF({timeless},1/[@{ceiling}_first_year]-1,{{{ceiling}_steps.solution}})",
        f"@{ceiling}_worth",
    )
    worth = f"SUMPRODUCT({flows},[liabilities:{ceiling}_factor])"
    return {
        f"{ceiling}_first_year": ("number", first_year),
        f"{ceiling}_worth": ("money", known(worth, "@payments")),
        f"{ceiling}_ceiling": ("rate", f"IF([@{slopes}]=0,{known(_capped(flat))},{solved})"),
    }


def _macaulay(side: str) -> str:
    return f"SUMPRODUCT({{ledger:term}},{{ledger:{side}}})/SUM({{ledger:{side}}})"


def _max_rate(ceiling: str) -> tuple[str, str]:
    return "rate", known(_within_real_return(ceiling), "@payments")


GENERAL: Figures = {
    "shared_cap": (
        "general",
        f"IF({{group.profit_sharing}}=1,{known('[group.premium_rate]')},{_NO_CAP})",
    ),
    "fallback_curve_weight": ("number", _CURVE_WEIGHT),
    **_equivalent(
        "general",
        "fallback_curve_weight",
        "[@general_rate]",
        general_factor("1", curve_rate("risk_free", "1")),
    ),
    "fallback_rate": ("rate", _within_real_return("[@general_ceiling]")),
}
_YEAR_OF_EFFECT: Figures = {
    "durations_known": (
        "flag",
        known("1", "@receipts_known", "@payments", "ledger:asset_value", "ledger:liability_value"),
    ),
    "receipts_macaulay": (
        "number",
        known(
            f"IF(ROUND(SUM({{ledger:asset_value}}),2)>0,MAX({_macaulay('asset_value')},0),0)",
            "@durations_known",
        ),
    ),
    "payments_macaulay": ("number", known(_macaulay("liability_value"), "@durations_known")),
    "effect_split": ("flag", flag("ROUND([@receipts_macaulay]-[@payments_macaulay],10)<0")),
    "effect_pivot": (
        "number",
        _uncapped_factor("[@receipts_macaulay]", curve_rate("risk_free", "{@receipts_macaulay}")),
    ),
    **_equivalent(
        "effect",
        "effect_split",
        "[@effect_year_rate]",
        effect_factor("1", curve_rate("risk_free", "1")),
    ),
    "max_rate": _max_rate("[@effect_ceiling]"),
}
_GUARANTEED = "IF(ISNUMBER({{group.guaranteed_rate}}),{{group.guaranteed_rate}},{})".format(
    known("[group.premium_rate]")
)
REGIMES: dict[Method, Figures] = {
    Method.GENERAL: {"max_rate": _max_rate("[@general_ceiling]")},
    Method.YEAR_OF_EFFECT: _YEAR_OF_EFFECT,
    Method.YEARLY: {
        "guaranteed_rate": ("rate", _GUARANTEED),
        "max_rate": _max_rate(_capped("[@guaranteed_rate]")),
    },
    Method.BEFORE_REGULATION: {"max_rate": _max_rate("[group.premium_rate]")},
}
# The columns of the liabilities that differ where the group's own ceiling may slope.
SLOPING: dict[Method, dict[str, Formula]] = {
    Method.GENERAL: {"at_max_rate": Formula("[at_fallback]")},
    Method.YEAR_OF_EFFECT: {
        "effect_factor": Formula(effect_factor("[term]", "[risk_free_rate]")),
        "effect_flow": Formula(equated_flow("effect")),
        "at_max_rate": Formula(under("effect", "max_rate")),
    },
}


def equates_payments_alone(case: Case, ceiling: Callable[[Case], Ceiling]) -> Given:
    """Whether the net flows have no flat equivalent, or several, before the real return."""
    bare = case.variant(real_return=None)
    bare.law = case.law  # The workbook lists the parameters that this consults too.
    found, flows = if_known(ceiling, bare), if_known(net_payments, bare)
    if found is None or flows is None:
        return Given(0)
    return Given(int(len(rates_giving(bare, flows, value_under(bare, flows, found.discount))) != 1))
