"""The general maximum rate of a year (ROSSP art. 33.1.a.1.º)."""

from collections.abc import Callable

from compliance.law.case import Case, if_known
from compliance.law.provision.general_rate import general_rate
from compliance.law.provision.rate_formula import listed_rate
from compliance.law.rulebook.measurement import Missing
from compliance.outputs.audit_workbook.cells.model import AuditSheets, Figures, Given, Givens, known
from compliance.portfolio.vocabulary import EURO

IN_EUROS = f'{{group.currency}}="{EURO}"'
# A percentage and its fraction may differ by floating-point noise.
_SAME_RATE = "5E-9"


def governing_rate(year: str) -> str:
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
        f"IF(AND({IN_EUROS},ISNUMBER(p_declared_rate)),p_declared_rate,{{@general_listed}}))",
    ),
    "general_published": (
        "rate",
        f"IF(AND({IN_EUROS},ISNUMBER(p_published_rate)),p_published_rate,{{NONE}})",
    ),
    "general_rate": ("rate", governing_rate("general")),
}


def givens(sheets: AuditSheets, case: Case) -> Givens:
    """The audit workbook has no copy of the sheets Aclaraciones and Rendimientos, so it takes
    what they yield from the engine."""
    explained = case.explanations.about("data.general_rate").any()
    return {
        "rate_explained": ("flag", Given(int(explained))),
        **from_yields(sheets, case, "general", case.law.day.year, general_rate),
    }


def from_yields(
    sheets: AuditSheets, case: Case, name: str, year: int, rate: Callable[[Case], float]
) -> Givens:
    try:
        found = listed_rate(case.portfolio.bond_yields, year, case.group.currency)
        listed = found[0] if found else sheets.words["NONE"]
    except Missing:
        listed = sheets.words["UNKNOWN"]
    # The engine fills `case.workings` only when it is asked for the rate.
    if_known(rate, case)
    computed = case.workings[year].rate if year in case.workings else sheets.words["NONE"]
    return {
        f"{name}_listed": ("rate", Given(listed)),
        f"{name}_computed": ("rate", Given(computed)),
    }
