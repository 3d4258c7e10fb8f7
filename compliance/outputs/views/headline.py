"""The few figures that sum up a group."""

from compliance.i18n import Language, Translator
from compliance.law.regimes.catalogue import regime_of
from compliance.result.model import Check, GroupResult


def headline_figures(group: GroupResult, language: Language) -> list[str]:
    """The maximum rate, the provision and the cost of a breach, starred where not usable."""
    say, figures = Translator(language, group.currency), group.figures
    shown = [
        (figures.max_rate, "ceiling"),
        (figures.provision, "money"),
        # Under the general rate there is nothing to fall back on, and a zero would reassure.
        (None if regime_of(group.method).is_fallback else figures.breach_cost, "money"),
    ]
    mark = "" if figures.usable else "*"
    return [
        say.format_field(value, form) + ("" if value is None else mark) for value, form in shown
    ]


def tightest_check(group: GroupResult) -> Check | None:
    """The worst failure if there is one, else the least margin relative to its limit."""
    failed = [each for each in group.checks.values() if each.status == "fail"]
    measured = {
        at: each.relative_margin
        for at, each in enumerate(failed or group.checks.values())
        if each.relative_margin is not None
    }
    if not measured:
        return failed[0] if failed else None
    # Rounded, so that floating-point noise does not choose between equal margins.
    return (failed or list(group.checks.values()))[
        min(measured, key=lambda at: round(measured[at], 8))
    ]
