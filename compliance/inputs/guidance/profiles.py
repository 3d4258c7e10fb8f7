"""What of one quarter's mapping serves the next."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping

from compliance.inputs.guidance.draft import Draft
from compliance.inputs.sheets.names import heading_of, sheet_key
from compliance.inputs.sheets.schema import Sheet, sheets

_MONTH = "ene|jan|feb|mar|abr|apr|may|jun|jul|ago|aug|sep|oct|nov|dic|dec"
_MONTH_ENDING = (
    "ro|uary|ruary|rero|zo|ch|il|o|io|e|y|sto|ust|t|tiembre|tember|ubre|ober|iembre|ember"
)
_PART = (
    r"(?<!\d)(?:(?:19|20)\d\d(?:[-_.]?\d\d){0,2}|(?:\d\d[-_.]?){1,2}20\d\d)(?!\d)"
    r"|(?<![a-z])(?:[qt][1-4]|(?<!\d)[1-4][qt])(?:20\d\d|\d\d)?(?![a-z\d])"
    rf"|(?<![a-z])(?:{_MONTH})(?:{_MONTH_ENDING})?(?![a-z])(?:[-_ ]?\d\d(?!\d))?"
)
_PERIOD = re.compile(rf"(?:{_PART})(?:[-_ .]?(?:{_PART}))*", re.IGNORECASE)


def for_any_quarter(names: Iterable[str]) -> dict[str, str]:
    """Each name with `*` for the period in it, unless two names would then be one."""
    general = {name: _PERIOD.sub("*", name) for name in names}
    counts = Counter(general.values())
    return {name: pattern if counts[pattern] == 1 else name for name, pattern in general.items()}


def carried_over(draft: Draft) -> Draft:
    """A quarter's own figures stay as blanks, which the reader refuses until they are answered."""
    kept, patterns = draft.model_copy(deep=True), for_any_quarter(draft.files)
    kept.general = _without_quarter(kept.general, sheets()["general"])
    kept.groups = {x: _without_quarter(y, sheets()["groups"]) for x, y in kept.groups.items()}
    for table in kept.files.values():
        if key := sheet_key(table.sheet):
            table.constants = _without_quarter(table.constants, sheets()[key])
    kept.files = {patterns[name]: table for name, table in kept.files.items()}
    return kept


def _without_quarter(fields: Mapping[str, str], sheet: Sheet) -> dict[str, str]:
    kept = {}
    for name, value in fields.items():
        heading = heading_of(sheet, name)
        if heading and value != "-":
            kept[name] = "" if sheet.columns[heading.field].quarterly else value
    return kept
