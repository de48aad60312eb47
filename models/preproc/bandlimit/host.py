"""The host's half of the band limiter: back to 1 kHz."""

from functools import cache

import numpy as np
from scipy.signal import firwin2, freqz, upfirdn

from cardiocore.models.arrays import Floats
from cardiocore.models.preproc.bandlimit.design import RATE_HZ, lowpass

# Received samples on either side of a result.
_REACH = 48
_KAISER_BETA = 5.0
_GRID_POINTS = 8193


@cache
def _kernel(cutoff_hz: int, decimation: int) -> Floats:
    """Up to the cutoff, the least-squares gain for a white input; above it, none.

    That undoes the droop of the chip's filter, except where an alias has fallen on it.
    """
    hertz, taps = np.linspace(0, RATE_HZ / 2, _GRID_POINTS), lowpass(cutoff_hz, decimation)
    direct, alias = (
        np.abs(freqz(taps, worN=at, fs=RATE_HZ)[1]) for at in (hertz, RATE_HZ / decimation - hertz)
    )
    gain = np.where(hertz <= cutoff_hz, direct / (direct**2 + alias**2), 0)
    length, window = 2 * _REACH * decimation + 1, ("kaiser", _KAISER_BETA)
    kernel: Floats = firwin2(length, hertz, gain, nfreqs=_GRID_POINTS, window=window, fs=RATE_HZ)
    # Phases that differed in gain would turn an electrode offset into ripple.
    for phase in range(decimation):
        kernel[phase::decimation] /= kernel[phase::decimation].sum()
    return kernel


def interpolate(received: Floats, cutoff_hz: int, decimation: int, length: int) -> Floats:
    """`length` samples at 1 kHz, aligned with the core's input, from its (samples, leads)."""
    held = np.pad(received, ((_REACH, _REACH), (0, 0)), mode="edge")
    result = upfirdn(_kernel(cutoff_hz, decimation), held, decimation, axis=0)
    return result[2 * _REACH * decimation :][:length]
