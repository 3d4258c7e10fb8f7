"""Shares numbered pieces of work among the cores, in the product's own processes alone."""

import os
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any, TypeVar

from compliance.memory import collect_garbage_seldom

_T = TypeVar("_T")

# With fewer pieces for each, a worker costs more than it saves. A spawned one must first import
# the engine and receive the portfolio, which a forked one inherits.
_PIECES_PER_WORKER = {"fork": 8, "spawn": 64}
_MOST_CORES = 8

_cores = 1
_work_of_this_worker: Callable[[int], Any]


def use_every_core() -> None:
    """Call it before numpy is imported: its threads are slow to start, and no matrix is large."""
    global _cores
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    usable = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1
    _cores = min(usable, _MOST_CORES)


def results_of(
    work: Callable[[int], _T],
    count: int,
    report: Callable[[int], None] = lambda done: None,
    heavy: bool = False,
) -> list[_T]:
    """In order. `work` must be picklable, and `report` is told how many pieces are done. A `heavy`
    piece is worth a worker by itself."""
    results = []
    for result in _from_workers(work, count, heavy):
        results.append(result)
        report(len(results))
    # All of them if there were no workers, and the rest if one was killed.
    for at in range(len(results), count):
        results.append(work(at))
        report(len(results))
    return results


def _start_method() -> str:
    """A forked child would inherit, for ever locked, any lock that another thread holds."""
    return "fork" if sys.platform == "linux" and threading.active_count() == 1 else "spawn"


def _from_workers(work: Callable[[int], _T], count: int, heavy: bool) -> Iterator[_T]:
    method = _start_method()
    workers = min(_cores, count if heavy else count // _PIECES_PER_WORKER[method])
    if workers < 2:
        return
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor
    from multiprocessing import get_context

    pool = ProcessPoolExecutor(workers, get_context(method), _take_on, (work,))
    try:
        with suppress(BrokenProcessPool):
            yield from pool.map(_do, range(count))
    finally:
        pool.shutdown(cancel_futures=True)


def _take_on(work: Callable[[int], Any]) -> None:
    """A worker receives the work once, and then only the numbers of its pieces."""
    global _work_of_this_worker
    _work_of_this_worker = work
    collect_garbage_seldom()


def _do(piece: int) -> Any:
    return _work_of_this_worker(piece)
