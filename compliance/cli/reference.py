"""Commands that need no workbook: `template`, `rules` and `schema`."""

import json
from collections.abc import Iterator
from datetime import date
from pathlib import Path

from compliance.cli.console import Exit, Stop, save, show
from compliance.engine.run import product_rulebook
from compliance.i18n import Translator
from compliance.result.law import law_applied
from compliance.result.model import Result
from compliance.result.wording import statement
from compliance.rulebook.book import Law
from compliance.workbook.parsing.date_text import read_date


def template_command(file: Path, say: Translator) -> Exit:
    from compliance.workbook.writer import template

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
    def provenance(citation: str, source: str, since: date) -> str:
        return (
            f"    {citation} · {say(f'terms.source.{source}')} · {say('terms.since', first=since)}"
        )

    applied = law_applied(say, law, law.book.parameters, law.book.readings)
    yield say("cli.rules.heading", day=law.day)
    yield from (f"  {norm.citation} ({norm.boe_id})" for norm in applied.norms)
    yield f"\n{say('cli.rules.rules')}"
    for rule in law.rules:
        methods = ", ".join(say(f"terms.method.{each}").lower() for each in rule.methods)
        yield f"  {rule.id} ({methods}): {statement(say, rule, law)}"
        yield provenance(rule.citation, rule.source, rule.start)
    yield f"\n{say('cli.rules.parameters')}"
    for name, each in applied.parameters.items():
        yield f"  {name} · {each.description}: {each.value}"
        yield provenance(each.citation, each.source, each.since)
    if not law.has("published_rate"):
        yield f"  {say('cli.rules.no_rate', year=law.day.year)}"
    yield f"\n{say('cli.rules.readings')}"
    yield from (f"  {name}: {each.text}" for name, each in applied.readings.items())
