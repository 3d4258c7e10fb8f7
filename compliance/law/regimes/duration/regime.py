"""Duraciones: assets and payments have like values, durations and sensitivities on the curve."""

from compliance.i18n import Message, message
from compliance.law.assets.admission import admitted
from compliance.law.assets.equity_flows import equity_receipts
from compliance.law.assets.lot_values import is_equity
from compliance.law.assets.valuation import asset_receipts, invested_value
from compliance.law.case import Case
from compliance.law.measures import by_name
from compliance.law.provision.method_rate import immunised_ceiling, implied_rate
from compliance.law.regime import Factors, Immunisation, Regime
from compliance.law.regimes import immunisation as shared
from compliance.law.regimes.duration import cautions, doubts, equity, sensitivity, top_ups
from compliance.law.regimes.duration.listings import listings
from compliance.law.regimes.duration.positions import (
    asset_position,
    assets_market_value,
    duration_ratio,
    liability_position,
    positions,
    receipts_value,
)
from compliance.law.regimes.duration.representative_points import unrepresentative_points
from compliance.law.rulebook.judging import Judgement
from compliance.portfolio.vocabulary import Method


def _rate_of_the_assets(case: Case) -> float:
    """The rate at which the assets' own flows are worth their net value (art. 3.4.b). Premiums and
    cash stand on both sides, and cancel (art. 5.c)."""
    own, shares = asset_receipts(case), admitted(case) & is_equity(case)
    if shares.any():
        own += equity_receipts(case, shares)
    return implied_rate(case, own, invested_value(case))


def _advice(case: Case, judged: Judgement) -> Message | None:
    general = shared.general_rate_that_admits(case, judged)
    return None if general is None else message("checks.advice.general", general=general)


REGIME = Regime(
    method=Method.DURATION,
    ceiling=immunised_ceiling,
    measures=shared.MEASURES
    | by_name(
        receipts_value,
        assets_market_value,
        duration_ratio,
        sensitivity.point_gaps,
        sensitivity.sensitivity_ratios,
        equity.initial_equity,
        equity.equity_cost_at_each_purchase,
        equity.equity_against_covered_payments,
        equity.equity_market_value,
        equity.trading_frequency,
        equity.assigned_return,
        top_ups.top_up_assigned,
        top_ups.losses_replaced,
    ),
    doubts=shared.DOUBTS
    | by_name(doubts.inflated_market_values, doubts.amounts_out_of_scale, unrepresentative_points),
    figures=shared.FIGURES
    | {
        "asset_value": lambda case: asset_position(case).value,
        "liability_value": lambda case: liability_position(case).value,
        "asset_duration": lambda case: positions(case)[0].modified_duration,
        "liability_duration": lambda case: positions(case)[1].modified_duration,
    },
    cautions=(
        *shared.CAUTIONS,
        cautions.about_equity,
        shared.about_nothing_booked,
        cautions.about_matching_options,
    ),
    listings=listings,
    receipts=asset_receipts,
    advice=_advice,
    declarations=(*shared.DECLARATIONS, "support"),
    immunisation=Immunisation(
        method_rate=_rate_of_the_assets,
        factors=Factors(
            by_credit_group="duration_factors",
            public_debt="duration_public_debt_factor",
            unrated_fund="duration_fund_factor",
            short_term_fund="duration_short_term_fund_factor",
        ),
        admits_equity=True,
        may_exclude_receipts=False,
        always_capped_at_premium_rate=True,
        tests_on_curve=True,
        duty="adjustment",
        duty_interval="adjustment_reviews",
    ),
)
