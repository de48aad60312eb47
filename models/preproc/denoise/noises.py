"""The noise that the bench adds to a record."""

from functools import lru_cache

import numpy as np

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.errors import InputError
from cardiocore.models.records import read_record, to_chip

NONE, WHITE = "none", "white"


@lru_cache(maxsize=1)
def _recorded(source: str) -> Ints:
    return to_chip(read_record(source))[0]


def _excerpts(source: str, length: int, leads: int, random: np.random.Generator) -> Floats:
    """Leads take the source's channels in turn, each from a place of its own."""
    recorded = _recorded(source)
    spare = max(len(recorded) - length, 0)
    times = (np.arange(length)[:, None] + random.integers(spare + 1, size=leads)) % len(recorded)
    excerpts: Floats = recorded[times, np.arange(leads) % recorded.shape[1]].astype(np.float64)
    if length > 1 and not np.ptp(excerpts, axis=0).all():
        raise InputError(f"NOISE={source}: it is flat, so it cannot be scaled to SNR_DB")
    return excerpts


def noise_for(clean: Ints, kind: str, snr_db: float, seed: int) -> Floats:
    """In counts, with `snr_db` less variance than each lead. `kind` is WHITE or a record."""
    random, (length, leads) = np.random.default_rng(seed), clean.shape
    white = kind.lower() == WHITE
    noise = random.normal(size=clean.shape) if white else _excerpts(kind, length, leads, random)
    noise -= noise.mean(axis=0)
    spread = noise.std(axis=0)
    noise *= clean.std(axis=0) * 10 ** (-snr_db / 20) / np.where(spread > 0, spread, 1)
    return noise
