"""The band limiter in integers, bit for bit as `ecg_bandlimit` does it."""

import numpy as np

from cardiocore.models.arrays import Ints
from cardiocore.models.blocks import by_row_number
from cardiocore.models.common.fixed import round_shift, saturate
from cardiocore.models.preproc.bandlimit.design import TAP_BITS, pair_taps


def decimate(samples: Ints, cutoff_hz: int, decimation: int) -> Ints:
    """One recording of 16-bit samples, shaped (samples, leads)."""
    taps, leads = pair_taps(cutoff_hz, decimation), samples.shape[1]

    def filtered(rows: Ints) -> Ints:
        total = np.zeros((len(rows), leads), dtype=np.int64)
        for distance, tap in enumerate(taps):
            for at in (decimation * rows - distance, decimation * rows + distance):
                total += tap * samples[at.clip(0, len(samples) - 1)]
        return saturate(round_shift(total, TAP_BITS))

    return by_row_number(filtered, -(-len(samples) // decimation), leads * decimation)
