"""The figures and measures of duraciones (Orden EHA/339/2007, art. 3)."""

from typing import ClassVar

from compliance.law.case import Case
from compliance.outputs.audit_workbook.cells.fragments import flag, gate, months_between
from compliance.outputs.audit_workbook.cells.model import AuditSheets, Curves, Figures, Links, known
from compliance.outputs.audit_workbook.cells.newton import NEWTON, Equation
from compliance.outputs.audit_workbook.regimes.duration.equity import (
    COVER,
    PARTS,
    SHARES,
    SPANS,
    add_equity,
)
from compliance.outputs.audit_workbook.regimes.duration.market import (
    MARKET,
    POINTS,
    SHOCKS,
    add_market,
)
from compliance.outputs.audit_workbook.regimes.shared.immunised import (
    ASSET_FIGURES,
    OTHER_MARKET_VALUE,
    RATE_FIGURES,
    Immunised,
)
from compliance.outputs.audit_workbook.regimes.shared.measures import (
    Measure,
    Observed,
    single_figure,
)
from compliance.portfolio.vocabulary import Method
from compliance.result.model import GroupResult

_SHOCK_FIGURES = ("term", "asset_change", "liability_change", "tolerance")


def _duration(side: str) -> str:
    moment = f"SUMPRODUCT({{ledger:term}}*{{ledger:{side}}}/(1+{{ledger:rate}}))"
    return known(f"{moment}/{{@{side}}}", "@positions_known")


# A user's point within a month of the first or last term is taken to be that term.
_SAME_TERM = "1/12"
_OWN_POINT_IS = "ISNUMBER({points:own_point})*({points:own_point}"
_MONTHS_LEFT = months_between("p_today", "[@first_covered]")
_FIGURES: Figures = {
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
    # The points at which the curve is shocked (art. 3.1.c).
    "first_term": ("number", known("MIN({ledger:flow_term})", "@positions_known")),
    "last_term": ("number", known("MAX({ledger:flow_term})", "@positions_known")),
    "points_required": (
        "flag",
        "IF([@last_term]<=p_short_term_years,0,"
        "IF({@last_term}>=p_long_term_years,p_long_term_points,p_medium_term_points))",
    ),
    "points_before": ("flag", f"SUMPRODUCT({_OWN_POINT_IS}<=[@first_term]+{_SAME_TERM}))"),
    "points_inside": (
        "flag",
        f"MAX(SUMPRODUCT({_OWN_POINT_IS}<[@last_term]-{_SAME_TERM}))-[@points_before],0)",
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
    # The top-up owed as the payments that equity covers draw near (art. 3.2.f).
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


def _with_equity(*needs: str, also: str = "0") -> str:
    return f"IF({{@holds_equity}}+{also}=0,0,{known('1', '@decided', *needs)})"


_MARKS_PURPOSE = "IF(AND(ROUND({owed},2)>0,{{group.has_earmarks}}=0),{{UNKNOWN}},1)"

_MEASURES = {
    # Art. 3.1.a.
    "receipts_value": single_figure("[@asset_value]", "[@liability_value]"),
    # Orden of 23 December 1998.
    "assets_market_value": single_figure(
        known(OTHER_MARKET_VALUE, "@decided"), "[@liability_value]"
    ),
    # Art. 3.1.b.
    "duration_ratio": single_figure("[@asset_duration]/[@liability_duration]"),
    # Art. 3.1.c.
    "point_gaps": Measure(
        (Observed("[at.gap]", over="points", counts="[@own_points]*[at.used]*({at.point}>1)"),),
        known("1", "@point_count"),
        faults=flag("AND([@own_points]=1,{@points_inside}<{@points_required})"),
    ),
    "sensitivity_ratios": Measure(
        (Observed("[at.ratio]", "1", "shocks", "[at.used]", "[at.negligible]"),),
        known("1", "@point_count"),
    ),
    # Art. 3.2.a.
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
    # Art. 3.2.b.
    "equity_cost_at_each_purchase": Measure(
        (Observed("[at.cost_held]", "[at.distant_value]", "shares", "{at.held}"),),
        _with_equity("shares:purchase_known"),
        faults="SUM([shares:too_soon])",
    ),
    # Arts. 3.2.b and 3.2.i.
    "equity_against_covered_payments": Measure(
        (Observed("[at.able_value]", "[at.total_cost]", "spans", flag("[at.covered]<>0")),),
        _with_equity(
            "shares:scale", "shares:has_span", "spans:total_cost", also="COUNT({@first_covered})"
        ),
    ),
    # Art. 3.2.c.
    "equity_market_value": single_figure(
        "SUM([values:equity_market])", "[@reference_provision]", _with_equity()
    ),
    # Art. 3.2.d.
    "trading_frequency": Measure(
        (Observed("[lot.trading_frequency]", over="shares", counts="{at.traded}"),),
        "IF({@holds_equity}=0,0," + known(flag("SUM({shares:traded})>0"), "@decided") + ")",
    ),
    # Art. 3.2.e.
    "assigned_return": Measure(
        (Observed("[lot.assigned_return]", "[at.state_yield]", "shares", "{at.held}"),),
        _with_equity("shares:return_known"),
    ),
    # Art. 3.2.f.
    "top_up_assigned": single_figure(
        "SUM([values:top_up])",
        "[@top_up_owed]",
        "IF(OR({@first_covered}={NONE},{@top_up_since}={NONE}),0,"
        + known(_MARKS_PURPOSE.format(owed="[@top_up_owed]"))
        + ")",
    ),
    # Art. 3.2.h.
    "losses_replaced": single_figure(
        known("SUM([values:replacement])", "@decided"),
        "[group.realised_loss]",
        f"IF(ISNUMBER({{group.realised_loss}}),{_MARKS_PURPOSE.format(owed='{group.realised_loss}')},0)",
    ),
}


class Duration(Immunised):
    method = Method.DURATION
    figures: ClassVar = ASSET_FIGURES | _FIGURES | RATE_FIGURES
    measures: ClassVar = {**Immunised.measures, **_MEASURES}
    # The rate at which the assets' own flows are worth their net value (art. 3.4).
    equations: ClassVar = {
        "method_rate": Equation("ledger:term", "ledger:own_flow", "@invested_value")
    }
    sheets_after: ClassVar = {
        **Immunised.sheets_after,
        NEWTON: [MARKET, POINTS, SHOCKS, SHARES, COVER, SPANS, PARTS],
    }

    def add_rows(self, sheets: AuditSheets, case: Case, curves: Curves, scope: Links) -> None:
        lots, flows = self.add_lots_and_liabilities(sheets, case, scope)
        add_market(sheets, case, flows, scope)
        add_equity(sheets, case, lots, curves, scope)

    def add_product_figures(self, sheets: AuditSheets, result: GroupResult, scope: Links) -> None:
        super().add_product_figures(sheets, result, scope)
        for at, row in enumerate(scope["shocks"]):
            shock = result.sensitivity[at] if at < len(result.sensitivity) else None
            for name in _SHOCK_FIGURES:
                row.values[f"{name}_product"] = sheets.or_unknown(shock and getattr(shock, name))
