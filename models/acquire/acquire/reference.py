"""What a perfect acquisition would give: the input itself, and each fault from its first sample."""

import numpy as np

from cardiocore.models.arrays import Bools, Floats

FULL_SCALE_MV = 16.384
# An amplifier stops short of its rail.
_USABLE_SHARE = 15 / 16


def convert(mv: Floats, gain: int = 0) -> Floats:
    """`gain` is the least exponent that the amplifier may take."""
    return np.clip(mv, -FULL_SCALE_MV / 2**gain, FULL_SCALE_MV / 2**gain)


def saturated(mv: Floats, gain: int = 0) -> Bools:
    limit = _USABLE_SHARE * FULL_SCALE_MV / 2**gain
    return (mv >= limit) | (mv < -limit)
