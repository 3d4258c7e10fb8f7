"""The general rate (ROSSP art. 33.1.a.1.º), or the risk-free curve that replaces it for contracts
from 2016 (Real Decreto 1060/2015, additional provision 5)."""

from compliance.law.case import Case
from compliance.law.provision.ceilings import curve_weight, general_ceiling
from compliance.law.provision.general_rate import general_rate
from compliance.law.regime import Regime
from compliance.law.regimes import without_immunisation as shared
from compliance.portfolio.vocabulary import Method


def _general_rate_if_used(case: Case) -> float | None:
    return general_rate(case) if curve_weight(case) < 1 else None


REGIME = Regime(
    method=Method.GENERAL,
    ceiling=general_ceiling,
    measures=shared.MEASURES,
    doubts=shared.DOUBTS,
    figures=shared.FIGURES | {"general_rate": _general_rate_if_used},
    cautions=(shared.about_missing_real_return, shared.about_declarations),
    rests_on_assets=False,
    is_fallback=True,
)
