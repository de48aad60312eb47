"""Synthetic inputs for the coder's tests, in chip counts."""

import numpy as np

from cardiocore.models.arrays import Ints
from cardiocore.tb.common.bench import HIGHEST, LOWEST

# The centre and width in ms, and the height in counts, of P, Q, R, S and T.
_WAVES = ((120, 25, 250), (235, 6, -300), (260, 9, 2400), (285, 8, -600), (520, 50, 600))


def heartbeats(length: int, leads: int = 3, seed: int = 0, noise: float = 6.0) -> Ints:
    """74 beats a minute, with a shape of its own in each lead."""
    rng = np.random.default_rng(seed)
    time_ms = np.arange(length)[:, None] % 811
    signal = rng.normal(0, noise, (length, leads))
    for centre, width, height in _WAVES:
        gains = rng.uniform(0.4, 1.4, leads)
        signal += gains * height * np.exp(-0.5 * ((time_ms - centre) / width) ** 2)
    return np.rint(signal).astype(np.int64)


def full_scale(length: int, leads: int = 3, seed: int = 0) -> Ints:
    """Uniform noise, random extremes, the fastest square wave and a slow one, in turn."""
    rng = np.random.default_rng(seed)
    index = np.arange(length)[:, None] + np.zeros(leads, dtype=np.int64)
    kinds = [
        rng.integers(LOWEST, HIGHEST + 1, index.shape),
        rng.choice([LOWEST, HIGHEST], index.shape),
        np.where(index % 2, LOWEST, HIGHEST),
        np.where(index // 64 % 2, LOWEST, HIGHEST),
    ]
    return np.choose(4 * index // length, kinds)


def flat(length: int, leads: int = 3, level: int = 0) -> Ints:
    return np.full((length, leads), level, dtype=np.int64)
