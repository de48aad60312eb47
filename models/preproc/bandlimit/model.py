"""The band limiter in integers, bit for bit as `ecg_bandlimit` does it."""

import numpy as np

from cardiocore.models.arrays import Ints
from cardiocore.models.common.fixed import round_shift, saturate
from cardiocore.models.preproc.bandlimit.design import TAP_BITS, pair_taps


def decimate(samples: Ints, cutoff_hz: int, decimation: int) -> Ints:
    """One recording of 16-bit samples, shaped (samples, leads)."""
    centres = np.arange(0, len(samples), decimation)
    total = np.zeros((len(centres), samples.shape[1]), dtype=np.int64)
    for distance, tap in enumerate(pair_taps(cutoff_hz, decimation)):
        for at in (centres - distance, centres + distance):
            total += tap * samples.take(at, axis=0, mode="clip")
    return saturate(round_shift(total, TAP_BITS))
