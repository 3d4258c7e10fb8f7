"""What every command shares: exit codes, printing, and writing files."""

import errno
import re
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from enum import IntEnum
from pathlib import Path

from compliance.files import write_whole
from compliance.i18n import Translator
from compliance.progress import Progress, unreported


class Exit(IntEnum):
    OK = 0
    FAILED = 1
    UNUSABLE = 2
    INCOMPLETE = 3
    BROKEN = 4


class Stop(Exception):
    """Ends a command with a message for the user."""

    def __init__(self, text: str, code: Exit = Exit.UNUSABLE) -> None:
        super().__init__(text)
        self.code = code


def _printable(text: str) -> str:
    """Users' text must not drive the terminal."""
    return re.sub("[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]", " ", text)


def show(text: str = "") -> None:
    try:
        print(_printable(text), flush=True)
    except OSError as error:
        if error.errno not in (errno.EPIPE, errno.EINVAL):  # The second is Windows' broken pipe.
            raise
        # The reader has left, as `head` does; the exit code still has to be the verdict's.
        sys.stdout = None


def warn(text: str) -> None:
    print(_printable(text), file=sys.stderr)


@contextmanager
def progress_bar(say: Translator) -> Iterator[Progress]:
    """Drawn on a terminal alone."""
    if not sys.stderr.isatty():
        yield unreported
        return
    from rich import progress
    from rich.console import Console

    columns = (
        progress.SpinnerColumn(),
        "{task.description}",
        progress.BarColumn(),
        progress.TimeElapsedColumn(),
    )
    with progress.Progress(*columns, console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task(say("cli.stage.reading"), total=None)
        yield lambda stage, done, total: bar.update(
            task, description=say(f"cli.stage.{stage}"), completed=done, total=total + 1
        )


def save(contents: Mapping[Path, bytes], say: Translator) -> None:
    try:
        write_whole(contents)
    except OSError as error:
        text = say("cli.error.write", path=error.filename, reason=error.strerror)
        raise Stop(text, Exit.BROKEN) from error
