"""Hum cancelling in floating point, with no rounding."""

import math

import numpy as np
from numba import njit

from cardiocore.models.arrays import Floats
from cardiocore.models.preproc.notch import design as d
from cardiocore.models.preproc.notch.finder import cancel_at_mains
from cardiocore.models.records import MV_PER_COUNT


@njit(cache=True)
def _cancel(mv: Floats, nominal: float, fresh: bool, states: Floats) -> tuple[Floats, Floats]:
    output, ripples = np.empty_like(mv), np.empty_like(mv)
    reach = 0.5**d.RANGE_SHIFT
    for lead, state in enumerate(states):
        counts = mv[:, lead] / MV_PER_COUNT
        if fresh:
            state[:] = np.array([counts[0], 0.0, 0.0, 0.0, 0.0])
        level, hum, slope, tuning, octave = state[0], state[1], state[2], state[3], int(state[4])
        for n in range(len(counts)):
            output[n, lead], ripples[n, lead] = mv[n, lead] - hum * MV_PER_COUNT, counts[n] - level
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
    return output, ripples


def cancel_hum(mv: Floats, mains: int = d.UNKNOWN) -> Floats:
    """A (samples, leads) signal at 1 kHz, without its mains hum."""
    return cancel_at_mains(
        np.asarray(mv, dtype=np.float64),
        mains,
        lambda rows, hz, fresh, states: _cancel(rows, d.stiffness(hz), fresh, states),
    )[0]
