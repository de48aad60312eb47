"""The Haar classifier's features in floating point."""

import numpy as np
import pywt

from cardiocore.models.analyse.frames import by_frame, level_count
from cardiocore.models.arrays import Floats, Ints

STATISTICS = ("mean", "sd", "energy")


def features(counts: Floats | Ints, frame: int = 4096) -> Floats:
    """log2 of each statistic, shaped (whole frames, leads, levels, statistics), finest level first.

    They are statistics of |a - b|, for the pairs of averages that make a level's details: the
    signed details have a mean near zero, and so an SD that only repeats their energy. A statistic
    under one counts as one, which gives a flat lead a logarithm.
    """
    return by_frame(_features, counts, frame)


def _features(framed: Floats | Ints) -> Floats:
    frames, frame, leads = framed.shape
    found = np.ones((frames, leads, levels := level_count(frame), len(STATISTICS)))
    if frames:
        _, *details = pywt.wavedec(framed.astype(np.float64), "haar", level=levels, axis=1)
        for level, detail in enumerate(reversed(details), 1):
            sizes = np.abs(detail) * 2 ** (1 - level / 2)
            statistics = sizes.mean(axis=1), sizes.std(axis=1), np.mean(sizes**2, axis=1)
            found[:, :, level - 1] = np.stack(statistics, axis=-1)
    return np.log2(np.maximum(found, 1))
