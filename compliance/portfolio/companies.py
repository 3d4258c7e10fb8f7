"""Companies' names, and the legal forms that end them in Europe and the United States."""

import re
from functools import lru_cache
from itertools import accumulate

from compliance.portfolio.vocabulary import fold


def _initials(forms: str, between: str) -> str:
    longest_first = sorted(forms.split(), key=len, reverse=True)
    return "|".join(between.join(form) for form in longest_first)


_USUAL = (
    "SA SAU SAE SAS SASU SAM SAB SL SLU SLL SLP SCA SCC SCS SNC SGR SME SARL SpA SCpA SRL SGPS EFC"
    " SE AG KG KGaA OHG eG NV BV BVBA CVBA SPRL SCRL UA AB AS ASA ApS OÜ UAB SIA EAD PLC LLC LLP LP"
    " DAC ULC NA"
)
# Without their stops these are too often something else.
_DOTTED = _initials(f"{_USUAL} SC AD AE AŞ dd doo sro", r"\.\s?")
# `SA` also as `S.A.` and `S. A.`.
_INITIALS = "|".join([_initials(_USUAL, r"\.?\s?"), _DOTTED, "A/S|S/A|hf"])
_WORDS = (
    r"sociedade? (?:an[oó]nima|limitada|de responsabilidad limitada|cooperativa)(?: unipersonal)?"
    r"|soci[eé]t[eé] [aà] responsabilit[eé] limit[eé]e|societas europaea|sp[oó][lł]ka akcyjna"
    r"|gesellschaft mit beschr[aä]nkter haftung|ges\.?m\.?b\.?h|besloten vennootschap"
    r"|societat (?:an[oò]nima|limitada)|soci[eé]t[eé] (?:anonyme|par actions simplifi[eé]e)"
    r"|societ[aà]'? per azioni|aktiengesellschaft|naamloze vennootschap|aktiebolag(?:et)?"
    r"|s\.?\s?coop|s\.?\s?à\s?r\.?\s?l|sp\.?\s?z\s?o\.?\s?o|socimi|sicav|[gm]{1,2}bh|oyj?|abp|lda"
    r"|kft|nyrt|zrt|(?:public )?limited(?: liability)?(?: company)?|ltda?|inc(?:orporated)?"
    r"|corp(?:oration)?|co(?:mpany)?|cie"
)
_FORM = rf"(?:[\s,]+|\s*\()(?:{_WORDS}|{_INITIALS})(?![\w'’])\.?\)?"
# These three are slow to compile, so `re` does it when each is first needed.
_FINAL_FORMS = rf"(?i)(?:(?:\s*&)?{_FORM})+(?:\s*\(publ\.?\))?\s*$"
_BETWEEN_NAMES = rf"(?i){_FORM}\s+(?:(?:y|e|and)\s+)?|[;\n]"
# After a form may come a remark, a branch or a bond's terms. A word would make it part of a
# place's name, as in `Ayuntamiento de Sa Pobla`.
_AFTER_A_FORM = (
    r"\s*(?:$|[-–(,/;&\d]|sucursal|(?:\w+ )?branch|de (?:seguros|cr[eé]dito|c\.?v)|en liquidaci"
    r"|unipersonal|emisiones|(?:eur|usd|gbp|frn|senior)\b)"
)
# No place has these in its name, so anything may follow them.
_UNMISTAKABLE = r"[\s,]+(?:gmbh|plc|inc|ltd|llc|oyj|limited|sociedad (?:an[oó]nima|limitada))\b"
# In the Low Countries, the Nordic ones and the Baltic, the form may come first.
_LEADING = r"^(?:N\.?V|B\.?V|S\.A|AB|UAB|Oy|A/S)\.?(?=\s)"
_ANY_FORM = rf"(?i){_FORM}(?:(?={_AFTER_A_FORM})|(?<=\.\w\.))|{_UNMISTAKABLE}|{_LEADING}"
# A code in brackets, as in `Kingdom of Sweden (SE)`, is a country's or a region's.
_PLACE_CODE = re.compile(r"\(\s*[A-Za-z]{2}\s*\)")
_LONGEST_NAME = 200
# A shorter name would be found by chance.
_SHORTEST_MENTION = 4


@lru_cache(maxsize=65536)
def company_key(name: str) -> str:
    """The form in which two companies' names are compared."""
    return fold(re.sub(_FINAL_FORMS, "", name) if len(name) <= _LONGEST_NAME else name)


@lru_cache(maxsize=1024)
def company_keys(written: str) -> frozenset[str]:
    """Of a list. A comma or a legal form may end a name or belong to it: every reading is kept."""
    names = written.split(";") + re.split(_BETWEEN_NAMES, written)
    names += [part for name in names for part in re.split(r"[,/|]", name)]
    return frozenset(company_key(name) for name in names) - {""}


@lru_cache(maxsize=65536)
def legal_form(name: str) -> str | None:
    found = re.search(_ANY_FORM, _PLACE_CODE.sub("", name[:_LONGEST_NAME]))
    return found[0].strip(" ,()") if found else None


@lru_cache(maxsize=65536)
def names_company(name: str, keys: frozenset[str]) -> bool:
    """Also with a remark after it, as in `Banco Uno, S.A., Sucursal en España`."""
    if not any(key in fold(name) for key in keys):
        return False
    form = re.search(_ANY_FORM, name[:_LONGEST_NAME])
    bare = name[: form.start()] or name[form.end() :] if form else name.partition("(")[0]
    return company_key(name) in keys or company_key(bare) in keys


@lru_cache(maxsize=65536)
def mentions_company(text: str, keys: frozenset[str]) -> bool:
    """Anywhere in the text, as whole words."""
    if not any(key in fold(text) for key in keys):
        return False
    words = [fold(word) for word in re.split(r"[\s,()]+", text[:_LONGEST_NAME])]
    runs = (run for at in range(len(words)) for run in accumulate(words[at:]))
    return any(run in keys for run in runs if len(run) >= _SHORTEST_MENTION)
