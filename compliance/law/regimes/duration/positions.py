"""Duraciones: values and durations on the market curve."""

from compliance.finance.arrays import cents
from compliance.finance.risk import Position
from compliance.i18n import message
from compliance.law.assets.lot_values import is_equity
from compliance.law.assets.valuation import admitted_market_value, asset_receipts, opening_cash
from compliance.law.case import Case, gaps_of, once, require
from compliance.law.liabilities import covered_payments, payments, premiums
from compliance.law.measures import measure
from compliance.law.provision.market import market_curve, on_market
from compliance.law.rulebook.measurement import Measurement, Missing


@once
def asset_position(case: Case) -> Position:
    require(gaps_of(case, market_curve, asset_receipts))
    return on_market(case, asset_receipts(case) + premiums(case), opening_cash(case))


@once
def liability_position(case: Case) -> Position:
    require(gaps_of(case, market_curve, payments))
    uncovered = payments(case) - covered_payments(case)
    # A payment wholly covered by equity must not linger as a rounding remainder.
    remainder = (cents(uncovered.amounts) == 0) & covered_payments(case).has(uncovered.dates)
    return on_market(case, uncovered.where(~remainder))


def positions(case: Case) -> tuple[Position, Position]:
    """Both sides, once each has a value that a duration or a change can be relative to."""
    require(gaps_of(case, asset_position, liability_position))
    assets, liabilities = asset_position(case), liability_position(case)
    if cents(assets.value) <= 0:
        raise Missing.because(message("checks.gap.assets_worthless"))
    if cents(liabilities.value) <= 0 or liabilities.modified_duration <= 0:
        raise Missing.because(message("checks.gap.liabilities_worthless"))
    return assets, liabilities


@measure(article="Orden EHA/339/2007, art. 3.1.a")
def receipts_value(case: Case) -> Measurement:
    """What the receipts are worth at market rates, against what the payments are."""
    require(gaps_of(case, asset_position, liability_position))
    return Measurement.single(asset_position(case).value, liability_position(case).value)


@measure(article="Orden de 23 de diciembre de 1998")
def assets_market_value(case: Case) -> Measurement:
    """The market value of the assets other than equity, against what the payments are worth."""
    value = admitted_market_value(case, ~is_equity(case))
    return Measurement.single(value, liability_position(case).value)


@measure(article="Orden EHA/339/2007, art. 3.1.b")
def duration_ratio(case: Case) -> Measurement:
    """The assets' modified duration over the liabilities'."""
    assets, liabilities = positions(case)
    return Measurement.single(assets.modified_duration / liabilities.modified_duration)
