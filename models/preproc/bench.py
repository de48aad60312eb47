"""What the filters and the decimating cores share on the bench."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from cardiocore.models.analyse.qrs.network import trained
from cardiocore.models.analyse.qrs.reference import find_beats
from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.blocks import Array, in_turn, mapped, picked, sample_times
from cardiocore.models.core import Core, Job, Traffic
from cardiocore.models.errors import RtlError
from cardiocore.models.evaluation import Evaluation, Plot, Scores
from cardiocore.models.metrics.agreement import error_uv, record_scores
from cardiocore.models.preproc.baseline.core import BASELINE_FREE, INPUT, baseline_free_counts
from cardiocore.models.records import MV_PER_COUNT, Record, to_chip
from cardiocore.models.records.chip import digitised
from cardiocore.models.settings import Settings
from cardiocore.models.streams import Transfers

# Samples of each lead, spread over the record, by which the steepest is chosen.
_MOST_COMPARED = 1 << 17


def with_added(record: Record, samples: Ints, counts: Floats) -> tuple[Ints, list[str]]:
    """The sum for a record's 1 kHz samples, and a warning for each lead on which it saturates."""
    mv = mapped(lambda own, added: (own + added) * MV_PER_COUNT, samples, counts)
    valid = np.broadcast_to(False, mv.shape)
    return digitised(replace(record, rate_hz=Core.rate_hz, mv=mv, invalid=valid, integers=None))


def beat_peaks(counts: Ints, before: int, after: int, start: int = 0) -> Ints:
    """The R peaks of a 1 kHz signal that have so many samples around them, all from `start` on.

    They are those of the lead that moves most in 20 ms, a whole cycle of 50 Hz hum.
    """
    if len(counts) < start + before + after:
        return np.zeros(0, dtype=np.int64)
    rows = np.arange(20, len(counts), -(-len(counts) // _MOST_COMPARED))
    moves = np.abs(picked(counts, rows) - picked(counts, rows - 20))
    steepest = np.percentile(moves, 99, axis=0).argmax()
    lead = mapped(lambda block: block[:, steepest].astype(np.float64), counts)
    peaks: Ints = np.rint(1000 * find_beats(lead, trained())).astype(np.int64)
    return peaks[(peaks >= start + before) & (peaks <= len(counts) - after)]


def windows_around(signal: Array, peaks: Ints, before: int, after: int) -> Iterator[Array]:
    """The samples around each of `beat_peaks`."""
    return (signal[peak - before : peak + after] for peak in in_turn(peaks))


class ThinningCore(Core):
    """Sends fewer samples than it takes, for the host to fill in. Its options include INPUT."""

    def prepare(self, record: Record, settings: Settings) -> Job:
        samples, warnings = to_chip(record, self.rate_hz)
        if settings[INPUT.name] == BASELINE_FREE:
            samples = baseline_free_counts(samples)
        inputs = {"s_axis": Transfers.of_samples(samples)}
        writes = self.register_writes(settings)
        return Job(record, settings, samples, inputs, writes, warnings=warnings)

    def received(self, job: Job, outputs: Traffic, count: int) -> Floats:
        """The `count` samples of each lead that the RTL owes."""
        out, leads = outputs["m_axis"], job.samples.shape[1]
        if len(out) != (due := count * leads):
            raise RtlError(f"{self.name} put out {len(out)} samples, where {due} are due")
        if (wrong := out.misframed(leads)) is not None:
            raise RtlError(f"{self.name} put out a wrong tid or tlast at transfer {wrong}")
        return mapped(lambda rows: rows.astype(np.float64), out.to_samples(leads))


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
