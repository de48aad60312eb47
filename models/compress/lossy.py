"""One packet of the lossy mode, as `ecg_coder_lossy` writes it, and its decoder.

Bands 0 to 5 are the details of levels 1 to 6, and band 6 is the approximation. A quantised
magnitude is sent as its length in unary, its bits after the leading one, and its sign.
"""

import numpy as np
from numba import njit

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.compress import arithmetic
from cardiocore.models.compress.arithmetic import CURSOR, EVEN, OWED

BANDS = 7
APPROXIMATION = BANDS - 1
MAX_ACTIVITY = 5
# A context is a band, three bits of activity, and two bits about the lead before.
CONTEXTS = BANDS << 5
# The first decisions of a length have probabilities of their own; the rest have a half.
MODELLED = 3
SCALE_BITS = 7
MAX_LENGTH = 17
# For one coefficient, given the probabilities that training allows.
WORST_BITS = 56

_NO_LEAD = 3
# Where in its interval a value is put back. A little past the centroid, which makes up for the
# energy lost in the dead zone and keeps the regression near one.
_QUIET_POINT, _BUSY_POINT = 0.45, 0.5


@njit(cache=True, inline="always")
def _band(position: int) -> int:
    band = 0
    while band < APPROXIMATION and position >> band & 1:
        band += 1
    return band


@njit(cache=True, inline="always")
def _step(scale: int, band: int) -> int:
    """Half an octave finer at each level, which spreads the error evenly."""
    exponent = max(scale - 4 * min(band, APPROXIMATION - 1), 0)
    return (8 + (exponent & 7)) << (exponent >> 3) >> 3


@njit(cache=True, inline="always")
def _context(history: Ints, lead: int, band: int) -> int:
    """The band, the activity around this instant in this lead, and that in the lead before."""
    own = history[lead, band]
    activity = (own & 3) + (own >> 2 & 1)
    if band:
        finer = history[lead, band - 1]
        if band == APPROXIMATION:
            activity += int(finer & 3 != 0) + (finer >> 2 & 1)
        else:
            activity += (finer >> 4 & 1) + (finer >> 5 & 1)
    beside = min(history[lead - 1, band] & 3, 2) if lead else _NO_LEAD
    return band << 5 | min(activity, MAX_ACTIVITY) << 2 | beside


@njit(cache=True, inline="always")
def _remember(history: Ints, lead: int, band: int, length: int) -> None:
    """The latest length, up to 3, and above it whether each of the four before was non-zero."""
    own = history[lead, band]
    history[lead, band] = (own & 0b11100) << 1 | int(own & 3 != 0) << 2 | min(length, 3)


@njit(cache=True, inline="always")
def _is_quiet(context: int) -> bool:
    return context & 31 in (0, _NO_LEAD)


@njit(cache=True, inline="always")
def _rounding(step: int, context: int) -> int:
    """A lone small coefficient costs many bits, so the dead zone is wider where all is quiet."""
    return step >> 3 if _is_quiet(context) else 3 * step >> 3


@njit(cache=True)
def encode(
    coefficients: Ints, start: int, limit: int, scales: Ints, table: Ints, tally: Ints | None
) -> tuple[Ints, int]:
    """Code positions until `limit` bits are reached. Returns the bits and the positions taken.

    `table` holds the probabilities. `tally[context, decision, value]` counts, for training.
    """
    leads = coefficients.shape[1]
    bits = np.zeros(limit + (leads + 1) * WORST_BITS, dtype=np.int64)
    coder = arithmetic.start_encoder()
    for scale in scales:
        for bit in range(SCALE_BITS - 1, -1, -1):
            arithmetic.encode(coder, bits, scale >> bit & 1, EVEN)
    history = np.zeros((leads, BANDS), dtype=np.int64)
    predicted = np.zeros(leads, dtype=np.int64)
    count = 0
    while count < len(coefficients) and coder[CURSOR] + coder[OWED] < limit:
        band = _band(start + count)
        for lead in range(leads):
            step, context = _step(scales[lead], band), _context(history, lead, band)
            value = coefficients[count, lead]
            if band == APPROXIMATION:
                value -= predicted[lead]
                magnitude = (abs(value) + (step >> 1)) // step
                predicted[lead] += np.sign(value) * magnitude * step
            else:
                magnitude = (abs(value) + _rounding(step, context)) // step
            length = 0
            while True:
                longer = int(magnitude >> length != 0)
                if tally is not None and length < MODELLED:
                    tally[context, length, longer] += 1
                probability = table[context, length] if length < MODELLED else EVEN
                arithmetic.encode(coder, bits, longer, probability)
                if not longer:
                    break
                length += 1
            for bit in range(length - 2, -1, -1):
                arithmetic.encode(coder, bits, magnitude >> bit & 1, EVEN)
            if length:
                arithmetic.encode(coder, bits, int(value < 0), EVEN)
            _remember(history, lead, band, length)
        count += 1
    return arithmetic.finish(coder, bits), count


@njit(cache=True)
def decode(bits: Ints, start: int, values: Floats, table: Ints) -> int:
    """Fill `values` with coefficients. Returns the bits used, or -1 if they are no code."""
    count, leads = values.shape
    coder = arithmetic.start_decoder(bits)
    scales = np.zeros(leads, dtype=np.int64)
    for lead in range(leads):
        for _ in range(SCALE_BITS):
            scales[lead] = scales[lead] << 1 | arithmetic.decode(coder, bits, EVEN)
    history = np.zeros((leads, BANDS), dtype=np.int64)
    predicted = np.zeros(leads, dtype=np.int64)
    for index in range(count):
        band = _band(start + index)
        for lead in range(leads):
            step, context = _step(scales[lead], band), _context(history, lead, band)
            length = 0
            while arithmetic.decode(
                coder, bits, table[context, length] if length < MODELLED else EVEN
            ):
                length += 1
                if length > MAX_LENGTH:
                    return -1
            magnitude = min(length, 1)
            for _ in range(length - 1):
                magnitude = magnitude << 1 | arithmetic.decode(coder, bits, EVEN)
            sign = 1 - 2 * arithmetic.decode(coder, bits, EVEN) if length else 0
            if band == APPROXIMATION:
                predicted[lead] += sign * magnitude * step
                values[index, lead] = predicted[lead]
            else:
                least = magnitude * step - _rounding(step, context)
                share = _QUIET_POINT if _is_quiet(context) else _BUSY_POINT
                values[index, lead] = sign * (least + share * (step - 1))
            _remember(history, lead, band, length)
    return arithmetic.decoded_length(coder)
