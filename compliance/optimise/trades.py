"""From a solution to the trades that lead to it, and from its misses to words."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from compliance.finance.arrays import Floats
from compliance.i18n import Translator
from compliance.law.assets.admission import admitted
from compliance.law.assets.lot_values import is_cash, market_values
from compliance.law.case import Case
from compliance.optimise.model import Obstacle, Trade
from compliance.optimise.programme import Miss
from compliance.optimise.requirements import Requirements
from compliance.optimise.universe import Universe, sellable, sizes


def _trade(case: Case, at: int, action: Any, nominal: float, cost: float) -> Trade:
    lots = case.lots
    return Trade(
        action=action,
        lot=lots.id[at],
        asset_class=lots.asset_class[at],
        issuer=lots.issuer[at] or None,
        maturity=lots.maturity[at].item(),
        nominal=None if np.isnan(nominal) else round(nominal, 2),
        cost=round(cost, 2) + 0.0,
    )


def departures(case: Case, requirements: Requirements) -> list[Trade]:
    """The lots that leave in any case: all in a new design, and in a repair those not admitted."""
    leaving = (
        ~admitted(case)
        if requirements.strategy == "repair"
        else np.ones(len(case.lots), dtype=bool)
    )
    sold = sellable(case) & requirements.allow_sales
    nominal = np.where(is_cash(case), sizes(case), case.lots.nominal)
    proceeds = np.where(sold, market_values(case), 0.0)
    return [
        _trade(case, at, "sell" if sold[at] else "release", nominal[at], -proceeds[at])
        for at in np.flatnonzero(leaving).tolist()
    ]


def trades_to(universe: Universe, quantities: Floats) -> Iterator[Trade]:
    change = quantities - universe.size * universe.held
    has_nominal = ~universe.case.lots.blank("nominal") | is_cash(universe.case)
    nominal = np.where(has_nominal, np.abs(change), np.nan)
    for at in np.flatnonzero(change).tolist():
        action = "buy" if change[at] > 0 else "sell"
        yield _trade(universe.case, at, action, nominal[at], change[at] * universe.price[at])


def obstacle(miss: Miss, say: Translator) -> Obstacle:
    day = miss.place if miss.kind in ("day", "month") else None
    term, shock = miss.place if miss.kind in ("point", "heavy_point") else (None, 1.0)
    amount = miss.amount * abs(shock)
    heavy = miss.kind == "heavy_point"
    text = say(
        f"design.miss.{'point' if heavy else miss.kind}.{'short' if amount > 0 else 'over'}",
        place=miss.place,
        term=term,
        shock=1e4 * shock,
        amount=abs(amount),
    )
    text += f" {say('design.miss.heavy')}" if heavy else ""
    return Obstacle(kind=miss.kind, day=day, term=term, amount=amount, message=text)
