"""The one source of the band limiter's low-pass filter."""

import numpy as np
from scipy.signal import firwin

from cardiocore.models.arrays import Floats, Ints

RATE_HZ = 1000
# By decimation: samples on either side of the centre. At 50 samples/s there is no guard band
# between 25 Hz and its alias, which takes a sharper filter.
REACH = {16: 63, 20: 127}
TAP_BITS = 15
_KAISER_BETA = {16: 4.0, 20: 3.1}


def lowpass(cutoff_hz: int, decimation: int) -> Floats:
    """6 dB down at the cutoff."""
    window = ("kaiser", _KAISER_BETA[decimation])
    return firwin(2 * REACH[decimation] + 1, cutoff_hz, window=window, fs=RATE_HZ)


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
