"""Hum cancelling in integers, bit for bit as `ecg_notch` does it."""

import numpy as np

from cardiocore.models.arrays import Ints
from cardiocore.models.common.kernel import Kernel
from cardiocore.models.preproc.notch import reference as ref

# With this many fraction bits, the error adds to the oscillator as it is.
FRACTION_BITS = ref.GAIN_SHIFT
HUM_BITS = 16 + FRACTION_BITS
STIFFNESS_BITS = 17
# The tuning gathers steps too fine for the stiffness in this many further bits.
FINE_BITS = 10
TUNING_BITS = 1 + STIFFNESS_BITS + FINE_BITS - ref.RANGE_SHIFT
# Of the slope, the five bits under the top of the octave steer the tuning.
BEARING_SHIFT = FRACTION_BITS + ref.QUIET_BITS - 5
NUDGE_SHIFT = ref.TUNING_SHIFT + ref.QUIET_BITS + 6 - STIFFNESS_BITS - FINE_BITS


@Kernel
def _saturate(value: int, bits: int) -> int:
    return min(max(value, -(1 << bits - 1)), (1 << bits - 1) - 1)


@Kernel
def _octave(hum: int) -> int:
    size, octave = max(hum, ~hum) >> FRACTION_BITS + ref.QUIET_BITS, 0
    while size >> octave:
        octave += 1
    return octave


@Kernel
def _cancel(samples: Ints, nominal: int, fresh: bool, states: Ints) -> tuple[Ints, Ints]:
    output, ripples = np.empty_like(samples), np.empty_like(samples)
    for lead, state in enumerate(states):
        if fresh:
            state[:] = np.array([samples[0, lead], 0, 0, 0, 0])
        level, hum, slope, tuning, octave = state
        for n, sample in enumerate(samples[:, lead]):
            quiet = _saturate(sample - (hum + (1 << FRACTION_BITS - 1) >> FRACTION_BITS), 16)
            excess, limit = quiet - level, ref.ERROR_LIMITS[octave]
            output[n, lead], ripples[n, lead] = quiet, excess + (hum >> FRACTION_BITS)
            level += excess >> ref.LEVEL_SHIFT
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
    return output, ripples


def cancel_and_report(samples: Ints, mains: int = ref.UNKNOWN) -> tuple[Ints, dict[int, int]]:
    """What `cancel_hum` gives, and each value of `mains_hz` by its first sample."""

    def cancel(rows: Ints, hz: int, fresh: bool, states: Ints) -> tuple[Ints, Ints]:
        return _cancel(rows, round(ref.stiffness(hz) * 2**STIFFNESS_BITS), fresh, states)

    return ref.cancel_at_mains(np.asarray(samples, dtype=np.int64), mains, cancel)


def cancel_hum(samples: Ints, mains: int = ref.UNKNOWN) -> Ints:
    """One recording of 16-bit samples, shaped (samples, leads), without its mains hum."""
    return cancel_and_report(samples, mains)[0]
