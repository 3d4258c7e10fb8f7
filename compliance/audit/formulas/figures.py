"""A group's figures, from the assets' net value to the rate and the provision."""

from collections.abc import Callable

from compliance.audit.formulas.model import (
    Book,
    Column,
    Formula,
    Given,
    Layout,
    Links,
    known,
    label,
)
from compliance.audit.formulas.newton import add_steps
from compliance.audit.formulas.phrases import (
    BY_DURATIONS,
    GROUP,
    agreement,
    difference,
    flag,
    gate,
    months_between,
    tolerance,
)
from compliance.methods import provision
from compliance.methods.case import Case, gaps_of
from compliance.portfolio.vocabulary import EURO, Reduction

FIGURES = Layout(
    "figures",
    [
        GROUP,
        label("concept", "long"),
        Column("value", ""),
        Column("product", "", role="product"),
        Column("difference", "error", difference("{value}", "{product}")),
        Column("tolerance", "error"),
        Column("agrees", "agrees", agreement("{value}", "{product}", "{tolerance}")),
    ],
)
_Figures = dict[str, tuple[str, str]]


def _decided(formula: str) -> str:
    return known(formula, "@decided")


def _total(column: str) -> str:
    return known(f"SUM([liabilities:{column}])", "@payments")


def _solved(name: str) -> str:
    return f"IF({{@{name}_roots}}=1,{{UNKNOWN}},[{name}_steps.solution])"


def _floored(name: str) -> str:
    return f"MAX([@{name}],0,[@surrender_value])"


_CAPPED = f"OR({BY_DURATIONS},{{group.profit_sharing}}=1)"
_NO_CAP = "1E+9"
_GENERAL_RATE = (
    "IF(ISNUMBER({group.general_rate}),{group.general_rate},"
    f'IF({{group.currency}}<>"{EURO}",{{UNKNOWN}},'
    "IF(ISNUMBER(p_declared_rate),p_declared_rate,p_published_rate)))"
)
_GENERAL_CAP = (
    "IF(AND({group.profit_sharing}=1,COUNT({group.premium_rate})=0),{UNKNOWN},"
    f"MIN(IF({{group.profit_sharing}}=1,{{group.premium_rate}},{_NO_CAP}),"
    "IF(AND(ISNUMBER({group.real_return}),{group.sufficiency_shown}<>1),"
    f"{{group.real_return}},{_NO_CAP})))"
)
_ELAPSED = "(YEAR(p_today)-YEAR(p_adaptation_start))"
_STEPS = "INT(MIN(p_adaptation_years,{group.adaptation_years}))"
_CURVE_WEIGHT = "IF(ISNUMBER(p_curve_contracts_from),{},0)".format(
    known(
        "IF([group.start_date]>=p_curve_contracts_from,1,IF({group.adapted_to_curve}<>1,0,"
        f"MEDIAN(0,1,({_ELAPSED}-IF(EDATE(p_adaptation_start,12*{_ELAPSED})>p_today,1,0))/{_STEPS})))"
    )
)
_ALL_LISTED = (
    "ABS(SUM([ledger:receipt])-SUM([ledger:payment])-SUM([all_flows:counted])"
    "+SUM([liabilities:net_payment]))<=p_amount_tolerance+p_relative_tolerance*SUM({ledger:payment})"
)
_ASSETS: _Figures = {
    "decided": ("flag", gate("COUNTIF({admissions:admitted},0.5)=0")),
    "all_listed": ("flag", gate(_ALL_LISTED)),
    "receipts_known": ("flag", known("1", "values:flows_known", "@all_listed")),
    "payments": ("money", "IF(SUM([liabilities:payment])>0,SUM({liabilities:payment}),{UNKNOWN})"),
    "candidate_value": ("money", "SUM([values:candidate_value])"),
    "exceptional_value": ("money", "SUM([values:exceptional_value])"),
    "cash": ("money", _decided("SUM([values:cash])+{group.opening_balance}")),
    "fixed_value": ("money", _decided("SUM([values:fixed_value])")),
    "invested_value": ("money", "[@fixed_value]+SUM([values:equity_value])"),
    "mean_net_yield": (
        "rate",
        "IF([@fixed_value]>0,SUM([values:weighted_yield])/{@fixed_value},{UNKNOWN})",
    ),
    "general_rate": ("rate", _GENERAL_RATE),
}
_LAST_PAYMENT = "SUMPRODUCT(MAX(({liabilities:payment}<>0)*{liabilities:date}))"
_SURPLUS = (
    "IF(AND(COUNTIF({months:surplus},{UNKNOWN})>0,COUNTIF({months:surplus},0)=0),{UNKNOWN},"
    "MIN({months:surplus}))"
)
_MATCHING: _Figures = {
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
_DURATION: _Figures = {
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
_RATE: _Figures = {
    "net_asset_value": ("money", "[@invested_value]+[@cash]-[@reduction]"),
    "method_rate": ("rate", known(_solved("method_rate"), "@net_asset_value", "@payments")),
    "rate_cap": ("rate", f"IF({_CAPPED},{known('[group.premium_rate]')},{{UNKNOWN}})"),
    "max_rate": (
        "rate",
        f"IF({_CAPPED},{known('MIN({@method_rate},[@rate_cap])')},[@method_rate])",
    ),
    "discounted_payments": ("money", _total("at_max_rate")),
    "surrender_value": ("money", "[group.surrender_value]"),
    "provision": ("money", _floored("discounted_payments")),
    "fallback_curve_weight": ("number", _CURVE_WEIGHT),
    "general_cap": ("general", _GENERAL_CAP),
    "general_part": ("money", f"IF([@fallback_curve_weight]=1,0,{_total('at_general_rate')})"),
    "curve_part": ("money", f"IF([@fallback_curve_weight]=0,0,{_total('at_risk_free')})"),
    "general_value": (
        "money",
        "(1-[@fallback_curve_weight])*[@general_part]+{@fallback_curve_weight}*[@curve_part]",
    ),
    "fallback_provision": ("money", _floored("general_value")),
    "fallback_rate": ("rate", _solved("fallback_rate")),
    "breach_cost": ("money", "MAX([@fallback_provision]-[@provision],0)"),
}


def add_figures(book: Book, case: Case, scope: Links) -> None:
    own = _DURATION if case.by_durations else _MATCHING
    for name, (kind, formula) in (_ASSETS | own | _RATE).items():
        _add_figure(book, case, name, kind, Formula(formula), scope)
    payments = ("liabilities:term", "liabilities:net_payment")
    by_assets = ("ledger:term", "ledger:own_flow", "@invested_value")
    equation = by_assets if case.by_durations else (*payments, "@net_asset_value")
    _add_rate(book, case, provision.method_rate, equation, scope)
    _add_rate(book, case, provision.fallback_rate, (*payments, "@general_value"), scope)


def _add_figure(
    book: Book, case: Case, name: str, kind: str, value: Formula | Given, scope: Links
) -> None:
    values = {
        "group": case.group.id,
        "concept": book.say(f"formulas.figure.{name}"),
        "value": value,
        "tolerance": Formula(tolerance(kind, "{product}")),
    }
    row = book.add(FIGURES, values, scope)
    row.kind = kind
    scope[f"@{name}"] = [row]


def _add_rate(
    book: Book,
    case: Case,
    rate: Callable[[Case], float],
    equation: tuple[str, str, str],
    scope: Links,
) -> None:
    """Newton's steps find a root; that there are several is the product's finding."""
    name = rate.__name__
    several = any(x.message.key == "checks.gap.several_rates" for x in gaps_of(case, rate))
    _add_figure(book, case, f"{name}_roots", "flag", Given(int(several)), scope)
    labels = {"group": case.group.id, "concept": book.say(f"formulas.figure.{name}")}
    scope[f"{name}_steps"] = add_steps(book, labels, equation, scope)
