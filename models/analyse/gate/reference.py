"""The gate in floating point: wavelet log energies of each frame, and the Hurst exponent."""

import numpy as np
import pywt

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.blocks import mapped

WAVELET = pywt.Wavelet("sym4")


def level_count(frame: int) -> int:
    """The levels that have at least ten details wholly inside a frame."""
    return frame.bit_length() - 5


def log_energies(counts: Floats | Ints, frame: int = 4096) -> Floats:
    """log2 of the mean square detail, shaped (whole frames, leads, levels), finest level first.

    Details that reach past a frame's edge are left out, so the transform's padding plays no
    part. A mean square under one count² counts as one, which gives a flat lead a logarithm.
    """
    return mapped(
        lambda block: _log_energies(block.astype(np.float64), frame), counts, multiple=frame
    )


def _log_energies(counts: Floats, frame: int) -> Floats:
    frames, leads, levels = len(counts) // frame, counts.shape[1], level_count(frame)
    logs = np.zeros((frames, leads, levels))
    if not frames:
        return logs
    framed = counts[: frames * frame].reshape(frames, frame, leads)
    _, *details = pywt.wavedec(framed, WAVELET, level=levels, axis=1)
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
