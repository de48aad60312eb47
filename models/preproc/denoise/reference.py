"""Denoising in floating point, with PyWavelets' db2 on the whole record at once."""

import numpy as np
import pywt
from numba import njit
from scipy.ndimage import maximum_filter1d

from cardiocore.models.arrays import Floats
from cardiocore.models.preproc.denoise import design as d
from cardiocore.models.records import MV_PER_COUNT


def _spread(taps: list[float], level: int) -> Floats:
    """With holes between the taps, as a transform that does not decimate needs them."""
    spread = np.zeros((3 << level) + 1)
    spread[:: 1 << level] = np.array(taps) / np.sqrt(2)
    return spread


def _wavelets() -> list[Floats]:
    """The filter from the signal to each level's details."""
    db2, smooth, wavelets = pywt.Wavelet("db2"), np.ones(1), []
    for level in range(d.LEVELS):
        wavelets.append(np.convolve(smooth, _spread(db2.rec_hi, level)))
        smooth = np.convolve(smooth, _spread(db2.rec_lo, level))
    return wavelets


@njit(cache=True)
def _follow(sizes: Floats, first: int) -> Floats:
    """The noise after each of the finest details, the first of which ends at sample `first`."""
    noises, noise, least = np.zeros(len(sizes)), 0.0, 0.5**d.NOISE_FRACTION_BITS
    for n, size in enumerate(sizes):
        step = least + noise / 2 ** (
            d.EARLY_STEP_SHIFT if first + n < d.EARLY_SAMPLES else d.STEP_SHIFT
        )
        noise += d.RISE * step if size > noise else -step
        noises[n] = noise = min(max(noise, 0.0), 2.0**d.NOISE_BITS)
    return noises


def _noise_in(counts: Floats) -> Floats:
    """Detail k of every level starts at sample k, and is judged when sample k + DELAY is in."""
    wavelets = [wavelet for wavelet in _wavelets() if len(wavelet) <= len(counts)]
    details = [np.convolve(counts, wavelet, "valid") for wavelet in wavelets]
    found, marks = np.zeros(len(counts)), np.zeros(len(counts), dtype=bool)
    if not details:
        return found
    noises = _follow(np.abs(details[0]), d.reach(0))
    noises = np.pad(noises, (0, d.DELAY), "edge")[d.DELAY - d.reach(0) :]
    for level in reversed(range(len(details))):
        size, span = np.abs(details[level]), slice(len(details[level]))
        large = size > d.THRESHOLDS[level] * noises[span]
        if level >= d.QRS_LEVEL:
            marks[span] |= large
        in_qrs = maximum_filter1d(
            marks, d.QRS_SAMPLES, mode="constant", origin=(d.QRS_SAMPLES - 1) // 2
        )
        kept = large | in_qrs[span] & (size > d.QRS_THRESHOLDS[level] * noises[span])
        found += np.convolve(np.where(kept, 0, details[level]), wavelets[level][::-1])
    return found


def denoise(mv: Floats) -> Floats:
    """A (samples, leads) signal at 1 kHz, less what its small details rebuild."""
    mv = np.array(mv, dtype=np.float64)
    for lead in mv.T:
        lead -= _noise_in(lead / MV_PER_COUNT) * MV_PER_COUNT
    return mv
