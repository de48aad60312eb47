"""Hum cancelling in floating point, with no rounding."""

import math

import numpy as np
from numba import njit

from cardiocore.models.arrays import Floats
from cardiocore.models.blocks import mapped
from cardiocore.models.preproc.notch import design as d
from cardiocore.models.records import MV_PER_COUNT


@njit(cache=True)
def _hum_of(counts: Floats, nominal: float, state: Floats) -> Floats:
    """`state` is carried from one block of a lead to the next."""
    estimates = np.zeros(len(counts))
    level, hum, slope, tuning, octave = state[0], state[1], state[2], state[3], int(state[4])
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
    state[:] = np.array([level, hum, slope, tuning, float(octave)])
    return estimates


def cancel_hum(mv: Floats, mains: int = 50) -> Floats:
    """A (samples, leads) signal at 1 kHz, without its hum near `mains` Hz."""
    mv, nominal = np.asarray(mv, dtype=np.float64), d.stiffness(mains)
    states = np.zeros((mv.shape[1], 5))
    states[:, 0] = mv[:1].sum(axis=0) / MV_PER_COUNT

    def cancelled(block: Floats) -> Floats:
        leads = zip(block.T / MV_PER_COUNT, states, strict=True)
        hums = [_hum_of(lead.copy(), nominal, state) for lead, state in leads]
        return block - np.column_stack(hums) * MV_PER_COUNT

    return mapped(cancelled, mv)
