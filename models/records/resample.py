"""Rate conversion by a windowed sinc, evaluated at each output sample's own time.

scipy.signal.resample_poly needs a ratio of small integers, so an awkward rate would drift, and its
phases differ slightly in gain, which turns an electrode offset into ripple.
"""

import math
from collections.abc import Iterator
from functools import lru_cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.blocks import Array, spans, width_of
from cardiocore.models.scratch import joined

_ZERO_CROSSINGS = 24
_KAISER_BETA = 9.0
_PHASES = 8192  # for each period of the slower rate
_BLOCK_VALUES = 1 << 17


def resampled_length(length: int, from_hz: float, to_hz: float) -> int:
    """How many samples at `to_hz` begin within the duration of `length` samples at `from_hz`."""
    return math.ceil(round(length * to_hz / from_hz, 6))


def resample(mv: Floats | Ints, from_hz: float, to_hz: float, length: int | None = None) -> Floats:
    """Convert along axis 0. Output k is the signal at k / to_hz seconds: there is no delay."""
    return joined(resampled_blocks(mv, from_hz, to_hz, length))


def delayed(signal: Floats, skew: float) -> Floats:
    """Output k is the signal at k - `skew` samples, for a skew of less than one."""
    rows = (np.arange(span.start, span.stop) for span in spans(len(signal)))
    return joined(_at(signal, np.maximum(block - skew, 0), _kernels(1.0)) for block in rows)


def resampled_blocks(
    mv: Floats | Ints, from_hz: float, to_hz: float, length: int | None = None
) -> Iterator[Floats]:
    """The rows of `resample`, a block at a time."""
    signal: Array = np.asarray(mv)
    step = from_hz / to_hz
    if length is None:
        length = resampled_length(len(signal), from_hz, to_hz)
    for span in spans(length, width_of(signal) * max(step, 1)):
        rows = np.arange(span.start, span.stop)
        if length == 0 or len(signal) == 0:
            yield np.zeros((len(rows), *signal.shape[1:]))
        elif from_hz == to_hz:
            yield signal[np.minimum(rows, len(signal) - 1)].astype(np.float64, copy=False)
        else:
            yield _at(signal, np.minimum(rows * step, len(signal)), _kernels(min(1.0, 1 / step)))


def _at(signal: Floats | Ints, positions: Floats, kernels: Floats) -> Floats:
    """The signal at rising `positions`, counted in its samples."""
    phases, taps = len(kernels) - 1, kernels.shape[1]
    whole = positions.astype(np.int64)
    phase = np.rint((positions - whole) * phases).astype(np.int64)
    first = max(whole[0] - taps, 0)
    near = signal[first : whole[-1] + taps].astype(np.float64)
    columns, block = near.reshape(len(near), -1), max(1, _BLOCK_VALUES // taps)
    # Odd reflection continues both level and slope, so the ends do not ring.
    padded = (
        np.pad(column, (taps // 2 - 1, taps // 2 + 1), "reflect", reflect_type="odd")
        for column in columns.T
    )
    windows = [sliding_window_view(column, taps) for column in padded]
    result = np.empty((len(positions), len(windows)))
    for start in range(0, len(positions), block):
        rows = slice(start, start + block)
        weights, at = kernels[phase[rows]], whole[rows] - first
        for out, lead in zip(result.T, windows, strict=True):
            out[rows] = np.einsum("ij,ij->i", lead[at], weights)
    return result.reshape(len(positions), *signal.shape[1:])


@lru_cache(maxsize=2)
def _kernels(bandwidth: float) -> Floats:
    """One row of taps for each fractional position from 0 to 1, each with a DC gain of one."""
    half = math.ceil(_ZERO_CROSSINGS / bandwidth)
    fractions = np.linspace(0, 1, math.ceil(_PHASES * bandwidth) + 1)
    distance = np.arange(1 - half, half + 1) - fractions[:, None]
    window = np.i0(_KAISER_BETA * np.sqrt(1 - (distance / half) ** 2))
    kernels = np.sinc(bandwidth * distance) * window
    return kernels / kernels.sum(axis=1, keepdims=True)
