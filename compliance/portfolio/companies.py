"""Companies' names, and the legal forms that end them in Europe and the United States."""

import re
from functools import lru_cache

from compliance.portfolio.vocabulary import fold


def _initials(forms: str) -> str:
    """`SA` also as `S.A.`, `S. A.` and `S/A`."""
    longest_first = sorted(forms.split(), key=len, reverse=True)
    return "|".join(r"[./]?\s?".join(form) for form in longest_first)


_INITIALS = _initials(
    "SA SAU SAE SAS SAM SL SLU SLL SLP SCA SCC SME SARL SpA SRL SGPS EFC SE AG KG KGaA eG NV BV"
    " UA AB AS ASA ApS PLC LLC LLP LP DAC ULC NA"
)
_WORDS = (
    r"sociedade? (?:an[oó]nima|limitada|de responsabilidad limitada|cooperativa)(?: unipersonal)?"
    r"|societat (?:an[oò]nima|limitada)|soci[eé]t[eé] (?:anonyme|par actions simplifi[eé]e)"
    r"|societ[aà]'? per azioni|aktiengesellschaft|naamloze vennootschap|aktiebolag(?:et)?"
    r"|s\.?\s?coop|s\.?\s?à\s?r\.?\s?l|sp\.?\s?z\s?o\.?\s?o|socimi|sicav|[gm]{1,2}bh|oyj?|abp|lda"
    r"|kft|nyrt|zrt|(?:public )?limited(?: liability)?(?: company)?|ltda?|inc(?:orporated)?"
    r"|corp(?:oration)?|co(?:mpany)?|cie"
)
_FORM = rf"(?:[\s,]+|\s*\()(?:{_WORDS}|{_INITIALS})(?![\w'’])\.?\)?"
_FINAL_FORMS = re.compile(rf"(?:(?:\s*&)?{_FORM})+(?:\s*\(publ\.?\))?\s*$", re.IGNORECASE)
_BETWEEN_NAMES = re.compile(rf"{_FORM}\s+(?:(?:y|e|and)\s+)?|[;\n]", re.IGNORECASE)
# After a form may come a remark, a branch or a bond's terms. A word would make it part of a
# place's name, as in `Ayuntamiento de Sa Pobla`.
_AFTER_A_FORM = r"\s*(?:$|[-–(,/;&\d]|(?:sucursal|branch|de seguros|en liquidaci|unipersonal))"
_ANY_FORM = re.compile(rf"{_FORM}(?:(?={_AFTER_A_FORM})|(?<=\.\w\.))", re.IGNORECASE)
# A code in brackets, as in `Kingdom of Sweden (SE)`, is a country's or a region's.
_PLACE_CODE = re.compile(r"\(\s*[A-Za-z]{2}\s*\)")
_LONGEST_NAME = 200


@lru_cache(maxsize=65536)
def company_key(name: str) -> str:
    """The form in which two companies' names are compared."""
    return fold(_FINAL_FORMS.sub("", name) if len(name) <= _LONGEST_NAME else name)


@lru_cache(maxsize=1024)
def company_keys(written: str) -> frozenset[str]:
    """Of a list. A comma or a legal form may end a name or belong to it: every reading is kept."""
    names = written.split(";") + _BETWEEN_NAMES.split(written)
    names += [part for name in names for part in re.split(r"[,/|]", name)]
    return frozenset(company_key(name) for name in names) - {""}


@lru_cache(maxsize=65536)
def legal_form(name: str) -> str | None:
    found = _ANY_FORM.search(_PLACE_CODE.sub("", name[:_LONGEST_NAME]))
    return found[0].strip(" ,()") if found else None
