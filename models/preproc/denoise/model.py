"""Denoising in integers, bit for bit as `ecg_denoise` does it."""

import numpy as np
from numba import njit

from cardiocore.models.arrays import Ints
from cardiocore.models.blocks import mapped, overlapped, side_by_side
from cardiocore.models.common.fixed import round_shift, saturate
from cardiocore.models.preproc.denoise import reference as ref

# db2 as a lattice of two rotations (a, b, shift). Its low-pass is (44, 77, 21, -12) / 128.
OUTER, INNER = (4, 7, 4), (11, 3, 3)


def _rotate(x: Ints, y: Ints, a: int, b: int, shift: int) -> tuple[Ints, Ints]:
    return saturate(round_shift(a * x + b * y, shift)), saturate(round_shift(b * x - a * y, shift))


def _late(words: Ints, samples: int) -> Ints:
    return np.pad(words, (samples, 0))[: len(words)]


def _split(smooth: Ints, level: int) -> tuple[Ints, Ints]:
    """The next approximation, and the details that end at each sample."""
    p, q = _rotate(smooth, _late(smooth, 1 << level), *OUTER)
    return _rotate(p, _late(q, 2 << level), *INNER)


def _details(samples: Ints) -> Ints:
    """Shaped (levels, samples + DELAY), each as late as the coarsest. Those past an end are 0."""
    details = np.zeros((ref.LEVELS, len(samples) + ref.DELAY), dtype=np.int64)
    smooth = samples
    for level, row in enumerate(details):
        smooth, detail = _split(smooth, level)
        whole = detail[ref.reach(level) :]
        row[ref.DELAY :][: len(whole)] = whole
    return details


@njit(cache=True)
def _follow(finest: Ints, first: int, state: Ints) -> Ints:
    """The noise after each sample. `state` is carried from one block of a lead to the next."""
    noises, most = np.zeros_like(finest), (1 << ref.NOISE_BITS + ref.NOISE_FRACTION_BITS) - 1
    noise, start = state
    for n in range(max(first - start, 0), len(finest)):
        shift = ref.EARLY_STEP_SHIFT if start + n < ref.EARLY_SAMPLES else ref.STEP_SHIFT
        step = 1 + (noise >> shift)
        above = abs(finest[n]) << ref.NOISE_FRACTION_BITS > noise
        noises[n] = noise = min(max(noise + (ref.RISE * step if above else -step), 0), most)
    state[:] = np.array([noise, start + len(finest)])
    return noises


@njit(cache=True)
def _drop_signal(details: Ints, noises: Ints) -> None:
    """Zero the details that stand out, which leaves the noise."""
    hold = 0
    for n, noise in enumerate(noises):
        hold = max(hold - 1, 0)
        for level in range(ref.LEVELS - 1, -1, -1):
            size = abs(details[level, n]) << ref.NOISE_FRACTION_BITS
            large = size > ref.THRESHOLDS[level] * noise
            if large or (hold and size > ref.QRS_THRESHOLDS[level] * noise):
                details[level, n] = 0
            if large and level >= ref.QRS_LEVEL:
                hold = ref.QRS_SAMPLES


def _less_noise(samples: Ints, noises: Ints) -> Ints:
    details = _details(samples)
    _drop_signal(details, np.pad(noises, (0, ref.DELAY), "edge"))
    rebuilt = np.zeros_like(details[0])
    for level in reversed(range(ref.LEVELS)):
        p, q = _rotate(rebuilt, details[level], *INNER)
        older, newer = _rotate(_late(p, 2 << level), q, *OUTER)
        rebuilt = _late(older, 1 << level) + newer
    return saturate(samples - rebuilt[ref.DELAY :])


def _denoised(lead: Ints) -> Ints:
    finest = overlapped(lambda block: _split(block, 0)[1], lead, ref.reach(0))
    state = np.zeros(2, np.int64)
    noises = mapped(lambda block: _follow(block, ref.reach(0), state), finest)
    both = side_by_side([lead, noises])
    return overlapped(lambda block: _less_noise(*block.T), both, ref.WHOLE_REACH)


def denoise(samples: Ints) -> Ints:
    """One recording of 16-bit samples, shaped (samples, leads), without its noise."""
    samples = np.asarray(samples, dtype=np.int64)
    return side_by_side([_denoised(lead) for lead in samples.T]) if len(samples) else samples
