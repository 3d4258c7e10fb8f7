"""The figures and measures of casamiento (Orden EHA/339/2007, art. 2)."""

from typing import ClassVar

from compliance.law.case import Case
from compliance.outputs.audit_workbook.calculation.inputs import CURVES
from compliance.outputs.audit_workbook.cells.fragments import flag, gate, paid_between
from compliance.outputs.audit_workbook.cells.model import AuditSheets, Curves, Figures, Links, known
from compliance.outputs.audit_workbook.cells.newton import NEWTON, Equation
from compliance.outputs.audit_workbook.regimes.matching.balances import (
    DAYS,
    FORWARDS,
    MONTHS,
    add_balances,
)
from compliance.outputs.audit_workbook.regimes.shared.immunised import (
    ASSET_FIGURES,
    RATE_FIGURES,
    Immunised,
)
from compliance.outputs.audit_workbook.regimes.shared.measures import Measure, Observed
from compliance.portfolio.vocabulary import Method, Reduction
from compliance.result.model import GroupResult

_LAST_PAYMENT = "SUMPRODUCT(MAX(({liabilities:payment}<>0)*{liabilities:date}))"
_SURPLUS = (
    "IF(AND(COUNTIF({months:surplus},{UNKNOWN})>0,COUNTIF({months:surplus},0)=0),{UNKNOWN},"
    "MIN({months:surplus}))"
)
_FIGURES: Figures = {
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
    # Art. 2.1.
    "final_balance": ("money", known("LOOKUP([@last_month],{months:date},{months:balance})")),
    "lowest_balance": ("money", known("MIN({months:term_balance})", "@final_balance")),
    "reduction": (
        "money",
        f'IF({{group.reduction}}="{Reduction.NONE}",0,{known(_SURPLUS, "@final_balance")})',
    ),
}


def _opening_deficit(period: str, paid: str, listed: str) -> Observed:
    """On the last day of a month or year, that day's deficit is tested like the later ones."""
    counts = flag(f"AND({period}(p_today+1)<>{period}(p_today),ROUND([@cash],2)<0)")
    return Observed("-[@cash]", f"IF({listed},{paid},{{UNKNOWN}})", counts=counts)


_BALANCES = known("1", "@final_balance")
_PAID_LATELY = paid_between("EOMONTH(p_today,-p_look_back_months-1)", "p_today")
_PAID_THIS_YEAR = paid_between("EOMONTH(p_today,-12)", "p_today")
_LISTS_THE_PAST = "SUMPRODUCT(({liabilities:date}<=p_today)*({liabilities:due}<>0))>0"
_MEASURES = {
    # Art. 2.1.c.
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
    # Art. 2.1.
    "final_balance": Measure(
        (Observed("[at.balance]", "1", "months", "[at.closing]", "[at.route_a]"),), _BALANCES
    ),
}


class Matching(Immunised):
    method = Method.MATCHING
    figures: ClassVar = ASSET_FIGURES | _FIGURES | RATE_FIGURES
    measures: ClassVar = {**Immunised.measures, **_MEASURES}
    # The rate at which the payments are worth the assets' net value (art. 2.3).
    equations: ClassVar = {
        "method_rate": Equation("liabilities:term", "liabilities:net_payment", "@net_asset_value")
    }
    sheets_after: ClassVar = {**Immunised.sheets_after, CURVES: [FORWARDS], NEWTON: [DAYS, MONTHS]}

    def add_rows(self, sheets: AuditSheets, case: Case, curves: Curves, scope: Links) -> None:
        _, flows = self.add_lots_and_liabilities(sheets, case, scope)
        add_balances(sheets, case, flows, scope)

    def add_product_figures(self, sheets: AuditSheets, result: GroupResult, scope: Links) -> None:
        super().add_product_figures(sheets, result, scope)
        balances = result.months.balance if result.months else []
        for row, balance in zip(scope["months"], balances, strict=False):
            row.values["balance_product"] = balance
