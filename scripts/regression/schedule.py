"""Feeds the jobs of every suite to one pool, and gathers the outcomes of each suite."""

from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Self

from cardiocore.models.catalogue import find_core
from cardiocore.models.core_folder import SUITE_FILE
from cardiocore.scripts.output.terminal import say, warn
from cardiocore.scripts.regression.job import (
    Job,
    Snapshot,
    decoded,
    encoded,
    installation,
    of_own_core,
    of_record,
)
from cardiocore.scripts.regression.suites import Suite
from cardiocore.scripts.scoring.database import Outcome, Task
from cardiocore.scripts.scoring.request import Request
from cardiocore.scripts.scoring.tabulate import across_recordings
from cardiocore.toolchain.pool import Pool, Report
from cardiocore.toolchain.store import Store, digest


@dataclass
class SuiteRun:
    """The tasks `across` recordings are known only once every record has its outcome."""

    name: str
    path: Path
    suite: Suite
    request: Request
    records: list[Task]
    across: list[Task] = field(default_factory=list)
    outcomes: dict[Task, Outcome] = field(default_factory=dict)

    @classmethod
    def of(cls, path: Path, suite: Suite) -> Self:
        core = find_core(suite.locator(path))
        checked = core.settings(suite.settings)
        settings = {name.upper(): checked[name.upper()] for name in suite.settings}
        request = Request(core.locator, "verilator", settings, suite.leads, suite.seconds)
        name = core.name if core.folder and path.name == SUITE_FILE else path.stem
        return cls(name, path, suite, request, list(map(Task, suite.sources())))

    @property
    def size(self) -> int:
        return len(self.records) + len(self.across)

    def jobs(self, tasks: Sequence[Task]) -> list[Job]:
        terms = repr(replace(self.suite, summary={}, records={}))
        return [Job(self.name, terms, self.request, task) for task in tasks]

    def outcomes_of(self, tasks: Sequence[Task]) -> list[Outcome]:
        return [self.outcomes[task] for task in tasks]


class Schedule:
    """Only jobs that passed are kept: a failure may be the machine's, such as a full disk."""

    def __init__(self, runs: Sequence[SuiteRun], out: Path) -> None:
        self.reused = 0
        self._runs = {run.name: run for run in runs}
        self._stores = {run.name: Store(out / ".resume" / f"{run.name}.jobs") for run in runs}
        self._installation = installation()
        self._of_record, self._of_core = cache(of_record), cache(of_own_core)
        self._inputs: dict[tuple[str, Task], Snapshot] = {}
        self._loaded: deque[tuple[Job, Outcome]] = deque()
        self._keeping = True

    @property
    def size(self) -> int:
        return sum(run.size for run in self._runs.values())

    def seen_by(self, job: Job) -> Snapshot:
        """All that the job depends on, as it was when the job was added."""
        return self._installation | self._inputs[job.suite, job.task]

    def forget(self) -> None:
        for store in self._stores.values():
            store.clear()

    def _add(self, jobs: Sequence[Job], pool: Pool[Job, Outcome]) -> None:
        for job in jobs:
            self._inputs[job.suite, job.task] = job.inputs(self._of_record, self._of_core)
            if kept := self._stores[job.suite].load(digest(job, self.seen_by(job).digest)):
                self._loaded.append((job, decoded(job, kept)))
                self.reused += 1
            else:
                pool.add(job)

    def _kept(self, job: Job, outcome: Outcome) -> Outcome:
        seen = self.seen_by(job)
        if self._keeping and (changed := seen.rewritten()):
            self._keeping = False
            warn([f"{changed} changed during the run, whose scores may now be of two versions"])
        if self._keeping and outcome.status == "passed":
            kept = self._stores[job.suite].keep(digest(job, seen.digest), encoded(outcome))
            return decoded(job, kept)
        return outcome

    def finished_suites(self, pool: Pool[Job, Outcome], progress: Report) -> Iterator[SuiteRun]:
        # Suites with a second round start early, and so does each suite's build.
        runs = sorted(self._runs.values(), key=lambda run: not run.request.core.rebuilds_leads)
        for part in (slice(1), slice(1, None)):
            self._add([job for run in runs for job in run.jobs(run.records[part])], pool)
        if self.reused:
            say(f"resuming an interrupted run: {self.reused} of {self.size} records are scored")
        done = 0
        while done < self.size:
            if self._loaded:
                job, outcome = self._loaded.popleft()
            else:
                job, outcome = pool.next_done()
                outcome = self._kept(job, outcome)
            run = self._runs[job.suite]
            run.outcomes[job.task] = outcome
            if len(run.outcomes) == len(run.records):
                run.across = across_recordings(run.outcomes_of(run.records))
                self._add(run.jobs(run.across), pool)
            done += 1
            progress(done / self.size)
            if len(run.outcomes) == run.size:
                yield run
                run.outcomes.clear()
