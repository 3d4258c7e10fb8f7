"""The working of a general maximum rate, line by line."""

from collections.abc import Iterator

from compliance.i18n import Translator
from compliance.law.provision.rate_formula import Quarter, Working
from compliance.result.model import RateWorking, Step


def _quarter(say: Translator, key: str, quarter: Quarter, term: float) -> Step:
    parts = [say(f"rates.{key}", year=quarter.year, term=term, count=quarter.observations)]
    if quarter.by_volume:
        parts.append(say("rates.by_volume"))
    if quarter.terms_assumed:
        parts.append(say("rates.terms_assumed"))
    if quarter.weight != 1:
        parts.append(say("rates.weight", weight=quarter.weight))
    return Step(description="; ".join(parts), rate=quarter.mean)


def _steps(say: Translator, working: Working) -> Iterator[Step]:
    def step(key: str, rate: float, **arguments: object) -> Step:
        return Step(description=say(f"rates.{key}", **arguments), rate=rate)

    term, share = working.least_term, working.share
    yield from (
        _quarter(say, "long_quarter" if term else "quarter", x, term) for x in working.quarters
    )
    if len(working.quarters) > 1:
        yield step("weighted", working.mean)
    yield step("share", share * working.mean, share=share)
    if (extra := working.adjustment) and working.cap is not None:
        year = working.year - 1
        yield step(
            "previous_secondary" if extra.previous_is_secondary else "previous",
            extra.previous_rate,
            year=year,
        )
        yield step("swap", extra.swap_rate, year=year, term=extra.swap_term)
        yield step("adjusted", working.uncapped, share=extra.share)
        yield _quarter(say, "long_quarter", extra.long_bonds, extra.cap_term)
        yield step("cap", working.cap, share=share)


def rate_working(say: Translator, working: Working, published: float | None) -> RateWorking:
    return RateWorking(
        year=working.year,
        currency=working.currency,
        citation=working.citation,
        steps=list(_steps(say, working)),
        rate=working.rate,
        published=published,
    )
