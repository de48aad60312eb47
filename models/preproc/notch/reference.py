"""Hum cancelling in floating point, with no rounding. Sizes are in counts.

The finder, which tells 50 Hz from 60 Hz, only counts. So the bit-true model uses it too.
"""

import math
from collections.abc import Callable

import numpy as np

from cardiocore.models.arrays import Floats
from cardiocore.models.blocks import Array, mapped
from cardiocore.models.common.kernel import Kernel
from cardiocore.models.records import MV_PER_COUNT

RATE_HZ = 1000
# The error is what the output has over its own mean of 2^LEVEL_SHIFT samples.
LEVEL_SHIFT = 3
# Each sample moves the oscillator by 2^-GAIN_SHIFT of the error.
GAIN_SHIFT = 7
# Octave 0 holds every hum under 2^QUIET_BITS, and each further octave twice the one before.
QUIET_BITS = 8
# Where the error is clipped, for each octave. A larger hum needs longer strides to be reached.
ERROR_LIMITS = (64, 128, 256, 256, 256, 512, 1024, 1024)
# The stiffness moves by 2^-TUNING_SHIFT of error * slope / (the top of the octave)^2.
TUNING_SHIFT = 15
# And stays within 2^-RANGE_SHIFT of its nominal value.
RANGE_SHIFT = 8

MAINS_HZ = (50, 60)
# As a setting, it asks for the mains to be found; as a report, it says that none was.
UNKNOWN = 0
# The finder tests windows of 25 cycles of 50 Hz, which are 30 of 60 Hz.
WINDOW, CYCLE = 500, 20
# A pure hum scores 250, and the third harmonic of the sign of a slower sine a third of that.
DETECTION_SCORE = 96
# A hum under 2^FAINT_BITS is not found.
FAINT_BITS = 4
# Windows in a row.
WINS_TO_FIND, WINS_TO_OVERTURN = 3, 6

# Takes samples, 50 or 60, whether to start afresh, and a row of state for each lead.
# Gives the samples without their hum, and their ripple: the input less its level, in counts.
Canceller = Callable[[Array, int, bool, Array], tuple[Array, Array]]

_STATE_WORDS = 5
_PHASE_50, _PHASE_60 = np.arange(WINDOW) % 20, 3 * np.arange(WINDOW) % 50
# In phase and in quadrature, at 50 Hz and at 60 Hz.
_WAVES = np.column_stack(
    [_PHASE_50 < 10, (_PHASE_50 - 5) % 20 < 10, _PHASE_60 < 25, (_PHASE_60 - 12) % 50 < 25]
)


def stiffness(hz: float) -> float:
    """The c with which slope -= c * hum; hum += slope swings at `hz`."""
    return 4 * math.sin(math.pi * hz / RATE_HZ) ** 2


@Kernel
def _hum_size(ripple: Floats) -> int:
    """The least of the cycles' peaks, which no QRS lasts long enough to raise; in half octaves."""
    least = math.inf
    for start in range(0, WINDOW - CYCLE, CYCLE):
        cycle = ripple[max(start, 1) : start + CYCLE]
        least = min(least, max(cycle.max(), -1.0 - cycle.min()))
    fraction, bits = math.frexp(least)
    return 2 * (bits - FAINT_BITS) + (fraction >= 0.75) if bits > FAINT_BITS else 0


@Kernel
def _largest_hums(ripples: Floats, in_use: int) -> tuple[int, int]:
    """At the frequency in use, and at the other. A lead with both counts for the first.

    The RTL spends a window's first sample on clearing, and its last on the vote.
    """
    own = other = 0
    for ripple in ripples.T:
        agreements = np.full(4, 1 - WINDOW // 2)
        for n in range(1, WINDOW - 1):
            for wave in range(4):
                agreements[wave] += (ripple[n] < 0) == _WAVES[n, wave]
        scores = np.maximum(agreements, ~agreements)
        detected = scores[::2] + scores[1::2] >= DETECTION_SCORE
        if detected[in_use]:
            own = max(own, _hum_size(ripple))
        elif detected[1 - in_use]:
            other = max(other, _hum_size(ripple))
    return own, other


class _Finder:
    def __init__(self) -> None:
        self.mains_hz = UNKNOWN
        self._winner, self._wins = UNKNOWN, 0

    def update(self, ripples: Array) -> None:
        in_use = MAINS_HZ.index(tuned_hz(self.mains_hz))
        own, other = _largest_hums(ripples.astype(np.float64), in_use)
        # The margin keeps two hums of about one size from taking turns.
        if other > own + 1:
            winner = MAINS_HZ[1 - in_use]
        else:
            winner = MAINS_HZ[in_use] if own else self.mains_hz
        self._wins = self._wins + 1 if winner == self._winner else 1
        self._winner = winner
        if self._wins == (WINS_TO_OVERTURN if self.mains_hz else WINS_TO_FIND):
            self.mains_hz = winner


def tuned_hz(mains: int) -> int:
    return mains or MAINS_HZ[0]


def cancel_at_mains(signal: Array, mains: int, cancel: Canceller) -> tuple[Array, dict[int, int]]:
    """One recording without its hum, and each value of `mains_hz` by its first sample."""
    finder, state = _Finder(), np.zeros((signal.shape[1], _STATE_WORDS), signal.dtype)
    reports: dict[int, int] = {}
    done, reported = 0, None

    def cancelled(block: Array) -> Array:
        nonlocal done, reported
        output = np.empty_like(block)
        for start in range(0, len(block), WINDOW):
            rows, mains_hz = slice(start, start + WINDOW), mains or finder.mains_hz
            fresh = reported is None or tuned_hz(reported) != tuned_hz(mains_hz)
            if mains_hz != reported:
                reports[done] = reported = mains_hz
            output[rows], ripples = cancel(block[rows].copy(), tuned_hz(mains_hz), fresh, state)
            done += len(ripples)
            if not mains and len(ripples) == WINDOW:
                finder.update(ripples)
        return output

    return mapped(cancelled, signal, multiple=WINDOW), reports


@Kernel
def _cancel(mv: Floats, nominal: float, fresh: bool, states: Floats) -> tuple[Floats, Floats]:
    output, ripples = np.empty_like(mv), np.empty_like(mv)
    reach = 0.5**RANGE_SHIFT
    for lead, state in enumerate(states):
        counts = mv[:, lead] / MV_PER_COUNT
        if fresh:
            state[:] = np.array([counts[0], 0.0, 0.0, 0.0, 0.0])
        level, hum, slope, tuning, octave = state[0], state[1], state[2], state[3], int(state[4])
        for n in range(len(counts)):
            output[n, lead], ripples[n, lead] = mv[n, lead] - hum * MV_PER_COUNT, counts[n] - level
            excess, limit = counts[n] - hum - level, ERROR_LIMITS[octave]
            level += excess / 2**LEVEL_SHIFT
            error = min(max(excess, -limit), limit)
            new_slope = slope - (nominal + tuning) * hum
            tuning += error * slope / 4 ** (QUIET_BITS + octave) / 2**TUNING_SHIFT
            tuning = min(max(tuning, -reach), reach)
            if (new_slope < 0) != (slope < 0):
                octave = min(max(math.frexp(hum)[1] - QUIET_BITS, 0), len(ERROR_LIMITS) - 1)
            slope = new_slope
            hum += slope + error / 2**GAIN_SHIFT
        state[:] = np.array([level, hum, slope, tuning, float(octave)])
    return output, ripples


def cancel_hum(mv: Floats, mains: int = UNKNOWN) -> Floats:
    """A (samples, leads) signal at 1 kHz, without its mains hum."""
    return cancel_at_mains(
        np.asarray(mv, dtype=np.float64),
        mains,
        lambda rows, hz, fresh, states: _cancel(rows, stiffness(hz), fresh, states),
    )[0]
