"""What the cores' benches share."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from subprocess import CompletedProcess
from typing import Any

import numpy as np

from cardiocore.models.analyse.qrs.report import Flag
from cardiocore.models.arrays import Ints
from cardiocore.models.core import Core, Job
from cardiocore.models.records import Record, record_of
from cardiocore.models.settings import Settings
from cardiocore.models.streams import Transfers
from cardiocore.tb.harness.bulk import FLAT_OUT, BulkRun, Pacing, run_bulk
from cardiocore.tb.harness.compare import compare_with_model
from cardiocore.tb.harness.design import core_design
from cardiocore.tb.harness.failure import MismatchError
from cardiocore.tb.harness.launch import run_cocotb
from cardiocore.tb.harness.trial import Trial, prepare_job, run_trial
from cardiocore.toolchain.tools import find_tool

RECORD = "ptbdb/patient001/s0010_re"
LOWEST, HIGHEST = -32768, 32767
# A record, or samples in chip counts.
Recording = Record | Ints


def noise(length: int, leads: int = 3, seed: int = 0, size: int = -LOWEST) -> Ints:
    return np.random.default_rng(seed).integers(-size, size, (length, leads))


def with_stray_tlast(jobs: Sequence[Job]) -> list[Job]:
    """With tlast also on every lead but the last, where it must end nothing."""

    def strayed(job: Job) -> Job:
        stream = job.inputs["s_axis"]
        last = stream.last | (stream.ids != job.samples.shape[1] - 1)
        return replace(job, inputs={"s_axis": replace(stream, last=last)})

    return [strayed(job) for job in jobs]


@dataclass(frozen=True)
class CoreBench:
    """Simulates one core, and raises RtlError if its output differs from its model's.

    `gaps` and `stalls` are the shares of cycles in which the source and the sink pause.
    """

    core: Core
    seed: int = 1
    gaps: float = 0.3
    stalls: float = 0.3
    # The names that bare samples get.
    leads: Sequence[str] | None = None

    @property
    def pacing(self) -> Pacing:
        return Pacing(self.seed, self.gaps, self.stalls)

    def _record(self, recording: Recording) -> Record:
        if isinstance(recording, Record):
            return recording
        return record_of(np.clip(recording, LOWEST, HIGHEST), self.leads)

    def job(self, recording: Recording, settings: Settings | None = None) -> Job:
        return prepare_job(self.core, self._record(recording), settings)

    def jobs(self, recordings: Iterable[Recording], settings: Settings | None = None) -> list[Job]:
        return [self.job(recording, settings) for recording in recordings]

    def noise_jobs(
        self, lengths: Sequence[int], leads: int, settings: Settings | None = None, seed: int = 0
    ) -> list[Job]:
        """A recording of full-scale noise for each of `lengths`."""
        noises = np.split(noise(sum(lengths), leads, seed), np.cumsum(lengths)[:-1])
        return self.jobs(noises, settings)

    def run(self, jobs: Sequence[Job], simulator: str = "verilator", **options: Any) -> BulkRun:  # noqa: ANN401
        """Back to back, with the pauses. `options` are those of `run_bulk`."""
        model = self.core.model_in_turn(jobs)
        options = {"pacing": self.pacing, "expected": model, **options}
        run = run_bulk(self.core, jobs, simulator=simulator, **options)
        if mismatch := compare_with_model(self.core, jobs, run.outputs, model):
            raise MismatchError(run, mismatch)
        return run

    def beat_reports(self, jobs: Sequence[Job], simulator: str) -> list[Transfers]:
        """Each job's output, from a core whose reports begin with those of `qrs`."""
        output = self.run(jobs, simulator).outputs["m_axis"]
        ends = [span.stop for span in output.burst_spans() if output.data[span.start] & Flag.LAST]
        assert len(ends) == len(jobs)
        return [output[start:end] for start, end in pairwise([0, *ends])]

    def trial(
        self,
        recording: Recording,
        settings: Settings | None = None,
        simulator: str = "verilator",
        stalled: bool = False,
    ) -> Trial:
        record, pacing = self._record(recording), self.pacing if stalled else FLAT_OUT
        trial = run_trial(self.core, record, settings, simulator=simulator, pacing=pacing)
        if trial.error:
            raise trial.error
        return trial

    def run_checks(
        self,
        module: str,
        simulator: str,
        settings: Settings | None = None,
        tests: Sequence[str] = (),
        **arguments: object,
    ) -> dict[str, Any]:
        """Runs the cocotb tests of `module` on the core, and returns their reply."""
        design = core_design(self.core, self.core.settings(settings))
        done = run_cocotb(design, module, simulator=simulator, tests=tests, arguments=arguments)
        return done.reply

    def elaborate(self, parameters: Settings) -> CompletedProcess[str]:
        """In Yosys, which then lists the cells."""
        top, changes = self.core.top, " ".join(f"-set {k} {v}" for k, v in parameters.items())
        script = f"chparam {changes} {top}; hierarchy -check -top {top}; proc; stat"
        return find_tool("yosys").run("-p", script, *self.core.source_paths())
