"""FinDatEx's Tripartite Template, versions 6 and 7. Its headings are matched by their number."""

import re
from collections.abc import Collection
from dataclasses import replace
from typing import Any

from compliance.inputs.cells.raw import Context, as_text
from compliance.inputs.formats.grid import Grid
from compliance.inputs.log import UNREAD
from compliance.inputs.sheets.names import Heading, identity_key
from compliance.inputs.sheets.naming import Naming
from compliance.inputs.sheets.records import Records
from compliance.inputs.sheets.schema import Sheet
from compliance.inputs.sheets.tables import read_table
from compliance.inputs.unread.column import day_in, number_in
from compliance.portfolio.vocabulary import AssetClass

_VALUATION_DATE, _CIC, _CODE, _CODE_TYPE = "6", "12", "14", "15"
_REDEMPTION_TYPE, _REDEMPTION, _OPTION, _OPTION_DATE = "40", "41", "42", "43"
_FIELDS = {
    _CIC: ("asset_class", None),
    _CODE: ("id", None),
    _CODE_TYPE: ("isin", None),
    "17": ("description", None),
    "19": ("nominal", None),
    "21": ("currency", None),
    "24": ("market_value", None),
    "33": ("coupon", "percent"),
    "38": ("frequency", None),
    "39": ("maturity", None),
    _REDEMPTION: ("redemption", "fraction"),
    _OPTION_DATE: ("next_call", None),
    "46": ("issuer", None),
    "52": ("country", None),
    "58": ("subordinated", None),
}
# Figures of the fund as a whole, and other valuations of what field 24 values. The rest, such as
# the kind of coupon, are judged as any unread column is.
_IRRELEVANT = (
    "1",
    "2",
    "3",
    "5",
    _VALUATION_DATE,
    "7",
    "8",
    "8b",
    "9",
    "11",
    "22",
    "23",
    "25",
    "26",
)
# By the CIC's third and fourth characters, or its third alone. Other funds and collateralised
# securities may be of several classes, so the mapping must say which.
_CLASSES = {
    "1": AssetClass.PUBLIC_DEBT,
    "2": AssetClass.FIXED_INCOME,
    "3": AssetClass.SHARES,
    "43": AssetClass.MONEY_FUND,
    "5": AssetClass.STRUCTURED,
    "7": AssetClass.DEPOSIT,
    "71": AssetClass.CASH,
    "72": AssetClass.CASH,
    "D": AssetClass.SWAP,
}
_ROWS_SEARCHED = 10


def _numbered_headings(grid: Grid) -> tuple[int, dict[str, int]] | None:
    """The header's row, and each field's position by its number."""
    for row, cells in enumerate(grid.rows[:_ROWS_SEARCHED]):
        found = (re.match(r"(\d+[a-z]?)_[^\W\d]", as_text(each)) for each in cells)
        places = {number[1]: at for at, number in enumerate(found) if number}
        if {_CIC, _CODE, _CODE_TYPE} <= places.keys():
            return row, places
    return None


def is_tpt(grid: Grid) -> bool:
    return _numbered_headings(grid) is not None


def naming_for(grid: Grid, naming: Naming) -> Naming:
    """The mapping's own entries come first. Any other table keeps its naming."""
    row, places = _numbered_headings(grid) or (0, {})
    columns: dict[tuple[str, str], Heading | None] = {}
    for number, at in places.items():
        key = ("lots", identity_key(as_text(grid.get(row, at))))
        if number in _FIELDS:
            columns[key] = Heading(*_FIELDS[number], is_canonical=False, is_mapped=True)
        elif number in _IRRELEVANT:
            columns[key] = None
    return replace(naming, columns=columns | naming.columns)


def read_tpt(grid: Grid, sheet: Sheet, context: Context, may_lack: Collection[str]) -> Records:
    header, places = _numbered_headings(grid) or (0, {})
    at_par, of_another_day = [], []
    for row, cells in enumerate(grid.rows[header + 1 :], start=header + 1):
        own = {number: cells[at] for number, at in places.items()}
        rewritten = _in_our_words(own, sheet, context.naming)
        for number, value in rewritten.items():
            cells[places[number]] = value
        if _REDEMPTION in rewritten:
            at_par.append(grid.cell(row, places[_REDEMPTION], sheet.names["redemption"]))
        day = day_in(own.get(_VALUATION_DATE))
        if day and context.valuation_date and day != context.valuation_date:
            of_another_day.append((grid.cell(row, places[_VALUATION_DATE]), day))
    log, naming = context.log, naming_for(grid, context.naming)
    log.interpret("tpt", [grid.cell(header, places[_CIC])])
    if at_par:
        log.notify("redeemed_at_par", at_par)
    for cell, day in of_another_day[:1]:
        log.doubt(UNREAD, "file_of_another_day", [cell], None, day=day)
    records = read_table(grid, sheet, replace(context, naming=naming), may_lack)
    if {"id", "isin"} <= records.origin.letters.keys():
        letters = {**records.origin.letters, "isin": records.origin.letters["id"]}
        records.origin = replace(records.origin, letters=letters)
    return records


def _in_our_words(fields: dict[str, Any], sheet: Sheet, naming: Naming) -> dict[str, Any]:
    """The cells of one row that have to change, by field number."""
    text = {number: as_text(value) for number, value in fields.items()}
    changes = {_CODE_TYPE: text[_CODE] if text[_CODE_TYPE] == "1" else ""}
    cic = text[_CIC]
    found = _CLASSES.get(cic[2:4].upper()) or _CLASSES.get(cic[2:3].upper())
    if found and len(cic) == len("ES11") and naming.value(sheet.names["asset_class"], cic) == cic:
        changes[_CIC] = found.value
    if (
        text.get(_REDEMPTION_TYPE, "").lower() == "bullet"
        and number_in(fields.get(_REDEMPTION)) == 0
    ):
        changes[_REDEMPTION] = ""
    # The date may be that of a put, a cap or a floor.
    if _OPTION_DATE in text and text.get(_OPTION) and "cal" not in text[_OPTION].lower():
        changes[_OPTION_DATE] = ""
    return changes
