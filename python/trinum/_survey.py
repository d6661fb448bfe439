"""Ranks of many multipliers: cuts them into batches, and keeps a few of those in flight."""

import os
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import ExitStack, closing
from itertools import islice
from operator import index
from typing import TYPE_CHECKING, SupportsIndex

from . import _core, _display
from ._lazy import as_records
from ._progress import Progress
from ._records import Summary

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

# The ranks and the magnitudes of a batch, up to the first k that failed, and its exception.
Columns = tuple[list[int], list[float | None], BaseException | None]

# This many k near 10^6 take a few milliseconds. An executor gets more, to cover its cost per task.
_LOCAL_BATCH = 1024
_REMOTE_BATCH = 16 * 1024
_MOST_WORKERS = 4096


def survey(
    ks: Iterable[SupportsIndex],
    *,
    workers: SupportsIndex | None = None,
    executor: "Executor | None" = None,
    progress: bool | None = None,
) -> Generator[Summary, None, None]:
    """The rank r and log10 of t_r for each k, lazily and in order. `ks` may be endless.

    `workers` is the number of threads, by default one per core. With an `executor`, such as a process pool or
    Dask's `client.get_executor()`, the batches run there, and `workers` says how many it can run at once.
    `progress` shows a bar on stderr: by default, only on long runs in a terminal or a notebook.

    A k that cannot be handled raises, after the rows before it. Closing the generator stops the workers.

    >>> [(row.k, row.rank) for row in survey(range(8, 12))]
    [(8, 2), (9, 0), (10, 3), (11, 2)]
    """
    return _flatten(survey_batches(ks, workers, executor, progress))


def survey_batches(
    ks: Iterable[SupportsIndex],
    workers: SupportsIndex | None,
    executor: "Executor | None",
    progress: bool | None,
) -> Generator[Iterable[Summary], None, None]:
    """`survey`, in the groups in which the rows become ready."""
    try:
        source = iter(ks)
    except TypeError:
        raise TypeError(f"ks must be an iterable of integers, got {_display.received(ks)}") from None
    count = _cores() if workers is None else _core.integer("workers", workers)
    if not 1 <= count <= _MOST_WORKERS:
        raise ValueError(f"workers must be from 1 to {_MOST_WORKERS}, got {_display.text(count)}")
    if executor is not None and not callable(getattr(executor, "submit", None)):
        raise TypeError(f"executor must be a concurrent.futures.Executor, got {_display.received(executor)}")
    if not isinstance(progress, bool | None):
        raise TypeError(f"progress must be True, False or None, got {_display.received(progress)}")
    return _run(source, count, executor, Progress(ks, progress))


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _flatten(batches: Generator[Iterable[Summary], None, None]) -> Generator[Summary, None, None]:
    with closing(batches):
        for batch in batches:
            for row in batch:  # noqa: UP028, as `yield from` would not accept send()
                yield row


def _run(
    source: Iterator[SupportsIndex], workers: int, executor: "Executor | None", progress: Progress
) -> Generator[Iterable[Summary], None, None]:
    batches = _Batches(source, _LOCAL_BATCH if executor is None else _REMOTE_BATCH)
    with closing(progress), ExitStack() as stack:
        if executor is not None:
            results = _in_order(batches, lambda batch: executor.submit(_summarize, batch), workers)
        elif workers == 1:
            results = ((batch, _summarize(batch)) for batch in batches)
        else:
            from concurrent.futures import ThreadPoolExecutor  # It loads `logging`, which is slow.

            # The pool lives for this survey alone, so a later fork finds no threads.
            pool, brake = stack.enter_context(ThreadPoolExecutor(workers, "trinum")), _core.Brake()
            stack.callback(brake.pull)
            results = _in_order(batches, lambda batch: pool.submit(_summarize, batch, brake), workers)
        for batch, (ranks, magnitudes, error) in stack.enter_context(closing(results)):
            yield as_records(Summary, zip(batch, ranks, magnitudes, strict=False))
            progress.advance(len(ranks))
            if error is not None:
                raise error
    if batches.error is not None:
        raise batches.error


def _summarize(batch: list[int], brake: _core.Brake | None = None) -> Columns:
    return _core.summarize(batch, brake)


def _in_order(
    batches: Iterable[list[int]], submit: Callable[[list[int]], "Future[Columns]"], workers: int
) -> Generator[tuple[list[int], Columns], None, None]:
    flying: deque[tuple[list[int], Future[Columns]]] = deque()
    waiting = iter(batches)
    try:
        while True:
            flying.extend((batch, submit(batch)) for batch in islice(waiting, 3 * workers - len(flying)))
            if not flying:
                return
            columns = flying[0][1].result()
            yield flying.popleft()[0], columns
    finally:
        for _, future in flying:
            future.cancel()


class _Batches:
    """Lists of k that each take about the same time. A failure of the source ends them, and is kept in `error`."""

    def __init__(self, source: Iterator[SupportsIndex], largest: int) -> None:
        self.source = source
        self.largest = largest
        self.error: Exception | None = None

    def __iter__(self) -> Iterator[list[int]]:
        # Starting small gets the first rows out at once.
        wanted = 1
        while self.error is None and (ks := self._take(wanted)):
            # The time for a k grows as k^(1/4), and a little faster at first.
            size = max(1, self.largest >> max(0, max(ks).bit_length() - 20) // 3)
            yield from (ks[start : start + size] for start in range(0, len(ks), size))
            wanted = min(4 * wanted, size)

    def _take(self, count: int) -> list[int]:
        items: list[SupportsIndex] = []
        ks: list[int] = []
        try:
            try:
                items.extend(islice(self.source, count))
            finally:
                try:
                    ks.extend(map(index, items))
                except TypeError:
                    _core.integer("k", items[len(ks)])  # The same error, with the name and the value.
                    raise
        except Exception as error:
            self.error = error
        return ks
