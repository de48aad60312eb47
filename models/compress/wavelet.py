"""The streaming wavelet transform in integers, as `ecg_coder_wavelet` computes it."""

from functools import partial

import numpy as np
from scipy.signal import upfirdn

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.blocks import level_beyond, overlapped
from cardiocore.models.common.fixed import round_shift, saturate
from cardiocore.models.compress.reference import Transform

TAP_BITS = 10


def _rounded(taps: Floats) -> Ints:
    """Round so that the even and the odd taps each keep their sum: then no offset leaks."""
    exact = taps * (1 << TAP_BITS)
    rounded = np.rint(exact).astype(np.int64)
    for phase in (0, 1):
        error = exact[phase::2] - rounded[phase::2]
        excess = round(error.sum())
        worst = np.argsort(-np.sign(excess) * error, kind="stable")[: abs(excess)]
        rounded[phase::2][worst] += np.sign(excess)
    return rounded


def taps(transform: Transform) -> tuple[Ints, Ints]:
    """The low and the high analysis filter, newest sample first."""
    low, high, _, _ = transform.filters()
    return _rounded(low), _rounded(high)


def _halve(filter_taps: Ints, signal: Ints) -> Ints:
    """The even outputs of a filter whose input has always been at its first value."""
    # Doubles hold these sums exactly.
    sums = upfirdn(filter_taps, signal - signal[0], down=2, axis=0)[: (len(signal) + 1) // 2]
    return saturate(round_shift(sums.astype(np.int64) + filter_taps.sum() * signal[0], TAP_BITS))


def analyse(transform: Transform, samples: Ints, flush: int) -> Ints:
    """One coefficient for each sample, and for each of `flush` repeats of the last one."""
    flushed, period = level_beyond(samples, 0, flush), 1 << transform.levels
    return overlapped(partial(_analysed, transform), flushed, transform.reach, period)


def _analysed(transform: Transform, smooth: Ints) -> Ints:
    low, high = taps(transform)
    coefficients = np.zeros(smooth.shape, dtype=np.int64)
    for level in range(1, transform.levels + 1):
        band = coefficients[transform.details(level)]
        band[:] = _halve(high, smooth)[: len(band)]
        smooth = _halve(low, smooth)
    band = coefficients[transform.approximation]
    band[:] = smooth[: len(band)]
    return coefficients
