"""Refuses rows whose cells contradict each other or the valuation date."""

from importlib import import_module

import numpy as np

from compliance.finance.arrays import Bools, Ints, Texts, cents
from compliance.finance.bonds import Bonds
from compliance.inputs.sheets.records import Records
from compliance.portfolio.model import is_blank
from compliance.portfolio.vocabulary import EQUITY, AssetClass


def _is_valid(standard: str, code: str) -> bool:
    """Imported only for a book that has such codes."""
    return bool(import_module(f"stdnum.{standard}").is_valid(code))


def check_general(general: Records) -> None:
    wrong = np.array(
        [bool(code) and not _is_valid("lei", code) for code in general["lei"]], dtype=bool
    )
    general.notify(wrong, "wrong_lei", "lei")


def check_groups(groups: Records, today: np.datetime64) -> None:
    groups.refuse(groups["start_date"] > today, "after_valuation", "start_date", day=today.item())


def check_lots(lots: Records, today: np.datetime64) -> None:
    bought, maturity, call = lots["purchase_date"], lots["maturity"], lots["next_call"]
    lots.refuse(bought > today, "after_valuation", "purchase_date", day=today.item())
    lots.refuse(lots["earmark_date"] > today, "after_valuation", "earmark_date", day=today.item())
    lots.refuse(maturity <= bought, "matures_before_purchase", "maturity", day=bought)
    lots.refuse(call < today, "past_call", "next_call", day=today.item())
    lots.refuse(call > maturity, "after_maturity", "next_call", day=maturity)
    lots.refuse(lots["issue_date"] >= maturity, "after_maturity", "issue_date", day=maturity)
    lots.refuse((lots["frequency"] == 0) & (lots["coupon"] > 0), "coupon_never_paid", "frequency")
    # Only a swap or a derivative can be a liability, or be entered into for nothing.
    two_way = np.isin(lots["asset_class"], [AssetClass.SWAP, AssetClass.DERIVATIVE])
    is_cash = lots["asset_class"] == AssetClass.CASH
    for name in ("purchase_amount", "purchase_price"):
        lots.refuse((lots[name] <= 0) & ~two_way & ~is_cash, "nothing_paid", name)
    negative = (lots["market_value"] < 0) & ~two_way & ~is_cash
    lots.refuse(negative, "negative", "market_value", value=lots["market_value"])
    _check_first_coupons(lots)
    wrong = {code for code in set(lots["isin"]) if code and not _is_valid("isin", code)}
    lots.notify(
        np.array([code in wrong for code in lots["isin"]], dtype=bool), "wrong_isin", "isin"
    )


def bonds_of(lots: Records, chosen: Bools) -> Bonds:
    frequency = np.maximum(lots["frequency"][chosen], 1).astype(np.int64)
    terms = ("maturity", "issue_date", "first_coupon", "day_count", "last_coupon")
    return Bonds(lots["coupon"][chosen], frequency, *(lots[name][chosen] for name in terms))


def _check_first_coupons(lots: Records) -> None:
    first, issue = lots["first_coupon"], lots["issue_date"]
    lots.refuse(first <= issue, "coupon_before_issue", "first_coupon", day=issue)
    still_ahead = ~(first <= lots["purchase_date"]) & ~is_blank(first)
    lots.refuse(still_ahead & is_blank(issue), "needs_issue_date", "issue_date")
    named = ~is_blank(first) & ~is_blank(lots["maturity"])
    off_schedule = np.zeros(len(lots), dtype=bool)
    off_schedule[named] = ~bonds_of(lots, named).is_regular_date(first[named])
    lots.refuse(off_schedule, "coupon_off_schedule", "first_coupon")


def check_flows(flows: Records, lots: Records, owner: Ints, today: np.datetime64) -> None:
    """Cash and equity take no flows; `owner` is negative for a lot that was not found."""
    takes_none = np.append(np.isin(lots["asset_class"], [*EQUITY, AssetClass.CASH]), False)
    flows.refuse(takes_none[owner], "takes_no_flows", "id", value=flows["id"])
    positions = np.arange(len(lots))
    spent = np.isin(positions, owner) & ~np.isin(positions, owner[~(flows["date"] <= today)])
    lots.refuse(spent & (lots["maturity"] > today), "flows_all_past", "maturity")


def check_liabilities(liabilities: Records) -> None:
    payments = liabilities["benefits"] + liabilities["expenses"]
    excess = cents(liabilities["equity_covered"] - payments) > 0
    liabilities.refuse(excess, "covered_above_payments", "equity_covered", payments=payments)


def check_forward_rates(rates: Records, group: Ints) -> None:
    rates.refuse(rates["end"] <= rates["start"], "empty_period", "end")
    order = np.lexsort((rates["start"], group))
    overlaps = np.zeros(len(rates), dtype=bool)
    same_group = group[order][1:] == group[order][:-1]
    overlaps[order[1:]] = same_group & (rates["start"][order][1:] < rates["end"][order][:-1])
    rates.refuse(overlaps, "overlapping_periods", "start")


def check_lot_currencies(lots: Records, expected: Texts, listed: Bools) -> None:
    foreign = (lots["currency"] != "") & (expected != "") & (lots["currency"] != expected)
    lots.refuse(
        foreign & ~listed, "foreign_lot", "currency", value=lots["currency"], currency=expected
    )
    lots.notify(foreign & listed, "foreign_lot", "currency")


def check_symbols(records: Records, expected: Texts) -> None:
    """An amount typed with a currency sign must be in its group's currency."""
    for name, code, positions in records.currencies:
        for at in positions:
            if expected[at] not in ("", code):
                cell = records.cell(name, at)
                records.log.refuse("foreign_amount", cell, value=code, currency=expected[at])
