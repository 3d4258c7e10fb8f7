"""Anterior a 1999: older contracts keep their premium rate (ROSSP, transitional provision 2)."""

from collections.abc import Iterator

from compliance.finance.curves import Ceiling
from compliance.i18n import message
from compliance.law.assets.lot_values import is_matured
from compliance.law.case import Case, once
from compliance.law.evidence.cautions import about_fallback
from compliance.law.evidence.flows import flows_beyond_terms
from compliance.law.evidence.scale import far_below_the_payments, out_of_scale, token_assets
from compliance.law.evidence.worth import counted_lots
from compliance.law.measures import by_name, contrast, measure
from compliance.law.provision.ceilings import flat_ceiling
from compliance.law.provision.general_rate import general_rate
from compliance.law.regime import Regime
from compliance.law.regimes import without_immunisation as shared
from compliance.law.rulebook.measurement import Measurement, NotApplicable
from compliance.portfolio.cells import Doubt
from compliance.portfolio.vocabulary import Method


@measure(article="ROSSP, disposición transitoria 2.ª.1")
def began_before_the_regulation(case: Case) -> Measurement:
    """Whether the contracts are older than the Regulation."""
    start = case.given("start_date")
    return Measurement.single(float(start < case.law.date_of("legacy_contracts_before")))


@measure(article="ROSSP, disposición transitoria 2.ª.1")
def has_assigned_assets(case: Case) -> Measurement:
    """Whether assets are assigned, as they must be where the premium rate is above the general
    one."""
    if round(case.given("premium_rate") - general_rate(case), 10) <= 0:
        raise NotApplicable(message("checks.exempt.within_general_rate"))
    worthless = (case.lots.market_value <= 0) | (case.lots.nominal == 0)
    return Measurement.single(float((~is_matured(case) & ~worthless).any()))


@once
def legacy_ceiling(case: Case) -> Ceiling:
    return flat_ceiling(case, case.given("premium_rate"))


@contrast(article="ROSSP, disposición transitoria 2.ª.1")
def amounts_out_of_scale(case: Case) -> Iterator[Doubt]:
    """Above the general rate the assigned assets must also be more than a token."""
    needs_assets = case.passes("legacy.assets")
    yield from out_of_scale(case, needs_assets)
    if needs_assets:
        yield from list(far_below_the_payments(case)) or token_assets(case, counted_lots(case))


REGIME = Regime(
    method=Method.BEFORE_REGULATION,
    ceiling=legacy_ceiling,
    measures=shared.MEASURES | by_name(began_before_the_regulation, has_assigned_assets),
    doubts=shared.DOUBTS | by_name(flows_beyond_terms, amounts_out_of_scale),
    figures=shared.FIGURES | {"general_rate": general_rate},
    cautions=(about_fallback, shared.about_typed_ceiling, shared.about_declarations),
    ceiling_figure="premium_rate",
)
