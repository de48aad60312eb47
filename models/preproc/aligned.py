"""What the cores that give a sample out for each sample in share on the bench."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from cardiocore.models.analyse.qrs.network import trained
from cardiocore.models.analyse.qrs.reference import find_beats
from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.blocks import Array, in_turn, mapped, picked
from cardiocore.models.core import Core
from cardiocore.models.records import MV_PER_COUNT, Record
from cardiocore.models.records.chip import digitised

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
