"""Agency ratings reduced to their letter grade, on the S&P and Fitch scale."""

import re
from functools import lru_cache

UNRATED = "NR"
GRADES = ("AAA", "AA", "A", "BBB", "BB", "B", "CCC", "CC", "C", "D", UNRATED)

_MOODYS = {"BAA": "BBB", "BA": "BB", "CAA": "CCC", "CA": "CC", "SD": "D", "RD": "D"}
_NO_RATING = re.compile(
    r"N[./ ]?[RD]\.?|N[./ ]?A\.?|W[RD]|S/?C|S\.C\.|UNRATED|NOT RATED|SIN (RATING|CALIFICACI[OÓ]N)"
    r"|NO (CALIFICAD[OA]|DISPONIBLE)"
)
_SLASHED_BLANK = re.compile(r"(?<![A-Z])(N/[ARDC]|S/[CD])(?![A-Z])")
_WATCH = re.compile(r"/?\s*\*\s*[+-]?")
_AGENCY = r"S&P|FITCH|MOODY['’´]?S|DBRS"
_COMMENT = re.compile(
    rf"\((P|SF|U|EXP|{_AGENCY}|ESTABLE|STABLE|NEG\w*|POS\w*)\)|^({_AGENCY})\s*:?"
    r"|(^|\s)(ESTABLE|STABLE|NEGATIV[AE]|POSITIV[AE])$"
)
_GRADE = re.compile(
    r"(?P<moodys>AA|A|BAA|BA|B|CAA)[123]U?"
    r"|(?P<letters>AAA|AA|A|BBB|BB|B|CCC|CC|C|D|SD|RD|BAA|BA|CAA|CA)"
    r"\s*([+-]|\((HIGH|LOW|H|L)\)|HIGH|LOW|H|L)?(U|SF|PI)?"
)


@lru_cache(maxsize=4096)
def grades_of(text: str) -> tuple[str, ...] | None:
    """One grade per agency in a cell such as `A+/Baa2`, or None if any part is no rating."""
    cleaned = re.sub("[−–—‐‑]", "-", text.upper())
    cleaned = _WATCH.sub(" ", _SLASHED_BLANK.sub(UNRATED, cleaned))
    grades = []
    for written in re.split(r"[/;,|]", cleaned):
        part = _COMMENT.sub(" ", written.strip()).strip()
        if _NO_RATING.fullmatch(part):
            grades.append(UNRATED)
        elif found := _GRADE.fullmatch(part):
            letters = found["moodys"] or found["letters"]
            grades.append(_MOODYS.get(letters, letters))
        elif part not in ("", "-"):
            return None
    return tuple(grades) or None
