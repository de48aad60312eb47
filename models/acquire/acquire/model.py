"""`ecg_acquire` in integers, bit for bit, behind the bench's amplifiers and ADC."""

from typing import NamedTuple

import numpy as np
from numba import njit

from cardiocore.models.arrays import Bools, Ints
from cardiocore.models.blocks import blocks
from cardiocore.models.scratch import Spool

MOST_LEADS = 4
MOST_GAIN = 4
WINDOW = 2048
_HALF_SCALE = 2048
_BAD_STEP, _TOP_LEVEL = 4, 511


class Acquired(NamedTuple):
    """`samples` is shaped (samples, leads); `faults` has one word for each set."""

    samples: Ints
    faults: Ints


@njit(cache=True)
def _convert(inputs: Ints, automatic: bool, highest: int, state: Ints) -> tuple[Ints, Bools]:
    """`state` is carried from one block of a lead to the next. Blocks start with a window."""
    samples, clipped = np.empty_like(inputs), np.empty(len(inputs), np.bool_)
    gain, was_large = state[0], False
    for n in range(len(inputs)):
        code = min(max((inputs[n] << gain) >> MOST_GAIN, -_HALF_SCALE), _HALF_SCALE - 1)
        samples[n] = (16 * code + 8) >> gain
        sixteenths = max(code, -1 - code) >> 7
        clipped[n], was_large = sixteenths == 15, was_large or sixteenths >= 4
        window_ends = n % WINDOW == WINDOW - 1
        if automatic and clipped[n]:
            gain = 0
        elif automatic and sixteenths >= 8:
            gain = max(gain - 1, 0)
        elif automatic and window_ends and not was_large:
            gain = min(gain + 1, highest)
        was_large = was_large and not window_ends
    state[0] = gain
    return samples, clipped


@njit(cache=True)
def _watch(bad: Bools, state: Ints) -> Ints:
    flags, level, flag = np.empty(len(bad), np.int64), state[0], state[1]
    for n in range(len(bad)):
        level += _BAD_STEP if bad[n] else -1
        if not 0 <= level <= _TOP_LEVEL:
            flag, level = (1, _TOP_LEVEL) if bad[n] else (0, 0)
        flags[n] = flag
    state[0], state[1] = level, flag
    return flags


def acquire(
    inputs: Ints, loose: Bools, automatic: bool = True, highest: int = MOST_GAIN
) -> Acquired:
    """One recording. `inputs` are at 0.5 µV and `loose` is the pins, both (samples, leads)."""
    leads, samples, faults = inputs.shape[1], Spool[np.int64](), Spool[np.int64]()
    gains = np.full((leads, 1), 0 if automatic else highest, np.int64)
    loose_watches, clip_watches = np.zeros((2, leads, 2), np.int64)
    for given, pins in blocks(inputs, loose, multiple=WINDOW):
        converted, words = np.empty_like(given), np.zeros(len(given), np.int64)
        for n in range(leads):
            converted[:, n], clipped = _convert(given[:, n].copy(), automatic, highest, gains[n])
            words |= _watch(pins[:, n].copy(), loose_watches[n]) << n
            words |= _watch(clipped, clip_watches[n]) << MOST_LEADS + n
        samples.append(converted)
        faults.append(words)
    return Acquired(samples.array(), faults.array())
