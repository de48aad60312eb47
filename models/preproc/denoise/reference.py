"""Denoising in floating point, with PyWavelets' db2. Levels count from 0."""

import numpy as np
import pywt
import scipy

from cardiocore.models.arrays import Floats
from cardiocore.models.blocks import mapped, overlapped, side_by_side
from cardiocore.models.common.kernel import Kernel
from cardiocore.models.records import MV_PER_COUNT

LEVELS = 4
# A detail is noise up to this many times the noise of level 0: between beats, and in a QRS.
THRESHOLDS = (4, 4, 2, 1)
QRS_THRESHOLDS = (4, 2, 1, 0)
# A detail of this level or a coarser one that passes THRESHOLDS marks a QRS for so many samples.
QRS_LEVEL = 2
QRS_SAMPLES = 24

# The noise rises by RISE steps for a detail above it and falls by one for any other, so it settles
# where one detail in RISE + 1 is above it. A step is a share of the noise, larger at the start.
RISE = 2
STEP_SHIFT = 9
EARLY_STEP_SHIFT = 4
EARLY_SAMPLES = 255
# It is under 2^NOISE_BITS counts, and a step is at least 2^-NOISE_FRACTION_BITS of a count.
NOISE_BITS = 10
NOISE_FRACTION_BITS = 6


def reach(level: int) -> int:
    """How many samples before its newest one a detail rests on."""
    return 3 * ((2 << level) - 1)


# How many later samples must go in before a sample can come out.
DELAY = reach(LEVELS - 1)
# Once the noise is known, an output sample rests on no input further away.
WHOLE_REACH = 2 * DELAY + QRS_SAMPLES


def _spread(taps: list[float], level: int) -> Floats:
    """With holes between the taps, as a transform that does not decimate needs them."""
    spread = np.zeros((3 << level) + 1)
    spread[:: 1 << level] = np.array(taps) / np.sqrt(2)
    return spread


def _wavelets() -> list[Floats]:
    """The filter from the signal to each level's details."""
    db2, smooth, wavelets = pywt.Wavelet("db2"), np.ones(1), []
    for level in range(LEVELS):
        wavelets.append(np.convolve(smooth, _spread(db2.rec_hi, level)))
        smooth = np.convolve(smooth, _spread(db2.rec_lo, level))
    return wavelets


@Kernel
def _follow(finest: Floats, first: int, state: Floats) -> Floats:
    """The noise after each sample. `state` is carried from one block of a lead to the next."""
    noises, least = np.zeros(len(finest)), 0.5**NOISE_FRACTION_BITS
    noise, start = state[0], int(state[1])
    for n in range(max(first - start, 0), len(finest)):
        step = least + noise / 2 ** (EARLY_STEP_SHIFT if start + n < EARLY_SAMPLES else STEP_SHIFT)
        noise += RISE * step if abs(finest[n]) > noise else -step
        noises[n] = noise = min(max(noise, 0.0), 2.0**NOISE_BITS)
    state[:] = np.array([noise, float(start + len(finest))])
    return noises


def _noise_in(counts: Floats, noises: Floats) -> Floats:
    """Detail k of every level starts at sample k, and is thresholded at sample k + DELAY."""
    wavelets = [wavelet for wavelet in _wavelets() if len(wavelet) <= len(counts)]
    details = [np.convolve(counts, wavelet, "valid") for wavelet in wavelets]
    found, marks = np.zeros(len(counts)), np.zeros(len(counts), dtype=bool)
    noises = np.pad(noises, (0, DELAY), "edge")[DELAY:]
    for level in reversed(range(len(details))):
        size, span = np.abs(details[level]), slice(len(details[level]))
        large = size > THRESHOLDS[level] * noises[span]
        if level >= QRS_LEVEL:
            marks[span] |= large
        in_qrs = scipy.ndimage.maximum_filter1d(
            marks, QRS_SAMPLES, mode="constant", origin=(QRS_SAMPLES - 1) // 2
        )
        kept = large | in_qrs[span] & (size > QRS_THRESHOLDS[level] * noises[span])
        found += np.convolve(np.where(kept, 0, details[level]), wavelets[level][::-1])
    return found


def _denoised(mv: Floats) -> Floats:
    def finest(block: Floats) -> Floats:
        return np.convolve(block / MV_PER_COUNT, _wavelets()[0])[: len(block)]

    def less_noise(block: Floats) -> Floats:
        return block[:, 0] - _noise_in(block[:, 0] / MV_PER_COUNT, block[:, 1]) * MV_PER_COUNT

    details, state = overlapped(finest, mv, reach(0)), np.zeros(2)
    noises = mapped(lambda block: _follow(block, reach(0), state), details)
    return overlapped(less_noise, side_by_side([mv, noises]), WHOLE_REACH)


def denoise(mv: Floats) -> Floats:
    """A (samples, leads) signal at 1 kHz, less what its small details rebuild."""
    mv = np.asarray(mv, dtype=np.float64)
    return side_by_side([_denoised(lead) for lead in mv.T]) if len(mv) else mv
