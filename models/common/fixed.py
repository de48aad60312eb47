"""Integer arithmetic as the RTL does it."""

import numpy as np

from cardiocore.models.arrays import Ints


def saturate(values: Ints, bits: int = 16) -> Ints:
    """Clamp to a signed word, as `ecg_saturate` does."""
    return np.clip(values, -(1 << (bits - 1)), (1 << (bits - 1)) - 1)


def round_shift(values: Ints, bits: int) -> Ints:
    """Divide by 2**bits, rounding half up."""
    return (values + ((1 << bits) >> 1)) >> bits
