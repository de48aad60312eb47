"""The sampler in integers, bit for bit as `ecg_sampler` does it."""

from functools import cache

import numpy as np

from cardiocore.models.arrays import Ints
from cardiocore.models.blocks import by_row_number, width_of

_PERIOD = 65535


@cache
def _cycle() -> Ints:
    """The generator's states, in order from 1. Each pass doubles how many are known."""
    jump = np.arange(_PERIOD + 1, dtype=np.uint16)
    jump ^= jump << 7
    jump ^= jump >> 9
    jump ^= jump << 8
    states = np.ones(1, dtype=np.uint16)
    while len(states) < _PERIOD:
        states, jump = np.concatenate([states, jump[states]]), jump[jump]
    return states[:_PERIOD].astype(np.int64)


def sample(samples: Ints, seed: int, ratio: int) -> Ints:
    """The kept rows of one recording, shaped (samples, leads)."""
    start = np.argmax(_cycle() == seed)

    def kept(groups: Ints) -> Ints:
        states = _cycle()[(start + groups) % _PERIOD] * (groups > 0) * (seed != 0)
        positions = ratio * groups + ((states >> 8) * ratio >> 8)
        return samples[positions[positions < len(samples)]]

    return by_row_number(kept, -(-len(samples) // ratio), ratio * width_of(samples))
