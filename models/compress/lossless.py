"""One packet of the lossless mode, as `ecg_coder_lossless` writes it, and its decoder.

A sample's change is predicted from the lead's last two changes and from the residual of the lead
before, with weights that adapt by sign-sign LMS. The residual takes an adaptive Rice code.
Differences are taken modulo 2**16, which the decoder undoes exactly.
"""

import numpy as np
from numba import njit

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.compress.fields import get, put, signed_word

WEIGHT_BITS = 5
FIRST_WEIGHT = 12
MEAN_BITS = 3
FIRST_MEAN = 12 << MEAN_BITS
# This many zeros announce a residual written in full.
ESCAPE = 16
WORST_BITS = ESCAPE + 16

# A lead's state: three inputs, their weights, its last sample, and its mean folded residual.
_CHANGE, _OLDER_CHANGE, _BESIDE, _WEIGHTS, _LAST, _MEAN, _FIELDS = 0, 1, 2, 3, 6, 7, 8


@njit(cache=True)
def _first_state(leads: int) -> Ints:
    state = np.zeros((leads, _FIELDS), dtype=np.int64)
    state[:, _WEIGHTS + _CHANGE] = FIRST_WEIGHT
    state[:, _MEAN] = FIRST_MEAN
    return state


@njit(cache=True, inline="always")
def _prediction(state: Ints, lead: int) -> int:
    total = 1 << (WEIGHT_BITS - 1)
    for tap in range(_WEIGHTS):
        total += state[lead, tap] * state[lead, _WEIGHTS + tap]
    return state[lead, _LAST] + (total >> WEIGHT_BITS)


@njit(cache=True, inline="always")
def _rice_bits(state: Ints, lead: int) -> int:
    width = 0
    while state[lead, _MEAN] >> (MEAN_BITS + 1 + width):
        width += 1
    return width


@njit(cache=True, inline="always")
def _fold(residual: int) -> int:
    return 2 * residual if residual >= 0 else -2 * residual - 1


@njit(cache=True, inline="always")
def _adapt(state: Ints, lead: int, sample: int, residual: int) -> None:
    for tap in range(_WEIGHTS):
        weight = state[lead, _WEIGHTS + tap] + np.sign(residual) * np.sign(state[lead, tap])
        if -(1 << WEIGHT_BITS) <= weight < 1 << WEIGHT_BITS:
            state[lead, _WEIGHTS + tap] = weight
    state[lead, _OLDER_CHANGE] = state[lead, _CHANGE]
    state[lead, _CHANGE] = signed_word(sample - state[lead, _LAST])
    state[lead, _LAST] = sample
    state[lead, _MEAN] += _fold(residual) - (state[lead, _MEAN] >> MEAN_BITS)
    if lead + 1 < len(state):
        state[lead + 1, _BESIDE] = residual


@njit(cache=True)
def encode(samples: Ints, limit: int) -> tuple[Ints, int]:
    """Code samples until `limit` bits are reached. Returns the bits and the samples taken."""
    leads = samples.shape[1]
    bits = np.zeros(limit + leads * WORST_BITS, dtype=np.int64)
    state = _first_state(leads)
    state[:, _LAST] = samples[0]
    cursor, count = 0, 1
    for lead in range(leads):
        cursor = put(bits, cursor, samples[0, lead], 16)
    while count < len(samples) and cursor < limit:
        for lead in range(leads):
            residual = signed_word(samples[count, lead] - _prediction(state, lead))
            folded, width = _fold(residual), _rice_bits(state, lead)
            if folded >> width < ESCAPE:
                cursor = put(bits, cursor + (folded >> width), 1 << width | folded, width + 1)
            else:
                cursor = put(bits, cursor + ESCAPE, folded, 16)
            _adapt(state, lead, samples[count, lead], residual)
        count += 1
    return bits[:cursor], count


@njit(cache=True)
def decode(bits: Ints, start: int, values: Floats) -> int:
    """Fill `values` with samples. Returns the bits used, or -1 if they are no code."""
    count, leads = values.shape
    state = _first_state(leads)
    for lead in range(leads):
        values[0, lead] = state[lead, _LAST] = signed_word(get(bits, 16 * lead, 16))
    cursor = 16 * leads
    for index in range(1, count):
        for lead in range(leads):
            zeros, width = 0, _rice_bits(state, lead)
            while zeros < ESCAPE and not get(bits, cursor + zeros, 1):
                zeros += 1
            if zeros < ESCAPE:
                folded = zeros << width | get(bits, cursor + zeros + 1, width)
                cursor += zeros + 1 + width
            else:
                folded = get(bits, cursor + ESCAPE, 16)
                cursor += WORST_BITS
            if cursor > len(bits) or folded >> 16:
                return -1
            residual = (folded >> 1) ^ -(folded & 1)
            sample = signed_word(_prediction(state, lead) + residual)
            values[index, lead] = sample
            _adapt(state, lead, sample, residual)
    return cursor
