"""The job pool: processes for work in Python, threads for work that waits on a program."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor, Future, ProcessPoolExecutor, ThreadPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from functools import partial
from multiprocessing.process import BaseProcess
from queue import SimpleQueue
from typing import Generic, Protocol, TypeVar

from cardiocore.models.errors import ToolError
from cardiocore.toolchain.collector import collect_seldom

Item = TypeVar("Item")
Answer = TypeVar("Answer")
Answer_co = TypeVar("Answer_co", covariant=True)
# Hears of the fraction that is done.
Report = Callable[[float], None]


class Pool(Protocol[Item, Answer_co]):
    """Does one kind of work on items, which may be added while it runs."""

    def add(self, item: Item) -> None: ...

    def next_done(self) -> tuple[Item, Answer_co]:
        """Wait for any item that was added. Raises what its work raised."""


class _LocalPool(Generic[Item, Answer]):
    """Without an executor, each item is worked on in this process when its answer is wanted."""

    def __init__(self, work: Callable[[Item], Answer], executor: Executor | None) -> None:
        self._work, self._executor = work, executor
        self._ready: SimpleQueue[tuple[Item, Future[Answer] | None]] = SimpleQueue()

    def add(self, item: Item) -> None:
        if self._executor is None:
            self._ready.put((item, None))
        else:
            future = self._executor.submit(self._work, item)
            future.add_done_callback(lambda done: self._ready.put((item, done)))

    def next_done(self) -> tuple[Item, Answer]:
        item, future = self._ready.get()
        return item, future.result() if future else self._work(item)


def _end_with(parent: BaseProcess) -> None:
    parent.join()
    os._exit(1)


def _start_worker() -> None:
    collect_seldom()
    # The parent decides when to stop. A simulator ends with its worker, on the broken pipe.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # A parent that is killed outright cannot end its workers, which would wait for ever.
    watched = [multiprocessing.parent_process()]
    threading.Thread(target=_end_with, args=watched, daemon=True).start()


def _processors() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def local_pool(work: Callable[[Item], Answer], jobs: int | None) -> Iterator[Pool[Item, Answer]]:
    """Up to `jobs` processes, by default one for each processor. `work` and items must pickle."""
    jobs = jobs or _processors()
    if jobs == 1:
        yield _LocalPool(work, None)
        return
    others = set(multiprocessing.active_children())
    with ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _start_worker) as executor:
        try:
            yield _LocalPool(work, executor)
        except BrokenProcessPool:
            raise ToolError(
                "a worker process died; if it ran out of memory, try fewer --jobs"
            ) from None
        except BaseException:
            for worker in set(multiprocessing.active_children()) - others:
                worker.terminate()
            raise


def _on_numbered(work: Callable[[Item], Answer], numbered: tuple[int, Item]) -> Answer:
    return work(numbered[1])


def _in_order(
    pool: Pool[tuple[int, Item], Answer], items: Sequence[Item], progress: Report
) -> list[Answer]:
    answers = {}
    for numbered in enumerate(items):
        pool.add(numbered)
    for _ in items:
        (place, _item), answer = pool.next_done()
        answers[place] = answer
        progress(len(answers) / len(items))
    return [answers[place] for place in range(len(items))]


def in_parallel(
    work: Callable[[Item], Answer], items: Sequence[Item], jobs: int | None, progress: Report
) -> list[Answer]:
    """One answer for each item, in their order. `work` and the items must pickle."""
    on_numbered: Callable[[tuple[int, Item]], Answer] = partial(_on_numbered, work)
    with local_pool(on_numbered, jobs if len(items) > 1 else 1) as pool:
        return _in_order(pool, items, progress)


def in_threads(
    work: Callable[[Item], Answer],
    items: Sequence[Item],
    jobs: int | None = None,
    progress: Report = lambda _: None,
    stop: Callable[[], None] = lambda: None,
) -> list[Answer]:
    """The same in threads. None can be killed, so after an error `stop` must end their work."""
    with ThreadPoolExecutor(jobs or _processors()) as executor:
        try:
            return _in_order(_LocalPool(partial(_on_numbered, work), executor), items, progress)
        except BaseException:
            executor.shutdown(wait=False, cancel_futures=True)
            stop()
            raise
