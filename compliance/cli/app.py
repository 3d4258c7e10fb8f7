"""Starts the command line, and turns every failure into a message and an exit code."""

import gc
import os
import sys
from collections.abc import Sequence
from io import TextIOWrapper
from itertools import pairwise

from compliance.cli.console import Exit, Stop, warn
from compliance.cores import use_every_core
from compliance.i18n import LANGUAGES, Language, Translator
from compliance.memory import collect_garbage_seldom


def _language(arguments: Sequence[str]) -> Language:
    """Read ahead of the parser, which needs it for its own help and errors."""
    words = [part for each in arguments for part in each.split("=", 1)]
    asked = [value for flag, value in pairwise(words) if flag == "--lang"]
    return next((each for each in LANGUAGES if asked[-1:] == [each]), "es")


def run_command(arguments: Sequence[str]) -> int:
    say = Translator(_language(arguments))
    try:
        from compliance.cli.commands import parse_and_run

        return parse_and_run(arguments, say)
    except Stop as stop:
        warn(str(stop))
        return stop.code
    except Exception as error:
        warn(_failure(error, say))
        return Exit.BROKEN


def _failure(error: Exception, say: Translator) -> str:
    """Python's own exit code for a crash is 1, which would read as a verdict."""
    from traceback import format_exception

    from compliance.law.rulebook.book import RulebookError

    if os.environ.get("INMUNIZA_DEBUG"):
        return "".join(format_exception(error))
    if isinstance(error, RulebookError):
        return say("cli.error.rules", reason=error)
    return say("cli.error.crash", reason=f"{type(error).__name__}: {error}")


def _choose_encodings() -> None:
    """Windows gives files and pipes a code page that lacks many characters, such as a table's."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, TextIOWrapper):
            is_chosen = stream.isatty() or os.environ.get("PYTHONIOENCODING")
            stream.reconfigure(encoding=None if is_chosen else "utf-8", errors="replace")


def main() -> None:
    _choose_encodings()
    collect_garbage_seldom()
    use_every_core()
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")  # Looking for them is slow.
    code = run_command(sys.argv[1:])
    gc.freeze()  # Or the interpreter would scan everything once more as it ends.
    sys.exit(code)
