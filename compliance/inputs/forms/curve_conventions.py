"""Curves by date, as discount factors or at continuous rates, turned into annual rates by term."""

from dataclasses import replace
from functools import cache
from itertools import compress

import numpy as np

from compliance.finance.arrays import Bools, Floats
from compliance.finance.dates import DayCount, year_fraction
from compliance.inputs import limits
from compliance.inputs.cells.raw import Context, as_text
from compliance.inputs.formats.grid import Grid
from compliance.inputs.log import UNREAD
from compliance.inputs.sheets.names import split_unit
from compliance.inputs.sheets.outside_table import cells_of
from compliance.inputs.sheets.records import Records
from compliance.inputs.sheets.schema import Column, Sheet
from compliance.inputs.sheets.tables import read_table, read_unread, refuse_absent
from compliance.inputs.unread.column import UnreadColumn
from compliance.inputs.unread.vocabulary import mentions
from compliance.portfolio.cells import Cell

_DAY = Column("term", "Plazo", "date", {}, era="future")
_FACTOR = Column("rate", "Tipo", "price", {})
# Between a rate and that of its factor, besides what rounding the factor to four decimals makes.
_SAME_RATE, _ROUNDING = 2e-4, 5e-5


@cache
def _lenient(sheet: Sheet) -> Sheet:
    """The row of the valuation date may have no rate."""
    rate = replace(sheet.columns["rate"], required=False)
    return replace(sheet, columns={**sheet.columns, "rate": rate})


def read_curves(grid: Grid, sheet: Sheet, basis: str, context: Context) -> Records:
    known = len(context.log.problems)
    records = read_table(grid, _lenient(sheet), context, may_lack=["term"])
    if not records.origin.letters:
        return records
    if not records.origin.has("term"):
        _terms_from_dates(records, DayCount(basis), context)
    if not records.origin.has("rate"):
        _take_continuous_rates(records, sheet, context)
    factors = _discount_factors(records)
    if factors and not records.origin.has("rate"):
        _rates_from_factors(records, factors, context)
    else:
        _make_annual(records, grid, factors, context)
    refused = {cell for each in context.log.problems[known:] for cell in each.cells}
    return _whole(records, refused)


def _terms_from_dates(records: Records, basis: DayCount, context: Context) -> None:
    """From the column whose dates differ most: another may repeat the curve's own date."""
    dated = [x for x in records.unread if x.is_mostly(x.is_date)]
    if dated and context.valuation_date:
        column = max(dated, key=lambda x: len(set(x.texts)))
        days, today = (
            read_unread(records, column, _DAY, context),
            np.datetime64(context.valuation_date),
        )
        records.refuse(days < today, "term_in_the_past", "term", day=context.valuation_date)
        terms = year_fraction(today, np.where(np.isnat(days), today, days), basis)
        records.columns["term"] = np.where(np.isnat(days), np.nan, terms)
        context.log.interpret("terms_from_dates", [column.head], basis=basis.value)


def _take_continuous_rates(records: Records, sheet: Sheet, context: Context) -> None:
    for column in records.unread:
        if mentions(column.heading, "continuous") and column.is_mostly(column.is_number):
            unit = split_unit(column.heading)[1]
            rate = replace(sheet.columns["rate"], required=False)
            records.columns["rate"] = read_unread(records, column, rate, context, unit)
            records.titles.append((column.head, column.heading))
            return


def _annual_rates(factors: Floats, terms: Floats) -> Floats:
    with np.errstate(all="ignore"):
        return np.asarray(np.where(terms > 0, factors ** (-1 / terms) - 1, np.nan))


def _could_be_factors(values: Floats, terms: Floats) -> bool:
    known = ~np.isnan(values) & (terms > 0)
    rates = _annual_rates(values, terms)[known]
    return bool(known.any() and (np.abs(rates) <= limits.RATE).all() and values[known].max() > 0.5)


def _discount_factors(records: Records) -> UnreadColumn | None:
    """Under any heading if the sheet has rates, and else under one that says so."""
    for column in records.unread:
        is_named = mentions(column.heading, "discount")
        varies = len(set(column.numbers[column.is_number].tolist())) > 1
        if (is_named or (varies and records.origin.has("rate"))) and _could_be_factors(
            column.numbers, records["term"]
        ):
            return column
    return None


def _rates_from_factors(records: Records, column: UnreadColumn, context: Context) -> None:
    read_unread(records, column, _FACTOR, context)
    records.columns["rate"] = _annual_rates(column.numbers, records["term"])
    context.log.interpret("rates_from_factors", [column.head])


def _make_annual(
    records: Records, grid: Grid, factors: UnreadColumn | None, context: Context
) -> None:
    log, rates, terms = context.log, records["rate"], records["term"]
    continuous = _said_to_be_continuous(records, grid, context)
    for name in dict.fromkeys(records["name"]):
        own = (records["name"] == name) & (terms > 0) & ~np.isnan(rates)
        if factors and (own := own & factors.is_number).any():
            implied = _annual_rates(factors.numbers, terms)[own]
            slack = _SAME_RATE + _ROUNDING / (terms * factors.numbers)[own]
            as_annual, as_continuous = (
                np.abs(x[own] - implied) / slack for x in (rates, np.expm1(rates))
            )
            if as_continuous.max() <= 1 and as_continuous.sum() < as_annual.sum() / 2:
                continuous |= records["name"] == name
            elif np.where(continuous[own], as_continuous, as_annual).max() > 1:
                log.doubt(
                    UNREAD,
                    "contradicting_factors",
                    [factors.head],
                    None,
                    name=factors.name,
                    curve=name,
                )
                records.unread = [x for x in records.unread if x is not factors]
        elif own.sum() > 2 and _look_like_factors(100 * rates[own], terms[own]):
            cells = [records.cell("rate", at) for at in np.flatnonzero(own).tolist()]
            log.doubt(UNREAD, "rates_like_factors", cells, None, curve=name)
    if continuous.any():
        rates[continuous] = np.expm1(rates[continuous])
        log.interpret("continuous_rates", [records.origin.cell("rate")])


def _look_like_factors(written: Floats, terms: Floats) -> bool:
    """Under `Tipo`, 0.98 and 0.95 are read as percentages."""
    order = np.argsort(terms)
    falls = (np.diff(written[order]) < 0).all() and 0.9 < written[order][0] <= 1
    return bool(
        falls and _could_be_factors(written, terms) and np.ptp(_annual_rates(written, terms)) < 0.03
    )


def _said_to_be_continuous(records: Records, grid: Grid, context: Context) -> Bools:
    """By a title or a note, or row by row. Any other convention, or two at once, is a doubt."""
    rows = np.zeros(len(records), dtype=bool)
    after = range(int(records.rows.min(initial=len(grid.rows))), len(grid.rows))
    notes = cells_of(grid, sorted({*after} - {*(records.rows - 1).tolist()}))
    said: list[tuple[Cell, str, Bools]] = [(cell, text, ~rows) for cell, text in records.titles]
    said += [(grid.cell(*x), as_text(grid.get(*x)), ~rows) for x in notes]
    for column in records.unread:
        said += [
            (column.head, x, column.texts == x) for x in dict.fromkeys(column.texts[column.is_text])
        ]
    for cell, text, concerned in said:
        is_continuous = mentions(text, "continuous")
        if mentions(text, "other_convention") or (
            is_continuous and mentions(text, "not_continuous")
        ):
            context.log.doubt(UNREAD, "curve_convention", [cell], None, value=text[:80])
        elif is_continuous:
            rows = rows | concerned
    return rows


def _whole(records: Records, refused: set[Cell]) -> Records:
    """Without the row of the valuation date, whose factor is 1 and which has no rate."""
    kept = ~((records["term"] == 0) & np.isnan(records["rate"]))
    columns = {name: values[kept] for name, values in records.columns.items()}
    unread = [replace(x, cells=list(compress(x.cells, kept))) for x in records.unread]
    whole = records.origin.has("name")
    records = replace(records, rows=records.rows[kept], columns=columns, unread=unread, whole=whole)
    for name in ("term", "rate"):
        if not records.origin.has(name):
            place = Cell(records.origin.sheet, int(records.rows[0]) - 1 if len(records) else None)
            refuse_absent(records.origin.names[name], place, records.unread, records.log)
            records.whole = False
            continue
        for at in np.flatnonzero(np.isnan(records[name])).tolist():
            if records.cell(name, at) not in refused:
                records.log.refuse("required_cell", records.cell(name, at))
    return records
