"""Writes files whole or not at all."""

import errno
import os
import sys
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import TypeVar

_T = TypeVar("_T")

_SECONDS_TO_WAIT = 3.0


def patiently(action: Callable[..., _T], *arguments: object) -> _T:
    """Windows refuses to move or delete a file that is open, and to open one that is being moved.
    Our own readers, and a virus scanner, let go in a moment."""
    deadline = time.monotonic() + _SECONDS_TO_WAIT
    while time.monotonic() < deadline:
        with suppress(PermissionError):
            return action(*arguments)
        time.sleep(0.01)
    return action(*arguments)


def write_whole(contents: Mapping[Path, bytes]) -> None:
    """The files change together or not at all, even if the disk fills or one is open in another
    program. An OSError names the file that could not be written."""
    staged = {target: _hidden_beside(target, "tmp") for target in contents}
    try:
        for target, content in contents.items():
            with _blaming(target):
                _refuse_unless_replaceable(target)
                _stage(staged[target], content)
        _put_in_place(staged)
    finally:
        for temporary in staged.values():
            _discard(temporary)


def _put_in_place(staged: Mapping[Path, Path]) -> None:
    """All the old files leave before a new one arrives, so not even a kill mixes the two. A lone
    file is replaced in one step, so that its readers never miss it."""
    is_alone = len(staged) == 1
    set_aside = {x: _hidden_beside(x, "old") for x in staged if not is_alone and x.exists()}
    with ExitStack() as undo:
        for target, old in set_aside.items():
            with _blaming(target):
                patiently(target.replace, old)
            undo.callback(patiently, old.replace, target)
        for target, temporary in staged.items():
            with _blaming(target):
                patiently(temporary.replace, target)
            undo.callback(_discard, target)
        undo.pop_all()
    for old in set_aside.values():
        _discard(old)


def _refuse_unless_replaceable(target: Path) -> None:
    if target.is_dir():
        raise OSError(errno.EISDIR, os.strerror(errno.EISDIR))
    # Windows would let a read-only file be set aside, and then not deleted.
    if sys.platform == "win32" and target.exists() and not os.access(target, os.W_OK):
        raise OSError(errno.EACCES, os.strerror(errno.EACCES))


def _stage(temporary: Path, content: bytes) -> None:
    temporary.parent.mkdir(parents=True, exist_ok=True)
    with temporary.open("xb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())


def _hidden_beside(target: Path, suffix: str) -> Path:
    return target.parent / f".{target.name}.{os.urandom(4).hex()}.{suffix}"


def _discard(path: Path) -> None:
    """A leftover must neither fail a finished write nor hide why one failed."""
    with suppress(OSError):
        patiently(path.unlink)


@contextmanager
def _blaming(target: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(target)) from error
