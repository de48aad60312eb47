"""Band-limiting in floating point: the low-cost acquisition thesis's FFT method, and our FIR."""

import numpy as np
import scipy

from cardiocore.models.arrays import Floats
from cardiocore.models.blocks import overlapped

RATE_HZ = 1000
# By decimation: samples on either side of the centre. At 50 samples/s there is no guard band
# between 25 Hz and its alias, which takes a sharper filter.
REACH = {16: 63, 20: 127}
_KAISER_BETA = {16: 4.0, 20: 3.1}

# A piece of a long record is transformed with this much on each side, where its ends ring.
_MARGIN_SECONDS = 20


def lowpass(cutoff_hz: int, decimation: int) -> Floats:
    """6 dB down at the cutoff."""
    window = ("kaiser", _KAISER_BETA[decimation])
    return scipy.signal.firwin(2 * REACH[decimation] + 1, cutoff_hz, window=window, fs=RATE_HZ)


def fft_method(signal: Floats, rate_hz: float, cutoff_hz: float) -> Floats:
    """Zero every frequency above the cutoff: in the whole record's spectrum, up to 160 s."""

    def limited(piece: Floats) -> Floats:
        spectrum = scipy.fft.rfft(piece, axis=0)
        spectrum[np.arange(len(spectrum)) * rate_hz > cutoff_hz * len(piece)] = 0
        return scipy.fft.irfft(spectrum, len(piece), axis=0)

    return overlapped(limited, signal, round(_MARGIN_SECONDS * rate_hz))


def decimate(signal: Floats, cutoff_hz: int, decimation: int) -> Floats:
    """Low-pass a 1 kHz signal that is held at both ends, and keep samples 0, D, 2D and so on."""
    taps = lowpass(cutoff_hz, decimation)
    return scipy.ndimage.convolve1d(signal, taps, axis=0, mode="nearest")[::decimation]
