"""Lays out many pages of HTML on every core."""

import os
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor, ThreadPoolExecutor
from multiprocessing import get_context
from typing import Self

from compliance.memory import collect_garbage_seldom
from compliance.outputs.dossier.layout import LaidOut, lay_out, load_weasyprint
from compliance.progress import Progress, unreported

_MOST_WORKERS = 7


def _warm_up() -> None:
    collect_garbage_seldom()
    load_weasyprint()


class Typesetter:
    """Its workers start at once, so that they load WeasyPrint while the workbook is checked."""

    def __init__(self, progress: Progress = unreported) -> None:
        self.progress = progress
        workers = min((os.cpu_count() or 1) - 1, _MOST_WORKERS)
        self.cores = workers + 1
        # Spawned, since forking is unsafe in a threaded server and absent on Windows.
        self._pool = ProcessPoolExecutor(workers, get_context("spawn")) if workers else None
        # The pool queues work ahead, which this process could then not take over.
        self._feeders = ThreadPoolExecutor(max(workers, 1))
        if self._pool:
            for _ in range(workers):
                self._pool.submit(_warm_up)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._feeders.shutdown(cancel_futures=True)
        if self._pool:
            self._pool.shutdown(cancel_futures=True)

    def lay_out_all(self, first: Callable[[], str], others: Sequence[str]) -> Iterator[LaidOut]:
        """In order. Workers start from the last document while this process makes the first."""
        futures = [self._hand_over(html) for html in reversed(others)][::-1]
        total = len(others) + 2
        self.progress("writing", 0, total)
        yield lay_out(first())
        for at, (html, future) in enumerate(zip(others, futures, strict=True)):
            self.progress("writing", 1 + at + sum(each.done() for each in futures[at:]), total)
            yield lay_out(html) if future.cancel() else future.result()
        self.progress("writing", total - 1, total)

    def _hand_over(self, html: str) -> Future[LaidOut]:
        if not (pool := self._pool):
            return Future()
        return self._feeders.submit(lambda: pool.submit(lay_out, html).result())
