"""The measures that a rule may name."""

from collections.abc import Callable, Iterable

from compliance.law.assets import admission
from compliance.law.case import Case
from compliance.law.evidence import (
    classes,
    custody,
    flows,
    market_values,
    rates,
    ratings,
    scale,
    yields,
)
from compliance.law.provision import booked
from compliance.law.regimes import without_immunisation, year_of_effect
from compliance.law.regimes.duration import equity, representative_points, sensitivity, top_ups
from compliance.law.regimes.duration.positions import (
    assets_market_value,
    duration_ratio,
    receipts_value,
)
from compliance.law.regimes.matching.balances import (
    final_balance,
    monthly_deficit,
    year_end_deficit,
)
from compliance.law.rulebook.measurement import Measurement
from compliance.portfolio.cells import Doubt

_MEASURES: tuple[Callable[[Case], Measurement], ...] = (
    admission.exceptional_purchases,
    admission.lots_below_rating,
    admission.lots_issued_by_policyholder,
    admission.lots_outside_categories,
    booked.applied_rate,
    booked.booked_against_surrender,
    booked.booked_provision,
    booked.future_premiums,
    booked.in_technical_basis,
    booked.rate_is_determined,
    booked.surrender_against_market_value,
    booked.surrender_against_premium_basis,
    assets_market_value,
    duration_ratio,
    receipts_value,
    top_ups.losses_replaced,
    top_ups.top_up_assigned,
    equity.assigned_return,
    equity.equity_against_covered_payments,
    equity.equity_cost_at_each_purchase,
    equity.equity_market_value,
    equity.initial_equity,
    equity.trading_frequency,
    final_balance,
    monthly_deficit,
    year_end_deficit,
    without_immunisation.began_before_the_regulation,
    without_immunisation.books_a_figure,
    without_immunisation.guarantee_months,
    without_immunisation.has_assigned_assets,
    without_immunisation.rate_against_real_return,
    without_immunisation.regime_in_force,
    sensitivity.point_gaps,
    sensitivity.sensitivity_ratios,
    year_of_effect.uncertain_assets,
)

MEASURES = {measure.__name__: measure for measure in _MEASURES}


def left_unread(case: Case) -> Iterable[Doubt]:
    """Only the reader sees what it left unread, and its doubts join those of every rule."""
    return ()


_DOUBTS: tuple[Callable[[Case], Iterable[Doubt]], ...] = (
    market_values.inflated_market_values,
    classes.misclassified_lots,
    custody.lots_not_held,
    flows.flows_beyond_terms,
    left_unread,
    representative_points.unrepresentative_points,
    rates.general_rates_above_published,
    rates.implausible_rates,
    rates.inflated_reduction,
    ratings.doubtful_ratings,
    scale.amounts_out_of_scale,
    yields.contradicted_yields,
)

DOUBTS = {measure.__name__: measure for measure in _DOUBTS}
