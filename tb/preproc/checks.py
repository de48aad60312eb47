"""What the benches of the filters share."""

import subprocess
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from cardiocore.models.core import Core, Job
from cardiocore.models.records import record_of
from cardiocore.models.settings import Settings
from cardiocore.tb.harness.bulk import Pacing
from cardiocore.tb.harness.trial import prepare_job
from cardiocore.toolchain.tools import find_tool

STALLS = Pacing(seed=1, source_gaps=0.3, sink_stalls=0.3)
LOWEST, HIGHEST = -32768, 32767


def noise_jobs(
    core: Core, lengths: Sequence[int], leads: int, settings: Settings | None = None
) -> list[Job]:
    """A recording of full-scale noise for each of `lengths`."""
    rng = np.random.default_rng(0)
    noises = (rng.integers(LOWEST, HIGHEST + 1, (length, leads)) for length in lengths)
    return [prepare_job(core, record_of(noise), settings) for noise in noises]


def with_stray_tlast(jobs: Sequence[Job]) -> list[Job]:
    """With tlast also on every lead but the last, where it must end nothing."""

    def strayed(job: Job) -> Job:
        beats = job.inputs["s_axis"]
        last = beats.last | (beats.ids != job.samples.shape[1] - 1)
        return replace(job, inputs={"s_axis": replace(beats, last=last)})

    return [strayed(job) for job in jobs]


def elaborate(core: Core, parameters: Settings) -> subprocess.CompletedProcess[str]:
    changes = " ".join(f"-set {name} {value}" for name, value in parameters.items())
    script = f"chparam {changes} {core.top}; hierarchy -check -top {core.top}; proc; stat"
    command = [str(find_tool("yosys").program), "-p", script, *map(str, core.source_paths())]
    return subprocess.run(command, capture_output=True, text=True, check=False)
