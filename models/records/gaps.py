"""How the chip is told of invalid samples, and what it puts in their place."""

from collections.abc import Iterator

import numpy as np

from cardiocore.models.arrays import Ints
from cardiocore.models.blocks import Array, blocks, count, first_where, mapped, overlapped
from cardiocore.models.records.chip import invalid_at
from cardiocore.models.records.record import Record
from cardiocore.models.scratch import joined

MISSING = -32768
# A shorter dropout cannot hide a beat, so it keeps the straight line that bridges it.
_SHORTEST_GAP = 101


def _any_missing(samples: Array) -> bool:
    return first_where(lambda block: block == MISSING, samples) is not None


def with_gaps_marked(samples: Ints, record: Record) -> Ints:
    """The record's counts at 1 kHz, with MISSING wherever it is invalid for over 100 ms.

    A valid sample at negative full scale is raised by one count.
    """
    if not count(record.invalid) and not _any_missing(samples):
        return samples
    from scipy.ndimage import grey_opening  # slow to import, and seldom needed

    gaps = overlapped(
        lambda invalid: grey_opening(invalid, (_SHORTEST_GAP, 1), mode="constant"),
        invalid_at(record, len(samples)),
        _SHORTEST_GAP,
    )
    return mapped(lambda own, gap: np.where(gap, MISSING, own.clip(MISSING + 1)), samples, gaps)


def _held_blocks(samples: Array) -> Iterator[Array]:
    last = np.zeros_like(samples[:1])
    for (block,) in blocks(samples):
        known = np.concatenate([last, block])
        rows = np.indices(known.shape)[0]
        latest = np.maximum.accumulate(np.where(known == MISSING, 0, rows))
        filled = np.take_along_axis(known, latest, axis=0)
        yield filled[1:]
        last = filled[-1:]


def held(samples: Array) -> Array:
    """The model of `ecg_qrs_hold`: a missing sample takes its lead's last value, at first 0."""
    return joined(_held_blocks(samples)) if _any_missing(samples) else samples
