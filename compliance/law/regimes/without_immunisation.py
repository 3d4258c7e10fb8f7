"""What the regimes of ROSSP art. 33.1 share: they cap the rate, and refuse no asset."""

import numpy as np

from compliance.i18n import message
from compliance.law.assets.lot_values import is_cash
from compliance.law.case import Case, if_known
from compliance.law.evidence.cautions import WIDE_RATE_GAP
from compliance.law.evidence.worth import counted_lots
from compliance.law.measures import by_name, measure
from compliance.law.provision.booked import books_nothing
from compliance.law.provision.ceilings import curve_weight
from compliance.law.provision.provision import max_rate
from compliance.law.regime import Quantity
from compliance.law.regimes import every_regime
from compliance.law.rulebook.measurement import Measurement, Missing, NotApplicable


@measure(article="ROSSP, art. 33.1")
def regime_in_force(case: Case) -> Measurement:
    """Always no: only the rule of the years before a regime existed names it."""
    return Measurement.single(0.0)


@measure(article="ROSSP, art. 33.1")
def books_a_figure(case: Case) -> Measurement:
    """Whether a rate or a provision is booked. The law only caps the rate, so with neither nothing
    has been tested."""
    if books_nothing(case):
        cells = map(case.group.cell, ("applied_rate", "booked_provision"))
        raise Missing.because(message("checks.gap.nothing_booked"), *cells)
    return Measurement.single(1.0)


@measure(article="ROSSP, art. 33.1")
def rate_against_real_return(case: Case) -> Measurement:
    """The rate used, against the return that the assets really earned."""
    group = case.group
    if group.real_return is None:
        raise NotApplicable(message("checks.exempt.no_real_return"))
    if group.sufficiency_shown:
        raise NotApplicable(message("checks.exempt.sufficiency_shown"))
    used = max_rate(case) if group.applied_rate is None else group.applied_rate
    return Measurement.single(used, group.real_return)


def about_missing_real_return(case: Case) -> None:
    if case.group.real_return is None:
        case.notify("real_return_untested")


def about_typed_ceiling(case: Case) -> None:
    """Where the insurer types the ceiling, the real return is all that limits it."""
    if case.group.real_return is None:
        case.notify("typed_ceiling")


def about_declarations(case: Case) -> None:
    group = case.group
    if group.real_return is not None and group.sufficiency_shown:
        cell = group.cell("sufficiency_shown")
        case.notify("sufficiency_declared", [cell], rate=group.real_return)
    yields = case.holdings.irr[counted_lots(case) & ~is_cash(case)]
    # Where every lot has a yield, only gains on sales can take the return above them all.
    if len(yields) and (group.real_return or -np.inf) > yields.max() + WIDE_RATE_GAP:
        rates = {"rate": group.real_return, "highest": yields.max()}
        case.notify("real_return_above_yields", [group.cell("real_return")], **rates)
    weight = if_known(curve_weight, case)
    if group.adapted_to_curve and weight and case.curves_used:
        case.notify("adaptation_declared", [group.cell("adapted_to_curve")])


MEASURES = every_regime.MEASURES | by_name(books_a_figure, rate_against_real_return)
DOUBTS = every_regime.DOUBTS
FIGURES: dict[str, Quantity] = every_regime.FIGURES | {
    "rate_cap": lambda case: case.group.premium_rate if case.group.profit_sharing else None,
}
