"""Which samples the chip keeps, as the host works it out from the seed."""

from collections.abc import Iterator
from itertools import islice

import numpy as np

from cardiocore.models.arrays import Ints
from cardiocore.models.blocks import spans
from cardiocore.models.scratch import joined


def xorshift(state: int) -> int:
    """Passes through every 16-bit number but 0, which it never leaves."""
    state ^= (state << 7) & 0xFFFF
    state ^= state >> 9
    return state ^ (state << 8) & 0xFFFF


def kept_positions(seed: int, ratio: int, length: int) -> Ints:
    """Sample 0, and one sample of each later group of `ratio`, as far as the recording goes."""

    def positions() -> Iterator[int]:
        state, position, start = seed, 0, 0
        while position < length:
            yield position
            state, start = xorshift(state), start + ratio
            position = start + int(ratio * (state // 256) / 256)

    left, groups = positions(), spans(-(-length // ratio))
    return joined(np.fromiter(islice(left, span.stop - span.start), np.int64) for span in groups)
