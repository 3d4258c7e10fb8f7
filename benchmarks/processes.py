"""Times a command as a whole process."""

import os
import subprocess
import time
from dataclasses import dataclass


@dataclass(frozen=True)
class Measured:
    seconds: float
    megabytes: float


def measure(command: list[object], accepted: tuple[int, ...] = (0,)) -> Measured:
    start = time.perf_counter()
    process = subprocess.Popen([str(each) for each in command], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in accepted:
        raise SystemExit(f"{command} exited {process.returncode}")
    # Linux counts in kibibytes.
    return Measured(time.perf_counter() - start, usage.ru_maxrss * 1024 / 1e6)
