"""A worker and its typesetters form one process group, so that none outlives the server."""

import os
import signal
import subprocess
import sys
import threading
import time
from contextlib import suppress
from pathlib import Path

from compliance.resources import resource

Process = subprocess.Popen[bytes]


def start_worker(folder: Path) -> Process:
    arguments = [str(folder.resolve()), str(os.getpid())]
    return subprocess.Popen(
        [sys.executable, "-m", "compliance.web.worker", *arguments],
        # From the package's own parent, so that a checkout that is not installed works too.
        cwd=resource("web").parent.parent,
        stdin=subprocess.DEVNULL,
        start_new_session=True,
        # The same on Windows, where Ctrl+C would otherwise crash the worker.
        creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
    )


def stop_worker(process: Process) -> None:
    with suppress(ProcessLookupError):
        if sys.platform == "win32":
            process.terminate()
        else:
            os.killpg(process.pid, signal.SIGTERM)


def end_with(server: int) -> None:
    """In the worker. An orphan would go on writing to a job that the next server has given up."""
    if sys.platform == "win32":
        from compliance.web.windows_processes import take_children_along, wait_for_end_of

        take_children_along()

        def watch() -> None:
            wait_for_end_of(server)
            os._exit(1)
    else:

        def watch() -> None:
            while os.getppid() == server:
                time.sleep(0.1)
            os.killpg(os.getpid(), signal.SIGTERM)

    threading.Thread(target=watch, daemon=True).start()
