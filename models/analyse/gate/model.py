"""The gate in integers: what `ecg_gate` puts out, bit for bit."""

import numpy as np
from numba import njit
from numpy.lib.stride_tricks import sliding_window_view

from cardiocore.models.analyse.frames import Flag, by_frame, frame_bursts, level_count
from cardiocore.models.analyse.gate.registers import LOG_BITS, SCORE_BITS, WEIGHT_BITS, Setup
from cardiocore.models.arrays import Ints
from cardiocore.models.common import fixed
from cardiocore.models.common.fixed import round_shift, saturate
from cardiocore.models.common.wavelets import lowpass_taps
from cardiocore.models.streams import Transfers

# The fraction bits of the filters' taps and of their inputs.
TAP_BITS, HISTORY_BITS = 12, 4
LOWPASS = lowpass_taps("sym4", TAP_BITS)
HIGHPASS = LOWPASS[::-1] * np.resize([-1, 1], len(LOWPASS))

# The multiplier's narrow operand, without its sign, and an energy's mantissa, without headroom.
_OPERAND_BITS, _MANTISSA_BITS = 12, 27
HURST_BIAS = 1 << (SCORE_BITS - 1)


def first_whole_input(level: int) -> int:
    """The index of the input that completes a frame's first detail. Levels count from 1."""
    first_input = 0 if level == 1 else first_whole_input(level - 1) // 2
    return (first_input + len(LOWPASS) - 1) | 1


def log2(numbers: Ints) -> Ints:
    return fixed.log2(numbers, _OPERAND_BITS, LOG_BITS)


def log_offset(level: int, frame: int) -> int:
    """From log2 of a level's sum of squares to log2 of the orthonormal details' mean square."""
    details = (frame >> level) - first_whole_input(level) // 2
    return ((level - 2 * HISTORY_BITS) << LOG_BITS) - int(log2(np.array([details]))[0])


@njit(cache=True)
def _energies(details: Ints) -> tuple[Ints, Ints]:
    """The sum of squares of each row, as a mantissa times 4**exponent."""
    mantissas, exponents = np.empty(len(details), np.int64), np.empty(len(details), np.int64)
    limit = 1 << _OPERAND_BITS
    for row in range(len(details)):
        mantissa, exponent = 1, 0
        for detail in details[row]:
            while not -limit <= detail >> exponent < limit or mantissa >> _MANTISSA_BITS:
                mantissa, exponent = mantissa >> 2, exponent + 1
            mantissa += (detail >> exponent) ** 2
        mantissas[row], exponents[row] = mantissa, exponent
    return mantissas, exponents


def log_energies(samples: Ints, frame: int = 4096) -> Ints:
    """The log energy words, shaped (whole frames, leads, levels)."""
    return by_frame(_log_energies, samples, frame)


def _log_energies(framed: Ints) -> Ints:
    frames, frame, leads = framed.shape
    levels = level_count(frame)
    inputs = framed.transpose(0, 2, 1).reshape(-1, frame) << HISTORY_BITS
    logs = np.zeros((frames * leads, levels), dtype=np.int64)
    for level in range(1, levels + 1):
        # Every window that ends on an odd index, which the last input always has.
        windows = sliding_window_view(inputs, len(LOWPASS), axis=1)[:, inputs.shape[1] % 2 :: 2]
        inputs = round_shift(windows @ LOWPASS[::-1], TAP_BITS)
        mantissas, exponents = _energies(round_shift(windows @ HIGHPASS[::-1], TAP_BITS))
        total = log2(mantissas) + (2 * exponents << LOG_BITS)
        logs[:, level - 1] = np.maximum(total + log_offset(level, frame), 0)
    return logs.reshape(frames, leads, levels)


def hurst_weights(first_level: int, last_level: int, levels: int) -> Ints:
    """Half the least-squares slope, as a weight for each level. No line, no weights."""
    weights = np.zeros(levels, dtype=np.int64)
    if 1 <= first_level < last_level <= levels:
        centred = np.arange(first_level, last_level + 1) - (first_level + last_level) / 2
        exact = centred / (2 * np.sum(centred**2))
        weights[first_level - 1 : last_level] = np.rint(exact * (1 << WEIGHT_BITS))
    return weights


def weighted_sum(logs: Ints, weights: Ints, bias: int) -> Ints:
    """A score word for each frame of (frames, leads, levels) log energies."""
    total = np.sum(logs * weights, axis=(1, 2))
    return saturate(round_shift(total, LOG_BITS + WEIGHT_BITS - SCORE_BITS) + bias)


def gate(samples: Ints, setup: Setup) -> Transfers:
    """The bursts for one recording of (samples, leads), as unsigned words."""
    leads, logs = samples.shape[1], log_energies(samples, setup.frame)
    line = hurst_weights(setup.first_level, setup.last_level, setup.levels)
    hurst = weighted_sum(logs, np.outer(np.arange(leads) == setup.hurst_lead, line), HURST_BIAS)
    score = weighted_sum(logs, np.array(setup.weights), setup.bias) if setup.weighted else hurst
    flat = (logs == 0).all(axis=2).any(axis=1)
    abnormal = flat | (score < setup.threshold if setup.abnormal_below else score > setup.threshold)
    flags = Flag.WEIGHTED * setup.weighted | Flag.ABNORMAL * abnormal | Flag.FLAT * flat
    figures = np.column_stack([score, hurst, logs.reshape(-1, leads * setup.levels)])
    return frame_bursts(samples, setup.frame, flags, figures)
