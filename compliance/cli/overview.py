"""`inmuniza --help`, without Typer, whose import would double its time."""

from collections.abc import Mapping, Sequence
from textwrap import wrap

from compliance.i18n import LANGUAGES, Translator

_COMMANDS = (
    "check", "verify", "diff", "policies", "max-rate", "template", "rules", "schema", "optimise",
    "serve", "register", "user",
)  # fmt: skip


def asks_for_overview(arguments: Sequence[str]) -> bool:
    languages = [[], *(["--lang", each] for each in LANGUAGES)]
    return any(list(arguments) in (["--help", *each], [*each, "--help"]) for each in languages)


def _listed(entries: Mapping[str, str]) -> list[str]:
    width = max(map(len, entries))
    return [f"  {name:{width}}  {text}" for name, text in entries.items()]


def overview(say: Translator) -> str:
    options = {
        "--version": say("cli.version"),
        f"--lang {'|'.join(LANGUAGES)}": say("cli.lang"),
        "--help": say("typer.help"),
    }
    commands = {name: say(f"cli.{name.replace('-', '_')}") for name in _COMMANDS}
    usage = [say("typer.usage"), "inmuniza", say("typer.options_mark"), say("typer.command_mark")]
    parts = [
        [" ".join(usage)],
        [f"  {line}" for line in wrap(say("cli.about"), 76)],
        [say("typer.options"), *_listed(options)],
        [say("typer.commands"), *_listed(commands)],
    ]
    return "\n\n".join(map("\n".join, parts))
