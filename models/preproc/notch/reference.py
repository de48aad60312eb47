"""Hum cancelling in floating point, with no rounding."""

import math

import numpy as np
from numba import njit

from cardiocore.models.arrays import Floats
from cardiocore.models.preproc.notch import design as d
from cardiocore.models.records import MV_PER_COUNT


@njit(cache=True)
def _hum_of(counts: Floats, nominal: float) -> Floats:
    estimates = np.zeros(len(counts))
    level, hum, slope, tuning, octave = counts[0], 0.0, 0.0, 0.0, 0
    reach = 0.5**d.RANGE_SHIFT
    for n in range(len(counts)):
        estimates[n] = hum
        excess, limit = counts[n] - hum - level, d.ERROR_LIMITS[octave]
        level += excess / 2**d.LEVEL_SHIFT
        error = min(max(excess, -limit), limit)
        new_slope = slope - (nominal + tuning) * hum
        tuning += error * slope / 4 ** (d.QUIET_BITS + octave) / 2**d.TUNING_SHIFT
        tuning = min(max(tuning, -reach), reach)
        if (new_slope < 0) != (slope < 0):
            octave = min(max(math.frexp(hum)[1] - d.QUIET_BITS, 0), len(d.ERROR_LIMITS) - 1)
        slope = new_slope
        hum += slope + error / 2**d.GAIN_SHIFT
    return estimates


def cancel_hum(mv: Floats, mains: int = 50) -> Floats:
    """A (samples, leads) signal at 1 kHz, without its hum near `mains` Hz."""
    mv = np.array(mv, dtype=np.float64)
    if len(mv):
        for lead in mv.T:
            lead -= _hum_of(lead / MV_PER_COUNT, d.stiffness(mains)) * MV_PER_COUNT
    return mv
