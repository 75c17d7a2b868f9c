"""Sharing a long piece of work between the processor's cores."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from typing import Any, TypeVar

T = TypeVar("T")
BATCH = 125
_MOST = 4  # processes. Each may take as much memory as the first
_work: Callable[[slice], Any]


def in_batches(work: Callable[[slice], T], count: int, shared: bool = True) -> Iterator[T]:
    """`work` on each slice of `count` items, in order. It must return all that it finds, since it may run in a copy.

    Only a forked copy has the caller's own sheets, and forking is safe only on Linux and with no other thread.
    """
    first = max(BATCH // 10, 1)
    batches = [slice(start, start + BATCH) for start in range(first, count, BATCH)]
    forks = shared and sys.platform == "linux" and threading.active_count() == 1 and len(batches) >= 7
    cores = min(len(os.sched_getaffinity(0)), _MOST) if forks else 1
    if cores == 1 or multiprocessing.current_process().daemon:
        yield from (work(slice(n, n + 1)) for n in range(count))
        return
    yield work(slice(first))  # which imports and looks up what the copies would each have to
    pool = ProcessPoolExecutor(cores, multiprocessing.get_context("fork"), _take, (work,))
    try:
        yield from pool.map(_do, batches)
    finally:
        pool.shutdown(cancel_futures=True)


def _take(work: Callable[[slice], Any]) -> None:
    global _work
    _work = work
    gc.freeze()  # or each collection would go through all that the copy was born with
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers an interrupt


def _do(batch: slice) -> Any:
    return _work(batch)
