"""The flows on the market curve, and the shock at each point (Orden EHA/339/2007, art. 3.1)."""

from compliance.law.case import Case
from compliance.outputs.audit_workbook.calculation.ledger import LEDGER, add_ledger
from compliance.outputs.audit_workbook.calculation.liabilities import LIABILITIES
from compliance.outputs.audit_workbook.cells.fragments import GROUP, compared, curve_rate, flag
from compliance.outputs.audit_workbook.cells.model import (
    AuditColumn,
    AuditSheets,
    DatedRows,
    Formula,
    Layout,
    Links,
    known,
    label,
)

# Stands for an infinite ratio, where the liabilities do not move.
_UNBOUNDED = "1E+9"
_LEFT, _RIGHT = "INDEX({points:term},[segment])", "INDEX({points:term},{segment}+1)"
MARKET = Layout(
    "market",
    [
        *LEDGER,
        AuditColumn("covered", "money", "0"),
        AuditColumn(
            "uncovered",
            "money",
            "IF(AND([covered]<>0,ROUND([payment]-{covered},2)=0),0,{payment}-{covered})",
        ),
        AuditColumn("rate", "rate", curve_rate("curve", "[term]")),
        AuditColumn("asset_value", "money", "[receipt]*(1+[rate])^(-{term})"),
        AuditColumn("liability_value", "money", "[uncovered]*(1+[rate])^(-{term})"),
        AuditColumn("covered_value", "money", "[covered]*(1+[rate])^(-{term})"),
        AuditColumn("own_flow", "money", "[receipt]"),
        AuditColumn("flow_term", "number", "IF(OR([receipt]<>0,[uncovered]<>0),{term},{NONE})"),
        AuditColumn(
            "segment",
            "flag",
            "MAX(1,MIN([@point_count]-1,MATCH(MAX([term],[@first_term]),{points:term},1)))",
        ),
        AuditColumn(
            "next_weight",
            "number",
            f"IF({_RIGHT}={_LEFT},0,MAX(0,MIN(1,({{term}}-{_LEFT})/({_RIGHT}-{_LEFT}))))",
        ),
    ],
)
_OF_LIABILITY = {
    "covered": Formula("[source.covered]"),
    "own_flow": Formula(
        "IF([covered]=0,0,"
        + known("{covered}*SUMPRODUCT(({shares:covers_from}<={date})*[shares:scale])")
        + ")"
    ),
}

POINTS = Layout(
    "points",
    [
        GROUP,
        label("point", "flag"),
        AuditColumn("own_point", "number"),
        AuditColumn("used", "flag", flag("{point}<=[@point_count]")),
        AuditColumn(
            "term",
            "number",
            "IF({point}>=[@point_count],[@last_term],IF({point}=1,[@first_term],"
            "IF({@own_points}=1,SMALL({points:own_point},{@points_before}+{point}-1),"
            "{@first_term}+({@last_term}-{@first_term})*({point}-1)/({@point_count}-1))))",
        ),
        AuditColumn("gap", "number", "[term]-[above.term]"),
        AuditColumn("span", "number", "[gap]+[below.gap]"),
        AuditColumn(
            "within",
            "number",
            "MAX(MIN([span],MAX(p_sensitivity_tolerance_keys)),MIN(p_sensitivity_tolerance_keys))",
        ),
        AuditColumn(
            "segment",
            "flag",
            "MIN(MATCH([within],p_sensitivity_tolerance_keys,1),ROWS(p_sensitivity_tolerance)-1)",
        ),
        AuditColumn(
            "tolerance",
            "number",
            "INDEX(p_sensitivity_tolerance,[segment])"
            "+(INDEX(p_sensitivity_tolerance,{segment}+1)-INDEX(p_sensitivity_tolerance,{segment}))"
            "*({within}-INDEX(p_sensitivity_tolerance_keys,{segment}))"
            "/(INDEX(p_sensitivity_tolerance_keys,{segment}+1)"
            "-INDEX(p_sensitivity_tolerance_keys,{segment}))",
        ),
    ],
)


def _change(side: str) -> str:
    weight = (
        "(({ledger:segment}={point.point})*(1-{ledger:next_weight})"
        "+({ledger:segment}={point.point}-1)*{ledger:next_weight})"
    )
    kept = f"(1+{{shock}}*{weight}/(1+{{ledger:rate}}))^(-{{ledger:term}})"
    return f"IF([used]=0,{{UNKNOWN}},SUMPRODUCT({{ledger:{side}}}*(1-{kept}))/{{@{side}}})"


SHOCKS = Layout(
    "shocks",
    [
        GROUP,
        AuditColumn("used", "flag", "[point.used]"),
        *compared("term", "number", "IF([used]=0,{UNKNOWN},{point.term})"),
        AuditColumn("shock", "rate"),
        *compared("asset_change", "number", _change("asset_value")),
        *compared("liability_change", "number", _change("liability_value")),
        AuditColumn(
            "ratio",
            "number",
            f"IF([liability_change]=0,{_UNBOUNDED},[asset_change]/{{liability_change}})",
        ),
        *compared("tolerance", "number", "IF([used]=0,{UNKNOWN},{point.tolerance})"),
        AuditColumn(
            "negligible",
            "flag",
            flag("ROUND(ABS([asset_change]-[liability_change])-[tolerance],14)<0"),
        ),
    ],
)


def add_market(sheets: AuditSheets, case: Case, dated: DatedRows, scope: Links) -> None:
    for row in add_ledger(sheets, case, MARKET, dated, scope)[1:]:
        if row.linked("source")[0].layout is LIABILITIES:
            row.values |= _OF_LIABILITY
    group, own = {"group": case.group.id}, sorted(set(case.group.sensitivity_points or ()))
    required = max(case.law.number("medium_term_points"), case.law.number("long_term_points"))
    inner = max(len(own), int(required))
    points = [sheets.add(POINTS, group | {"point": at + 1}, scope) for at in range(inner + 2)]
    for row, term in zip(points, own, strict=False):
        row.values["own_point"] = term
    points[0].values["gap"] = Formula("0*[term]")
    points[-1].values["span"] = Formula("[gap]")
    scope["points"] = points
    scope["shocks"] = [
        sheets.add(SHOCKS, group | {"shock": Formula(shock)}, {"point": [point]}, scope)
        for point in points
        for shock in ("p_shock", "-p_shock")
    ]
