"""The noise that the bench adds to a record."""

from functools import lru_cache

import numpy as np

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.blocks import by_row_number, largest, mapped, mean
from cardiocore.models.errors import InputError, MissingRecordError
from cardiocore.models.records import read_record, to_chip

NONE, WHITE = "none", "white"


@lru_cache(maxsize=1)
def _recorded(source: str) -> Ints:
    try:
        return to_chip(read_record(source))[0]
    except MissingRecordError as error:
        raise MissingRecordError(f"NOISE is {NONE}, {WHITE} or a record; {error}") from None


def _excerpts(source: str, length: int, leads: int, random: np.random.Generator) -> Ints:
    """Leads take the source's channels in turn, each from a place of its own."""
    recorded = _recorded(source)
    starts = random.integers(max(len(recorded) - length, 0) + 1, size=leads)
    channels = np.arange(leads) % recorded.shape[1]
    excerpts = by_row_number(
        lambda rows: recorded[(rows[:, None] + starts) % len(recorded), channels], length, leads
    )
    if length > 1 and not largest(lambda rows: rows != excerpts[0], excerpts).all():
        raise InputError(f"NOISE={source}: it is flat, so it cannot be scaled to SNR_DB")
    return excerpts


def _level_and_spread(signal: Floats | Ints) -> tuple[Floats, Floats]:
    level = mean(np.asarray, signal)
    return level, np.sqrt(mean(lambda rows: (rows - level) ** 2, signal))


def noise_for(clean: Ints, kind: str, snr_db: float, seed: int) -> Floats:
    """In counts, with `snr_db` less variance than each lead. `kind` is WHITE or a record."""
    random, (length, leads) = np.random.default_rng(seed), clean.shape
    noise = (
        mapped(lambda rows: random.normal(size=rows.shape), clean)
        if kind.lower() == WHITE
        else _excerpts(kind, length, leads, random)
    )
    level, spread = _level_and_spread(noise)
    gain = _level_and_spread(clean)[1] * 10 ** (-snr_db / 20) / np.where(spread > 0, spread, 1)
    return mapped(lambda rows: (rows - level) * gain, noise)
