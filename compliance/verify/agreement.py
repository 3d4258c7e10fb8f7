"""Compares a stored result, as JSON, with the recomputed one."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from compliance.i18n import Message, message

AMOUNT_TOLERANCE, RELATIVE_TOLERANCE, OTHER_TOLERANCE = 0.01, 1e-9, 1e-8

_AMOUNTS = {
    "invested_value",
    "cash",
    "amount",
    "floor_uplift",
    "fallback_floor_uplift",
    "provision_path",
    "reduction",
    "net_asset_value",
    "discounted_payments",
    "surrender_value",
    "provision",
    "fallback_provision",
    "breach_cost",
    "final_balance",
    "lowest_balance",
    "asset_value",
    "liability_value",
    "net_value",
    "nominal",
    "market_value",
    "benefits",
    "expenses",
    "premiums",
    "asset_receipts",
    "covered_by_equity",
    "receipts",
    "payments",
    "balance",
    "allowed_deficit",
    "present_value",
    "assets_at_horizon",
    "liabilities_at_horizon",
    "exact",
    "by_duration",
    "by_convexity",
    "premium_value",
    "lower",
    "upper",
    "expected_lower",
    "expected_upper",
    "at_aversion",
}
_IN_THE_CHECKS_UNIT = {"value", "limit", "margin"}
# What another release may word differently, or say more of.
_WORDING = {
    "title",
    "statement",
    "citation",
    "message",
    "remedy",
    "description",
    "notices",
    "interpretations",
    "law",
    "readings",
    "parameters",
}
# Their keys are names, not the format's.
_BY_NAME = {
    "groups",
    "checks",
    "assets",
    "curves",
    "yearly_flows",
    "by_issuer",
    "by_sector",
    "provision_path",
}
_ABSENT = message("audit.absent")


def agree(stored: Any, fresh: Any, is_amount: bool) -> bool:
    if type(stored) in (int, float) and type(fresh) in (int, float):
        slack = AMOUNT_TOLERANCE + RELATIVE_TOLERANCE * abs(fresh) if is_amount else OTHER_TOLERANCE
        return bool(fresh - slack <= stored <= fresh + slack)
    return type(stored) is type(fresh) and bool(stored == fresh)


@dataclass(frozen=True)
class Difference:
    path: tuple[str | int, ...]
    stored: Any
    fresh: Any

    @property
    def key(self) -> str:
        return "".join(f"[{x}]" if isinstance(x, int) else f".{x}" for x in self.path)[1:]

    def told(self) -> Message:
        return message(
            "audit.result_differs", key=self.key, stored=shown(self.stored), fresh=shown(self.fresh)
        )


def differences(
    stored: Any, fresh: Any, may_lack: Collection[str] | None = None
) -> Iterator[Difference]:
    """`may_lack` is given for a result of another build. The wording is then passed over, and so
    are the keys that it lacks, if they are among those or hold nothing."""

    def walk(
        one: Any, other: Any, path: tuple[str | int, ...], key: str, in_money: bool
    ) -> Iterator[Difference]:
        if isinstance(one, dict) and isinstance(other, dict):
            in_money = in_money or other.get("unit") == "money"
            for name in _keys(one, other, None if key in _BY_NAME else may_lack):
                pair = one.get(name, _ABSENT), other.get(name, _ABSENT)
                yield from walk(*pair, (*path, name), _key_under(key, name), in_money)
        elif isinstance(one, list) and isinstance(other, list) and len(one) == len(other):
            for at, pair in enumerate(zip(one, other, strict=True)):
                yield from walk(*pair, (*path, at), key, in_money)
        elif not agree(one, other, key in _AMOUNTS or (in_money and key in _IN_THE_CHECKS_UNIT)):
            yield Difference(path, one, other)

    return walk(stored, fresh, (), "", False)


def _key_under(key: str, name: str) -> str:
    """The format's key that a value stands under, which a user's name is not."""
    return name if key not in _BY_NAME else key if key in _AMOUNTS else ""


def _keys(
    one: Mapping[str, Any], other: Mapping[str, Any], may_lack: Collection[str] | None
) -> list[str]:
    if may_lack is None:
        return list({**other, **one})
    lacking = (x for x in other if x not in one and x not in may_lack and not _is_empty(other[x]))
    # `missing` explains a gap in words, except where it lists the open doubts.
    wording = _WORDING if _lists_doubts(other) else {*_WORDING, "missing"}
    return [name for name in (*one, *lacking) if name not in wording]


def _is_empty(value: Any) -> bool:
    return value is None or value is False or value in ([], {})


def _lists_doubts(check: Mapping[str, Any]) -> bool:
    missing = check.get("missing")
    return isinstance(missing, list) and any(each["level"] == "doubt" for each in missing)


def shown(value: Any) -> Any:
    if isinstance(value, list | dict):
        return message("audit.entries", count=len(value))
    if isinstance(value, float):
        return message("audit.number", value=value)
    return value if value is None or isinstance(value, Message) else str(value)[:160]
