"""Runs a study's RTL against its bit-true model."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby

import numpy as np

from cardiocore.models.core import Core, Job, Traffic
from cardiocore.models.errors import RtlError
from cardiocore.models.records import Record
from cardiocore.models.settings import Settings
from cardiocore.tb.harness.bulk import run_bulk
from cardiocore.tb.harness.compare import compare_with_model
from cardiocore.tb.harness.trial import prepare_job
from cardiocore.toolchain.tools import default_simulator


@dataclass
class Bench:
    """Keeps the cycles of all its simulations, and the first mismatch."""

    simulator: str = field(default_factory=default_simulator)
    cycles: int = 0
    mismatch: str | None = None
    warnings: list[str] = field(default_factory=list)

    @property
    def facts(self) -> dict[str, object]:
        return {"bit_exact": not self.mismatch, "mismatch": self.mismatch, "cycles": self.cycles}

    def add(self, other: "Bench") -> None:
        self.cycles += other.cycles
        self.mismatch = self.mismatch or other.mismatch
        self.warnings += other.warnings

    def run(self, core: Core, jobs: Sequence[Job]) -> Traffic:
        """The jobs back to back, in one simulation."""
        model = core.model_in_turn(jobs)
        run = run_bulk(core, jobs, simulator=self.simulator, expected=model)
        self.cycles += run.cycles
        if mismatch := compare_with_model(core, jobs, run.outputs, model):
            self.mismatch = self.mismatch or f"from {jobs[0].record.name}: {mismatch}"
        return run.outputs

    def bit_exact(self, core: Core, job: Job) -> Traffic:
        """As `run`, but a mismatch stops the study."""
        outputs = self.run(core, [job])
        if self.mismatch:
            raise RtlError(self.mismatch)
        return outputs

    def run_each(
        self, core: Core, cases: Sequence[tuple[Record, Settings]]
    ) -> Iterator[tuple[Job, Traffic]]:
        """Each case's own output. Cases share a simulation, so only host settings may differ."""
        jobs = [prepare_job(core, *case) for case in cases]
        self.warnings += [f"{job.record.name}: {text}" for job in jobs for text in job.warnings]
        for _, alike in groupby(jobs, lambda job: len(job.record.leads)):
            batch = list(alike)
            transfers = self.run(core, batch)["m_axis"]
            ends = np.flatnonzero(transfers.last) + 1
            if len(ends) != len(batch):
                raise RtlError(f"{core.name} ended {len(ends)} recordings of {len(batch)}")
            for job, start, end in zip(batch, [0, *ends], ends, strict=False):
                yield job, {"m_axis": transfers[start:end]}
