"""Each of the rules' measures, as formulas."""

from dataclasses import dataclass

from compliance.audit.formulas.cells.fragments import BY_DURATIONS, flag, gate, paid_between
from compliance.audit.formulas.cells.model import known
from compliance.portfolio.vocabulary import Method


@dataclass(frozen=True)
class Observed:
    """One observation, or one for each row of the link `over`, which is then `at`."""

    value: str
    base: str = "1"
    over: str = ""
    counts: str = "1"
    excused: str = "0"


@dataclass(frozen=True)
class Measure:
    """`applies` is 1, 0 or unknown. `faults` fail the check; `gaps` keep it from passing."""

    observed: tuple[Observed, ...]
    applies: str = "1"
    faults: str = "0"
    gaps: str = "0"


def _single(value: str, base: str = "1", applies: str = "1") -> Measure:
    return Measure((Observed(value, base),), applies)


def _refused(column: str, applies: str = "1") -> Measure:
    answers = f"{{admissions:{column}}}"
    # The zero that stands for a group with no lots is not a refused lot.
    refused = f"SUMPRODUCT(({answers}=0)*ISTEXT({{admissions:lot}}))"
    undecided = f"SUMPRODUCT(({answers}=0.5)*({{admissions:admitted}}>0))"
    return Measure((Observed(refused),), applies, gaps=undecided)


def _given(name: str) -> str:
    return flag(f"ISNUMBER({{group.{name}}})")


def _with_equity(*needs: str, also: str = "0") -> str:
    return f"IF({{@holds_equity}}+{also}=0,0,{known('1', '@decided', *needs)})"


def _surrender(base: str) -> Measure:
    return Measure((Observed("[@surrender_value]", base, counts=flag("[@surrender_value]<>0")),))


def _opening_deficit(period: str, paid: str, listed: str) -> Observed:
    """On the last day of a month or year, that day's deficit is tested like the later ones."""
    counts = flag(f"AND({period}(p_today+1)<>{period}(p_today),ROUND([@cash],2)<0)")
    return Observed("-[@cash]", f"IF({listed},{paid},{{UNKNOWN}})", counts=counts)


_IMMUNISED = f'OR({BY_DURATIONS},{{group.method}}="{Method.MATCHING}")'
_DEFICIT = "MIN({group.opening_balance},0)"
_OTHER_MARKET = f"SUM([values:other_market])+{_DEFICIT}"
_BALANCES = known("1", "@final_balance")
_PAID_LATELY = paid_between("EOMONTH(p_today,-p_look_back_months-1)", "p_today")
_PAID_THIS_YEAR = paid_between("EOMONTH(p_today,-12)", "p_today")
_LISTS_THE_PAST = "SUMPRODUCT(({liabilities:date}<=p_today)*({liabilities:due}<>0))>0"
_LOW = "{admissions:needs_rating}*(1-{admissions:public})*{admissions:bought_low}"
# As in the engine, the provision's other terms are asked only once some lot is known to be low.
_UNDECIDED_EXCEPTION = (
    f"IF(SUMPRODUCT(--({_LOW}=1))=0,SUMPRODUCT({_LOW}*({{admissions:candidate}}>0)),"
    "SUMPRODUCT(({admissions:exception}=0.5)*({admissions:candidate}>0)))>0"
)
_MARKS_PURPOSE = "IF(AND(ROUND({owed},2)>0,{{group.has_earmarks}}=0),{{UNKNOWN}},1)"

MEASURES: dict[str, Measure] = {
    "lots_outside_categories": _refused("category"),
    "lots_issued_by_policyholder": _refused(
        "issuer", flag('OR({group.policyholders}<>"",COUNTIF({lots:policyholder_group},1)>0)')
    ),
    "lots_below_rating": _refused("rating"),
    "exceptional_purchases": _single(
        "[@exceptional_value]",
        "[@candidate_value]",
        f"IF(SUM({{admissions:exceptional}})>0,1,IF({_UNDECIDED_EXCEPTION},{{UNKNOWN}},0))",
    ),
    "in_technical_basis": _single("[group.in_technical_basis]"),
    "future_premiums": _single("SUM([liabilities:premium])"),
    "surrender_against_market_value": _surrender(
        known(f"{_OTHER_MARKET}+SUM([values:equity_market])", "@decided")
    ),
    "surrender_against_premium_basis": _surrender(
        known("MAX(SUM([liabilities:at_premium_rate]),0)", "@payments")
    ),
    "rate_is_determined": _single(
        known(f"IF({_IMMUNISED},1,{known('1', '@provision')})", "@max_rate")
    ),
    "applied_rate": _single("[group.applied_rate]", "[@max_rate]", _given("applied_rate")),
    "booked_provision": _single(
        "[group.booked_provision]", "[@provision]", _given("booked_provision")
    ),
    "booked_against_surrender": _single(
        "[group.booked_provision]", "[@surrender_value]", _given("booked_provision")
    ),
    "regime_in_force": _single("0"),
    "uncertain_assets": Measure(
        (
            Observed(
                "SUMPRODUCT({values:uncertain},[values:market_value])",
                "SUM([values:market_value])",
                counts=flag("SUM([values:uncertain])>0"),
            ),
        )
    ),
    "guarantee_months": _single("[group.guarantee_months]"),
    "books_a_figure": _single(gate("COUNT({group.applied_rate},{group.booked_provision})>0")),
    "began_before_the_regulation": _single(flag("[group.start_date]<p_legacy_contracts_before")),
    "has_assigned_assets": _single(
        flag("SUM([values:outstanding])>0"),
        applies=flag("ROUND([group.premium_rate]-[@general_rate],10)>0"),
    ),
    "rate_against_real_return": _single(
        "IF(ISNUMBER({group.applied_rate}),{group.applied_rate},{@max_rate})",
        "[group.real_return]",
        flag("AND(ISNUMBER({group.real_return}),{group.sufficiency_shown}<>1)"),
    ),
    "monthly_deficit": Measure(
        (
            Observed("[at.deficit]", "[at.window]", "months", "[at.in_term]", "[at.route_a]"),
            _opening_deficit("MONTH", _PAID_LATELY, _LISTS_THE_PAST),
        ),
        _BALANCES,
    ),
    "year_end_deficit": Measure(
        (
            Observed(
                "[at.deficit]", "[at.year_payments]", "year_ends", "[at.in_term]", "[at.route_a]"
            ),
            _opening_deficit("YEAR", _PAID_THIS_YEAR, f"{_PAID_THIS_YEAR}>0"),
        ),
        _BALANCES,
    ),
    "final_balance": Measure(
        (Observed("[at.balance]", "1", "months", "[at.closing]", "[at.route_a]"),), _BALANCES
    ),
    "receipts_value": _single("[@asset_value]", "[@liability_value]"),
    "assets_market_value": _single(known(_OTHER_MARKET, "@decided"), "[@liability_value]"),
    "duration_ratio": _single("[@asset_duration]/[@liability_duration]"),
    "point_gaps": Measure(
        (Observed("[at.gap]", over="points", counts="[@own_points]*[at.used]*({at.point}>1)"),),
        known("1", "@point_count"),
        faults=flag("AND([@own_points]=1,{@points_inside}<{@points_required})"),
    ),
    "sensitivity_ratios": Measure(
        (Observed("[at.ratio]", "1", "shocks", "[at.used]", "[at.negligible]"),),
        known("1", "@point_count"),
    ),
    "initial_equity": Measure(
        (
            Observed(
                "MAX([group.initial_equity],SUM({shares:initial_cost}))",
                "[group.initial_provision]",
            ),
        ),
        flag("OR({@holds_equity}=1,N({group.initial_equity})<>0)"),
        gaps="ROWS({shares:initial_cost})-COUNT({shares:initial_cost})",
    ),
    "equity_cost_at_each_purchase": Measure(
        (Observed("[at.cost_held]", "[at.distant_value]", "shares", "{at.held}"),),
        _with_equity("shares:purchase_known"),
        faults="SUM([shares:too_soon])",
    ),
    "equity_against_covered_payments": Measure(
        (Observed("[at.able_value]", "[at.total_cost]", "spans", flag("[at.covered]<>0")),),
        _with_equity(
            "shares:scale", "shares:has_span", "spans:total_cost", also="COUNT({@first_covered})"
        ),
    ),
    "equity_market_value": _single(
        "SUM([values:equity_market])", "[@reference_provision]", _with_equity()
    ),
    "trading_frequency": Measure(
        (Observed("[lot.trading_frequency]", over="shares", counts="{at.traded}"),),
        "IF({@holds_equity}=0,0," + known(flag("SUM({shares:traded})>0"), "@decided") + ")",
    ),
    "assigned_return": Measure(
        (Observed("[lot.assigned_return]", "[at.state_yield]", "shares", "{at.held}"),),
        _with_equity("shares:return_known"),
    ),
    "top_up_assigned": _single(
        "SUM([values:top_up])",
        "[@top_up_owed]",
        "IF(OR({@first_covered}={NONE},{@top_up_since}={NONE}),0,"
        + known(_MARKS_PURPOSE.format(owed="[@top_up_owed]"))
        + ")",
    ),
    "losses_replaced": _single(
        known("SUM([values:replacement])", "@decided"),
        "[group.realised_loss]",
        f"IF(ISNUMBER({{group.realised_loss}}),{_MARKS_PURPOSE.format(owed='{group.realised_loss}')},0)",
    ),
}
