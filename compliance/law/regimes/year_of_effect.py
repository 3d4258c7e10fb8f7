"""Año de efecto: the assets whose flows are certain, and their duration against the payments'."""

import numpy as np

from compliance.finance.arrays import Bools, Stream, cents
from compliance.i18n import message
from compliance.law.assets.lot_values import flow_gaps, future_flows, market_value, pays_flows
from compliance.law.case import Case, gaps_of, once, require
from compliance.law.liabilities import payments, premiums
from compliance.law.regimes.duration.positions import market_curve, on_market
from compliance.law.rulebook.measurement import Measurement
from compliance.portfolio.vocabulary import AssetClass


@once
def certain_lots(case: Case) -> Bools:
    lots = case.lots
    case.law.rely_on("certain_assets")
    structured = lots.of_class([AssetClass.STRUCTURED])
    require(case.blank_cells(structured, "certain_flows"))
    uncertain = lots.of_class([AssetClass.OTHER]) | ~lots.blank("next_call")
    return np.asarray(pays_flows(case) & ~uncertain & ~(structured & (lots.certain_flows == 0)))


@once
def certain_receipts(case: Case) -> Stream:
    require(flow_gaps(case, certain_lots(case)))
    flows = future_flows(case)
    flows = flows.where(certain_lots(case)[flows.owner])
    return Stream.of(flows.dates, flows.amounts)


@once
def macaulay_durations(case: Case) -> tuple[float, float]:
    """Of receipts and of payments. Receipts worth nothing last no time."""
    require(gaps_of(case, market_curve, certain_receipts, payments))
    case.law.rely_on("macaulay_duration")
    receipts = on_market(case, certain_receipts(case) + premiums(case))
    lasting = max(receipts.macaulay_duration, 0.0) if cents(receipts.value) > 0 else 0.0
    return lasting, on_market(case, payments(case)).macaulay_duration


def uncertain_assets(case: Case) -> Measurement:
    uncertain = ~certain_lots(case)
    if not len(case.lots):
        case.notify("no_assigned_lots", [case.group.cell("method")])
    if not uncertain.any():
        return Measurement.holds_outright(message("checks.comment.all_certain"))
    whole = market_value(case, np.ones(len(case.lots), dtype=bool))
    return Measurement.single(market_value(case, uncertain), whole)
