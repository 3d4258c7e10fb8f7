"""Casamiento: the assets' flows cover the payments month by month."""

from typing import Any

import numpy as np

from compliance.finance.arrays import cents
from compliance.i18n import Translator
from compliance.law.assets.valuation import asset_receipts
from compliance.law.case import Case
from compliance.law.liabilities import covered_payments, net_payments
from compliance.law.measures import by_name
from compliance.law.provision.general_rate import general_rate
from compliance.law.provision.method_rate import immunised_ceiling, implied_rate, net_asset_value
from compliance.law.regime import Deduction, Factors, Immunisation, Quantity, Regime
from compliance.law.regimes import immunisation as shared
from compliance.law.regimes.matching import forward_rates, reduction
from compliance.law.regimes.matching.advice import advice_on
from compliance.law.regimes.matching.balances import (
    balances,
    final_balance,
    monthly_deficit,
    year_end_deficit,
)
from compliance.law.regimes.matching.cash_remedy import cash_remedy
from compliance.portfolio.vocabulary import Method


def _rate_of_the_payments(case: Case) -> float:
    """The rate at which payments less premiums are worth the assets (arts. 2.3 and 5.c)."""
    return implied_rate(case, net_payments(case), net_asset_value(case))


def _failures(check: str) -> Quantity:
    return lambda case: len(judged.breaches) if (judged := case.evaluated(check)) else None


def _listings(case: Case, say: Translator) -> dict[str, Any]:
    return {
        "balance_mode": case.group.balance_mode.value,
        "cash_remedy": cash_remedy(case, say),
        "months": _months(case),
    }


def _months(case: Case) -> dict[str, Any] | None:
    if not (monthly := case.evaluated("matching.monthly")):
        return None
    months = balances(case)
    count = len(months.dates)  # An opening deficit comes after them.
    allowed, holds = monthly.limits[:count].copy(), monthly.holds[:count].copy()
    if yearly := case.evaluated("matching.year_end"):
        own = slice(int(months.year_ends.sum()))
        allowed[months.year_ends] = np.minimum(allowed[months.year_ends], yearly.limits[own])
        holds[months.year_ends] &= yearly.holds[own]
    routes = np.select([months.covered, cents(months.balances) >= 0, holds], ["a", "b", "c"], "")
    return {
        "date": months.dates.tolist(),
        "receipts": (cents(months.receipts) + 0.0).tolist(),
        "payments": cents(months.payments).tolist(),
        "balance": (cents(months.balances) + 0.0).tolist(),
        "allowed_deficit": allowed.tolist(),
        "route": [each or None for each in routes.tolist()],
    }


def _about_covered_payments(case: Case) -> None:
    if len(covered_payments(case)):
        case.notify("durations_only", [case.liabilities.origin.cell("equity_covered")])


REGIME = Regime(
    method=Method.MATCHING,
    ceiling=immunised_ceiling,
    measures=shared.MEASURES | by_name(monthly_deficit, year_end_deficit, final_balance),
    doubts=shared.DOUBTS | by_name(forward_rates.implausible_rates, reduction.inflated_reduction),
    figures=shared.FIGURES
    | {
        "reinvestment_rate": general_rate,
        "final_balance": lambda case: balances(case).balances[-1],
        "lowest_balance": lambda case: balances(case).balances.min(),
        "months_failed": _failures("matching.monthly"),
        "year_ends_failed": _failures("matching.year_end"),
    },
    cautions=(
        *shared.CAUTIONS,
        shared.about_nothing_booked,
        _about_covered_payments,
        forward_rates.about_forward_rates,
    ),
    listings=_listings,
    receipts=asset_receipts,
    advice=advice_on,
    declarations=(*shared.DECLARATIONS, "surrenders"),
    immunisation=Immunisation(
        method_rate=_rate_of_the_payments,
        factors=Factors(
            by_credit_group="matching_factors",
            public_debt="matching_public_debt_factor",
            unrated_fund="matching_fund_factor",
            short_term_fund="matching_short_term_fund_factor",
        ),
        admits_equity=False,
        may_exclude_receipts=True,
        always_capped_at_premium_rate=False,
        tests_on_curve=False,
        duty="surrender_analysis",
        duty_interval="surrender_analysis_months",
        reduction=Deduction(reduction.final_balance_taken, reduction.final_balance_at),
    ),
)
