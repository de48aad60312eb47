"""The Haar classifier's features in floating point."""

import numpy as np
import pywt

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.blocks import mapped

STATISTICS = ("mean", "sd", "energy")


def level_count(frame: int) -> int:
    """The levels that have at least 16 details in a frame."""
    return frame.bit_length() - 5


def features(counts: Floats | Ints, frame: int = 4096) -> Floats:
    """log2 of each statistic, shaped (whole frames, leads, levels, statistics), finest level first.

    They are statistics of |a - b|, for the pairs of averages that make a level's details: the
    signed details have a mean near zero, and so an SD that only repeats their energy. A statistic
    under one counts as one, which gives a flat lead a logarithm.
    """
    return mapped(lambda block: _features(block.astype(np.float64), frame), counts, multiple=frame)


def _features(counts: Floats, frame: int) -> Floats:
    frames, leads, levels = len(counts) // frame, counts.shape[1], level_count(frame)
    found = np.ones((frames, leads, levels, len(STATISTICS)))
    if frames:
        framed = counts[: frames * frame].reshape(frames, frame, leads)
        _, *details = pywt.wavedec(framed, "haar", level=levels, axis=1)
        for level, detail in enumerate(reversed(details), 1):
            sizes = np.abs(detail) * 2 ** (1 - level / 2)
            statistics = sizes.mean(axis=1), sizes.std(axis=1), np.mean(sizes**2, axis=1)
            found[:, :, level - 1] = np.stack(statistics, axis=-1)
    return np.log2(np.maximum(found, 1))
