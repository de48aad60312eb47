"""The bit-true front half of `fqrs`: from samples to one kept point in every slot."""

from dataclasses import dataclass

import numpy as np
from numba import njit

from cardiocore.models.analyse.fqrs import design as d
from cardiocore.models.arrays import Bools, Ints
from cardiocore.models.blocks import mapped, spans
from cardiocore.models.scratch import Spool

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


def without_hum(samples: Ints) -> Ints:
    """Two oscillators, each nudged by the sign of the slope that is left."""
    state = np.append(np.zeros(4, np.int64), samples[:1].clip(-_SAMPLE_MAX - 1, _SAMPLE_MAX).sum())
    return mapped(lambda block: _cancelled(block, state), samples)


@njit(cache=True)
def _cancelled(samples: Ints, state: Ints) -> Ints:
    clean = np.zeros(len(samples), np.int64)
    hum_50, slope_50, hum_60, slope_60, last = state
    for n, sample in enumerate(samples):
        hum = (hum_50 >> _FRACTION_BITS) + (hum_60 >> _FRACTION_BITS)
        clean[n] = _clamp(sample - hum, _SAMPLE_MAX)
        nudge, last = _NUDGE * np.sign(clean[n] - last), clean[n]
        # Each sum of shifts is 2 - 2 cos(2 pi f / 1000).
        slope_50 += nudge - (hum_50 >> 4) - (hum_50 >> 5) - (hum_50 >> 8) - (hum_50 >> 12)
        slope_60 += nudge - (hum_60 >> 3) - (hum_60 >> 6) + (hum_60 >> 12)
        hum_50, hum_60 = _clamp(hum_50 + slope_50, _HUM_MAX), _clamp(hum_60 + slope_60, _HUM_MAX)
    state[:] = hum_50, slope_50, hum_60, slope_60, last
    return clean


@njit(cache=True)
def _offsets(trace: Ints, state: Bools) -> Ints:
    """A slot keeps its first turning point, or else its first sample.

    After a slot that had to drop a turning point, the next keeps that slot's last sample.
    """
    offsets = np.zeros((len(trace) - 1) // d.SLOT_MS, np.int64)
    rising, owed = state
    for slot in range(len(offsets)):
        chosen, owed = owed, False
        offsets[slot] = -1 if chosen else 0
        for offset in range(d.SLOT_MS):
            step = trace[d.SLOT_MS * slot + offset + 1] - trace[d.SLOT_MS * slot + offset]
            if step != 0 and (step > 0) != rising:
                if not chosen:
                    offsets[slot] = offset
                rising, owed, chosen = step > 0, chosen, True
    state[:] = rising, owed
    return offsets


def record(samples: Ints) -> History:
    trace = mapped(lambda clean: clean // d.COUNTS_PER_STEP, without_hum(samples))
    heights, offsets, state = Spool[np.int64](), Spool[np.int64](), np.zeros(2, np.bool_)
    for span in spans(len(trace) - 1, multiple=d.SLOT_MS):
        kept = _offsets(trace[span.start : span.stop + 1], state)
        heights.append(trace[span.start + d.SLOT_MS * np.arange(len(kept)) + kept])
        offsets.append(kept)
    return History(heights.array(), offsets.array())
