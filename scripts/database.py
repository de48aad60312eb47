"""Takes every record of a database through a core, several at once."""

import multiprocessing
import os
import signal
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from cardiocore.models.errors import InputError, ToolError
from cardiocore.models.evaluation import Scored, Scores
from cardiocore.scripts.measure import Watching, measure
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
    lead_scores: Mapping[str, Scores] = field(default_factory=dict)


def _score(request: Request, task: Task) -> Outcome:
    watching = Watching(task.waves)
    try:
        if task.calibration or can_rebuild(request, task.source):
            measured = measure_rebuilt(request, task.source, task.calibration, watching).measured
        else:
            measured = measure(request, task.source, watching)
    except InputError as error:
        return Outcome(task, "error", str(error))
    except ToolError:
        raise
    except Exception as error:  # Whatever one record does, the others are still scored.
        return Outcome(task, "error", f"{type(error).__name__}: {error}")
    trial = measured.trial
    record, found = trial.job.record, trial.evaluation
    patient = record.patient or task.source
    return Outcome(
        task,
        "failed" if measured.failure else "passed",
        measured.failure,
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
        found.lead_scores,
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
