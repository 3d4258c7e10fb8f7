"""Año de efecto: the rate of the year in which the policy took effect, for as long as the
duration of the assigned receipts reaches (ROSSP art. 33.1.a.2.º and b.2.º)."""

from typing import ClassVar

from compliance.law.case import Case
from compliance.law.provision.rate_formula import law_of_year
from compliance.law.regimes.year_of_effect import effect_year_ceiling, effect_year_rate
from compliance.law.rulebook.book import Law
from compliance.outputs.audit_workbook.calculation.assigned import ASSIGNED, add_assigned
from compliance.outputs.audit_workbook.calculation.ceilings import (
    ceiling_equation,
    equated_flow,
    equates_payments_alone,
    flat_equivalent,
    max_rate_under,
    present_value,
    uncapped_factor,
    within_premium_rate,
)
from compliance.outputs.audit_workbook.calculation.general_rate import (
    IN_EUROS,
    from_yields,
    governing_rate,
)
from compliance.outputs.audit_workbook.calculation.inputs import add_lots, add_named
from compliance.outputs.audit_workbook.calculation.ledger import LEDGER, RECEIPT_FIGURES, add_ledger
from compliance.outputs.audit_workbook.calculation.liabilities import add_liabilities
from compliance.outputs.audit_workbook.cells.fragments import curve_rate, flag
from compliance.outputs.audit_workbook.cells.model import (
    AuditColumn,
    AuditSheets,
    Curves,
    Figures,
    Formula,
    Givens,
    Layout,
    Links,
    known,
)
from compliance.outputs.audit_workbook.regimes.shared.measures import Measure, Observed
from compliance.outputs.audit_workbook.regimes.shared.not_immunised import NotImmunised
from compliance.outputs.audit_workbook.regimes.shared.switches import RATE_CAP
from compliance.portfolio.vocabulary import Method

MACAULAY = Layout(
    "macaulay",
    [
        *LEDGER,
        AuditColumn("rate", "rate", curve_rate("curve", "[term]")),
        AuditColumn("asset_value", "money", "[receipt]*(1+[rate])^(-{term})"),
        AuditColumn("liability_value", "money", "[payment]*(1+[rate])^(-{term})"),
    ],
)

_START_YEAR = "YEAR({group.start_date})"
_BEGAN_THIS_YEAR = f"{_START_YEAR}=YEAR(p_today)"
_PUBLISHED_THEN = (
    f"IF(AND({IN_EUROS},COUNTIF(p_earlier_rates_keys,{_START_YEAR})>0),"
    f"SUMIF(p_earlier_rates_keys,{_START_YEAR},p_earlier_rates),{{NONE}})"
)
_RATE_FIGURES: Figures = {
    "effect_typed": (
        "rate",
        "IF(ISNUMBER({group.effect_year_rate}),{group.effect_year_rate},{@effect_listed})",
    ),
    "effect_published": (
        "rate",
        known(
            f"IF({_BEGAN_THIS_YEAR},{{@general_published}},{_PUBLISHED_THEN})", "group.start_date"
        ),
    ),
    "effect_year_rate": (
        "rate",
        known(
            f"IF(AND({_BEGAN_THIS_YEAR},COUNT({{group.effect_year_rate}})=0),{{@general_rate}},"
            f"{governing_rate('effect')})",
            "group.start_date",
        ),
    ),
}


def _effect_factor(term: str, curve: str) -> str:
    """Beyond the receipts' duration, the general ceiling's forward rate: for contracts from 2016,
    the curve's (Real Decreto 1060/2015, additional provision 5.3)."""
    near, pivot = f"(1+{within_premium_rate('[@effect_year_rate]')})", "{@receipts_macaulay}"
    forward = f"{uncapped_factor(term, curve)}/[@effect_pivot]"
    at_cap = f"IF({{group.profit_sharing}}=1,(1+{{@shared_cap}})^({pivot}-{term}),0)"
    beyond = f"IF({term}>{pivot},MAX({forward},{at_cap}),1)"
    split = known(f"{near}^(-MIN({term},{pivot}))*{beyond}")
    return f"IF([@effect_split]=0,{known(f'{near}^(-{term})')},{split})"


def _macaulay(side: str) -> str:
    return f"SUMPRODUCT({{ledger:term}},{{ledger:{side}}})/SUM({{ledger:{side}}})"


_CEILING_FIGURES: Figures = {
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
        uncapped_factor("[@receipts_macaulay]", curve_rate("risk_free", "{@receipts_macaulay}")),
    ),
    **flat_equivalent(
        "effect",
        "effect_split",
        "[@effect_year_rate]",
        _effect_factor("1", curve_rate("risk_free", "1")),
    ),
    "max_rate": max_rate_under("[@effect_ceiling]"),
}
_LIABILITY_COLUMNS = {
    "effect_factor": Formula(_effect_factor("[term]", "[risk_free_rate]")),
    "effect_flow": Formula(equated_flow("effect")),
    "at_max_rate": Formula(present_value("effect", "max_rate")),
}
_MEASURES = {
    "uncertain_assets": Measure(
        (
            Observed(
                "SUMPRODUCT({values:uncertain},[values:market_value])",
                "SUM([values:market_value])",
                counts=flag("SUM([values:uncertain])>0"),
            ),
        )
    ),
}


class YearOfEffect(NotImmunised):
    method = Method.YEAR_OF_EFFECT
    figures: ClassVar = RECEIPT_FIGURES | _RATE_FIGURES | _CEILING_FIGURES | RATE_CAP
    measures: ClassVar = {**NotImmunised.measures, **_MEASURES}
    equations: ClassVar = {"effect_ceiling": ceiling_equation("effect")}
    sheets_after: ClassVar = {ASSIGNED: [MACAULAY]}
    always_states_general_rate = True

    def add_rows(self, sheets: AuditSheets, case: Case, curves: Curves, scope: Links) -> None:
        flows = add_liabilities(sheets, case, scope, _LIABILITY_COLUMNS)
        flows += add_assigned(sheets, case, add_lots(sheets, case), scope)
        add_ledger(sheets, case, MACAULAY, flows, scope)

    def add_parameters(self, sheets: AuditSheets, law: Law) -> None:
        """The published rate of each earlier year that has one."""
        years = range(law.book.first_day.year, law.day.year)
        found = {
            year: x for year in years if (x := law_of_year(law.book, year).find("published_rate"))
        }
        rates = {year: x.value for year, x in found.items()}
        add_named(
            sheets, "earlier_rates", rates, concept=sheets.say("formulas.setting.earlier_rates")
        )
        for row, x in zip(sheets.names["p_earlier_rates"][0], found.values(), strict=False):
            row.values |= {
                "citation": x.citation,
                "source": sheets.say(f"formulas.source.{x.source}"),
            }

    def given_rates(self, sheets: AuditSheets, case: Case) -> Givens:
        start = case.group.start_date or case.law.day
        return from_yields(sheets, case, "effect", start.year, effect_year_rate)

    def given_root_flags(self, case: Case) -> Givens:
        return {"effect_gross": ("flag", equates_payments_alone(case, effect_year_ceiling))}
