"""Lays out many pages of HTML on every core."""

import os
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from typing import Self

from compliance.progress import Progress, unreported
from compliance.report.layout import LaidOut, lay_out, load_weasyprint

_MOST_WORKERS = 7


def _warm_up() -> None:
    load_weasyprint()


class Typesetter:
    """Its workers start at once, so that they load WeasyPrint while the workbook is checked."""

    def __init__(self, progress: Progress = unreported) -> None:
        self.progress = progress
        workers = min((os.cpu_count() or 1) - 1, _MOST_WORKERS)
        self.cores = workers + 1
        # Spawned, since forking is unsafe in a threaded server and absent on Windows.
        self._pool = ProcessPoolExecutor(workers, get_context("spawn")) if workers else None
        if self._pool:
            for _ in range(workers):
                self._pool.submit(_warm_up)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._pool:
            self._pool.shutdown(cancel_futures=True)

    def lay_out_all(self, documents: Sequence[str]) -> Iterator[LaidOut]:
        """In order. This process takes the first of each round, and the workers the others."""
        futures = [
            self._pool.submit(lay_out, html) if self._pool and at % self.cores else None
            for at, html in enumerate(documents)
        ]
        for at, (html, future) in enumerate(zip(documents, futures, strict=True)):
            self.progress("writing", at, len(documents) + 1)
            yield future.result() if future else lay_out(html)
        self.progress("writing", len(documents), len(documents) + 1)
