"""The sampler in integers, bit for bit as `ecg_sampler` does it."""

from functools import cache

import numpy as np

from cardiocore.models.arrays import Ints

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
    groups = np.arange(-(-len(samples) // ratio))
    positions = ratio * groups
    if seed:
        states = _cycle().take(np.argmax(_cycle() == seed) + groups[1:], mode="wrap")
        positions[1:] += (states >> 8) * ratio >> 8
    return samples[positions[positions < len(samples)]]
