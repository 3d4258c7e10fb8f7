"""Flows valued on the group's market curve."""

from compliance.finance.arrays import Stream
from compliance.finance.curves import Curve
from compliance.finance.risk import Position
from compliance.law.case import Case


def market_curve(case: Case) -> Curve:
    return case.curve(case.given("curve"))


def on_market(case: Case, stream: Stream, cash: float = 0.0) -> Position:
    return Position(case.times(stream.dates), stream.amounts, market_curve(case), cash)
