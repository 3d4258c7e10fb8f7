"""Año de efecto: the rate of the year in which the policy began, for as long as the assets with
certain flows last (ROSSP art. 33.1.a.2.º)."""

from collections.abc import Iterator

import numpy as np

from compliance.finance.arrays import Bools, Floats, Stream, cents
from compliance.finance.curves import Ceiling, discounted
from compliance.i18n import message
from compliance.law.assets.lot_values import (
    flow_gaps,
    future_flows,
    market_value,
    market_values,
    pays_flows,
)
from compliance.law.case import Case, gaps_of, once, require, total
from compliance.law.evidence.cautions import about_fallback
from compliance.law.evidence.flows import flows_beyond_terms
from compliance.law.evidence.market_values import MarketTest, beyond_worth
from compliance.law.evidence.scale import far_below_the_payments, out_of_scale
from compliance.law.evidence.worth import counted_lots, lot_worths
from compliance.law.liabilities import payments, premiums
from compliance.law.measures import by_name, contrast, measure
from compliance.law.provision.ceilings import (
    flat_ceiling,
    general_discount,
    profit_sharing_cap,
    sloping_ceiling,
    within_real_return,
)
from compliance.law.provision.general_rate import general_rate, rate_of_year
from compliance.law.provision.market import market_curve, on_market
from compliance.law.regime import Regime
from compliance.law.regimes import without_immunisation as shared
from compliance.law.rulebook.measurement import Measurement
from compliance.portfolio.cells import Doubt, doubt
from compliance.portfolio.vocabulary import AssetClass, Method


@once
def certain_lots(case: Case) -> Bools:
    lots = case.lots
    case.law.rely_on("certain_assets")
    structured = lots.of_class([AssetClass.STRUCTURED])
    require(case.blank_cells(structured, "certain_flows"))
    uncertain = lots.of_class([AssetClass.OTHER]) | ~lots.blank("next_call")
    return np.asarray(pays_flows(case) & ~uncertain & ~(structured & (lots.certain_flows == 0)))


@once
def certain_receipts(case: Case) -> Stream:
    require(flow_gaps(case, certain_lots(case)))
    flows = future_flows(case)
    flows = flows.where(certain_lots(case)[flows.owner])
    return Stream.of(flows.dates, flows.amounts)


@once
def macaulay_durations(case: Case) -> tuple[float, float]:
    """Of receipts and of payments. Receipts worth nothing last no time."""
    require(gaps_of(case, market_curve, certain_receipts, payments))
    case.law.rely_on("macaulay_duration")
    receipts = on_market(case, certain_receipts(case) + premiums(case))
    lasting = max(receipts.macaulay_duration, 0.0) if cents(receipts.value) > 0 else 0.0
    return lasting, on_market(case, payments(case)).macaulay_duration


@measure(article="ROSSP, art. 33.1.a.2.º")
def uncertain_assets(case: Case) -> Measurement:
    """The market value of the assets without certain flows, against that of all those assigned."""
    uncertain = ~certain_lots(case)
    if not len(case.lots):
        case.notify("no_assigned_lots", [case.group.cell("method")])
    if not uncertain.any():
        return Measurement.holds_outright(message("checks.comment.all_certain"))
    whole = market_value(case, np.ones(len(case.lots), dtype=bool))
    return Measurement.single(market_value(case, uncertain), whole)


@once
def effect_year_rate(case: Case) -> float:
    start = case.given("start_date")
    given, cell = case.group.effect_year_rate, case.group.cell("effect_year_rate")
    if start.year == case.law.day.year and given is None:
        return general_rate(case)
    return rate_of_year(case, start.year, given, cell)


@once
def effect_year_ceiling(case: Case) -> Ceiling:
    """The starting year's rate up to the receipts' duration, and the general ceiling for the period
    beyond it (ROSSP art. 33.1.a.2.º; Real Decreto 1060/2015, additional provision 5.3)."""
    require(gaps_of(case, effect_year_rate, macaulay_durations))
    assets, liabilities = macaulay_durations(case)
    if round(assets - liabilities, 10) >= 0:
        return flat_ceiling(case, effect_year_rate(case))
    case.law.rely_on("effect_year_split")
    cap = profit_sharing_cap(case)
    near, general = min(effect_year_rate(case), cap), general_discount(case, np.inf)

    def discount(times: Floats) -> Floats:
        within = np.minimum(times, assets)
        beyond = general(times) / general(within)
        if case.group.profit_sharing:
            beyond = np.maximum(beyond, discounted(times - within, 1.0, cap))
        return discounted(within, beyond, near)

    return within_real_return(case, sloping_ceiling(case, discount))


@contrast(article="ROSSP, art. 33.1.a.2.º")
def inflated_market_values(case: Case) -> Iterator[Doubt]:
    """The share of uncertain assets passes on typed market values, and must nearly pass on what
    the flows are worth."""
    tests = []
    if case.passes("effect.uncertain_assets") and not certain_lots(case).all():
        share = _largest_uncertain_share(case)
        needed = total(market_values(case), ~certain_lots(case)) * (1 - share) / share
        certain = counted_lots(case) & certain_lots(case)
        tests.append(MarketTest("uncertain_above_worth", needed, certain))
    yield from beyond_worth(case, tests)
    yield from _undervalued_uncertain_lots(case)


def _largest_uncertain_share(case: Case) -> float:
    share = case.judgements["effect.uncertain_assets"].limit
    assert isinstance(share, float)
    return share


def _undervalued_uncertain_lots(case: Case) -> Iterator[Doubt]:
    """Their share shrinks as well if their own values are typed low."""
    typed, worth, uncertain = market_values(case), lot_worths(case), ~certain_lots(case)
    low = uncertain & (worth > case.law.number("doubt_value_multiple") * np.abs(typed))
    values, share = np.where(low, worth, typed), _largest_uncertain_share(case)
    if low.any() and cents(total(values, uncertain)) > cents(share * values.sum()):
        cells = case.lots.cells("market_value", low)
        yield doubt(
            "uncertain_below_worth", cells, typed=total(typed, low), worth=total(worth, low)
        )


@contrast(article="ROSSP, art. 33.1.a.2.º")
def amounts_out_of_scale(case: Case) -> Iterator[Doubt]:
    """The duration of a token of assets, or of premiums, would prove nothing."""
    in_force = "effect.uncertain_assets" in case.judgements
    yield from out_of_scale(case, needs_assets=in_force)
    if in_force:
        yield from far_below_the_payments(case)


REGIME = Regime(
    method=Method.YEAR_OF_EFFECT,
    ceiling=effect_year_ceiling,
    measures=shared.MEASURES | by_name(shared.regime_in_force, uncertain_assets),
    doubts=shared.DOUBTS
    | by_name(flows_beyond_terms, inflated_market_values, amounts_out_of_scale),
    figures=shared.FIGURES
    | {
        "general_rate": general_rate,
        "effect_year_rate": effect_year_rate,
        "receipts_macaulay": lambda case: macaulay_durations(case)[0],
        "payments_macaulay": lambda case: macaulay_durations(case)[1],
    },
    cautions=(about_fallback, shared.about_missing_real_return, shared.about_declarations),
    listings=lambda case, say: {"curve": case.group.curve},
    receipts=certain_receipts,
)
