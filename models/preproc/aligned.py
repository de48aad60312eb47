"""What the cores that give a sample out for each sample in share on the bench."""

from dataclasses import replace

import numpy as np

from cardiocore.models.analyse.qrs.network import trained
from cardiocore.models.analyse.qrs.reference import find_beats
from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.blocks import first_where
from cardiocore.models.core import Job
from cardiocore.models.errors import RtlError
from cardiocore.models.records import MV_PER_COUNT, Record, record_of, to_chip
from cardiocore.models.streams import Beats


def with_added(record: Record, samples: Ints, counts: Floats) -> tuple[Ints, list[str]]:
    """The sum for a record's 1 kHz samples, and a warning for each lead on which it saturates."""
    before = record_of(samples, record.leads, record.name)
    return to_chip(replace(before, mv=(samples + counts) * MV_PER_COUNT))


def samples_out(core: str, job: Job, beats: Beats) -> Ints:
    """The output as (samples, leads), unless its length or its side signals are not the input's."""
    sent = job.inputs["s_axis"]
    if len(beats) != len(sent):
        raise RtlError(f"{core} put out {len(beats)} samples for the {len(sent)} that went in")
    for signal, pair in (("tid", (beats.ids, sent.ids)), ("tlast", (beats.last, sent.last))):
        if (wrong := first_where(np.not_equal, *pair)) is not None:
            raise RtlError(f"{core} put out a wrong {signal} at beat {wrong}")
    return beats.to_samples(job.samples.shape[1])


def beat_windows(counts: Ints | Floats, before: int, after: int, start: int = 0) -> Ints:
    """The indices around each R peak of a 1 kHz signal, a row for each beat from `start` on.

    The peaks are those of the lead that moves most in 20 ms, a whole cycle of 50 Hz hum.
    """
    offsets = np.arange(-before, after)
    if len(counts) < start + len(offsets):
        return np.zeros((0, len(offsets)), dtype=np.int64)
    steepest = np.percentile(np.abs(counts[20:] - counts[:-20]), 99, axis=0).argmax()
    peaks = np.rint(1000 * find_beats(counts[:, steepest].astype(np.float64), trained()))
    whole = (peaks >= start + before) & (peaks <= len(counts) - after)
    windows: Ints = peaks[whole, None].astype(np.int64) + offsets
    return windows
