"""Hum cancelling in integers, bit for bit as `ecg_notch` does it."""

import numpy as np
from numba import njit

from cardiocore.models.arrays import Ints
from cardiocore.models.blocks import mapped
from cardiocore.models.preproc.notch import design as d

# With this many fraction bits, the error adds to the oscillator as it is.
FRACTION_BITS = d.GAIN_SHIFT
HUM_BITS = 16 + FRACTION_BITS
STIFFNESS_BITS = 17
# The tuning gathers steps too fine for the stiffness in this many further bits.
FINE_BITS = 10
TUNING_BITS = 1 + STIFFNESS_BITS + FINE_BITS - d.RANGE_SHIFT
# Of the slope, the five bits under the top of the octave steer the tuning.
BEARING_SHIFT = FRACTION_BITS + d.QUIET_BITS - 5
NUDGE_SHIFT = d.TUNING_SHIFT + d.QUIET_BITS + 6 - STIFFNESS_BITS - FINE_BITS


@njit(cache=True)
def _saturate(value: int, bits: int) -> int:
    return min(max(value, -(1 << bits - 1)), (1 << bits - 1) - 1)


@njit(cache=True)
def _octave(hum: int) -> int:
    size, octave = max(hum, ~hum) >> FRACTION_BITS + d.QUIET_BITS, 0
    while size >> octave:
        octave += 1
    return octave


@njit(cache=True)
def _cancel(samples: Ints, nominal: int, state: Ints) -> Ints:
    """`state` is carried from one block of a lead to the next."""
    output = samples.copy()
    level, hum, slope, tuning, octave = state
    for n in range(len(samples)):
        output[n] = _saturate(samples[n] - (hum + (1 << FRACTION_BITS - 1) >> FRACTION_BITS), 16)
        excess, limit = output[n] - level, d.ERROR_LIMITS[octave]
        level += excess >> d.LEVEL_SHIFT
        error = min(max(excess, -limit), limit - 1)
        new_slope = slope - ((nominal + (tuning >> FINE_BITS)) * hum >> STIFFNESS_BITS)
        # The middle of its step, so that truncation does not pull the frequency one way.
        bearing = 2 * (slope >> BEARING_SHIFT + octave) + 1
        nudge = ((2 * error * bearing >> NUDGE_SHIFT + octave) + 1) >> 1
        tuning = _saturate(tuning + nudge, TUNING_BITS)
        if (new_slope < 0) != (slope < 0):
            octave = _octave(hum)
        slope = new_slope
        hum = _saturate(hum + slope + error, HUM_BITS)
    state[:] = np.array([level, hum, slope, tuning, octave])
    return output


def nominal_stiffness(mains: int) -> int:
    return round(d.stiffness(mains) * 2**STIFFNESS_BITS)


def cancel_hum(samples: Ints, mains: int = 50) -> Ints:
    """One recording of 16-bit samples, shaped (samples, leads), without its hum near `mains` Hz."""
    samples, nominal = np.asarray(samples, dtype=np.int64), nominal_stiffness(mains)
    states = np.zeros((samples.shape[1], 5), dtype=np.int64)
    states[:, 0] = samples[:1].sum(axis=0)

    def cancelled(block: Ints) -> Ints:
        leads = zip(block.T, states, strict=True)
        return np.column_stack([_cancel(lead.copy(), nominal, state) for lead, state in leads])

    return mapped(cancelled, samples)
