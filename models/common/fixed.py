"""Integer arithmetic as the RTL does it."""

import numpy as np

from cardiocore.models.arrays import Ints


def saturate(values: Ints, bits: int = 16) -> Ints:
    """Clamp to a signed word, as `ecg_saturate` does."""
    return np.clip(values, -(1 << (bits - 1)), (1 << (bits - 1)) - 1)


def round_shift(values: Ints, bits: int) -> Ints:
    """Divide by 2**bits, rounding half up."""
    return (values + ((1 << bits) >> 1)) >> bits


def toward_zero(values: Ints, divisor: int) -> Ints:
    """Divide so that a negated lead gives the negated result."""
    return np.sign(values) * (np.abs(values) // divisor)


def log2(numbers: Ints, mantissa_bits: int, fraction_bits: int) -> Ints:
    """log2 of positive integers under 2**53, a fraction bit for each squaring of the mantissa."""
    top = mantissa_bits - 1
    fractions, exponents = np.frexp(numbers)
    log, mantissa = exponents.astype(np.int64) - 1, (fractions * (2 << top)).astype(np.int64)
    for _ in range(fraction_bits):
        square = mantissa * mantissa
        carry = square >> (2 * top + 1)
        log, mantissa = 2 * log + carry, square >> (top + carry)
    return log
