"""Denoising in integers, bit for bit as `ecg_denoise` does it."""

import numpy as np
from numba import njit

from cardiocore.models.arrays import Ints
from cardiocore.models.common.fixed import round_shift, saturate
from cardiocore.models.preproc.denoise import design as d

# db2 as a lattice of two turns (a, b, shift). Its low-pass is (44, 77, 21, -12) / 128.
OUTER, INNER = (4, 7, 4), (11, 3, 3)


def delay_samples() -> int:
    """How many later samples must go in before a sample can come out."""
    return d.DELAY


def _turn(x: Ints, y: Ints, a: int, b: int, shift: int) -> tuple[Ints, Ints]:
    return saturate(round_shift(a * x + b * y, shift)), saturate(round_shift(b * x - a * y, shift))


def _late(words: Ints, samples: int) -> Ints:
    return np.pad(words, (samples, 0))[: len(words)]


def _details(samples: Ints) -> Ints:
    """Shaped (levels, samples + DELAY), each as late as the coarsest. Those past an end are 0."""
    details = np.zeros((d.LEVELS, len(samples) + d.DELAY), dtype=np.int64)
    smooth = samples
    for level, row in enumerate(details):
        p, q = _turn(smooth, _late(smooth, 1 << level), *OUTER)
        smooth, detail = _turn(p, _late(q, 2 << level), *INNER)
        whole = detail[d.reach(level) :]
        row[d.DELAY :][: len(whole)] = whole
    return details


@njit(cache=True)
def _drop_signal(details: Ints, first: int, length: int) -> None:
    """Zero the details that stand out, which leaves the noise."""
    noise, hold, most = 0, 0, (1 << d.NOISE_BITS + d.NOISE_FRACTION_BITS) - 1
    for n in range(first, details.shape[1]):
        if n < length:
            newest = abs(details[0, n - first + d.DELAY]) << d.NOISE_FRACTION_BITS
            step = 1 + (noise >> (d.EARLY_STEP_SHIFT if n < d.EARLY_SAMPLES else d.STEP_SHIFT))
            noise = min(max(noise + (d.RISE * step if newest > noise else -step), 0), most)
        hold = max(hold - 1, 0)
        for level in range(d.LEVELS - 1, -1, -1):
            size = abs(details[level, n]) << d.NOISE_FRACTION_BITS
            large = size > d.THRESHOLDS[level] * noise
            if large or (hold and size > d.QRS_THRESHOLDS[level] * noise):
                details[level, n] = 0
            if large and level >= d.QRS_LEVEL:
                hold = d.QRS_SAMPLES


def _noise_in(samples: Ints) -> Ints:
    details = _details(samples)
    _drop_signal(details, d.reach(0), len(samples))
    rebuilt = np.zeros_like(details[0])
    for level in reversed(range(d.LEVELS)):
        p, q = _turn(rebuilt, details[level], *INNER)
        older, newer = _turn(_late(p, 2 << level), q, *OUTER)
        rebuilt = _late(older, 1 << level) + newer
    return rebuilt[d.DELAY :]


def denoise(samples: Ints) -> Ints:
    """One recording of 16-bit samples, shaped (samples, leads), without its noise."""
    samples = np.array(samples, dtype=np.int64)
    for lead in samples.T:
        lead[:] = saturate(lead - _noise_in(lead))
    return samples
