"""How each correction's subject was calculated before it. All of this is wrong, and serves only to
show that an earlier release gave a stored result."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from inspect import unwrap
from typing import Any

import numpy as np

from compliance.finance.arrays import Floats, Texts, cents
from compliance.finance.curves import Ceiling
from compliance.finance.dates import ONE_DAY, month_of
from compliance.i18n import message
from compliance.inputs.sheets.names import identity_key
from compliance.law.assets import admission, valuation
from compliance.law.assets.answers import Answer, Condition
from compliance.law.assets.equity_flows import equity_net_values
from compliance.law.assets.holdings import holdings_of
from compliance.law.assets.lot_values import (
    cash_amounts,
    flow_gaps,
    flows_value,
    is_cash,
    is_equity,
    pays_flows,
    value_gaps,
)
from compliance.law.assets.perpetuals import are_perpetual
from compliance.law.case import Case, if_known, once, require, total
from compliance.law.provision import ceilings
from compliance.law.regimes.duration import equity
from compliance.law.regimes.matching.balances import balances, monthly_deficit
from compliance.law.regimes.year_of_effect import effect_year_ceiling
from compliance.law.rulebook.measurement import Measurement, Missing, NotApplicable
from compliance.portfolio.model import Explanations
from compliance.portfolio.vocabulary import EURO, AssetClass, Contract, fold

Quantity = Callable[[Case], Any]


@dataclass(frozen=True)
class Former:
    """`prepare` changes a case's data so that today's code reads them as before. `quantities`
    replaces those that are computed `once`, and `measures` those of the rules, by name. `concerns`
    picks the groups in which the correction's `moves` are passed over."""

    prepare: Callable[[Case], None] = lambda case: None
    quantities: Mapping[Quantity, Quantity] = field(default_factory=dict)
    measures: Mapping[str, Callable[[Case], Measurement]] = field(default_factory=dict)
    concerns: Callable[[Case], bool] = lambda case: False


def _texts(text: str, count: int) -> Texts:
    return np.full(count, text, dtype=object)


def _prefer_typed_yields(case: Case) -> None:
    lots, yields = case.lots, case.holdings.yields
    rates = np.where(lots.blank("purchase_yield"), yields.rates, lots.purchase_yield)
    case.holdings = replace(case.holdings, yields=replace(yields, rates=rates))


def _leave_perpetuals_without_flows(case: Case) -> None:
    lots, basis = case.lots, case.portfolio.settings.time_basis
    if (endless := are_perpetual(lots)).any():
        uncalled = replace(
            lots, next_call=np.where(endless, np.datetime64("NaT", "D"), lots.next_call)
        )
        case.holdings = holdings_of(uncalled, case.listed_flows, case.today, basis)


def _trust_typed_general_rates(case: Case) -> None:
    """As if they were explained."""
    zero = np.zeros(1, dtype=np.int64)
    case.explanations = Explanations(
        origin=case.explanations.origin,
        row=zero,
        group=zero,
        check=_texts("data.general_rate", 1),
        text=_texts("Trusted", 1),
        lot=_texts("", 1),
    )


def _trust_forward_rates(case: Case) -> None:
    count = len(case.forward_rates)
    case.forward_rates = replace(
        case.forward_rates,
        contract=_texts(Contract.SWAP.value, count),
        reference=_texts("Trusted", count),
    )


def _lend_the_only_curve(case: Case) -> None:
    names = case.portfolio.curve_rows.name.tolist()
    is_alone = len(set(map(identity_key, names))) == 1
    if is_alone and case.group.curve is None and case.group.currency != EURO:
        case.group = replace(case.group, curve=names[0])


def _declared_initial_equity(case: Case) -> Measurement:
    if not equity.holds_equity(case) and not case.group.initial_equity:
        raise NotApplicable(equity.NO_EQUITY)
    require(case.blank_fields("initial_equity", "initial_provision"))
    return Measurement.single(case.given("initial_equity"), case.given("initial_provision"))


def _optional_guarantee_months(case: Case) -> Measurement:
    if case.group.guarantee_months is None:
        raise NotApplicable(message("checks.gap.blank"))
    return Measurement.single(case.group.guarantee_months)


def _deficits_after_the_opening(case: Case) -> Measurement:
    measured, months = monthly_deficit(case), balances(case)
    bases = np.asarray(measured.bases)[: len(months.dates)]
    return Measurement(months.deficits, bases, measured.place, months.covered)


def _opens_in_deficit(case: Case) -> bool:
    is_month_end = month_of(case.today + ONE_DAY) != month_of(case.today)
    return bool(is_month_end and cents(if_known(valuation.opening_cash, case) or 0.0) < 0)


@once
def _values_at_net_yields(case: Case) -> Floats:
    yields = valuation.net_yields(case)
    values = flows_value(case, valuation.counted_flows(case), yields)
    values = np.where(is_cash(case), cash_amounts(case), values)
    if (shares := valuation.yielding(case) & is_equity(case)).any():
        values[shares] = equity_net_values(case, shares, yields)
    return np.where(admission.admission(case).yes, values, np.nan)


@once
def _mean_yield_of_any_value(case: Case) -> float:
    chosen = admission.admitted(case) & pays_flows(case)
    require(value_gaps(case, chosen))
    values = valuation.net_values(case)
    chosen = chosen & (values != 0)
    if total(values, chosen) <= 0:
        raise Missing.because(message("checks.gap.no_mean_yield"))
    return total(values * valuation.net_yields(case), chosen) / total(values, chosen)


@once
def _effect_year_ceiling_off_the_curve(case: Case) -> Ceiling:
    off_the_curve = case.variant()
    off_the_curve.memo[unwrap(ceilings.curve_weight)] = 0.0
    ceiling: Ceiling = unwrap(effect_year_ceiling)(off_the_curve)
    return ceiling


@once
def _cash_with_any_opening_balance(case: Case) -> float:
    cash = admission.admitted(case) & is_cash(case)
    require(flow_gaps(case, cash))
    return total(cash_amounts(case), cash) + case.group.opening_balance + case.added_cash


_FEW_FORMS = (
    r"[\s,]+(?:s\.?\s?[al]\.?\s?u?|s\.?\s?coop|sociedad (?:an[oó]nima|limitada)(?: unipersonal)?"
    r"|plc|ltd|limited|llc|inc|corp(?:oration)?|[bn]\.?v|ag|se|gmbh|s\.?p\.?a|s\.?a\.?[es])\.?"
)
_FINAL_FORM = re.compile(rf"{_FEW_FORMS}\s*$", re.IGNORECASE)
_BETWEEN_NAMES = re.compile(rf"{_FEW_FORMS}\s+(?:(?:y|e|and)\s+)?|[;\n]", re.IGNORECASE)
_NO_NAME = (
    "",
    "0",
    "na",
    "nd",
    "sd",
    "nodisponible",
    "desconocido",
    "unknown",
    "pendiente",
    "varios",
)


def _unrelated_by_few_forms(case: Case) -> Answer:
    written = case.group.policyholders or ""
    names = written.split(";") + _BETWEEN_NAMES.split(written)
    names += [part for name in names for part in re.split(r"[,/|]", name)]
    policyholders = {fold(_FINAL_FORM.sub("", name)) for name in names} - {""}
    issuers = [fold(_FINAL_FORM.sub("", name)) for name in case.lots.issuer.tolist()]
    related = np.array([each in policyholders for each in issuers], dtype=bool)
    unnamed = np.array([each in _NO_NAME for each in issuers], dtype=bool) & ~related
    return Answer(~related & ~unnamed, related, {"issuer": unnamed})


@once
def _conditions_with_few_forms(case: Case) -> dict[str, list[Condition]]:
    own: dict[str, list[Condition]] = unwrap(admission.own_conditions)(case)
    refused = np.any([each.answer.no for each in own["category"]], axis=0)
    concerned = ~refused & ~case.lots.of_class([AssetClass.CASH])
    issuer = [
        replace(each, answer=_unrelated_by_few_forms(case).only_for(concerned))
        if each.reason == "policyholder"
        else each
        for each in own["issuer"]
    ]
    return own | {"issuer": issuer}


FORMER = {
    "perpetuals": Former(_leave_perpetuals_without_flows),
    "typed_yield": Former(_prefer_typed_yields),
    "typed_general_rate": Former(_trust_typed_general_rates),
    "initial_equity": Former(measures={"initial_equity": _declared_initial_equity}),
    "forward_contract": Former(_trust_forward_rates),
    "guarantee_period": Former(measures={"guarantee_months": _optional_guarantee_months}),
    "opening_deficit": Former(
        measures={"monthly_deficit": _deficits_after_the_opening}, concerns=_opens_in_deficit
    ),
    "factor_raised_rate": Former(quantities={valuation.net_values: _values_at_net_yields}),
    "mean_yield_of_nothing": Former(
        quantities={valuation.mean_net_yield: _mean_yield_of_any_value}
    ),
    "effect_year_tail": Former(
        quantities={effect_year_ceiling: _effect_year_ceiling_off_the_curve}
    ),
    "positive_opening_balance": Former(
        quantities={valuation.opening_cash: _cash_with_any_opening_balance}
    ),
    "foreign_default_curve": Former(_lend_the_only_curve),
    "legal_forms": Former(quantities={admission.own_conditions: _conditions_with_few_forms}),
}
