"""Date columns. Whether day or month comes first is decided for the column as a whole."""

import re
from dataclasses import replace
from datetime import date, timedelta

import numpy as np

from compliance.finance.arrays import Dates
from compliance.finance.dates import add_years
from compliance.inputs import limits
from compliance.inputs.cells.date_text import DateText, date_of_number, day_of, read_date
from compliance.inputs.cells.raw import Context, RawColumn, as_text
from compliance.inputs.formats.grid import Percent

_Texts = list[tuple[DateText, list[int]]]
_MONTHS = 12
_EPOCH = date(1970, 1, 1).toordinal()
_NOT_A_DATE = np.iinfo(np.int64).min
# The first year that a two-digit year may mean, from the valuation year.
_CENTURY_STARTS = {"future": 0, "past": -99, "any": -30, "birth": -99, "either": -50}
_CENTURY_START_WITHOUT_VALUATION = 1980
# Annuities run for ninety years, and a payment put in the past would be left out.
_CENTURY_START_OF_PAYMENTS = -10
_FAR_AHEAD = 70
# Excel takes a typed `31/12/35` for 1935.
_FIRST_LIKELY_YEAR = 1970
_ENDLESS_YEAR = 2999
# The number is the serial one of 31 December 9999.
_ENDLESS = re.compile(
    r"perp\.?|perpetu(al|[oa])|undated|sin vencimiento|vitalici[oa]|2958465"
    r"|9999\D?12\D?31\b.*|9999-12-31T.*|\w\w\W\w{2,3}\W9999\b.*",
    re.IGNORECASE,
)


def parse_dates(raw: RawColumn) -> Dates:
    days = np.full(len(raw.values), _NOT_A_DATE)
    reads_times = raw.context.naming.reads("times")
    texts: _Texts = []
    typed: list[tuple[date, list[int]]] = []
    for value, places in raw.distinct():
        if raw.column.may_be_endless and _is_endless(value):
            raw.interpret("not_available", value=as_text(value))
        elif isinstance(value, date):
            typed.append((day_of(value if reads_times else _midnight(value)), places))
            if typed[-1][0].day != value.day:
                raw.interpret("other_day")
        elif not raw.stands_for_blank(value, places):
            found = _read(raw, value) if reads_times else _read_without_time(raw, value)
            if isinstance(found, date):
                days[places] = found.toordinal() - _EPOCH
            elif found is None or (found.day is None and not raw.column.months):
                raw.refuse(places, "not_a_date")
            else:
                texts.append((found, places))
    if (days != _NOT_A_DATE).any():
        raw.interpret("numbers_as_dates")
    for day, places in typed + _settled(raw, texts, [day for day, _ in typed]):
        days[places] = day.toordinal() - _EPOCH
    dates = days.view("datetime64[D]")
    _check_range(raw, dates)
    return dates


def _is_endless(value: object) -> bool:
    if isinstance(value, date):
        return value.year >= _ENDLESS_YEAR
    return bool(_ENDLESS.fullmatch(as_text(value)))


def _midnight(value: date) -> date:
    return date(value.year, value.month, value.day)


def _read_without_time(raw: RawColumn, value: object) -> date | DateText | None:
    """As the first release did."""
    whole = re.fullmatch(r"([0-9]{5})[.,][0-9]+", as_text(value))
    found = _read(raw, whole[1] if whole else value)
    return replace(found, time=timedelta(), offset=None) if isinstance(found, DateText) else found


def _read(raw: RawColumn, value: object) -> date | DateText | None:
    if isinstance(value, str) and re.fullmatch(r"[0-9]{5}([.,][0-9]+)?|[0-9]{6}|[0-9]{8}", value):
        value = float(value.replace(",", "."))
    if isinstance(value, str):
        return read_date(value)
    number = value.stored if isinstance(value, Percent) else value
    if isinstance(number, int | float):
        if 190_001 <= number <= 219_912 and number % 1 == 0:
            return DateText(*divmod(int(number), 100), None)
        return date_of_number(number, raw.context.counts_from_1904)
    return None


def _settled(raw: RawColumn, texts: _Texts, typed: list[date]) -> list[tuple[date, list[int]]]:
    month_first = _is_month_first(raw, [each for each in texts if each[0].swappable], typed)
    if any(text.day is None for text, _ in texts):
        raw.interpret("month_ends")
    if any(text.short_year for text, _ in texts):
        raw.interpret("short_years")
    dates, far = [], np.zeros(len(raw.values), dtype=bool)
    today = raw.context.valuation_date
    for text, places in texts:
        ordered = text.swapped() if month_first and text.swappable else text
        if day := ordered.in_year(_full_year(raw, ordered)):
            dates.append((day, places))
            if ordered.day not in (None, day.day):
                raw.interpret("other_day")
            if today and text.short_year and day.year > today.year + _FAR_AHEAD:
                far[places] = True
        else:
            raw.refuse(places, "not_a_date")
    raw.notify(far, "far_short_years", years=_FAR_AHEAD)
    return dates


def _is_month_first(raw: RawColumn, texts: _Texts, typed: list[date]) -> bool:
    day_first = [at for text, own in texts if text.month <= _MONTHS < (text.day or 0) for at in own]
    month_first = [
        at for text, own in texts if (text.day or 0) <= _MONTHS < text.month for at in own
    ]
    # A spreadsheet of the other convention turns into dates, wrongly, just the texts that fit it.
    half_converted = (
        len(day_first) + len(month_first) == sum(len(own) for _, own in texts)
        and all(day.day <= _MONTHS for day in typed)
        and any(day.day != day.month for day in typed)
    )
    if day_first and month_first:
        fewer, more = sorted((month_first, day_first), key=len)
        other = raw.cell(more[0]).address
        raw.refuse(fewer, "mixed_dates", other=other, example=as_text(raw.values[more[0]]))
        return more is month_first
    if month_first and half_converted:
        raw.refuse(month_first, "half_converted_dates")
    elif day_first and half_converted:
        raw.context.log.notify("half_converted_dates", [raw.head])
    if month_first:
        raw.context.month_first.append(raw.cell(month_first[0]))
        raw.interpret("month_first")
    elif not day_first and (open_ := [own[0] for text, own in texts if text.day != text.month]):
        raw.context.assumed_day_first.append((raw.cell(open_[0]), as_text(raw.values[open_[0]])))
        raw.interpret("day_first")
    return bool(month_first)


def refuse_doubtful_order(context: Context) -> None:
    """Day first is a safe guess only in a workbook that never puts the month first."""
    for cell, text in context.assumed_day_first if context.month_first else ():
        context.log.refuse("ambiguous_date", cell, value=text, other=context.month_first[0].label)


def _full_year(raw: RawColumn, text: DateText) -> int:
    if not text.short_year:
        return text.year
    today = raw.context.valuation_date
    is_payment = raw.column.months and raw.column.era == "any"
    start = _CENTURY_START_OF_PAYMENTS if is_payment else _CENTURY_STARTS[raw.column.era]
    first = today.year + start if today else _CENTURY_START_WITHOUT_VALUATION
    if raw.column.era == "past":
        # A date just after the valuation is a slip to report, not one a century old.
        first += 10
    return first + (text.year - first) % 100


def _check_range(raw: RawColumn, dates: Dates) -> None:
    today = raw.context.valuation_date
    if today:
        first, last = (add_years(np.datetime64(today), n) for n in (-limits.YEARS, limits.YEARS))
        far = np.flatnonzero((dates < first) | (dates > last))
        raw.refuse(far.tolist(), "too_far", limit=limits.YEARS)
    if today and raw.column.era not in ("past", "birth", "either"):
        old = np.flatnonzero(dates < np.datetime64(date(_FIRST_LIKELY_YEAR, 1, 1)))
        raw.refuse(old.tolist(), "wrong_century", year=str(_FIRST_LIKELY_YEAR))
    dates[list(raw.refused)] = np.datetime64("NaT", "D")
