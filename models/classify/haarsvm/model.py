"""The Haar classifier in integers: what `ecg_haarsvm` puts out, bit for bit."""

from math import prod

import numpy as np

from cardiocore.models.analyse.frames import Flag, by_frame, frame_bursts, level_count
from cardiocore.models.arrays import Bools, Floats, Ints
from cardiocore.models.classify.haarsvm.reference import STATISTICS
from cardiocore.models.classify.haarsvm.registers import FEATURE_BITS, Words
from cardiocore.models.common.fixed import log2
from cardiocore.models.streams import Transfers

_MANTISSA_BITS = 16


def _log_ratio(numbers: Ints, divisor_bits: int, fraction_bits: int = FEATURE_BITS) -> Ints:
    """log2(max(1, numbers / 2**divisor_bits))."""
    floored = np.maximum(numbers, 1 << divisor_bits)
    return log2(floored, _MANTISSA_BITS, fraction_bits) - (divisor_bits << fraction_bits)


def features(samples: Ints, frame: int = 4096) -> Ints:
    """The feature words, shaped (whole frames, leads, levels, statistics)."""
    return by_frame(_features, samples, frame)


def _features(inputs: Ints) -> Ints:
    frames, frame, leads = inputs.shape
    words = np.zeros((frames, leads, levels := level_count(frame), len(STATISTICS)), np.int64)
    for level in range(levels):
        first, second = inputs[:, 0::2], inputs[:, 1::2]
        inputs, sizes = (first + second) >> 1, np.abs(first - second)
        bits = sizes.shape[1].bit_length() - 1
        total, squares = sizes.sum(axis=1), np.sum(sizes**2, axis=1)
        mean, energy = _log_ratio(total, bits), _log_ratio(squares, bits)
        # With one fraction bit fewer, the variance's logarithm reads as the SD's.
        sd = _log_ratio((squares << bits) - total**2, 2 * bits, FEATURE_BITS - 1)
        words[:, :, level] = np.stack([mean, sd, energy], axis=-1)
    return words


def has_flat_lead(frames: Ints | Floats) -> Bools:
    return np.any(np.all(frames == 0, axis=(2, 3)), axis=1)


def classify(samples: Ints, frame: int, svm: Words | None) -> Transfers:
    """The bursts for one recording of (samples, leads), as unsigned words."""
    words = features(samples, frame)
    score = svm.scores(words) if svm else np.zeros(len(words), dtype=np.int64)
    flat = has_flat_lead(words)
    flags = Flag.FLAT * flat
    if svm:
        flags |= Flag.JUDGED | Flag.ABNORMAL * ((score > 0) | flat)
    figures = np.column_stack([score, words.reshape(len(words), prod(words.shape[1:]))])
    return frame_bursts(samples, frame, flags, figures)
