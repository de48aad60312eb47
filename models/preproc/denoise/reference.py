"""Denoising in floating point, with PyWavelets' db2."""

import numpy as np
import pywt
from numba import njit
from scipy.ndimage import maximum_filter1d

from cardiocore.models.arrays import Floats
from cardiocore.models.blocks import mapped, overlapped, side_by_side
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
def _follow(finest: Floats, first: int, state: Floats) -> Floats:
    """The noise after each sample. `state` is carried from one block of a lead to the next."""
    noises, least = np.zeros(len(finest)), 0.5**d.NOISE_FRACTION_BITS
    noise, start = state[0], int(state[1])
    for n in range(max(first - start, 0), len(finest)):
        step = least + noise / 2 ** (
            d.EARLY_STEP_SHIFT if start + n < d.EARLY_SAMPLES else d.STEP_SHIFT
        )
        noise += d.RISE * step if abs(finest[n]) > noise else -step
        noises[n] = noise = min(max(noise, 0.0), 2.0**d.NOISE_BITS)
    state[:] = np.array([noise, float(start + len(finest))])
    return noises


def _noise_in(counts: Floats, noises: Floats) -> Floats:
    """Detail k of every level starts at sample k, and is judged when sample k + DELAY is in."""
    wavelets = [wavelet for wavelet in _wavelets() if len(wavelet) <= len(counts)]
    details = [np.convolve(counts, wavelet, "valid") for wavelet in wavelets]
    found, marks = np.zeros(len(counts)), np.zeros(len(counts), dtype=bool)
    noises = np.pad(noises, (0, d.DELAY), "edge")[d.DELAY :]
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


def _denoised(mv: Floats) -> Floats:
    def finest(block: Floats) -> Floats:
        return np.convolve(block / MV_PER_COUNT, _wavelets()[0])[: len(block)]

    def less_noise(block: Floats) -> Floats:
        return block[:, 0] - _noise_in(block[:, 0] / MV_PER_COUNT, block[:, 1]) * MV_PER_COUNT

    details, state = overlapped(finest, mv, d.reach(0)), np.zeros(2)
    noises = mapped(lambda block: _follow(block, d.reach(0), state), details)
    return overlapped(less_noise, side_by_side([mv, noises]), d.WHOLE_REACH)


def denoise(mv: Floats) -> Floats:
    """A (samples, leads) signal at 1 kHz, less what its small details rebuild."""
    mv = np.asarray(mv, dtype=np.float64)
    return side_by_side([_denoised(lead) for lead in mv.T]) if len(mv) else mv
