"""What the cores share that send fewer samples than they take, for the host to fill in."""

import numpy as np

from cardiocore.models.arrays import Floats
from cardiocore.models.blocks import mapped, sample_times
from cardiocore.models.common.fixed import saturate
from cardiocore.models.core import Core, Job, Traffic
from cardiocore.models.errors import RtlError
from cardiocore.models.evaluation import Evaluation, Plot, Scores
from cardiocore.models.metrics.agreement import error_uv, record_scores
from cardiocore.models.preproc.baseline.input import BASELINE_FREE, INPUT, RAW
from cardiocore.models.preproc.baseline.reference import remove_baseline
from cardiocore.models.records import Record, from_chip, to_chip
from cardiocore.models.settings import Settings
from cardiocore.models.streams import Transfers


class ThinningCore(Core):
    """A subclass lists INPUT among its options."""

    def prepare(self, record: Record, settings: Settings) -> Job:
        samples, warnings = to_chip(record, self.rate_hz)
        if settings[INPUT.name] == BASELINE_FREE:
            level = remove_baseline(samples)
            samples = mapped(lambda rows: saturate(np.rint(rows).astype(np.int64)), level)
        inputs = {"s_axis": Transfers.of_samples(samples)}
        writes = self.register_writes(settings)
        return Job(record, settings, samples, inputs, writes, warnings=warnings)

    def received(self, job: Job, outputs: Traffic, count: int) -> Floats:
        """The `count` samples of each lead that the RTL owes."""
        beats, leads = outputs["m_axis"], job.samples.shape[1]
        if len(beats) != (due := count * leads):
            raise RtlError(f"{self.name} put out {len(beats)} samples, where {due} are due")
        if (wrong := beats.misframed(leads)) is not None:
            raise RtlError(f"{self.name} put out a wrong tid or tlast at beat {wrong}")
        return mapped(lambda rows: rows.astype(np.float64), beats.to_samples(leads))


def original_of(job: Job) -> Record:
    """What the result is scored against, at the record's own rate."""
    return job.record if job.settings[INPUT.name] == RAW else from_chip(job.samples, job.record)


def evaluation_of(
    original: Record,
    result: Record,
    lead_scores: dict[str, Scores],
    lowest: tuple[str, ...],
    highest: tuple[str, ...] = (),
) -> Evaluation:
    scores = record_scores(lead_scores, lowest, highest)
    time_s, leads = sample_times(len(original), original.rate_hz), original.leads
    error = {"result - input": error_uv(original.mv, result.mv)}
    plots = (
        Plot("At the host", "mV", time_s, leads, {"input": original.mv, "result": result.mv}),
        Plot("Error", "µV", time_s, leads, error),
    )
    return Evaluation(scores, lead_scores, result, plots=plots)
