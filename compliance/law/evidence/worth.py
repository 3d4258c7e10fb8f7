"""What lots and flows are worth by their own terms, to set against what is typed of them."""

import numpy as np

from compliance.finance.arrays import Bools, Floats, Stream, sum_by
from compliance.finance.curves import Curve, discounted, present_value
from compliance.law.assets.admission import admission
from compliance.law.assets.lot_values import (
    future_flows,
    has_flows,
    is_matured,
    market_values,
    pays_flows,
)
from compliance.law.case import Case, if_known, once
from compliance.law.provision.ceilings import risk_free_curve_name
from compliance.law.provision.general_rate import general_rate


@once
def counted_lots(case: Case) -> Bools:
    """Those that the verdict rests on. A lot that is refused or has matured raises no doubt."""
    # A structure's yield rests on all its lots, for as long as one of them lasts.
    asset = case.holdings.asset
    live = np.isin(asset, asset[~is_matured(case)])
    return live & admission(case).yes if case.regime.immunises else live


def has_foreign_nominal(case: Case) -> Bools:
    """In another currency than its flows and its cost. A cost from the price shows it is not."""
    lots = case.lots
    foreign = (lots.currency != "") & (lots.currency != case.group.currency)
    return np.asarray(foreign & (lots.blank("purchase_price") | ~lots.blank("purchase_amount")))


def contrast_curve_name(case: Case) -> str | None:
    return case.group.curve or if_known(risk_free_curve_name, case)


def flat_curve(rate: float) -> Curve:
    return Curve("", np.zeros(1), np.array([rate]))


@once
def contrast_curve(case: Case) -> Curve:
    """The group's curve, else the risk-free one, else the general rate, else no interest."""
    if name := contrast_curve_name(case):
        return case.curve(name)
    return flat_curve(if_known(general_rate, case) or 0.0)


def worth_of(case: Case, stream: Stream, curve: Curve) -> float:
    times = case.times(stream.dates)
    return present_value(times, stream.amounts, curve.at(times))


@once
def lot_worths(case: Case) -> Floats:
    """Each lot's future flows on the curve. Cash and equity have only their typed value."""
    flows, by_flows = future_flows(case), pays_flows(case) & has_flows(case)
    if not by_flows.any():
        return market_values(case)
    times = case.times(flows.dates)
    values = discounted(times, flows.amounts, contrast_curve(case).at(times))
    return np.where(by_flows, sum_by(flows.owner, values, len(case.lots)), market_values(case))
