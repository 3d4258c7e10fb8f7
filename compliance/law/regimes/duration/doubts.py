"""What the method of durations adds to the doubts about market values and scale."""

from collections.abc import Iterator

from compliance.law.assets.lot_values import is_cash, is_equity
from compliance.law.case import Case
from compliance.law.evidence.market_values import (
    MarketTest,
    beyond_worth,
    opening_deficit,
    surrender_tests,
)
from compliance.law.evidence.scale import out_of_scale, token_assets
from compliance.law.evidence.worth import counted_lots
from compliance.law.measures import contrast
from compliance.law.regimes.duration.equity import began_lately
from compliance.law.regimes.duration.positions import assets_market_value, liability_position
from compliance.portfolio.cells import Doubt


@contrast(article="ROSSP, arts. 33.2 y 36.2")
def inflated_market_values(case: Case) -> Iterator[Doubt]:
    """Besides the surrender test, the cover of the Orden of 1998 rests on typed market values."""
    tests = surrender_tests(case)
    cover = case.judgements.get("duration.cover")
    if cover and cover.status == "pass" and cover.rule.measure == assets_market_value.name:
        needed, chosen = liability_position(case).value, counted_lots(case) & ~is_equity(case)
        tests.append(MarketTest("payments_above_worth", needed, chosen, opening_deficit(case)))
    return beyond_worth(case, tests)


@contrast(article="Orden EHA/339/2007, arts. 3.2.a y 3.4")
def amounts_out_of_scale(case: Case) -> Iterator[Doubt]:
    """With premiums or cash for the rest, a lot of one euro would give its yield to the whole
    group. And the initial provision sets the limit on equity."""
    is_comparable = began_lately(case) and case.passes("equity.initial_share")
    initial = case.group.initial_provision if is_comparable else None
    yield from out_of_scale(case, initial_provision=initial)
    if case.passes("duration.cover") and case.passes("rate.determined"):
        yield from token_assets(case, counted_lots(case) & ~is_cash(case))
