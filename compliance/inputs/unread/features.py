"""Words that show a lot to be other than a plain bond with fixed coupons."""

from collections.abc import Iterator

import numpy as np

from compliance.finance.arrays import Bools
from compliance.i18n import message
from compliance.inputs.unread.column import UnreadColumn
from compliance.inputs.unread.findings import Finding, Scene
from compliance.inputs.unread.vocabulary import features_in, may_name_features, mentions, says_only
from compliance.law.regimes.catalogue import RESTING_ON_ASSETS
from compliance.portfolio.model import is_blank
from compliance.portfolio.vocabulary import EQUITY, AssetClass

_BONDS = (
    AssetClass.PUBLIC_DEBT,
    AssetClass.FIXED_INCOME,
    AssetClass.DEPOSIT,
    AssetClass.STRUCTURED,
)
_ABOUT_THE_KIND = ("kind_of_coupon", "kind_of_redemption", "says_plain")
_FEATURES = ("floating", "call", "sinking", "perpetual", "default")


def counts_by_its_terms(lots: Scene) -> Bools:
    """The general rate and a yearly guarantee do not depend on what the assets are."""
    by_assets = np.isin(lots.of_group("method"), RESTING_ON_ASSETS)
    return np.asarray(by_assets & (~(lots["maturity"] <= lots.today) | lots.listed))


def _undeclared(lots: Scene, feature: str) -> Bools:
    """The lots that are valued as if they had no such feature."""
    has_call, listed = ~is_blank(lots["next_call"]), lots.listed
    declared = {
        "floating": ~is_blank(lots["index"]),
        "call": has_call,
        "sinking": listed,
        "perpetual": has_call | listed,
    }
    return counts_by_its_terms(lots) & ~declared.get(feature, np.zeros_like(listed))


def _may_name_any(column: UnreadColumn) -> bool:
    return may_name_features(set(column.texts[column.is_text]))


def _finding(feature: str, rows: Bools, code: str = "unread_feature") -> Finding:
    return Finding(code, rows, arguments={"feature": message(f"doubts.feature.{feature}")})


def in_cells(column: UnreadColumn, lots: Scene, code: str = "unread_feature") -> Iterator[Finding]:
    """A swap's or a fund's description may well name an index or an option: only bonds count."""
    if not _may_name_any(column):
        return
    found = column.read_texts(lambda text: " ".join(features_in(text)))
    for feature in _FEATURES:
        rows = np.isin(found, [x for x in set(found) if feature in x.split()])
        if rows.any():
            rows &= np.isin(lots["asset_class"], _BONDS) & _undeclared(lots, feature)
            yield _finding(feature, rows, code)


def is_about_them(heading: str) -> bool:
    is_named = {*features_in(heading)} & {*_FEATURES} and not says_only(heading, "placeholder")
    return bool(is_named) or mentions(heading, "says_plain")


def under_heading(column: UnreadColumn, lots: Scene) -> Iterator[Finding]:
    """A yes under `Callable`, a date under `Put date`, or `Step` under `Coupon type`."""
    heading, is_bond = column.heading, np.isin(lots["asset_class"], _BONDS)
    if not (features_in(heading) or any(mentions(heading, x) for x in _ABOUT_THE_KIND)):
        return
    is_plain = column.says_no | column.where_text(
        lambda x: says_only(x, "innocent", "plain") and not features_in(x)
    )
    is_other = column.is_text & ~is_plain
    found = dict.fromkeys(features_in(heading), column.says_yes)
    if "call" in found:
        pending = (column.dates >= lots.today) & ~(column.dates >= lots["maturity"])
        yield _finding(
            "call", pending & (column.dates < lots["next_call"]) & counts_by_its_terms(lots)
        )
        found["call"] = pending | (column.filled & ~column.is_date & ~is_plain)
    elif "floating" in found:
        # The index itself, or the margin over it.
        is_named = not says_only(heading, "placeholder")
        found["floating"] = column.says_yes | (column.filled & ~is_plain & is_named)
    elif mentions(heading, "kind_of_coupon"):
        found["floating"] = is_other & (column.words("frequency") == "")
    elif mentions(heading, "kind_of_redemption"):
        found["sinking"] = is_other & ~column.where_text(features_in)
    elif mentions(heading, "says_plain"):
        feature = "sinking" if "bullet" in heading.casefold() else "floating"
        found[feature] = column.says_no & column.is_text
    for feature in (x for x in _FEATURES if x in found):
        yield _finding(feature, found[feature] & is_bond & _undeclared(lots, feature))


def could_be_index(column: UnreadColumn, lots: Scene) -> Bools:
    """The name of an index, or any text where the lot says whether its policy follows one."""
    if lots.lacks("policy_follows_index") and not _may_name_any(column):
        return np.zeros(len(lots.records), dtype=bool)
    named = column.where_text(lambda x: {"floating", "indexed"} & {*features_in(x)})
    pays = ~np.isin(lots["asset_class"], [*EQUITY, AssetClass.CASH])
    asked = ~is_blank(lots["policy_follows_index"])
    return np.asarray((named & pays) | (column.is_text & asked & ~column.says_no))
