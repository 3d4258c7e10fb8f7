"""The commands and their options. Each imports its work only when it runs."""

import gc
import os
import sys
from collections.abc import Sequence
from io import TextIOWrapper
from itertools import pairwise
from pathlib import Path
from typing import Annotated, Any

import typer
from typer.core import TyperCommand, TyperGroup

from compliance.cli.console import Exit, Stop, show, warn
from compliance.cli.paths import InputPaths
from compliance.i18n import LANGUAGES, Language, Translator, catalogue
from compliance.report.formats import FILE_NAMES
from compliance.version import __version__
from compliance.workbook.log import InputError

_ALLOCATIONS_PER_COLLECTION = 500_000


def _in_language(text: str, language: Language) -> str:
    for phrase in catalogue("typer").values():
        text = text.replace(phrase["en"], phrase[language])
    return text


def build_app(say: Translator) -> typer.Typer:  # noqa: C901 (each command counts as a branch)
    """Built per run, since the help is in the user's language."""

    class Command(TyperCommand):
        def get_help(self, ctx: Any) -> str:
            return _in_language(super().get_help(ctx), say.language)

    class Group(TyperGroup):
        def get_help(self, ctx: Any) -> str:
            return _in_language(super().get_help(ctx), say.language)

    app = typer.Typer(
        cls=Group, add_completion=False, rich_markup_mode=None, pretty_exceptions_enable=False
    )

    def option(key: str, metavar: str, *names: str, **arguments: Any) -> Any:
        text = say(f"cli.{key}", **arguments)
        return typer.Option(*names, help=text, metavar=metavar, show_default=False)

    def argument(key: str) -> Any:
        return typer.Argument(help=say(f"cli.{key}"), show_default=False, readable=False)

    lang_option = option("lang", "es|en", "--lang")
    eiopa_option, map_option = option("eiopa", "FILE", "--eiopa"), option("map", "FILE", "--map")
    tables_option, out_option = (
        option("tables", "DIR", "--tables"),
        option("check.out", "DIR", "--out"),
    )

    @app.callback(help=say("cli.about"), invoke_without_command=True)
    def root(
        context: typer.Context,
        version: Annotated[bool, typer.Option("--version", help=say("cli.version"))] = False,
        lang: Annotated[Language, lang_option] = "es",
    ) -> None:
        if version or context.invoked_subcommand is None:
            show(f"inmuniza {__version__}" if version else context.get_help())
            raise typer.Exit(Exit.OK if version else Exit.UNUSABLE)

    @app.command(cls=Command, help=say("cli.check"), epilog=say("cli.check.exits"))
    def check(
        book: Annotated[Path, argument("check.book")],
        out: Annotated[Path, out_option] = Path("out"),
        formats: Annotated[
            str, option("check.format", "F,F", "--format", formats=list(FILE_NAMES))
        ] = "json,pdf",
        eiopa: Annotated[Path | None, eiopa_option] = None,
        mapping: Annotated[Path | None, map_option] = None,
        tables: Annotated[Path | None, tables_option] = None,
        mark_errors: Annotated[
            bool, typer.Option("--mark-errors", help=say("cli.check.mark"))
        ] = False,
        group: Annotated[str | None, option("check.group", "G", "--group")] = None,
        embed_personal_data: Annotated[
            bool, typer.Option("--embed-personal-data", help=say("cli.check.personal"))
        ] = False,
        lang: Annotated[Language, lang_option] = "es",
    ) -> Exit:
        from compliance.cli.check import check_command

        return check_command(
            InputPaths(book, eiopa, mapping, tables),
            out,
            say,
            formats=formats,
            group=group,
            embed_personal_data=embed_personal_data,
            mark_errors=mark_errors,
        )

    @app.command(cls=Command, help=say("cli.verify"), epilog=say("cli.verify.exits"))
    def verify(
        dossier: Annotated[Path, argument("verify.dossier")],
        book: Annotated[Path | None, option("verify.input", "BOOK", "--input")] = None,
        eiopa: Annotated[Path | None, eiopa_option] = None,
        mapping: Annotated[Path | None, map_option] = None,
        tables: Annotated[Path | None, tables_option] = None,
        lang: Annotated[Language, lang_option] = "es",
    ) -> Exit:
        from compliance.cli.audit import verify_command

        return verify_command(
            dossier, InputPaths(book, eiopa, mapping, tables) if book else None, say
        )

    @app.command(cls=Command, help=say("cli.diff"))
    def diff(
        old: Annotated[Path, argument("diff.old")],
        new: Annotated[Path, argument("diff.new")],
        lang: Annotated[Language, lang_option] = "es",
    ) -> Exit:
        from compliance.cli.audit import diff_command

        return diff_command(old, new, say)

    @app.command(cls=Command, help=say("cli.policies"))
    def policies(
        book: Annotated[Path, argument("check.book")],
        out: Annotated[Path, out_option] = Path("out"),
        rate: Annotated[str | None, option("policies.rate", "R", "--rate")] = None,
        policy: Annotated[str | None, option("policies.policy", "ID", "--policy")] = None,
        eiopa: Annotated[Path | None, eiopa_option] = None,
        mapping: Annotated[Path | None, map_option] = None,
        tables: Annotated[Path | None, tables_option] = None,
        lang: Annotated[Language, lang_option] = "es",
    ) -> Exit:
        from compliance.cli.policies import policies_command

        return policies_command(InputPaths(book, eiopa, mapping, tables), out, rate, policy, say)

    @app.command("max-rate", cls=Command, help=say("cli.max_rate"))
    def max_rate(
        year: Annotated[int, typer.Argument(help=say("cli.max_rate.year"))],
        yields: Annotated[Path | None, option("max_rate.yields", "FILE", "--yields")] = None,
        currency: Annotated[str, option("max_rate.currency", "EUR", "--currency")] = "EUR",
        lang: Annotated[Language, lang_option] = "es",
    ) -> Exit:
        from compliance.cli.rates import max_rate_command

        return max_rate_command(year, yields, currency, say)

    @app.command(cls=Command, help=say("cli.template"))
    def template(
        file: Annotated[Path, argument("template.file")],
        lang: Annotated[Language, lang_option] = "es",
    ) -> Exit:
        from compliance.cli.reference import template_command

        return template_command(file, say)

    @app.command(cls=Command, help=say("cli.rules"))
    def rules(
        day: Annotated[str | None, option("rules.date", "D", "--date")] = None,
        lang: Annotated[Language, lang_option] = "es",
    ) -> Exit:
        from compliance.cli.reference import rules_command

        return rules_command(day, say)

    @app.command(cls=Command, help=say("cli.schema"))
    def schema(lang: Annotated[Language, lang_option] = "es") -> Exit:
        from compliance.cli.reference import schema_command

        return schema_command()

    return app


def _language(arguments: Sequence[str]) -> Language:
    """Read ahead of the parser, which needs it for its own help and errors."""
    words = [part for each in arguments for part in each.split("=", 1)]
    asked = [value for flag, value in pairwise(words) if flag == "--lang"]
    return next((each for each in LANGUAGES if asked[-1:] == [each]), "es")


def run_command(arguments: Sequence[str]) -> int:
    say = Translator(_language(arguments))
    try:
        return int(build_app(say)(list(arguments), "inmuniza", standalone_mode=False) or 0)
    except Stop as stop:
        warn(str(stop))
        return stop.code
    except InputError as error:
        lines = [say("cli.unusable", count=len(error.problems))]
        warn("\n".join(lines + [f"- {problem}" for problem in error.problems]))
        return Exit.UNUSABLE
    except typer.TyperException as error:
        text = getattr(error, "format_message", error.__str__)()
        warn(f"{_in_language(text, say.language)}\n{say('cli.see_help')}")
        return Exit.UNUSABLE
    except Exception as error:
        warn(_failure(error, say))
        return Exit.BROKEN


def _failure(error: Exception, say: Translator) -> str:
    """Python's own exit code for a crash is 1, which would read as a verdict."""
    from traceback import format_exception

    from compliance.rulebook.book import RulebookError

    if os.environ.get("INMUNIZA_DEBUG"):
        return "".join(format_exception(error))
    if isinstance(error, RulebookError):
        return say("cli.error.rules", reason=error)
    return say("cli.error.crash", reason=f"{type(error).__name__}: {error}")


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, TextIOWrapper):
            stream.reconfigure(errors="replace")
    # Millions of cells make no cycles, and the collector would scan them again and again.
    gc.set_threshold(_ALLOCATIONS_PER_COLLECTION, 50, 50)
    sys.exit(run_command(sys.argv[1:]))
