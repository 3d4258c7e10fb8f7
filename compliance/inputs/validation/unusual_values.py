"""Notices for what is legal but probably a slip. The thresholds are ours, not the law's."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from compliance.finance.arrays import Bools, Floats, Ints
from compliance.inputs.sheets.records import Records
from compliance.portfolio.model import is_blank
from compliance.portfolio.vocabulary import AssetClass

# Per 100. A fifty-year zero-coupon at 6% costs 5.4.
_USUAL_PRICES = (4.0, 300.0)
_USUAL_MARKET_TO_COST = (0.4, 2.5)
_PURCHASE = ("isin", "nominal", "purchase_date", "purchase_price")
_LOT_IDENTITY = (
    "isin",
    "issuer",
    "nominal",
    "coupon",
    "maturity",
    "purchase_date",
    "purchase_price",
)


def _outside(values: Floats, usual: tuple[float, float], base: Floats | float = 1.0) -> Bools:
    return np.asarray((values < usual[0] * base) | (values > usual[1] * base))


def notify_unusual_values(
    book: Mapping[str, Records], group_of: Mapping[str, Ints], owner: Ints
) -> None:
    lots, flows, liabilities = book["lots"], book["flows"], book["liabilities"]
    notify_prices(lots, listed=np.isin(np.arange(len(lots)), owner))
    _notify_shared_securities(lots, group_of["lots"], has_custody=len(book["custody"]) > 0)
    endless = np.isnat(lots["maturity"]) & ~np.isnat(lots["next_call"]) & (lots["coupon"] > 0)
    lots.notify(endless & ~np.isin(np.arange(len(lots)), owner), "taken_as_perpetual", "maturity")
    _notify_joined_bonds(lots, group_of["lots"])
    amounts = [liabilities[name] for name in ("benefits", "expenses", "premiums")]
    repeated = _repeats([group_of["liabilities"], liabilities["date"], *amounts])
    liabilities.notify(repeated & (np.sum(amounts, axis=0) > 0), "repeated_row", "date")
    flows.notify(_repeats([owner, flows["date"], flows["amount"]]), "repeated_row", "date")
    repeated = _repeats([group_of["lots"], lots["market_value"], *(lots[x] for x in _LOT_IDENTITY)])
    lots.notify(repeated & (lots["nominal"] > 0), "repeated_row", "id")


def notify_prices(lots: Records, listed: Bools) -> None:
    by_nominal = ~np.isin(lots["asset_class"], [AssetClass.SWAP, AssetClass.DERIVATIVE])
    for name in ("purchase_price", "redemption"):
        is_bond = by_nominal & ~np.isnat(lots["maturity"])
        lots.notify(is_bond & _outside(lots[name], _USUAL_PRICES), "odd_price", name)
    nominal = np.where(by_nominal & ~listed & ~np.isnat(lots["maturity"]), lots["nominal"], np.nan)
    paid = lots["purchase_amount"]
    lots.notify(_outside(paid, _USUAL_PRICES, nominal / 100), "odd_amount", "purchase_amount")
    cost = np.where(
        np.isnan(lots["purchase_price"]), paid, lots["nominal"] * lots["purchase_price"] / 100
    )
    far = _outside(lots["market_value"], _USUAL_MARKET_TO_COST, np.where(by_nominal, cost, np.nan))
    far |= np.isnan(cost) & _outside(lots["market_value"], _USUAL_PRICES, nominal / 100)
    lots.notify(far, "odd_market_value", "market_value")


def _notify_shared_securities(lots: Records, group: Ints, has_custody: bool) -> None:
    """Lots of one ISIN that cannot both be right, or that may be one lot assigned twice."""
    named = ~is_blank(lots["isin"])
    if not named.any():
        return
    for name in ("asset_class", "coupon", "maturity"):
        given = ~is_blank(lots[name])
        again = _repeats([lots["isin"], given.astype(np.int64)]) & named & given
        lots.notify(again & ~_repeats([lots["isin"], lots[name]]), "isin_differs", name)
    if not has_custody:
        purchase = [lots[name] for name in _PURCHASE]
        twice = _repeats(purchase) & ~_repeats([group, *purchase]) & named & (lots["nominal"] > 0)
        lots.notify(twice, "assigned_twice", "isin")


def _notify_joined_bonds(lots: Records, group: Ints) -> None:
    """The column may be older than its meaning."""
    if lots.origin.has("structure"):
        codes = lots["structure"]
        swaps = np.isin(lots["asset_class"], [AssetClass.SWAP, AssetClass.DERIVATIVE])
        joined = _repeats([group, codes]) & ~np.isin(codes, ["", *codes[swaps]])
        lots.notify(joined, "joined_without_swap", "structure")


def _repeats(columns: Sequence[Any]) -> Bools:
    """Rows that equal an earlier one. Blanks equal each other."""
    keys = [
        np.fromiter(map(hash, each), np.int64, len(each))
        if each.dtype == object
        else each.view(np.int64)
        for each in columns
    ]
    order = np.lexsort(keys)
    repeated = np.zeros(len(order), dtype=bool)
    repeated[order[1:]] = np.all([key[order][1:] == key[order][:-1] for key in keys], axis=0)
    return repeated
