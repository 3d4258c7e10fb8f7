"""The general maximum rate, of the valuation year and of the year of effect."""

from collections.abc import Callable

from compliance.audit.formulas.cells.model import AuditSheets, Figures, Given, Givens, known
from compliance.methods.case import Case, if_known
from compliance.methods.general_rate import effect_year_rate, general_rate
from compliance.methods.rate_formula import listed_rate
from compliance.portfolio.vocabulary import EURO, Method
from compliance.rulebook.measurement import Missing

_IN_EUROS = f'{{group.currency}}="{EURO}"'
_START_YEAR = "YEAR({group.start_date})"
# A percentage and its fraction may differ by floating-point noise.
_SAME_RATE = "5E-9"


def _governing(year: str) -> str:
    """The rate that the DGSFP publishes governs (ROSSP art. 33.1.a.1.º). A typed one stands if it
    is no higher, or is explained; one computed from the yields comes last."""
    typed, published = f"{{@{year}_typed}}", f"{{@{year}_published}}"
    stands = f"OR({typed}-{published}<={_SAME_RATE},{{@rate_explained}}=1)"
    contested = f"IF(COUNT({typed},{published})<2,{typed},IF({stands},{typed},{published}))"
    untyped = f"IF(ISNUMBER({published}),{published},{known(f'[@{year}_computed]')})"
    return f"IF({typed}={{NONE}},{untyped},{contested})"


THIS_YEAR: Figures = {
    "general_typed": (
        "rate",
        "IF(ISNUMBER({group.general_rate}),{group.general_rate},"
        f"IF(AND({_IN_EUROS},ISNUMBER(p_declared_rate)),p_declared_rate,{{@general_listed}}))",
    ),
    "general_published": (
        "rate",
        f"IF(AND({_IN_EUROS},ISNUMBER(p_published_rate)),p_published_rate,{{NONE}})",
    ),
    "general_rate": ("rate", _governing("general")),
}
_BEGAN_THIS_YEAR = f"{_START_YEAR}=YEAR(p_today)"
_PUBLISHED_THEN = (
    f"IF(AND({_IN_EUROS},COUNTIF(p_earlier_rates_keys,{_START_YEAR})>0),"
    f"SUMIF(p_earlier_rates_keys,{_START_YEAR},p_earlier_rates),{{NONE}})"
)
EFFECT_YEAR: Figures = {
    "effect_typed": (
        "rate",
        "IF(ISNUMBER({group.effect_year_rate}),{group.effect_year_rate},{@effect_listed})",
    ),
    "effect_published": (
        "rate",
        known(
            f"IF({_BEGAN_THIS_YEAR},{{@general_published}},{_PUBLISHED_THEN})", "group.start_date"
        ),
    ),
    "effect_year_rate": (
        "rate",
        known(
            f"IF(AND({_BEGAN_THIS_YEAR},COUNT({{group.effect_year_rate}})=0),{{@general_rate}},"
            f"{_governing('effect')})",
            "group.start_date",
        ),
    ),
}


def givens(sheets: AuditSheets, case: Case) -> Givens:
    """The sheets Aclaraciones and Rendimientos are not repeated."""
    year, start = case.law.day.year, case.group.start_date
    explained = case.explanations.about("data.general_rate").any()
    found = {"rate_explained": ("flag", Given(int(explained)))}
    found |= _from_yields(sheets, case, "general", year, general_rate)
    if case.group.method == Method.YEAR_OF_EFFECT:
        found |= _from_yields(
            sheets, case, "effect", start.year if start else year, effect_year_rate
        )
    return found


def _from_yields(
    sheets: AuditSheets, case: Case, name: str, year: int, rate: Callable[[Case], float]
) -> Givens:
    try:
        found = listed_rate(case.portfolio.bond_yields, year, case.group.currency)
        listed = found[0] if found else sheets.words["NONE"]
    except Missing:
        listed = sheets.words["UNKNOWN"]
    # Asking for the rate is what leaves its working in the case.
    if_known(rate, case)
    computed = case.workings[year].rate if year in case.workings else sheets.words["NONE"]
    return {
        f"{name}_listed": ("rate", Given(listed)),
        f"{name}_computed": ("rate", Given(computed)),
    }
