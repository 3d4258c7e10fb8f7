"""What every command shares: exit codes, printing, and writing files."""

import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from enum import IntEnum
from pathlib import Path

from compliance.files import write_whole
from compliance.i18n import Translator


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
    return "".join(x if x.isprintable() or x in "\n\N{NO-BREAK SPACE}" else " " for x in text)


def show(text: str = "") -> None:
    try:
        print(_printable(text), flush=True)
    except BrokenPipeError:
        # The reader has left, as `head` does; the exit code still has to be the verdict's.
        sys.stdout = None


def warn(text: str) -> None:
    print(_printable(text), file=sys.stderr)


@contextmanager
def progress_bar(label: str) -> Iterator[Callable[[int, int], None]]:
    """Drawn on a terminal alone, from the first report of progress."""
    if not sys.stderr.isatty():
        yield lambda done, total: None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task(label, visible=False)
        yield lambda done, total: bar.update(task, completed=done, total=total, visible=True)


def save(contents: Mapping[Path, bytes], say: Translator) -> None:
    try:
        write_whole(contents)
    except OSError as error:
        path = error.filename2 or next(iter(contents)).parent
        raise Stop(say("cli.error.write", path=path, reason=error.strerror), Exit.BROKEN) from error
