"""Runs independent steps side by side, under one progress bar."""

from collections.abc import Callable, Mapping
from concurrent.futures import CancelledError
from threading import Event
from typing import Any

from cardiocore.models.errors import RtlError
from cardiocore.toolchain.pool import Report, in_threads


def run_together(
    tasks: Mapping[str, Callable[[Report], Any]], progress: Report
) -> tuple[dict[str, Any], list[str]]:
    """Their results, and the RtlErrors of those without one. Any other error stops them all."""
    done, stopping, results = dict.fromkeys(tasks, 0.0), Event(), {}

    def run(name: str) -> str | None:
        def report(fraction: float) -> None:
            if stopping.is_set():
                raise CancelledError
            done[name] = fraction
            progress(sum(done.values()) / len(done))

        try:
            results[name] = tasks[name](report)
        except RtlError as error:
            return str(error)
        finally:
            report(1)
        return None

    failures = in_threads(run, list(tasks), stop=stopping.set)
    return results, list(dict.fromkeys(filter(None, failures)))
