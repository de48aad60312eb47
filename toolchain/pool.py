"""The job pool: processes for work in Python, threads for work that waits on a program."""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor, Future, ProcessPoolExecutor, ThreadPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar, copy_context
from functools import partial
from multiprocessing.process import BaseProcess
from queue import SimpleQueue
from typing import Any, Generic, Protocol, TypeVar

from cardiocore.models.errors import ToolError
from cardiocore.toolchain.collector import pause_collector

Item = TypeVar("Item")
Answer = TypeVar("Answer")
Answer_co = TypeVar("Answer_co", covariant=True)
# Hears of the fraction that is done.
Report = Callable[[float], None]
# What a fork inherits from `at_once`: the calls, and what gives the place of the next one.
_SHARED: ContextVar[tuple[Sequence[Callable[[], Any]], Callable[[], int | None]]]
_SHARED = ContextVar("shared")
_SPARE_WORK: ContextVar[Sequence[Callable[[], object]]] = ContextVar("spare work", default=())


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
    pause_collector()
    # The parent decides when to stop. A simulator ends with its worker, on the broken pipe.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    # A parent that is killed outright cannot end its workers, which would wait for ever.
    watched = [multiprocessing.parent_process()]
    threading.Thread(target=_end_with, args=watched, daemon=True).start()


def _processors() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def _setting(variable: ContextVar[Item], value: Item) -> Iterator[None]:
    token = variable.set(value)
    try:
        yield
    finally:
        variable.reset(token)


@contextmanager
def _workers(count: int, method: str) -> Iterator[Executor]:
    others = set(multiprocessing.active_children())
    with ProcessPoolExecutor(count, multiprocessing.get_context(method), _start_worker) as executor:
        try:
            yield executor
        except BrokenProcessPool:
            raise ToolError(
                "a worker process died; if it ran out of memory, try fewer --jobs"
            ) from None
        except BaseException:
            for worker in set(multiprocessing.active_children()) - others:
                worker.terminate()
            raise


@contextmanager
def local_pool(work: Callable[[Item], Answer], jobs: int | None) -> Iterator[Pool[Item, Answer]]:
    """Up to `jobs` processes, by default one for each processor. `work` and items must pickle."""
    jobs = jobs or _processors()
    if jobs == 1:
        yield _LocalPool(work, None)
        return
    with _workers(jobs, "spawn") as executor:
        yield _LocalPool(work, executor)


def _take_turns() -> dict[int, Any]:
    calls, tickets = _SHARED.get()
    return {place: calls[place]() for place in iter(tickets, None)}


def at_once(calls: Sequence[Callable[[], Any]]) -> list[Any]:
    """Their answers, from this process, which makes the first call, and from forks of it.

    It suits work that is too short for a new process's imports. Only the answers must pickle.
    """
    # The system libraries of macOS do not survive a fork.
    forks = min(_processors(), len(calls)) - 1 if sys.platform == "linux" else 0
    if forks < 1:
        return [call() for call in calls]
    taken = multiprocessing.get_context("fork").Value("i", 0)

    def ticket() -> int | None:
        with taken:
            taken.value += 1
            return taken.value if taken.value < len(calls) else None

    with _setting(_SHARED, (calls, ticket)), _workers(forks, "fork") as executor:
        shares = [executor.submit(_take_turns) for _ in range(forks)]
        answers = {0: calls[0]()} | _take_turns()
        for share in shares:
            answers |= share.result()
    return [answers[place] for place in range(len(calls))]


def when_waiting(*steps: Callable[[], object]) -> AbstractContextManager[None]:
    """Inside it, these are begun in turn for as long as this process is `waiting`."""
    return _setting(_SPARE_WORK, steps if _processors() > 1 else ())


@contextmanager
def waiting() -> Iterator[None]:
    """Around a wait for another program."""
    with ThreadPoolExecutor(1) as executor:
        try:
            for step in _SPARE_WORK.get():
                executor.submit(step)
            yield
        finally:
            executor.shutdown(cancel_futures=True)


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


@contextmanager
def begun_in_turn(
    calls: Sequence[Callable[[], Answer]], stop: Callable[[], None]
) -> Iterator[list[Future[Answer]]]:
    """In a thread for each processor. On leaving, `stop` must end those that are under way."""
    with ThreadPoolExecutor(_processors()) as executor:
        try:
            yield [executor.submit(partial(copy_context().run, call)) for call in calls]
        finally:
            executor.shutdown(wait=False, cancel_futures=True)
            stop()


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
