"""Shares numbered pieces of work among the cores, in the product's own processes alone."""

import os
import sys
from collections.abc import Callable, Iterator
from typing import Any, TypeVar

_T = TypeVar("_T")

# Below it, starting a worker costs more than it saves.
_PIECES_PER_CORE = 8
_MOST_CORES = 8

_cores = 1
_inherited: list[Callable[[int], Any]] = []


def use_every_core() -> None:
    """Workers are forked, to inherit the portfolio, and only Linux does that safely. Call it before
    numpy is imported: its own threads are slow to start, and no matrix here is large."""
    global _cores
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    if sys.platform == "linux":
        _cores = min(len(os.sched_getaffinity(0)), _MOST_CORES)


def _do(at: int) -> Any:
    return _inherited[-1](at)


def each_of(work: Callable[[int], _T], count: int) -> Iterator[_T]:
    """In order. Workers start from the last piece, and this process from the first."""
    workers = min(_cores, count // _PIECES_PER_CORE) - 1
    if workers < 1:
        yield from map(work, range(count))
        return
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context

    yield work(0)  # Fills the caches that the workers inherit.
    _inherited.append(work)
    pool = ProcessPoolExecutor(workers, get_context("fork"))
    try:
        futures = {at: pool.submit(_do, at) for at in range(count - 1, 0, -1)}
        for at in range(1, count):
            yield work(at) if futures[at].cancel() else futures[at].result()
    finally:
        pool.shutdown(cancel_futures=True)
        _inherited.pop()
