"""Works through a list in several processes."""

import multiprocessing
import os
import signal
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from typing import TypeVar

Item = TypeVar("Item")
Answer = TypeVar("Answer")


def _start_worker() -> None:
    # The parent decides when to stop. A simulator ends with its worker, on the broken pipe.
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _processors() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _as_they_finish(
    work: Callable[[Item], Answer], items: Sequence[Item], jobs: int
) -> Iterator[tuple[int, Answer]]:
    if jobs <= 1:
        yield from enumerate(map(work, items))
        return
    spawn = multiprocessing.get_context("spawn")
    with ProcessPoolExecutor(jobs, spawn, _start_worker) as pool:
        try:
            places = {pool.submit(work, item): place for place, item in enumerate(items)}
            for future in as_completed(places):
                yield places[future], future.result()
        except BaseException:
            for worker in multiprocessing.active_children():
                worker.terminate()
            raise


def in_parallel(
    work: Callable[[Item], Answer],
    items: Sequence[Item],
    jobs: int | None,
    progress: Callable[[float], None],
) -> list[Answer]:
    """One answer for each item, in their order. `work` and the items must pickle."""
    answers = {}
    for place, answer in _as_they_finish(work, items, min(jobs or _processors(), len(items))):
        answers[place] = answer
        progress(len(answers) / len(items))
    return [answers[place] for place in range(len(items))]
