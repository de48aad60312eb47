"""Which samples the chip keeps, as the host works it out from the seed."""

import numpy as np

from cardiocore.models.arrays import Ints


def xorshift(state: int) -> int:
    """Passes through every 16-bit number but 0, which it never leaves."""
    state ^= (state << 7) & 0xFFFF
    state ^= state >> 9
    return state ^ (state << 8) & 0xFFFF


def kept_positions(seed: int, ratio: int, length: int) -> Ints:
    """Sample 0, and one sample of each later group of `ratio`, as far as the recording goes."""
    positions, state = np.arange(0, length, ratio), seed
    for group in range(1, len(positions)):
        state = xorshift(state)
        positions[group] += int(ratio * (state // 256) / 256)
    return positions[positions < length]
