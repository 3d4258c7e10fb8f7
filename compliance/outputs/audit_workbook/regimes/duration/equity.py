"""Each equity lot against the payments that it covers (Orden EHA/339/2007, arts. 3.2 and 3.4.b)."""

from datetime import date
from itertools import pairwise

import numpy as np

from compliance.law.assets.admission import admission
from compliance.law.assets.lot_values import is_equity
from compliance.law.case import Case
from compliance.outputs.audit_workbook.calculation.inputs import lot_labels
from compliance.outputs.audit_workbook.cells.fragments import (
    GROUP,
    LOT,
    curve_rate,
    flag,
    gate,
    is_class,
    years,
)
from compliance.outputs.audit_workbook.cells.model import (
    AuditColumn,
    AuditSheets,
    Curves,
    Formula,
    Layout,
    Links,
    Row,
    known,
    label,
)
from compliance.portfolio.vocabulary import AssetClass


def _if_held(formula: str) -> str:
    return f"IF({{held}}=1,{known(formula)},0)"


def _unless_zero(amount: str, formula: str) -> str:
    return f"IF([{amount}]=0,0,{known(formula)})"


COVER = Layout(
    "cover",
    [
        GROUP,
        LOT,
        AuditColumn("date", "date", "[source.date]"),
        AuditColumn("covered", "money", "IF([date]>={share.covers_from},[source.covered],0)"),
        AuditColumn(
            "at_return",
            "money",
            _unless_zero("covered", "{covered}*(1+[lot.assigned_return])^(-{source.term})"),
        ),
        AuditColumn(
            "net_value",
            "money",
            _unless_zero("covered", "{covered}*(1+[value.net_yield])^(-{source.term})"),
        ),
        AuditColumn("since_purchase", "number", years("[lot.purchase_date]", "[date]")),
        AuditColumn("rate", "rate", curve_rate("purchase_curve", "[since_purchase]")),
        AuditColumn(
            "distant_value",
            "money",
            "IF({date}>[share.horizon],[source.due]*(1+[rate])^(-{since_purchase}),0)",
        ),
    ],
)
_INITIAL_COST = "IF({{admission.admitted}}=0,0,{})".format(
    known("IF([bought_on]<=[group.start_date],[lot.purchase_amount],0)")
)
_WEIGHTS = "[cover:since_purchase]*[cover:covered]"
SHARES = Layout(
    "shares",
    [
        GROUP,
        LOT,
        AuditColumn("held", "flag", flag("{admission.admitted}=1")),
        AuditColumn("traded", "flag", f"{{held}}*IF({is_class(AssetClass.DAILY_FUND)},0,1)"),
        AuditColumn("covers_from", "date", "MAX({lot.covers_from},p_today)"),
        AuditColumn(
            "has_span",
            "flag",
            gate("OR({held}=0,{covers_from}=p_today,COUNTIF({spans:since},{covers_from})>0)"),
        ),
        AuditColumn("bought_on", "date", "[lot.purchase_date]"),
        AuditColumn("cost", "money", _if_held(known("[lot.purchase_amount]", "bought_on"))),
        AuditColumn("initial_cost", "money", _INITIAL_COST),
        AuditColumn(
            "cost_held", "money", "SUMPRODUCT(({shares:bought_on}<=[bought_on])*[shares:cost])"
        ),
        AuditColumn("horizon", "date", "EDATE([bought_on],ROUND(12*p_equity_horizon_years,0))"),
        AuditColumn(
            "distant_value", "money", known("SUM([cover:distant_value])", "purchase_curve.rate")
        ),
        AuditColumn(
            "too_soon",
            "flag",
            _if_held(flag("SUMPRODUCT(([cover:covered]>0)*({cover:date}<=[horizon]))>0")),
        ),
        AuditColumn("at_return", "money", "SUM([cover:at_return])"),
        AuditColumn(
            "scale",
            "number",
            _if_held("IF([at_return]>0,[value.book_value]/{at_return},{UNKNOWN})"),
        ),
        AuditColumn("net_value", "money", "[scale]*SUM([cover:net_value])"),
        AuditColumn(
            "state_yield",
            "rate",
            f"IF(SUMPRODUCT({_WEIGHTS})=0,{{UNKNOWN}},"
            f"SUMPRODUCT({_WEIGHTS}*[cover:rate])/SUMPRODUCT({_WEIGHTS}))",
        ),
        AuditColumn("purchase_known", "flag", _if_held(known("1", "cost", "distant_value"))),
        AuditColumn(
            "return_known", "flag", _if_held(known("1", "lot.assigned_return", "state_yield"))
        ),
    ],
)


def _in_span(link: str, column: str, of: str = "") -> str:
    days = f"{{{link}:date}}"
    return f'SUMIFS({{{link}:{column}}},{days},">="&{{{of}since}},{days},"<"&{{{of}until}})'


SPANS = Layout(
    "spans",
    [
        GROUP,
        label("since", "date"),
        label("until", "date"),
        AuditColumn("covered", "money", _in_span("ledger", "covered")),
        AuditColumn("share_met", "number", "SUM([parts:share_met])"),
        AuditColumn("able_value", "money", "SUM([parts:able_value])"),
        AuditColumn(
            "span_cost",
            "money",
            "IF({covered}=0,0,IF([share_met]>0,SUMPRODUCT(({parts:need}>0)*{parts:left})/{share_met},"
            f"{known(_in_span('ledger', 'covered_value'), 'curve.rate')}))",
        ),
        AuditColumn("total_cost", "money", "[above.total_cost]+[span_cost]"),
    ],
)
PARTS = Layout(
    "parts",
    [
        GROUP,
        LOT,
        AuditColumn("since", "date", "{span.since}"),
        AuditColumn(
            "need",
            "money",
            known(f"{{share.held}}*{_in_span('cover', 'at_return', 'span.')}", "share.scale"),
        ),
        AuditColumn("left", "money", "[before.remains]"),
        AuditColumn("share_met", "number", "IF([need]>0,[left]/{need},0)"),
        AuditColumn("able_value", "money", "IF([need]>0,{value.book_value},0)"),
        AuditColumn("remains", "money", "[left]*IF([need]>0,1-1/MAX([span.share_met],1),1)"),
    ],
)


def add_equity(
    sheets: AuditSheets,
    case: Case,
    lots: list[Links],
    curves: Curves,
    scope: Links,
) -> None:
    chosen = np.flatnonzero(is_equity(case)).tolist()
    for at in chosen:
        links, labels = lots[at], lot_labels(case, at)
        links["purchase_curve"] = curves.get(case.lots.purchase_curve[at], ())
        links["share"] = [sheets.add(SHARES, labels, links, scope)]
        since = np.fmin(case.lots.purchase_date[at], case.today).item()
        links["cover"] = [
            sheets.add(COVER, labels, {"source": [row]}, links, scope)
            for row, day in zip(scope["liabilities"], case.liabilities.date.tolist(), strict=True)
            if day > since
        ]
    scope["shares"] = [lots[at]["share"][0] for at in chosen]
    _add_spans(sheets, case, {at: lots[at] for at in chosen}, scope)


def _add_spans(sheets: AuditSheets, case: Case, lots: dict[int, Links], scope: Links) -> None:
    """Each `Cubre desde` opens a span, which the lots able to cover it pay for in turn."""
    starts = case.lots.covers_from[is_equity(case) & ~admission(case).no]
    days = [case.today.item(), *np.unique(starts[starts > case.today]).tolist(), date.max]
    spans: list[Row] = []
    before: dict[int, Row] = {}
    for since, until in pairwise(days):
        own: Links = {}
        values = {"group": case.group.id, "since": since, "until": until}
        spans.append(sheets.add(SPANS, values, own, scope))
        for at, links in lots.items():
            earlier = [before[at]] if at in before else []
            near: Links = {"span": spans[-1:], "before": earlier}
            before[at] = sheets.add(PARTS, lot_labels(case, at), near, links)
            if not earlier:
                before[at].values["left"] = Formula("IF({share.held}=1,{value.book_value},0)")
        own["parts"] = list(before.values())
    spans[0].values["total_cost"] = Formula("[span_cost]")
    scope["spans"] = spans
