"""What casamiento and duraciones share: the rate comes from the assets (ROSSP art. 33.2)."""

from typing import ClassVar

from compliance.law.case import Case, gaps_of
from compliance.law.provision.method_rate import method_rate
from compliance.outputs.audit_workbook.calculation.inputs import SCALE, add_lots
from compliance.outputs.audit_workbook.calculation.ledger import RECEIPT_FIGURES
from compliance.outputs.audit_workbook.calculation.liabilities import add_liabilities
from compliance.outputs.audit_workbook.calculation.structures import add_structures
from compliance.outputs.audit_workbook.calculation.valuation import add_valuation
from compliance.outputs.audit_workbook.cells.fragments import flag, gate
from compliance.outputs.audit_workbook.cells.model import (
    AuditSheets,
    DatedRows,
    Figures,
    Formula,
    Given,
    Givens,
    Links,
    known,
)
from compliance.outputs.audit_workbook.regimes.interface import Regime
from compliance.outputs.audit_workbook.regimes.shared.admission import ADMISSION, add_admission
from compliance.outputs.audit_workbook.regimes.shared.measures import (
    MEASURES_OF_EVERY_REGIME,
    Measure,
    Observed,
    single_figure,
)
from compliance.outputs.audit_workbook.regimes.shared.switches import (
    BY_DURATIONS,
    RATE_CAP,
    RATE_IS_CAPPED,
)
from compliance.result.model import GroupResult


def _once_decided(formula: str) -> str:
    """Unknown while the admission of some lot is undecided."""
    return known(formula, "@decided")


def _refused(column: str, applies: str = "1") -> Measure:
    answers = f"{{admissions:{column}}}"
    # The zero that stands for a group with no lots is not a refused lot.
    refused = f"SUMPRODUCT(({answers}=0)*ISTEXT({{admissions:lot}}))"
    undecided = f"SUMPRODUCT(({answers}=0.5)*({{admissions:admitted}}>0))"
    return Measure((Observed(refused),), applies, gaps=undecided)


def _surrender(base: str) -> Measure:
    return Measure((Observed("[@surrender_value]", base, counts=flag("[@surrender_value]<>0")),))


_EXCLUDED = (
    f"AND(NOT({BY_DURATIONS}),ISNUMBER({{lot.excluded_from}}),{{date}}>={{lot.excluded_from}},"
    "{to_call}>0)"
)
_COUNTED = Formula(f"IF(OR({{admission.admitted}}<1,{{value.pays}}=0,{_EXCLUDED}),0,[to_call])")

ASSET_FIGURES: Figures = {
    "decided": ("flag", gate("COUNTIF({admissions:admitted},0.5)=0")),
    **RECEIPT_FIGURES,
    "candidate_value": ("money", "SUM([values:candidate_value])"),
    "exceptional_value": ("money", "SUM([values:exceptional_value])"),
    # Cash must be listed as a lot, so a positive opening balance is treated as unknown.
    "opening_balance": (
        "money",
        "IF(ROUND({group.opening_balance},2)>0,{UNKNOWN},N({group.opening_balance}))",
    ),
    "cash": ("money", _once_decided("SUM([values:cash])+[@opening_balance]")),
    "fixed_value": ("money", _once_decided("SUM([values:fixed_value])")),
    "invested_value": ("money", "[@fixed_value]+SUM([values:equity_value])"),
    "mean_net_yield": (
        "rate",
        "IF(ROUND([@fixed_value],2)>0,SUM([values:weighted_yield])/{@fixed_value},{UNKNOWN})",
    ),
}
# Orden EHA/339/2007, arts. 2.3 and 3.4.
_SOLVED = "IF({@method_rate_roots}=1,{UNKNOWN},[method_rate_steps.solution])"
RATE_FIGURES: Figures = {
    "net_asset_value": ("money", "[@invested_value]+[@cash]-[@reduction]"),
    "method_rate": ("rate", known(_SOLVED, "@net_asset_value", "@payments")),
    "max_rate": (
        "rate",
        f"IF({RATE_IS_CAPPED},{known('MIN({@method_rate},[@rate_cap])')},[@method_rate])",
    ),
    **RATE_CAP,
}

_DEFICIT = "MIN({group.opening_balance},0)"
OTHER_MARKET_VALUE = f"SUM([values:other_market])+{_DEFICIT}"
_BOUGHT_LOW_RATED = "{admissions:needs_rating}*(1-{admissions:public})*{admissions:bought_low}"
# As in the engine, the exception's other conditions are asked only once some lot is known to have
# been bought with a low rating.
_UNDECIDED_EXCEPTION = (
    f"IF(SUMPRODUCT(--({_BOUGHT_LOW_RATED}=1))=0,SUMPRODUCT({_BOUGHT_LOW_RATED}*({{admissions:candidate}}>0)),"
    "SUMPRODUCT(({admissions:exception}=0.5)*({admissions:candidate}>0)))>0"
)
_MEASURES = {
    **MEASURES_OF_EVERY_REGIME,
    # Orden EHA/339/2007, arts. 2.2, 3.2 and 17.
    "lots_outside_categories": _refused("category"),
    "lots_issued_by_policyholder": _refused(
        "issuer", flag('OR({group.policyholders}<>"",COUNTIF({lots:policyholder_group},1)>0)')
    ),
    "lots_below_rating": _refused("rating"),
    # Orden EHA/339/2007, sole additional provision.
    "exceptional_purchases": single_figure(
        "[@exceptional_value]",
        "[@candidate_value]",
        f"IF(SUM({{admissions:exceptional}})>0,1,IF({_UNDECIDED_EXCEPTION},{{UNKNOWN}},0))",
    ),
    # ROSSP art. 33.2.
    "in_technical_basis": single_figure("[group.in_technical_basis]"),
    # Orden of 23 December 1998.
    "future_premiums": single_figure("SUM([liabilities:premium])"),
    # ROSSP arts. 36.2 and 36.3.
    "surrender_against_market_value": _surrender(
        known(f"{OTHER_MARKET_VALUE}+SUM([values:equity_market])", "@decided")
    ),
    "surrender_against_premium_basis": _surrender(
        known("MAX(SUM([liabilities:at_premium_rate]),0)", "@payments")
    ),
}


class Immunised(Regime):
    measures: ClassVar = _MEASURES
    sheets_after: ClassVar = {SCALE: [ADMISSION]}

    def add_lots_and_liabilities(
        self, sheets: AuditSheets, case: Case, scope: Links
    ) -> tuple[list[Links], DatedRows]:
        """Returns the links of each lot, and the flows of both sides."""
        lots = add_lots(sheets, case)
        scope["lots"] = [links["lot"][0] for links in lots]
        add_admission(sheets, case, lots, scope)
        asset_flows = add_valuation(sheets, case, lots, scope)
        add_structures(sheets, case, lots, with_admission=True)
        for _, row in asset_flows:
            row.values["counted"] = _COUNTED
        return lots, asset_flows + add_liabilities(sheets, case, scope)

    def given_root_flags(self, case: Case) -> Givens:
        gaps = gaps_of(case, method_rate)
        several = any(x.message.key == "checks.gap.several_rates" for x in gaps)
        return {"method_rate_roots": ("flag", Given(int(several)))}

    def add_product_figures(self, sheets: AuditSheets, result: GroupResult, scope: Links) -> None:
        for admission, value in zip(scope["admissions"], scope["values"], strict=True):
            asset = result.assets[value.values["lot"]]
            admission.values |= {
                "admitted_product": 0.5 if asset.eligible is None else int(asset.eligible),
                "factor_product": sheets.or_unknown(asset.factor),
            }
            value.values |= {
                "gross_yield_product": sheets.or_unknown(asset.irr),
                "net_value_product": sheets.or_unknown(asset.net_value),
            }
