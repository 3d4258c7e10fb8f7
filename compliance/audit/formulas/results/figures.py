"""A group's figures, from the assets' net value to the rate and the provision."""

from compliance.audit.formulas.calculation import ceilings, general_rate
from compliance.audit.formulas.cells.fragments import (
    BY_DURATIONS,
    GROUP,
    agreement,
    difference,
    flag,
    gate,
    months_between,
    tolerance,
)
from compliance.audit.formulas.cells.model import (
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
from compliance.audit.formulas.cells.newton import add_steps
from compliance.methods import provision
from compliance.methods.case import Case, gaps_of
from compliance.methods.ceilings import effect_year_ceiling, general_ceiling
from compliance.portfolio.vocabulary import Method, Reduction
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


def _decided(formula: str) -> str:
    return known(formula, "@decided")


def _total(column: str) -> str:
    return known(f"SUM([liabilities:{column}])", "@payments")


_CAPPED = f"OR({BY_DURATIONS},{{group.profit_sharing}}=1)"
_ALL_LISTED = (
    "ABS(SUM([ledger:receipt])-SUM([ledger:payment])-SUM([all_flows:counted])"
    "+SUM([liabilities:net_payment]))<=p_amount_tolerance+p_relative_tolerance*SUM({ledger:payment})"
)
_PAYMENTS: Figures = {
    "payments": ("money", "IF(SUM([liabilities:payment])>0,SUM({liabilities:payment}),{UNKNOWN})"),
}
_RECEIPTS: Figures = {
    "all_listed": ("flag", gate(_ALL_LISTED)),
    "receipts_known": ("flag", known("1", "values:flows_known", "@all_listed")),
}
_ASSETS: Figures = {
    "decided": ("flag", gate("COUNTIF({admissions:admitted},0.5)=0")),
    **_RECEIPTS,
    "candidate_value": ("money", "SUM([values:candidate_value])"),
    "exceptional_value": ("money", "SUM([values:exceptional_value])"),
    # Cash is a lot, so a positive opening balance is no figure to build on.
    "opening_balance": (
        "money",
        "IF(ROUND({group.opening_balance},2)>0,{UNKNOWN},N({group.opening_balance}))",
    ),
    "cash": ("money", _decided("SUM([values:cash])+[@opening_balance]")),
    "fixed_value": ("money", _decided("SUM([values:fixed_value])")),
    "invested_value": ("money", "[@fixed_value]+SUM([values:equity_value])"),
    "mean_net_yield": (
        "rate",
        "IF([@fixed_value]>0,SUM([values:weighted_yield])/{@fixed_value},{UNKNOWN})",
    ),
}
_LAST_PAYMENT = "SUMPRODUCT(MAX(({liabilities:payment}<>0)*{liabilities:date}))"
_SURPLUS = (
    "IF(AND(COUNTIF({months:surplus},{UNKNOWN})>0,COUNTIF({months:surplus},0)=0),{UNKNOWN},"
    "MIN({months:surplus}))"
)
_MATCHING: Figures = {
    "reinvestment_rate": ("rate", "[@general_rate]"),
    "in_order": ("flag", known("1", "ledger:in_order")),
    "last_month": ("date", known(f"EOMONTH({_LAST_PAYMENT},0)", "@payments")),
    "balances_known": (
        "flag",
        known(
            gate(
                "AND([@last_month]<=MAX({months:date}),"
                "SUMPRODUCT({ledger:asset_outflow}*({ledger:date}>MAX({months:date})))=0)"
            ),
            "@receipts_known",
            "@in_order",
            "@cash",
            "forwards:contracted",
            "ledger:at_today",
            "ledger:asset_outflow",
        ),
    ),
    "first_short": ("date", "IF(COUNT({ledger:short_on})=0,{NONE},MIN({ledger:short_on}))"),
    "final_balance": ("money", known("LOOKUP([@last_month],{months:date},{months:balance})")),
    "lowest_balance": ("money", known("MIN({months:term_balance})", "@final_balance")),
    "reduction": (
        "money",
        f'IF({{group.reduction}}="{Reduction.NONE}",0,{known(_SURPLUS, "@final_balance")})',
    ),
}


def _duration(side: str) -> str:
    moment = f"SUMPRODUCT({{ledger:term}}*{{ledger:{side}}}/(1+{{ledger:rate}}))"
    return known(f"{moment}/{{@{side}}}", "@positions_known")


# People write an end of the curve to the nearest month.
_SAME_TERM = "1/12"
_OWN = "ISNUMBER({points:own_point})*({points:own_point}"
_MONTHS_LEFT = months_between("p_today", "[@first_covered]")
_DURATION: Figures = {
    "asset_value": ("money", known("SUM([ledger:asset_value])+[@cash]", "@receipts_known")),
    "liability_value": ("money", known("SUM([ledger:liability_value])", "@payments")),
    "positions_known": (
        "flag",
        gate(
            "AND(ROUND([@asset_value],2)>0,ROUND([@liability_value],2)>0,"
            "SUMPRODUCT({ledger:term},{ledger:liability_value})>0)"
        ),
    ),
    "asset_duration": ("number", _duration("asset_value")),
    "liability_duration": ("number", _duration("liability_value")),
    "first_term": ("number", known("MIN({ledger:flow_term})", "@positions_known")),
    "last_term": ("number", known("MAX({ledger:flow_term})", "@positions_known")),
    "points_required": (
        "flag",
        "IF([@last_term]<=p_short_term_years,0,"
        "IF({@last_term}>=p_long_term_years,p_long_term_points,p_medium_term_points))",
    ),
    "points_before": ("flag", f"SUMPRODUCT({_OWN}<=[@first_term]+{_SAME_TERM}))"),
    "points_inside": (
        "flag",
        f"MAX(SUMPRODUCT({_OWN}<[@last_term]-{_SAME_TERM}))-[@points_before],0)",
    ),
    "own_points": (
        "flag",
        flag("AND(COUNT({points:own_point})>0,OR([@points_inside]>0,[@points_required]>0))"),
    ),
    "points_wanted": (
        "flag",
        "IF([@first_term]=[@last_term],1,2+IF([@own_points]=1,{@points_inside},{@points_required}))",
    ),
    "point_count": ("flag", "IF([@points_wanted]>ROWS({points:point}),{UNKNOWN},{@points_wanted})"),
    "holds_equity": ("flag", flag("SUMPRODUCT({admissions:is_equity}*{admissions:admitted})>0")),
    "first_covered": (
        "date",
        "IF(SUM([liabilities:covered])=0,{NONE},MIN({liabilities:covered_date}))",
    ),
    "months_left": (
        "flag",
        f"{_MONTHS_LEFT}+IF(EDATE({{@first_covered}},-{_MONTHS_LEFT})>p_today,1,0)",
    ),
    "top_up_step": ("flag", "SUMPRODUCT(--(12*p_top_up_shares_keys<[@months_left]))+1"),
    "top_up_since": (
        "date",
        "IF([@top_up_step]>ROWS(p_top_up_shares),{NONE},"
        "EDATE({@first_covered},-12*INDEX(p_top_up_shares_keys,{@top_up_step})))",
    ),
    "reference_provision": (
        "money",
        "IF(ISNUMBER({group.booked_provision}),{group.booked_provision},{@provision})",
    ),
    "top_up_owed": (
        "money",
        known(
            "INDEX(p_top_up_shares,{@top_up_step})*MAX([@reference_provision]"
            "-SUM([values:other_book])+SUM([values:top_up])-{group.opening_balance}"
            "-SUM([values:equity_market]),0)",
            "@top_up_since",
            "@decided",
        ),
    ),
    "reduction": ("money", "0"),
}
_SOLVED = "IF({@method_rate_roots}=1,{UNKNOWN},[method_rate_steps.solution])"
_RATE: Figures = {
    "net_asset_value": ("money", "[@invested_value]+[@cash]-[@reduction]"),
    "method_rate": ("rate", known(_SOLVED, "@net_asset_value", "@payments")),
    "max_rate": (
        "rate",
        f"IF({_CAPPED},{known('MIN({@method_rate},[@rate_cap])')},[@method_rate])",
    ),
}
_PROVISION: Figures = {
    "rate_cap": ("rate", f"IF({_CAPPED},{known('[group.premium_rate]')},{{UNKNOWN}})"),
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
_BY_METHOD: dict[Method, Figures] = ceilings.REGIMES | {
    Method.MATCHING: _ASSETS | _MATCHING | _RATE,
    Method.DURATION: _ASSETS | _DURATION | _RATE,
    Method.YEAR_OF_EFFECT: _RECEIPTS
    | general_rate.EFFECT_YEAR
    | ceilings.REGIMES[Method.YEAR_OF_EFFECT],
}


def add_figures(
    sheets: AuditSheets, case: Case, policies: ProjectedPolicies | None, scope: Links
) -> None:
    figures = (
        _PAYMENTS
        | general_rate.THIS_YEAR
        | ceilings.GENERAL
        | _BY_METHOD[case.group.method]
        | _PROVISION
    )
    givens = _rate_givens(sheets, case)
    if policies:
        figures |= _WITH_POLICIES
        givens |= _policy_givens(sheets, policies)
    for name, (kind, formula) in figures.items():
        _add_figure(sheets, case, name, kind, Formula(formula), scope)
    for name, (kind, given) in givens.items():
        _add_figure(sheets, case, name, kind, given, scope)
    for name, (figure, equation) in _equations(case).items():
        labels = {"group": case.group.id, "concept": sheets.say(f"formulas.figure.{figure}")}
        scope[f"{name}_steps"] = add_steps(sheets, labels, equation, scope)


def _equations(case: Case) -> dict[str, tuple[str, tuple[str, str, str]]]:
    """For each rate that Newton's steps find, its figure and its equation."""
    sloping = ["general", *(["effect"] if case.group.method == Method.YEAR_OF_EFFECT else [])]
    equations = {
        x: (f"{x}_ceiling", ("liabilities:term", f"liabilities:{x}_flow", f"@{x}_worth"))
        for x in sloping
    }
    if case.immunised:
        by_assets = ("ledger:term", "ledger:own_flow", "@invested_value")
        by_payments = ("liabilities:term", "liabilities:net_payment", "@net_asset_value")
        equations["method_rate"] = ("method_rate", by_assets if case.by_durations else by_payments)
    return equations


def _rate_givens(sheets: AuditSheets, case: Case) -> Givens:
    """Newton's steps find a root; that there are several is the product's finding."""
    givens = general_rate.givens(sheets, case)
    givens["general_gross"] = ("flag", ceilings.equates_payments_alone(case, general_ceiling))
    if case.immunised:
        gaps = gaps_of(case, provision.method_rate)
        several = any(x.message.key == "checks.gap.several_rates" for x in gaps)
        givens["method_rate_roots"] = ("flag", Given(int(several)))
    if case.group.method == Method.YEAR_OF_EFFECT:
        givens["effect_gross"] = (
            "flag",
            ceilings.equates_payments_alone(case, effect_year_ceiling),
        )
    return givens


def _policy_givens(sheets: AuditSheets, policies: ProjectedPolicies) -> Givens:
    """Totals alone: the floors need each insured's row, which the workbook must not carry."""
    amounts = {
        "policy_surrender": policies.surrender_value,
        "floor_uplift": policies.floor_uplift,
        "fallback_floor_uplift": policies.fallback_floor_uplift,
    }
    return {"surrenders_given": ("flag", Given(int(policies.surrenders_given)))} | {
        name: ("money", Given(sheets.words["UNKNOWN"] if x is None else x))
        for name, x in amounts.items()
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
