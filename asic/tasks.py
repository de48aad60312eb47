"""Runs independent steps side by side, under one progress bar."""

import os
from collections.abc import Callable, Mapping
from concurrent.futures import FIRST_EXCEPTION, CancelledError, Future, ThreadPoolExecutor, wait
from threading import Event
from typing import Any

from cardiocore.models.errors import RtlError

Report = Callable[[float], None]
_REDRAW_S = 0.25


def run_together(
    tasks: Mapping[str, Callable[[Report], Any]], progress: Report
) -> tuple[dict[str, Any], list[str]]:
    """Their results, and the RtlErrors of those without one. Any other error stops them all."""
    done, stopping, faults = dict.fromkeys(tasks, 0.0), Event(), {}

    def run(name: str) -> object:
        def report(fraction: float) -> None:
            if stopping.is_set():
                raise CancelledError
            done[name] = fraction

        try:
            report(0)
            return tasks[name](report)
        except RtlError as error:
            faults[name] = str(error)
            return None
        finally:
            done[name] = 1

    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        try:
            futures: dict[str, Future[object]] = {name: pool.submit(run, name) for name in tasks}
            waiting = set(futures.values())
            while waiting:
                finished, waiting = wait(waiting, _REDRAW_S, FIRST_EXCEPTION)
                for future in finished:
                    future.result()
                progress(sum(done.values()) / len(done))
        finally:
            stopping.set()
    results = {name: future.result() for name, future in futures.items() if name not in faults}
    return results, list(dict.fromkeys(faults[name] for name in tasks if name in faults))
