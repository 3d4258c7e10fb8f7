"""Anual: a rate that is guaranteed for a year or less is its own ceiling (ROSSP art. 33.1.c)."""

from compliance.finance.curves import Ceiling
from compliance.law.case import Case, once
from compliance.law.evidence.cautions import about_fallback
from compliance.law.measures import by_name, measure
from compliance.law.provision.ceilings import flat_ceiling
from compliance.law.regime import Regime
from compliance.law.regimes import without_immunisation as shared
from compliance.law.rulebook.measurement import Measurement, Missing, blanks
from compliance.portfolio.vocabulary import Method


@measure(article="ROSSP, art. 33.1.c")
def guarantee_months(case: Case) -> Measurement:
    """The months for which the guaranteed rate is fixed."""
    return Measurement.single(case.given("guarantee_months"))


def guaranteed_rate(case: Case) -> float:
    group = case.group
    if group.guaranteed_rate is not None:
        return group.guaranteed_rate
    if group.premium_rate is None:
        raise Missing(blanks([group.cell("guaranteed_rate")]))
    case.notify("guaranteed_rate_assumed", [group.cell("guaranteed_rate")])
    return group.premium_rate


@once
def yearly_ceiling(case: Case) -> Ceiling:
    return flat_ceiling(case, guaranteed_rate(case))


REGIME = Regime(
    method=Method.YEARLY,
    ceiling=yearly_ceiling,
    measures=shared.MEASURES | by_name(shared.regime_in_force, guarantee_months),
    doubts=shared.DOUBTS,
    figures=shared.FIGURES | {"guaranteed_rate": guaranteed_rate},
    cautions=(about_fallback, shared.about_typed_ceiling, shared.about_declarations),
    rests_on_assets=False,
)
