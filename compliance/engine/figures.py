"""A group's headline figures. Each is null if it cannot be computed."""

from collections.abc import Callable, Mapping
from typing import Any

from compliance.methods import assets, duration, general_rate, matching, provision
from compliance.methods.case import Case, if_known
from compliance.result.model import Figures
from compliance.rulebook.judging import Judgement

_Quantities = dict[str, Callable[[Case], Any]]

_EITHER_METHOD: _Quantities = {
    "method_rate": provision.method_rate,
    "max_rate": provision.max_rate,
    "rate_cap": provision.rate_cap,
    "mean_net_yield": assets.mean_net_yield,
    "invested_value": assets.invested_value,
    "cash": assets.opening_cash,
    "reduction": provision.reduction,
    "net_asset_value": provision.net_asset_value,
    "discounted_payments": provision.discounted_payments,
    "surrender_value": provision.surrender_value,
    "provision": provision.provision,
    "fallback_provision": provision.fallback_provision,
    "fallback_rate": provision.fallback_rate,
    "fallback_curve_weight": general_rate.curve_weight,
    "breach_cost": provision.breach_cost,
}
_MATCHING: _Quantities = {
    "reinvestment_rate": general_rate.general_rate,
    "final_balance": lambda case: matching.balances(case).balances[-1],
    "lowest_balance": lambda case: matching.balances(case).balances.min(),
}
_DURATION: _Quantities = {
    "asset_value": lambda case: duration.asset_position(case).value,
    "liability_value": lambda case: duration.liability_position(case).value,
    "asset_duration": lambda case: duration.positions(case)[0].modified_duration,
    "liability_duration": lambda case: duration.positions(case)[1].modified_duration,
}
_FAILURE_COUNTS = {"months_failed": "matching.monthly", "year_ends_failed": "matching.year_end"}


def figures_of(case: Case, judgements: Mapping[str, Judgement], usable: bool) -> Figures:
    quantities = _EITHER_METHOD | (_DURATION if case.by_durations else _MATCHING)
    values = {name: if_known(quantity, case) for name, quantity in quantities.items()}
    for name, rule in _FAILURE_COUNTS.items():
        if rule in judgements and judgements[rule].status in ("pass", "fail"):
            values[name] = len(judgements[rule].breaches)
    return Figures(usable=usable, **values)
