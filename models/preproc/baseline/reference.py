"""Baseline removal in floating point, as one transform of the whole record gives it."""

import warnings

import numpy as np
import pywt

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.blocks import overlapped


def remove_baseline(signal: Floats | Ints, wavelet: str = "sym4", levels: int = 10) -> Floats:
    """Subtract from a (samples, leads) signal what its coarsest approximation rebuilds."""
    if not len(signal):
        return np.array(signal, dtype=np.float64)
    reach = (pywt.Wavelet(wavelet).dec_len - 1) << levels

    def corrected(block: Floats | Ints) -> Floats:
        block = block.astype(np.float64)
        with warnings.catch_warnings():
            # A record shorter than the coarsest filter is all edge, which symmetric mode defines.
            warnings.filterwarnings("ignore", message="Level value of .* is too high")
            approximation, *details = pywt.wavedec(block, wavelet, "symmetric", levels, axis=0)
        bands = [approximation, *map(np.zeros_like, details)]
        return block - pywt.waverec(bands, wavelet, "symmetric", axis=0)[: len(block)]

    return overlapped(corrected, np.asarray(signal), reach, 1 << levels)
