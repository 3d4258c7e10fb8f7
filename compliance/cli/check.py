"""`inmuniza check`."""

from collections.abc import Collection
from pathlib import Path

from compliance.cli.console import Exit, Stop, save, show, warn
from compliance.cli.summary import summary
from compliance.engine.run import read_inputs, run
from compliance.i18n import Translator
from compliance.report.formats import FILE_NAMES, PangoMissing
from compliance.report.outputs import render
from compliance.workbook.log import InputError

_EXITS = {"compliant": Exit.OK, "non_compliant": Exit.FAILED, "incomplete": Exit.INCOMPLETE}


def check_command(book: Path, out: Path, formats: str, say: Translator) -> Exit:
    targets = {name: out / FILE_NAMES[name] for name in _formats(formats, say)}
    for path in targets.values():
        if path.exists() and book.exists() and path.samefile(book):
            raise Stop(say("cli.error.overwrites_input", path=path))
    try:
        checked = run(read_inputs(book, say.language), say.language)
        save({path: render(checked, name) for name, path in targets.items()}, say)
    except InputError as error:
        _warn_of_stale(out, (), say)
        raise Stop(problem_list(error, say)) from error
    except PangoMissing as error:
        raise Stop(say("cli.error.pango"), Exit.BROKEN) from error
    show(summary(checked.result, say))
    for path in targets.values():
        show(say("cli.written", path=path))
    _warn_of_stale(out, targets, say)
    return _EXITS[checked.result.status]


def problem_list(error: InputError, say: Translator) -> str:
    lines = (f"- {problem}" for problem in error.problems)
    return "\n".join([say("cli.unusable", count=len(error.problems)), *lines])


def _formats(written: str, say: Translator) -> list[str]:
    names = [each.strip().lower() for each in written.split(",")]
    for name in names:
        if name not in FILE_NAMES:
            raise Stop(say("cli.error.format", value=name, formats=list(FILE_NAMES)))
    return names


def _warn_of_stale(out: Path, written: Collection[str], say: Translator) -> None:
    """An older dossier may be signed, so it is never deleted; but it must not pass for this one."""
    for name, file in FILE_NAMES.items():
        if name not in written and (out / file).exists():
            warn(say("cli.stale", path=out / file))
