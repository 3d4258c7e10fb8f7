"""A group's headline figures. Each is null if it cannot be computed."""

from collections.abc import Callable, Mapping
from typing import Any

from compliance.law.assets import valuation
from compliance.law.case import Case, if_known
from compliance.law.provision import ceilings, floors, general_rate, provision
from compliance.law.regimes import year_of_effect
from compliance.law.regimes.duration.positions import asset_position, liability_position, positions
from compliance.law.regimes.matching.balances import balances
from compliance.law.rulebook.judging import Judgement
from compliance.portfolio.vocabulary import Method
from compliance.result.model import Figures

_Quantities = dict[str, Callable[[Case], Any]]

_EVERY_METHOD: _Quantities = {
    "max_rate": provision.max_rate,
    "discounted_payments": provision.discounted_payments,
    "surrender_value": floors.surrender_value,
    "provision": provision.provision,
    "fallback_provision": provision.fallback_provision,
    "fallback_rate": provision.fallback_rate,
    "fallback_curve_weight": ceilings.curve_weight,
    "breach_cost": provision.breach_cost,
    "premium_rate": lambda case: case.group.premium_rate,
    "real_return": lambda case: case.group.real_return,
}
_IMMUNISED: _Quantities = {
    "method_rate": provision.method_rate,
    "rate_cap": provision.rate_cap,
    "mean_net_yield": valuation.mean_net_yield,
    "invested_value": valuation.invested_value,
    "cash": valuation.opening_cash,
    "reduction": provision.reduction,
    "net_asset_value": provision.net_asset_value,
}
_MATCHING: _Quantities = {
    "reinvestment_rate": general_rate.general_rate,
    "final_balance": lambda case: balances(case).balances[-1],
    "lowest_balance": lambda case: balances(case).balances.min(),
}
_DURATION: _Quantities = {
    "asset_value": lambda case: asset_position(case).value,
    "liability_value": lambda case: liability_position(case).value,
    "asset_duration": lambda case: positions(case)[0].modified_duration,
    "liability_duration": lambda case: positions(case)[1].modified_duration,
}
_UNDER_A_CEILING: _Quantities = {
    "rate_cap": lambda case: case.group.premium_rate if case.group.profit_sharing else None,
}


def _general_rate_if_used(case: Case) -> float | None:
    return general_rate.general_rate(case) if ceilings.curve_weight(case) < 1 else None


_BY_METHOD: dict[Method, _Quantities] = {
    Method.MATCHING: _IMMUNISED | _MATCHING,
    Method.DURATION: _IMMUNISED | _DURATION,
    Method.GENERAL: _UNDER_A_CEILING | {"general_rate": _general_rate_if_used},
    Method.YEAR_OF_EFFECT: _UNDER_A_CEILING
    | {
        "general_rate": general_rate.general_rate,
        "effect_year_rate": general_rate.effect_year_rate,
        "receipts_macaulay": lambda case: year_of_effect.macaulay_durations(case)[0],
        "payments_macaulay": lambda case: year_of_effect.macaulay_durations(case)[1],
    },
    Method.YEARLY: _UNDER_A_CEILING | {"guaranteed_rate": ceilings.guaranteed_rate},
    Method.BEFORE_REGULATION: _UNDER_A_CEILING | {"general_rate": general_rate.general_rate},
}
_FAILURE_COUNTS = {"months_failed": "matching.monthly", "year_ends_failed": "matching.year_end"}


def figures_of(case: Case, judgements: Mapping[str, Judgement], usable: bool) -> Figures:
    quantities = _EVERY_METHOD | _BY_METHOD[case.group.method]
    values = {name: if_known(quantity, case) for name, quantity in quantities.items()}
    for name, rule in _FAILURE_COUNTS.items():
        if rule in judgements and judgements[rule].status in ("pass", "fail"):
            values[name] = len(judgements[rule].breaches)
    return Figures(usable=usable, **values)
