"""The measures that a rule may name."""

from collections.abc import Callable, Iterable

from compliance.methods import (
    admission,
    common,
    duration,
    earmarks,
    equity,
    matching,
    regimes,
    sensitivity,
    year_of_effect,
)
from compliance.methods.case import Case
from compliance.methods.evidence import (
    amounts,
    classes,
    custody,
    flows,
    points,
    rates,
    ratings,
    scale,
    yields,
)
from compliance.portfolio.cells import Doubt
from compliance.rulebook.measurement import Measurement

_MEASURES: tuple[Callable[[Case], Measurement], ...] = (
    admission.exceptional_purchases,
    admission.lots_below_rating,
    admission.lots_issued_by_policyholder,
    admission.lots_outside_categories,
    common.applied_rate,
    common.booked_against_surrender,
    common.booked_provision,
    common.future_premiums,
    common.in_technical_basis,
    common.rate_is_determined,
    common.surrender_against_market_value,
    common.surrender_against_premium_basis,
    duration.assets_market_value,
    duration.duration_ratio,
    duration.receipts_value,
    earmarks.losses_replaced,
    earmarks.top_up_assigned,
    equity.assigned_return,
    equity.equity_against_covered_payments,
    equity.equity_cost_at_each_purchase,
    equity.equity_market_value,
    equity.initial_equity,
    equity.trading_frequency,
    matching.final_balance,
    matching.monthly_deficit,
    matching.year_end_deficit,
    regimes.began_before_the_regulation,
    regimes.books_a_figure,
    regimes.guarantee_months,
    regimes.has_assigned_assets,
    regimes.rate_against_real_return,
    regimes.regime_in_force,
    sensitivity.point_gaps,
    sensitivity.sensitivity_ratios,
    year_of_effect.uncertain_assets,
)

MEASURES = {measure.__name__: measure for measure in _MEASURES}


def left_unread(case: Case) -> Iterable[Doubt]:
    """Only the reader sees what it left unread, and its doubts join those of every rule."""
    return ()


_DOUBTS: tuple[Callable[[Case], Iterable[Doubt]], ...] = (
    amounts.inflated_market_values,
    classes.misclassified_lots,
    custody.lots_not_held,
    flows.flows_beyond_terms,
    left_unread,
    points.unrepresentative_points,
    rates.general_rates_above_published,
    rates.implausible_rates,
    rates.inflated_reduction,
    ratings.doubtful_ratings,
    scale.amounts_out_of_scale,
    yields.contradicted_yields,
)

DOUBTS = {measure.__name__: measure for measure in _DOUBTS}
