"""Baseline removal in floating point, on the whole record at once."""

import warnings

import numpy as np
import pywt

from cardiocore.models.arrays import Floats


def remove_baseline(signal: Floats, wavelet: str = "sym4", levels: int = 10) -> Floats:
    """Subtract from a (samples, leads) signal what its coarsest approximation rebuilds."""
    signal = np.array(signal, dtype=np.float64)
    if not len(signal):
        return signal
    with warnings.catch_warnings():
        # A record shorter than the coarsest filter is all edge, which symmetric mode defines.
        warnings.filterwarnings("ignore", message="Level value of .* is too high")
        approximation, *details = pywt.wavedec(signal, wavelet, "symmetric", levels, axis=0)
    bands = [approximation, *map(np.zeros_like, details)]
    baseline: Floats = pywt.waverec(bands, wavelet, "symmetric", axis=0)
    return signal - baseline[: len(signal)]
