"""`inmuniza max-rate`."""

from datetime import date
from pathlib import Path

from compliance.cli.console import Exit, Stop, show, warn
from compliance.cli.summary import table
from compliance.engine.rates import rate_working
from compliance.engine.run import product_rulebook
from compliance.errors import problems_in
from compliance.i18n import Translator, message
from compliance.inputs.bond_yields import read_bond_yields
from compliance.inputs.formats.side_files import read_side_file
from compliance.law.provision.rate_formula import known_rate, law_of_year, working_of
from compliance.law.rulebook.book import Law
from compliance.law.rulebook.measurement import Missing
from compliance.result.wording import notices


def max_rate_command(year: int, yields: Path | None, currency: str, say: Translator) -> Exit:
    rulebook, currency = product_rulebook(), currency.upper()
    if not rulebook.first_day.year <= year < date.max.year:
        raise Stop(say("cli.error.no_law", day=rulebook.first_day))
    law, published = law_of_year(rulebook, year), known_rate(rulebook, year, currency)
    if published is not None and (entry := law.find("published_rate")):
        source = say(f"terms.source.{entry.source}")
        show(
            say(
                "rates.published", year=year, rate=published, citation=entry.citation, source=source
            )
        )
    elif yields is None:
        raise Stop(
            say(
                "rates.give_yields",
                reason=message("checks.gap.no_general_rate", year=year, currency=currency),
            )
        )
    if yields:
        _show_working(yields, law, currency, published, say)
    return Exit.OK


def _show_working(
    path: Path, law: Law, currency: str, published: float | None, say: Translator
) -> None:
    with problems_in(say.language):
        yields, remarks = read_bond_yields(read_side_file(path), currency)
    try:
        computed = working_of(yields, law, currency)
    except Missing as missing:
        raise Stop("\n".join(each.message for each in notices(say, missing.gaps))) from None
    working = rate_working(say, computed, published)
    show(
        say("rates.heading", year=working.year, currency=currency, citation=working.citation) + "\n"
    )
    rows = [(step.description, say.rate(step.rate)) for step in working.steps]
    show(table([say("rates.step"), say("listings.rate")], rows, left=1))
    show(say("rates.computed", rate=working.rate))
    for each in notices(say, [*remarks, *computed.cautions()]):
        warn(say("cli.notice", text=each.message))
