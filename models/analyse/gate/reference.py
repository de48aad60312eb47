"""The gate in floating point: wavelet log energies of each frame, and the Hurst exponent."""

import numpy as np
import pywt

from cardiocore.models.analyse.frames import by_frame, level_count
from cardiocore.models.arrays import Floats, Ints

WAVELET = pywt.Wavelet("sym4")


def log_energies(counts: Floats | Ints, frame: int = 4096) -> Floats:
    """log2 of the mean square detail, shaped (whole frames, leads, levels), finest level first.

    Details that reach past a frame's edge are left out, so the transform's padding plays no
    part. A mean square under one count² counts as one, which gives a flat lead a logarithm.
    """
    return by_frame(_log_energies, counts, frame)


def _log_energies(framed: Floats | Ints) -> Floats:
    frames, frame, leads = framed.shape
    logs = np.zeros((frames, leads, levels := level_count(frame)))
    if not frames:
        return logs
    _, *details = pywt.wavedec(framed.astype(np.float64), WAVELET, level=levels, axis=1)
    for level, detail in enumerate(reversed(details), 1):
        # Detail k spans `reach` samples and one more, and ends on sample (k + 1) 2^level - 1.
        reach = (WAVELET.dec_len - 1) * (2**level - 1)
        inside = detail[:, reach >> level : frame >> level]
        logs[:, :, level - 1] = np.log2(np.maximum(np.mean(inside**2, axis=1), 1))
    return logs


def hurst(logs: Floats, first_level: int, last_level: int) -> Floats:
    """The Hurst exponent from the least-squares line through log energies (the last axis).

    The convention is that of fractional Gaussian noise, slope = 2H - 1: white noise gives 0.5.
    Fractional Brownian motion, the running sum of such noise, gives its own H plus one.
    """
    centred = np.arange(first_level, last_level + 1) - (first_level + last_level) / 2
    slope = logs[..., first_level - 1 : last_level] @ centred / np.sum(centred**2)
    return (slope + 1) / 2
