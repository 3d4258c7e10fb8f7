"""The doubt about the terms at which sensitivity was tested."""

from collections.abc import Iterator

from compliance.i18n import message
from compliance.methods.case import Case
from compliance.methods.sensitivity import points, shocks_where_liabilities_weigh
from compliance.portfolio.cells import Doubt, doubt
from compliance.rulebook.judging import compare
from compliance.rulebook.measurement import NotApplicable


def unrepresentative_points(case: Case) -> Iterator[Doubt]:
    """The points must be "los más representativos" (Orden EHA/339/2007, art. 3.1.c), so a test
    that passes must also pass at the terms where the liabilities weigh most."""
    if not case.passes("duration.sensitivity"):
        raise NotApplicable(message("checks.exempt.sensitivity_not_passed"))
    passed, heavy = case.judgements["duration.sensitivity"], shocks_where_liabilities_weigh(case)
    judged = compare(passed.rule, passed.limit, heavy.measurement())
    if judged.status == "fail" and (worst := judged.tightest) and worst.place:
        yield doubt(
            "points",
            [case.group.cell("sensitivity_points")],
            used=points(case).tolist(),
            heavy=heavy.terms[::2].tolist(),
            place=worst.place.label,
            ratio=worst.value,
        )
