"""A file that another program has open."""

import errno
import os
import sys
from contextlib import ExitStack, contextmanager
from pathlib import Path
from unittest.mock import patch


@contextmanager
def held_open(path):
    """Windows then refuses to move, replace or delete it. Elsewhere that refusal is imitated."""

    def refusing(action):
        def attempt(*paths, **options):
            if path in map(Path, paths):
                raise PermissionError(errno.EACCES, "Access is denied", str(paths[0]))
            return action(*paths, **options)

        return attempt

    with path.open("rb"), ExitStack() as imitations:
        for name in () if sys.platform == "win32" else ("replace", "rename", "unlink"):
            imitations.enter_context(patch.object(os, name, refusing(getattr(os, name))))
        yield


@contextmanager
def held_for_a_moment(path):
    """The other program lets go once it has been waited for."""
    with ExitStack() as holder, patch("compliance.files.time.sleep") as sleep:
        sleep.side_effect = lambda _: holder.close()
        holder.enter_context(held_open(path))
        yield
    assert sleep.called
