"""The bit-true front half of `fqrs`: from samples to one kept point in every slot."""

from dataclasses import dataclass

import numpy as np
from numba import njit

from cardiocore.models.analyse.fqrs import design as d
from cardiocore.models.arrays import Ints

_FRACTION_BITS = 6
_NUDGE = round(d.HUM_NUDGE * (1 << _FRACTION_BITS))
_HUM_MAX = (1 << 18) - 1
_SAMPLE_MAX = 32767


@dataclass(frozen=True)
class History:
    """For each slot, the kept height and its ms into the slot, from -1 to 2."""

    heights: Ints
    offsets: Ints


@njit(cache=True)
def _clamp(value: int, highest: int) -> int:
    return min(max(value, -highest - 1), highest)


@njit(cache=True)
def without_hum(samples: Ints) -> Ints:
    """Two oscillators, each nudged by the sign of the slope that is left."""
    clean = np.zeros(len(samples), np.int64)
    hum_50 = slope_50 = hum_60 = slope_60 = 0
    for n, sample in enumerate(samples):
        hum = (hum_50 >> _FRACTION_BITS) + (hum_60 >> _FRACTION_BITS)
        clean[n] = _clamp(sample - hum, _SAMPLE_MAX)
        nudge = _NUDGE * np.sign(clean[n] - clean[max(n - 1, 0)])
        # Each sum of shifts is 2 - 2 cos(2 pi f / 1000).
        slope_50 += nudge - (hum_50 >> 4) - (hum_50 >> 5) - (hum_50 >> 8) - (hum_50 >> 12)
        slope_60 += nudge - (hum_60 >> 3) - (hum_60 >> 6) + (hum_60 >> 12)
        hum_50, hum_60 = _clamp(hum_50 + slope_50, _HUM_MAX), _clamp(hum_60 + slope_60, _HUM_MAX)
    return clean


@njit(cache=True)
def _offsets(trace: Ints) -> Ints:
    """A slot keeps its first turning point, or else its first sample.

    After a slot that had to drop a turning point, the next keeps that slot's last sample.
    """
    offsets = np.zeros((len(trace) - 1) // d.SLOT_MS, np.int64)
    rising = owed = False
    for slot in range(len(offsets)):
        chosen, owed = owed, False
        offsets[slot] = -1 if chosen else 0
        for offset in range(d.SLOT_MS):
            step = trace[d.SLOT_MS * slot + offset + 1] - trace[d.SLOT_MS * slot + offset]
            if step != 0 and (step > 0) != rising:
                if not chosen:
                    offsets[slot] = offset
                rising, owed, chosen = step > 0, chosen, True
    return offsets


def record(samples: Ints) -> History:
    trace = without_hum(samples) // d.COUNTS_PER_STEP
    offsets = _offsets(trace)
    return History(trace[d.SLOT_MS * np.arange(len(offsets)) + offsets], offsets)
