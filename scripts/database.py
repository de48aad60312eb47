"""Takes every record of a database through a core, several at once."""

import multiprocessing
import os
import signal
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from cardiocore.models.errors import InputError, RtlError, ToolError
from cardiocore.models.evaluation import Scored
from cardiocore.scripts.measure import Watching, failure_of, measure
from cardiocore.scripts.request import Request
from cardiocore.scripts.twelve_leads import can_rebuild, measure_rebuilt


@dataclass(frozen=True)
class Task:
    source: str
    calibration: str | None = None
    waves: Path | None = None

    @property
    def name(self) -> str:
        return f"{self.source} fitted on {self.calibration}" if self.calibration else self.source


@dataclass(frozen=True)
class Outcome:
    """`failed` is the RTL's fault; `error` means that the record could not be simulated."""

    task: Task
    status: Literal["passed", "failed", "error"]
    message: str | None = None
    scored: Scored | None = None
    cycles: int = 0
    sim_seconds: float = 0.0
    seconds: float = 0.0
    warnings: Sequence[str] = ()


def _score(request: Request, task: Task) -> Outcome:
    watching = Watching(task.waves)
    try:
        if task.calibration or can_rebuild(request, task.source):
            trial = measure_rebuilt(request, task.source, task.calibration, watching).trial
        else:
            trial = measure(request, task.source, watching)
    except RtlError as error:
        return Outcome(task, "failed", str(error))
    except InputError as error:
        return Outcome(task, "error", str(error))
    except ToolError:
        raise
    except Exception as error:  # Whatever one record does, the others are still scored.
        return Outcome(task, "error", f"{type(error).__name__}: {error}")
    record, found = trial.job.record, trial.evaluation
    patient = record.patient or task.source
    return Outcome(
        task,
        "failed" if trial.mismatch else "passed",
        failure_of(request, task.source, trial),
        Scored(
            task.source,
            patient,
            record.diagnosis,
            record.healthy,
            record.leads,
            found.scores,
            found.tables,
        ),
        trial.cycles,
        trial.sim_seconds,
        record.seconds,
        found.warnings,
    )


def _start_worker() -> None:
    # The parent decides when to stop. A simulator ends with its worker, on the broken pipe.
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _processors() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _as_they_finish(request: Request, tasks: Sequence[Task], jobs: int) -> Iterator[Outcome]:
    if jobs <= 1:
        yield from (_score(request, task) for task in tasks)
        return
    spawn = multiprocessing.get_context("spawn")
    with ProcessPoolExecutor(jobs, spawn, _start_worker) as pool:
        try:
            for future in as_completed([pool.submit(_score, request, task) for task in tasks]):
                yield future.result()
        except BaseException:
            for worker in multiprocessing.active_children():
                worker.terminate()
            raise


def score_tasks(
    request: Request, tasks: Sequence[Task], jobs: int | None, progress: Callable[[float], None]
) -> list[Outcome]:
    """One outcome for each task, in their order."""
    outcomes = {}
    for outcome in _as_they_finish(request, tasks, min(jobs or _processors(), len(tasks))):
        outcomes[outcome.task] = outcome
        progress(len(outcomes) / len(tasks))
    return [outcomes[task] for task in tasks]
