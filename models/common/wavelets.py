"""The one source of the integer wavelet taps in the RTL, and one stage of a filter bank."""

import numpy as np
import pywt

from cardiocore.models.arrays import Floats, Ints


def lowpass_taps(wavelet: str, bits: int) -> Ints:
    """PyWavelets' `dec_lo`, scaled so that the taps sum to 2**bits.

    The even taps and the odd taps each sum to exactly one half of that. Taps that were merely
    rounded would leak an electrode offset into the details.
    """
    exact = np.array(pywt.Wavelet(wavelet).dec_lo) * 2**bits / np.sqrt(2)
    taps: Ints = np.floor(exact).astype(np.int64)
    for phase in (0, 1):
        shortfall = (1 << (bits - 1)) - taps[phase::2].sum()
        largest_remainders = np.argsort((taps - exact)[phase::2], kind="stable")[:shortfall]
        taps[phase::2][largest_remainders] += 1
    return taps


def upfirdn(taps: Floats | Ints, signal: Floats | Ints, up: int = 1, down: int = 1) -> Floats:
    """SciPy's, along axis 0. Importing `scipy.signal` takes longer than decoding a recording."""
    filtered = np.zeros((up * (len(signal) - 1) + len(taps), *signal.shape[1:]))
    for delay in reversed(range(len(taps))):
        filtered[delay::up][: len(signal)] += taps[delay] * signal
    return filtered[::down]
