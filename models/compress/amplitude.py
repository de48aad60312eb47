"""How the lossy quantiser follows each lead's amplitude, as in `ecg_coder_amplitude`.

A scale is the logarithm of a quantiser step, eight to the octave.
"""

import numpy as np
from numba import njit

from cardiocore.models.arrays import Ints
from cardiocore.models.blocks import spans
from cardiocore.models.scratch import joined

DEFAULT_QUALITY = 20
TOTAL_BITS = 17
# Every recording starts as if 512 positions of a small lead had gone before it.
FIRST_TOTAL = 512
HALF_LIFE = 4096
# A flat lead's noise is not magnified, and an artefact does not coarsen the beats after it.
MIN_AMPLITUDE, MAX_AMPLITUDE = 52, 92


@njit(cache=True)
def _log(value: int) -> int:
    """Eight times the octave of `value`, and the three bits after its leading one."""
    octave = 0
    while value >> (octave + 1):
        octave += 1
    return 8 * octave + ((value << 3 >> octave) & 7)


def amplitudes(coefficients: Ints) -> Ints:
    """For each position, the logarithm of the recent mean magnitude at levels 5 and 6.

    Those levels hold the QRS complex, but no offset and little mains or muscle noise.
    """
    totals = np.full(coefficients.shape[1], FIRST_TOTAL)
    blocks = spans(len(coefficients), len(totals))
    return joined(_followed(coefficients[span], span.start, totals) for span in blocks)


@njit(cache=True)
def _followed(coefficients: Ints, start: int, totals: Ints) -> Ints:
    """Those of the positions from `start`. `totals` carry on to the next."""
    result = np.empty(coefficients.shape, dtype=np.int64)
    for lead, total in enumerate(totals):
        for row in range(len(coefficients)):
            position = start + row
            span = position if position < HALF_LIFE else HALF_LIFE + position % HALF_LIFE
            amplitude = _log(total) - _log((span >> 8) + 2)
            result[row, lead] = min(max(amplitude, MIN_AMPLITUDE), MAX_AMPLITUDE)
            if span == 2 * HALF_LIFE - 1:
                total >>= 1
            elif position % 16 == 15 and position % 64 != 63:
                total = min(total + abs(coefficients[row, lead]), (1 << TOTAL_BITS) - 1)
        totals[lead] = total
    return result


def scales(amplitude: Ints, quality: int) -> Ints:
    return np.maximum(amplitude - quality, 0)
