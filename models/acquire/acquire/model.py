"""`ecg_acquire` in integers, bit for bit, behind the bench's amplifiers and ADC."""

from dataclasses import dataclass

import numpy as np
from numba import njit

from cardiocore.models.acquire.acquire.registers import MOST_GAIN, MOST_LEADS
from cardiocore.models.arrays import Bools, Ints

WINDOW = 2048
_HALF_SCALE = 2048
_BAD_STEP, _TOP_LEVEL = 4, 511


@dataclass(frozen=True)
class Acquired:
    """`samples` is shaped (samples, leads); `faults` has one word for each set."""

    samples: Ints
    faults: Ints


@njit(cache=True)
def _convert(inputs: Ints, automatic: bool, highest: int) -> tuple[Ints, Bools]:
    samples, clipped = np.empty_like(inputs), np.empty(len(inputs), np.bool_)
    gain, was_large = 0 if automatic else highest, False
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
    return samples, clipped


@njit(cache=True)
def _watch(bad: Bools) -> Ints:
    flags, level, flag = np.empty(len(bad), np.int64), 0, 0
    for n in range(len(bad)):
        level += _BAD_STEP if bad[n] else -1
        if not 0 <= level <= _TOP_LEVEL:
            flag, level = (1, _TOP_LEVEL) if bad[n] else (0, 0)
        flags[n] = flag
    return flags


def acquire(
    inputs: Ints, loose: Bools, automatic: bool = True, highest: int = MOST_GAIN
) -> Acquired:
    """One recording. `inputs` are at 0.5 µV and `loose` is the pins, both (samples, leads)."""
    samples, faults = np.empty_like(inputs), np.zeros(len(inputs), np.int64)
    for lead in range(inputs.shape[1]):
        samples[:, lead], clipped = _convert(inputs[:, lead].copy(), automatic, highest)
        faults |= _watch(loose[:, lead].copy()) << lead | _watch(clipped) << MOST_LEADS + lead
    return Acquired(samples, faults)
