"""Shares numbered pieces of work among the cores, in the product's own processes alone."""

import os
import pickle
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from itertools import chain
from mmap import mmap
from typing import TypeVar

_T = TypeVar("_T")

# Below it, starting a worker costs more than it saves.
_PIECES_PER_CORE = 8
_MOST_CORES = 8

_cores = 1


def use_every_core() -> None:
    """Workers are forked, to inherit the portfolio, and only Linux does that safely. Call it before
    numpy is imported: its own threads are slow to start, and no matrix here is large."""
    global _cores
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    if sys.platform == "linux":
        _cores = min(len(os.sched_getaffinity(0)), _MOST_CORES)


def results_of(
    work: Callable[[int], _T],
    count: int,
    report: Callable[[int], None] = lambda done: None,
    heavy: bool = False,
) -> list[_T]:
    """In order. `report` is told how many pieces have been taken up. A `heavy` piece is worth a
    worker by itself.

    This process starts from the first piece and its workers from the last. Whatever a worker fails
    to deliver is done again here, so an error is raised just as it would be with one core.
    """
    workers = min(_cores, count if heavy else count // _PIECES_PER_CORE) - 1
    results: dict[int, _T] = {}
    with mmap(-1, count + 1) as taken, ExitStack() as stack:

        def share(order: Iterable[int]) -> Iterator[tuple[int, _T]]:
            # There is no lock: at worst, two processes do the same piece.
            for at in order:
                if not taken[at]:
                    taken[at] = True
                    yield at, work(at)

        deliveries = [
            stack.enter_context(_forked(share(reversed(range(first, count, workers)))))
            for first in range(workers)
        ]
        for at, result in share(range(count)):
            results[at] = result
            report(taken[:].count(True))
        results.update(chain.from_iterable(deliveries))
    return [results[at] if at in results else work(at) for at in range(count)]


@contextmanager
def _forked(items: Iterator[_T]) -> Iterator[Iterator[_T]]:
    """A child draws the items into a file in memory: a pipe would hold it up until it was read."""
    from multiprocessing import get_context

    def draw() -> None:
        try:
            for item in items:
                pickle.dump(item, file)
                file.flush()
        finally:
            os._exit(0)  # Silently, and touching no lock that a thread of the parent held.

    def delivered() -> Iterator[_T]:
        child.join()
        file.seek(0)
        with suppress(EOFError, pickle.UnpicklingError):
            while True:
                yield pickle.load(file)

    with os.fdopen(os.memfd_create("results"), "w+b") as file:
        child = get_context("fork").Process(target=draw)
        child.start()
        try:
            yield delivered()
        finally:
            child.kill()
            child.join()
