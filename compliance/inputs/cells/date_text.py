"""A date written as text or as a number."""

import calendar
import re
from dataclasses import dataclass, replace
from datetime import date, datetime, timedelta, timezone
from zoneinfo import ZoneInfo

from compliance.portfolio.vocabulary import fold

_MONTH_NAMES = (
    "enero january ene jan",
    "febrero february feb",
    "marzo march mar",
    "abril april abr apr",
    "mayo may",
    "junio june jun",
    "julio july jul",
    "agosto august ago aug",
    "septiembre setiembre september sept sep set",
    "octubre october oct",
    "noviembre november nov",
    "diciembre december dic dec",
)
_MONTHS = {name: at + 1 for at, names in enumerate(_MONTH_NAMES) for name in names.split()}
_USUAL = re.compile(r"([0-9]{1,2})/([0-9]{1,2})/([0-9]{4})")
_TIME = re.compile(
    r"(T|,? )(?P<hour>\d{1,2}):(?P<minute>\d{2})(:(?P<second>\d{2})([.,]\d+)?)?"
    r"( ?(?P<half>[ap])\.? ?m\.?)?"
    r"(?P<zone> ?(Z|UTC|GMT)?( ?(?P<sign>[+-])(?P<hours>\d{1,2}):?(?P<minutes>\d{2})?)?)$",
    re.I,
)
# Rounding in a spreadsheet or a database can leave midnight some seconds early. 23:59 sharp is
# somebody's end of the day.
_EARLY = timedelta(seconds=59.5)
_WORDS = re.compile(r"\b(de|del|of)\b|(?<=\d)(st|nd|rd|th|º)", re.I)
_WEEKDAY = re.compile(
    r"^(lunes|martes|mi[eé]rcoles|jueves|viernes|s[aá]bado|domingo|[a-z]{3,6}day),? ", re.I
)
# Serial numbers for 1927 to 2199. A smaller number is more likely a year or an amount.
_SERIALS = range(10_000, 109_575)
_EPOCHS = {False: date(1899, 12, 30), True: date(1904, 1, 1)}


@dataclass(frozen=True)
class DateText:
    """`day` is None for a whole month. `swappable` means day and month are told by order alone.
    `time` runs from midnight, and `offset` is its zone's, if it names one."""

    year: int
    month: int
    day: int | None
    short_year: bool = False
    swappable: bool = False
    time: timedelta = timedelta()
    offset: timedelta | None = None

    def swapped(self) -> "DateText":
        return replace(self, month=self.day or 0, day=self.month, swappable=False)

    def in_year(self, year: int) -> date | None:
        try:
            last = calendar.monthrange(year, self.month)[1]
            day = datetime(year, self.month, last if self.day is None else self.day)
            zone = None if self.offset is None else timezone(self.offset)
            return day_of((day + self.time).replace(tzinfo=zone))
        except (ValueError, OverflowError):
            return None


def day_of(moment: date) -> date:
    """The day in Madrid, if it has a zone. The last minute of a day counts as the next."""
    if not isinstance(moment, datetime):
        return moment
    if moment.tzinfo:
        moment = moment.astimezone(ZoneInfo("Europe/Madrid"))
    return moment.date() if moment.date() == date.max else (moment + _EARLY).date()


def read_date(text: str) -> DateText | None:
    """Day first where the order is open."""
    if usual := _USUAL.fullmatch(text):
        return DateText(int(usual[3]), int(usual[2]), int(usual[1]), swappable=True)
    found, clock = _read_day(text), _TIME.search(text)
    if not (found and clock and found.day):
        return found
    hour = int(clock["hour"])
    if clock["half"]:
        hour = hour % 12 + 12 * (clock["half"].lower() == "p")
    offset = timedelta(hours=int(clock["hours"] or 0), minutes=int(clock["minutes"] or 0))
    return replace(
        found,
        time=timedelta(hours=hour, minutes=int(clock["minute"]), seconds=int(clock["second"] or 0)),
        offset=(-offset if clock["sign"] == "-" else offset) if clock["zone"].strip() else None,
    )


def _read_day(text: str) -> DateText | None:
    bare = _WORDS.sub(" ", _TIME.sub("", _WEEKDAY.sub("", text))).strip()
    if len(bare) > 40 or not re.fullmatch(r"[A-Za-z0-9\s/.,–-]+", bare):
        return None
    parts = re.findall(r"\d+|[A-Za-z]+", bare)
    shape = "".join(_shape(part) for part in parts)
    numbers = [_MONTHS.get(fold(part), 0) if part.isalpha() else int(part) for part in parts]
    short = "Y" not in shape and len(parts[-1:] and parts[-1]) == 2
    if not short and "Y" not in shape:
        return None
    match shape, numbers:
        case ("Ynn" | "YMn", [year, month, day]):
            return DateText(year, month, day)
        case ("nnY" | "nnn" | "nMY" | "nMn", [day, month, year]):
            return DateText(year, month, day, short, swappable="M" not in shape)
        case ("MnY" | "Mnn", [month, day, year]):
            return DateText(year, month, day, short)
        case ("MY" | "Mn" | "nY", [month, year]) | ("Yn" | "YM", [year, month]):
            return DateText(year, month, None, short)
    return None


def _shape(part: str) -> str:
    if part.isalpha():
        return "M" if fold(part) in _MONTHS else "?"
    return "Y" if len(part) == 4 else "n" if len(part) <= 2 else "?"


def date_of_number(number: float, counts_from_1904: bool) -> date | None:
    """A spreadsheet's serial number, or the digits of yyyymmdd."""
    if _SERIALS.start <= number < _SERIALS.stop:
        return _EPOCHS[counts_from_1904] + timedelta(days=int(number + _EARLY / timedelta(days=1)))
    if 19_000_101 <= number <= 99_991_231 and number == int(number):
        year, rest = divmod(int(number), 10_000)
        return DateText(year, *divmod(rest, 100)).in_year(year)
    return None
