"""Band-limiting in floating point: design B's FFT method, and the filter that stands in for it."""

import numpy as np
from scipy import fft
from scipy.ndimage import convolve1d

from cardiocore.models.arrays import Floats
from cardiocore.models.blocks import overlapped
from cardiocore.models.preproc.bandlimit.design import lowpass

# A piece of a long record is transformed with this much on each side, where its ends ring.
_MARGIN_SECONDS = 20


def fft_method(signal: Floats, rate_hz: float, cutoff_hz: float) -> Floats:
    """Zero every frequency above the cutoff: in the whole record's spectrum, up to 160 s."""

    def limited(piece: Floats) -> Floats:
        spectrum = fft.rfft(piece, axis=0)
        spectrum[np.arange(len(spectrum)) * rate_hz > cutoff_hz * len(piece)] = 0
        return fft.irfft(spectrum, len(piece), axis=0)

    return overlapped(limited, signal, round(_MARGIN_SECONDS * rate_hz))


def decimate(signal: Floats, cutoff_hz: int, decimation: int) -> Floats:
    """Low-pass a 1 kHz signal that is held at both ends, and keep samples 0, D, 2D and so on."""
    return convolve1d(signal, lowpass(cutoff_hz, decimation), axis=0, mode="nearest")[::decimation]
