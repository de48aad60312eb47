"""The monitoring SoC paper's coder in integers: `ecg_coder_threshold` and `ecg_coder_published`.

A detail that is kept is a 1, its lead, the low bits of its position and its value. The
approximations of one position are a 0 and a value for each lead.
"""

import numpy as np
from numba import njit

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.compress.fields import get, put, signed_word
from cardiocore.models.compress.reference import FRAME, SYM4, THRESHOLDS

LEAD_BITS = 4
POSITION_BITS = 8
WORST_BITS = 1 + LEAD_BITS + POSITION_BITS + 16
_PERIOD = 1 << SYM4.levels


def threshold(coefficients: Ints) -> Ints:
    """Zero level 1, and every other detail under its share of the largest in its frame."""
    kept = coefficients.copy()
    kept[SYM4.details(1)] = 0
    for start in range(0, len(kept), FRAME):
        for level, factor in THRESHOLDS.items():
            band = kept[start : start + FRAME][SYM4.details(level)]
            largest = np.abs(band).max(axis=0, initial=0)
            band[100 * np.abs(band) < round(100 * factor) * largest] = 0
    return kept


@njit(cache=True)
def encode(coefficients: Ints, start: int, limit: int) -> tuple[Ints, int]:
    """Code positions until `limit` bits are reached. Returns the bits and the positions taken."""
    leads = coefficients.shape[1]
    bits = np.zeros(limit + leads * WORST_BITS, dtype=np.int64)
    cursor = count = 0
    while count < len(coefficients) and cursor < limit:
        position = start + count
        for lead, value in enumerate(coefficients[count]):
            if position % _PERIOD == _PERIOD - 1:
                cursor = put(bits, cursor + (lead == 0), value, 16)
            elif value:
                cursor = put(bits, cursor, 1 << LEAD_BITS | lead, 1 + LEAD_BITS)
                cursor = put(bits, cursor, position, POSITION_BITS)
                cursor = put(bits, cursor, value, 16)
        count += 1
    return bits[:cursor], count


@njit(cache=True)
def decode(bits: Ints, start: int, values: Floats) -> int:
    """Fill the zeros of `values`. Returns the bits used, or -1 if they are no code."""
    count, leads = values.shape
    approximation = _PERIOD - 1 - start % _PERIOD
    cursor = 0
    while cursor <= len(bits):
        if get(bits, cursor, 1):
            lead = get(bits, cursor + 1, LEAD_BITS)
            position = get(bits, cursor + 1 + LEAD_BITS, POSITION_BITS)
            index = approximation - (start + approximation - position) % (1 << POSITION_BITS)
            if lead >= leads or not 0 <= index < min(count, approximation):
                return -1
            cursor += WORST_BITS
            values[index, lead] = signed_word(get(bits, cursor - 16, 16))
        elif approximation < count:
            for lead in range(leads):
                values[approximation, lead] = signed_word(get(bits, cursor + 1 + 16 * lead, 16))
            cursor += 1 + 16 * leads
            approximation += _PERIOD
        else:
            return cursor
    return -1
