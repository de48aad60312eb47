"""Rate conversion by a windowed sinc, evaluated at each output sample's own time.

scipy.signal.resample_poly needs a ratio of small integers, so an awkward rate would drift, and its
phases differ slightly in gain, which turns an electrode offset into ripple.
"""

import math

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from cardiocore.models.arrays import Floats, Ints

_ZERO_CROSSINGS = 24
_KAISER_BETA = 9.0
_PHASES = 8192  # for each period of the slower rate
_BLOCK_VALUES = 1 << 17


def resampled_length(length: int, from_hz: float, to_hz: float) -> int:
    """How many samples at `to_hz` begin within the duration of `length` samples at `from_hz`."""
    return math.ceil(round(length * to_hz / from_hz, 6))


def resample(mv: Floats | Ints, from_hz: float, to_hz: float, length: int | None = None) -> Floats:
    """Convert along axis 0. Output k is the signal at k / to_hz seconds: there is no delay."""
    signal = np.asarray(mv, dtype=np.float64)
    if length is None:
        length = resampled_length(len(signal), from_hz, to_hz)
    if length == 0 or len(signal) == 0:
        return np.zeros((length, *signal.shape[1:]))
    if from_hz == to_hz:
        return signal[np.minimum(np.arange(length), len(signal) - 1)]

    step = from_hz / to_hz
    kernels = _kernels(min(1.0, 1 / step))
    phases, taps = len(kernels) - 1, kernels.shape[1]
    block = max(1, _BLOCK_VALUES // taps)
    columns = signal.reshape(len(signal), -1)
    result = np.empty((length, columns.shape[1]))
    for column, out in zip(columns.T, result.T, strict=True):
        # Odd reflection continues both level and slope, so the ends do not ring.
        padded = np.pad(column, (taps // 2 - 1, taps // 2 + 1), "reflect", reflect_type="odd")
        windows = sliding_window_view(padded, taps)
        for start in range(0, length, block):
            position = np.minimum(np.arange(start, min(start + block, length)) * step, len(column))
            whole = position.astype(np.int64)
            phase = np.rint((position - whole) * phases).astype(np.int64)
            out[start : start + block] = np.einsum("ij,ij->i", windows[whole], kernels[phase])
    return result.reshape(length, *signal.shape[1:])


def _kernels(bandwidth: float) -> Floats:
    """One row of taps for each fractional position from 0 to 1, each with a DC gain of one."""
    half = math.ceil(_ZERO_CROSSINGS / bandwidth)
    fractions = np.linspace(0, 1, math.ceil(_PHASES * bandwidth) + 1)
    distance = np.arange(1 - half, half + 1) - fractions[:, None]
    window = np.i0(_KAISER_BETA * np.sqrt(1 - (distance / half) ** 2))
    kernels = np.sinc(bandwidth * distance) * window
    return kernels / kernels.sum(axis=1, keepdims=True)
