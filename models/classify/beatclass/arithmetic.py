"""The integer steps of `ecg_beatclass_datapath`."""

import numpy as np
from numba import njit

from cardiocore.models.arrays import Ints
from cardiocore.models.classify.beatclass import design as d

HALF = d.ONE // 2
WORD_MAX = 32767
_POINT = d.ONE.bit_length() - 1
_MANTISSA_BITS = d.OCTAVE.bit_length() - 1
_BOW_BITS = 5
_MIDDLES = (np.arange(1 << _BOW_BITS) + 0.5) / (1 << _BOW_BITS)
# How far log2(1 + m) lies over m.
LOG_BOW = np.rint(d.OCTAVE * (np.log2(1 + _MIDDLES) - _MIDDLES)).astype(np.int64)


@njit(cache=True)
def word(total: int) -> int:
    """A sum of products, rounded and saturated."""
    return min(max((total + HALF) >> _POINT, -WORD_MAX - 1), WORD_MAX)


def words(totals: Ints) -> Ints:
    return np.clip((totals + HALF) >> _POINT, -WORD_MAX - 1, WORD_MAX)


@njit(cache=True)
def rest(total: int) -> int:
    """What rounding took from a sum."""
    return ((total + HALF) & (d.ONE - 1)) - HALF


@njit(cache=True)
def log(total: int) -> int:
    total += HALF
    top = _POINT - 1
    while total >> top > 1:
        top += 1
    mantissa = (total >> (top - _MANTISSA_BITS)) - d.OCTAVE
    bow: int = LOG_BOW[mantissa >> (_MANTISSA_BITS - _BOW_BITS)]
    return d.OCTAVE * (top - d.LOG_ZERO) + mantissa + bow


@njit(cache=True)
def entry(total: int) -> int:
    """A sum as an index of the exponential table."""
    return min(max(word(total), 0), d.EXP_ENTRIES - 1)


@njit(cache=True)
def clip(value: int, limit: int) -> int:
    """The RTL reads a limit without its sign bit."""
    limit &= WORD_MAX
    return min(max(value, -limit), limit)


@njit(cache=True)
def dot(values: Ints, start: int, weights: Ints) -> int:
    total = 0
    for index in range(len(weights)):
        total += values[start + index] * weights[index]
    return total


@njit(cache=True)
def distance(first: Ints, second: Ints) -> int:
    total = 0
    for index in range(len(first)):
        total += (first[index] - second[index]) ** 2
    return total
