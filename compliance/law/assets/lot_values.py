"""What each lot is worth, admitted or not. An unknown value is NaN, and has its gaps."""

import numpy as np

from compliance.finance.arrays import Bools, Floats, Flows, sum_by
from compliance.finance.curves import discounted
from compliance.i18n import message
from compliance.law.assets.holdings import MUST_LIST_FLOWS
from compliance.law.case import Case, once, require, total
from compliance.law.rulebook.measurement import blanks
from compliance.portfolio.cells import Remark
from compliance.portfolio.vocabulary import EQUITY, AssetClass


@once
def is_equity(case: Case) -> Bools:
    return case.lots.of_class(EQUITY)


@once
def is_cash(case: Case) -> Bools:
    lots = case.lots
    has_yield = has_flows(case) & ~np.isnan(case.holdings.irr)
    idle_fund = lots.of_class([AssetClass.MONEY_FUND]) & ~has_yield
    return lots.of_class([AssetClass.CASH]) | idle_fund


@once
def pays_flows(case: Case) -> Bools:
    return ~is_cash(case) & ~is_equity(case)


@once
def has_flows(case: Case) -> Bools:
    return case.holdings.listed | case.holdings.generated


@once
def future_flows(case: Case) -> Flows:
    """As the contracts state them, to maturity."""
    flows = case.holdings.flows
    return flows.where(flows.dates > case.today)


@once
def is_matured(case: Case) -> Bools:
    return pays_flows(case) & has_flows(case) & ~future_flows(case).has_owner(len(case.lots))


@once
def cash_amounts(case: Case) -> Floats:
    lots = case.lots
    # A fund's nominal is not what it is worth.
    by_nominal = lots.of_class([AssetClass.CASH]) & lots.blank("market_value")
    return np.where(by_nominal, lots.nominal, lots.market_value)


@once
def market_values(case: Case) -> Floats:
    values = np.where(is_cash(case), cash_amounts(case), case.lots.market_value)
    return np.where(is_matured(case), 0.0, values)


def market_value(case: Case, chosen: Bools) -> float:
    values = market_values(case)
    require(blanks(case.lots.cells("market_value", chosen & np.isnan(values))))
    return total(values, chosen)


@once
def carrying_values(case: Case) -> Floats:
    """Equity's cost grown at its assigned return, less dividends."""
    lots = case.lots
    dated = ~lots.blank("purchase_date")
    held = np.full(len(lots), np.nan)
    held[dated] = case.times(case.today, since=lots.purchase_date[dated])
    return discounted(-held, lots.purchase_amount, lots.assigned_return) - lots.dividends


def flows_value(case: Case, flows: Flows, rates: Floats) -> Floats:
    """Each lot's flows at its own rate."""
    values = discounted(case.times(flows.dates), flows.amounts, rates[flows.owner])
    return np.where(has_flows(case), sum_by(flows.owner, values, len(case.lots)), np.nan)


@once
def book_values(case: Case) -> Floats:
    """Amortised cost with accrued interest; for equity, its carrying value."""
    amortised = flows_value(case, future_flows(case), case.holdings.irr)
    kinds = [is_cash(case), is_equity(case)]
    return np.select(kinds, [cash_amounts(case), carrying_values(case)], amortised)


def book_value(case: Case, chosen: Bools) -> float:
    require(value_gaps(case, chosen))
    return total(book_values(case), chosen)


def flow_gaps(case: Case, chosen: Bools) -> list[Remark]:
    lots = case.lots
    cash = chosen & is_cash(case) & np.isnan(cash_amounts(case))
    without = chosen & pays_flows(case) & ~has_flows(case)
    unlisted = without & lots.of_class(MUST_LIST_FLOWS)
    gaps = case.blank_cells(cash, "market_value")
    gaps += case.blank_cells(without & ~unlisted, "nominal", "coupon", "maturity")
    if unlisted.any():
        gaps.append(Remark(message("checks.gap.flows_not_listed"), lots.cells("id", unlisted)))
    return gaps


def value_gaps(case: Case, chosen: Bools) -> list[Remark]:
    equity = chosen & is_equity(case)
    return (
        flow_gaps(case, chosen)
        + _yield_gaps(case, chosen & pays_flows(case) & ~is_matured(case))
        + case.blank_cells(equity, "purchase_date", "purchase_amount", "assigned_return")
    )


def _yield_gaps(case: Case, chosen: Bools) -> list[Remark]:
    lots, holdings = case.lots, case.holdings
    unknown = chosen & np.isnan(holdings.irr)
    if not unknown.any():
        return []
    gaps = case.blank_cells(unknown, "purchase_date")
    if (joined := unknown & holdings.in_structure).any():
        gaps.append(Remark(message("checks.gap.structure_yield"), lots.cells("structure", joined)))
    unpriced = unknown & lots.blank("purchase_amount") & lots.blank("purchase_price")
    if unpriced.any():
        gaps.append(Remark(message("checks.gap.no_price"), lots.cells("purchase_price", unpriced)))
    without_accrual = unknown & ~unpriced & holdings.listed & np.isnan(holdings.paid)
    gaps += case.blank_cells(without_accrual, "nominal", "coupon", "maturity")
    for at, roots in holdings.yields.roots.items():
        if unknown[at]:
            key = "checks.gap.several_yields" if roots else "checks.gap.no_yield"
            reason = message(key, lot=lots.id[at], roots=roots)
            gaps.append(Remark(reason, (lots.cell("purchase_yield", at),)))
    return gaps
