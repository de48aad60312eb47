"""The band limiter in integers, bit for bit as `ecg_bandlimit` does it."""

import numpy as np

from cardiocore.models.arrays import Ints
from cardiocore.models.blocks import by_row_number
from cardiocore.models.common.fixed import round_shift, saturate
from cardiocore.models.preproc.bandlimit.reference import REACH, lowpass

TAP_BITS = 15


def pair_taps(cutoff_hz: int, decimation: int) -> Ints:
    """Tap k weighs x[n - k] + x[n + k], so the centre's is halved.

    They sum to exactly half of 2**TAP_BITS, and an electrode offset passes unchanged.
    """
    exact = lowpass(cutoff_hz, decimation)[REACH[decimation] :] * 2**TAP_BITS
    exact[0] /= 2
    taps: Ints = np.floor(exact).astype(np.int64)
    shortfall = 2 ** (TAP_BITS - 1) - taps.sum()
    taps[np.argsort(taps - exact, kind="stable")[:shortfall]] += 1
    return taps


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
