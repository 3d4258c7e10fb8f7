"""Commands that need no workbook: `template`, `rules` and `schema`."""

import json
from collections.abc import Iterator, Mapping
from datetime import date
from pathlib import Path

from compliance.cli.console import Exit, Stop, save, show
from compliance.engine.run import product_rulebook
from compliance.i18n import Translator
from compliance.inputs.cells.date_text import read_date
from compliance.law.rulebook.book import Law
from compliance.law.rulebook.schema import is_doubt
from compliance.outputs.views.doubts import is_threshold
from compliance.portfolio.vocabulary import Method
from compliance.result.law import law_applied
from compliance.result.model import ParameterInForce, Result
from compliance.result.wording import statement


def template_command(file: Path, say: Translator) -> Exit:
    from compliance.outputs.workbooks.template import template

    # The file may be a template that someone has since filled in.
    if file.exists():
        raise Stop(say("cli.error.exists", path=file))
    save({file: template(say.language)}, say)
    show(say("cli.written", path=file))
    return Exit.OK


def schema_command() -> Exit:
    dialect = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    show(json.dumps(dialect | Result.model_json_schema(), indent=1))
    return Exit.OK


def rules_command(written: str | None, say: Translator) -> Exit:
    day, rulebook = day_of(written, say), product_rulebook()
    if day < rulebook.first_day:
        raise Stop(say("cli.error.no_law", day=rulebook.first_day))
    show("\n".join(_law_lines(rulebook.on(day), say)))
    return Exit.OK


def day_of(written: str | None, say: Translator) -> date:
    if written is None:
        return date.today()
    text = read_date(written)
    day = text.in_year(text.year) if text and text.day and not text.short_year else None
    if day is None:
        raise Stop(say("cli.error.date", value=written))
    return day


def _law_lines(law: Law, say: Translator) -> Iterator[str]:
    """The law first, and then the doubts, which are our own."""
    applied = law_applied(say, law, law.book.parameters, law.book.readings)
    thresholds = {name: x for name, x in applied.parameters.items() if is_threshold(name)}
    legal = {name: x for name, x in applied.parameters.items() if name not in thresholds}
    yield say("cli.rules.heading", day=law.day)
    yield from (f"  {norm.citation} ({norm.boe_id})" for norm in applied.norms)
    yield f"\n{say('cli.rules.rules')}"
    yield from _rule_lines(law, say, doubts=False)
    yield f"\n{say('cli.rules.parameters')}"
    yield from _parameter_lines(legal, say)
    if not law.has("published_rate"):
        yield f"  {say('cli.rules.no_rate', year=law.day.year)}"
    yield f"\n{say('cli.rules.doubts')}\n  {say('cli.rules.doubts_lead')}"
    yield from _rule_lines(law, say, doubts=True)
    yield f"\n{say('cli.rules.thresholds')}"
    yield from (f"  {name} · {x.description}: {x.value}" for name, x in thresholds.items())
    yield f"\n{say('cli.rules.readings')}"
    yield from (f"  {name}: {each.text}" for name, each in applied.readings.items())


def _provenance(say: Translator, citation: str, source: str, since: date) -> str:
    return f"    {citation} · {say(f'terms.source.{source}')} · {say('terms.since', first=since)}"


def _rule_lines(law: Law, say: Translator, doubts: bool) -> Iterator[str]:
    for rule in (each for each in law.rules if is_doubt(each.id) == doubts):
        methods = ", ".join(say(f"terms.method.{each}").lower() for each in rule.methods)
        if set(rule.methods) == set(Method):
            methods = say("cli.rules.every_method")
        yield f"  {rule.id} ({methods}): {statement(say, rule, law)}"
        yield _provenance(say, rule.citation, rule.source, rule.start)


def _parameter_lines(parameters: Mapping[str, ParameterInForce], say: Translator) -> Iterator[str]:
    for name, each in parameters.items():
        yield f"  {name} · {each.description}: {each.value}"
        yield _provenance(say, each.citation, each.source, each.since)
