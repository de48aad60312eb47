"""Baseline removal in integers, bit for bit as `ecg_baseline` does it."""

import numpy as np

from cardiocore.models.arrays import Ints
from cardiocore.models.blocks import overlapped
from cardiocore.models.common.fixed import round_shift, saturate
from cardiocore.models.common.wavelets import lowpass_taps

TAP_BITS = 14
FRACTION_BITS = 6
# A sample, one guard bit for the filters' overshoot, and the fraction.
WORD_BITS = 16 + 1 + FRACTION_BITS


def delay_samples(wavelet: str = "sym4", levels: int = 10) -> int:
    """How many later samples must go in before a sample can come out."""
    return (len(lowpass_taps(wavelet, TAP_BITS)) - 1) * ((1 << levels) - 1)


def _analyse(fine: Ints, taps: Ints) -> Ints:
    """coarse[k] = sum of taps[j] * fine[2k + 1 - j], with `fine` mirrored at both ends."""
    reach = len(taps) - 1
    mirrored = np.pad(fine, ((reach, reach), (0, 0)), mode="symmetric")
    total = np.zeros(((len(fine) + reach) // 2, fine.shape[1]), dtype=np.int64)
    for j, tap in enumerate(taps):
        total += tap * mirrored[reach + 1 - j :: 2][: len(total)]
    return saturate(round_shift(total, TAP_BITS), WORD_BITS)


def _synthesise(coarse: Ints, taps: Ints) -> Ints:
    """fine[n] = 2 * sum of taps[2k + 1 - n] * coarse[k], wherever every term exists."""
    pairs = len(coarse) - len(taps) // 2 + 1
    total = np.zeros((2 * pairs, coarse.shape[1]), dtype=np.int64)
    for j, tap in enumerate(taps):
        total[1 - j % 2 :: 2] += tap * coarse[j // 2 :][:pairs]
    return saturate(round_shift(total, TAP_BITS - 1), WORD_BITS)


def remove_baseline(samples: Ints, wavelet: str = "sym4", levels: int = 10) -> Ints:
    """One recording of 16-bit samples, shaped (samples, leads), without its baseline."""
    samples = np.asarray(samples, dtype=np.int64)
    if not len(samples):
        return samples
    taps, reach = lowpass_taps(wavelet, TAP_BITS), delay_samples(wavelet, levels)
    return overlapped(lambda block: _corrected(block, taps, levels), samples, reach, 1 << levels)


def _corrected(samples: Ints, taps: Ints, levels: int) -> Ints:
    words = samples << FRACTION_BITS
    for _ in range(levels):
        words = _analyse(words, taps)
    for _ in range(levels):
        words = _synthesise(words, taps)
    return saturate(samples - round_shift(words[: len(samples)], FRACTION_BITS))
