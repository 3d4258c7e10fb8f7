"""What the two methods of ROSSP art. 33.2 share."""

from compliance.finance.arrays import cents
from compliance.law.assets import admission, valuation
from compliance.law.case import Case, gaps_of, if_known
from compliance.law.evidence import cautions, classes, flows, market_values, ratings, yields
from compliance.law.liabilities import premiums
from compliance.law.measures import by_name, measure
from compliance.law.provision import provision, surrender
from compliance.law.provision.booked import books_nothing
from compliance.law.provision.method_rate import method_rate, net_asset_value, rate_cap, reduction
from compliance.law.regime import Quantity
from compliance.law.regimes import every_regime
from compliance.law.rulebook.judging import Judgement
from compliance.law.rulebook.measurement import Measurement


@measure(article="ROSSP, art. 33.2")
def in_technical_basis(case: Case) -> Measurement:
    """Whether the group's technical basis provides for its method."""
    return Measurement.single(float(case.given("in_technical_basis")))


@measure(article="Orden de 23 de diciembre de 1998")
def future_premiums(case: Case) -> Measurement:
    """The premiums still to be collected. Until the Orden of 2007, a group could have none."""
    return Measurement.single(premiums(case).amounts.sum())


def about_missing_real_return(case: Case) -> None:
    """Here the real return bears on the fallback alone."""
    if case.group.real_return is None and not gaps_of(case, provision.fallback_provision):
        case.notify("real_return_untested")


def about_nothing_booked(case: Case) -> None:
    if books_nothing(case):
        case.notify("nothing_booked", map(case.group.cell, ("applied_rate", "booked_provision")))


def general_rate_that_admits(case: Case, judged: Judgement) -> float | None:
    """Immunising is an option (ROSSP art. 33.2): a group that books too little for its method may
    still be within the general rate."""
    if judged.rule.id not in ("rate.applied", "provision.booked"):
        return None
    general = if_known(provision.fallback_rate, case)
    fits = admits_booking(case, general, if_known(provision.fallback_provision, case))
    return general if fits else None


def admits_booking(case: Case, rate: float | None, due: float | None) -> bool:
    applied, booked = case.group.applied_rate, case.group.booked_provision
    rate_fits = applied is None or (rate is not None and round(applied - rate, 10) <= 0)
    provision_fits = booked is None or (due is not None and cents(booked) >= cents(due))
    return rate is not None and rate_fits and bool(provision_fits)


MEASURES = every_regime.MEASURES | by_name(
    in_technical_basis,
    future_premiums,
    admission.lots_outside_categories,
    admission.lots_issued_by_policyholder,
    admission.lots_below_rating,
    admission.exceptional_purchases,
    surrender.surrender_against_market_value,
    surrender.surrender_against_premium_basis,
)
DOUBTS = every_regime.DOUBTS | by_name(
    yields.contradicted_yields,
    flows.flows_beyond_terms,
    classes.misclassified_lots,
    ratings.doubtful_ratings,
    market_values.inflated_market_values,
)
FIGURES: dict[str, Quantity] = every_regime.FIGURES | {
    "method_rate": method_rate,
    "rate_cap": rate_cap,
    "mean_net_yield": valuation.mean_net_yield,
    "invested_value": valuation.invested_value,
    "cash": valuation.opening_cash,
    "reduction": reduction,
    "net_asset_value": net_asset_value,
}
CAUTIONS = (
    cautions.about_fallback,
    about_missing_real_return,
    cautions.about_yields,
    cautions.about_lots,
    cautions.about_calls,
)
DECLARATIONS = ("homogeneous", "register")
