"""The binary arithmetic coder of `ecg_coder_arithmetic`, and its decoder.

A probability is seven bits: the likelier value, a shift of four bits, and a fraction of two. It
gives the other value about (8 - fraction) / 16 / 2**shift. A bit string is an array of ones and
zeros; a coder's state is an array too, so that Numba can update it in place.
"""

import numpy as np
from numba import njit

from cardiocore.models.arrays import Ints

RANGE_BITS = 12
HALF = 1 << (RANGE_BITS - 1)
EVEN = 0
MAX_SHIFT = 9

# The fields of a state. A decoder keeps in LOW the distance from the interval's start to the code.
LOW, RANGE, CURSOR, OWED = range(4)


@njit(cache=True, inline="always")
def _unlikely_range(width: int, probability: int) -> int:
    return ((width >> 7) * (8 - (probability & 3)) << 3) >> (probability >> 2 & 15)


@njit(cache=True)
def start_encoder() -> Ints:
    return np.array([0, 2 * HALF - 1, 0, 0])


@njit(cache=True)
def _shift_out(state: Ints, bits: Ints) -> None:
    """A bit that a later carry could still change is owed until that is known."""
    if state[LOW] // HALF == 1:
        state[OWED] += 1
        state[LOW] -= HALF
    else:
        bit = state[LOW] >> RANGE_BITS
        bits[state[CURSOR]] = bit
        bits[state[CURSOR] + 1 : state[CURSOR] + 1 + state[OWED]] = 1 - bit
        state[CURSOR] += 1 + state[OWED]
        state[OWED] = 0
        state[LOW] -= bit << RANGE_BITS
    state[LOW] <<= 1
    state[RANGE] <<= 1


@njit(cache=True, inline="always")
def encode(state: Ints, bits: Ints, value: int, probability: int) -> None:
    unlikely = _unlikely_range(state[RANGE], probability)
    state[RANGE] -= unlikely
    if value != probability >> 6:
        state[LOW] += state[RANGE]
        state[RANGE] = unlikely
    while state[RANGE] < HALF:
        _shift_out(state, bits)


@njit(cache=True)
def finish(state: Ints, bits: Ints) -> Ints:
    """The whole code. Followed by zeros, it lies inside the last interval."""
    state[LOW] = (state[LOW] + HALF - 1) & -HALF
    _shift_out(state, bits)
    _shift_out(state, bits)
    return bits[: state[CURSOR]]


@njit(cache=True)
def _shift_in(state: Ints, bits: Ints) -> None:
    bit = bits[state[CURSOR]] if state[CURSOR] < len(bits) else 0
    state[LOW] = (state[LOW] << 1 | bit) & (4 * HALF - 1)
    state[CURSOR] += 1


@njit(cache=True)
def start_decoder(bits: Ints) -> Ints:
    state = start_encoder()
    for _ in range(RANGE_BITS + 1):
        _shift_in(state, bits)
    return state


@njit(cache=True, inline="always")
def decode(state: Ints, bits: Ints, probability: int) -> int:
    unlikely = _unlikely_range(state[RANGE], probability)
    state[RANGE] -= unlikely
    value = probability >> 6
    if state[LOW] >= state[RANGE]:
        state[LOW] -= state[RANGE]
        state[RANGE] = unlikely
        value = 1 - value
    while state[RANGE] < HALF:
        state[RANGE] <<= 1
        _shift_in(state, bits)
    return value


@njit(cache=True)
def decoded_length(state: Ints) -> int:
    """How many bits the encoder wrote, if it finished here."""
    return state[CURSOR] - RANGE_BITS + 1
