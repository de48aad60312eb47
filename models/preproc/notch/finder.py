"""Finds whether the hum is at 50 or 60 Hz. It only counts, so it serves reference and model."""

import math
from collections.abc import Callable

import numpy as np
from numba import njit

from cardiocore.models.arrays import Floats
from cardiocore.models.blocks import Array, mapped
from cardiocore.models.preproc.notch import design as d

# Takes samples, 50 or 60, whether to start afresh, and a row of state for each lead.
# Gives the samples without their hum, and their ripple: the input less its level, in counts.
Canceller = Callable[[Array, int, bool, Array], tuple[Array, Array]]

_STATE_WORDS = 5
_PHASE_50, _PHASE_60 = np.arange(d.WINDOW) % 20, 3 * np.arange(d.WINDOW) % 50
# In phase and in quadrature, at 50 Hz and at 60 Hz.
_WAVES = np.column_stack(
    [_PHASE_50 < 10, (_PHASE_50 - 5) % 20 < 10, _PHASE_60 < 25, (_PHASE_60 - 12) % 50 < 25]
)


@njit(cache=True)
def _hum_size(ripple: Floats) -> int:
    """The least of the cycles' peaks, which no QRS lasts long enough to raise; in half octaves."""
    least = math.inf
    for start in range(0, d.WINDOW - d.CYCLE, d.CYCLE):
        cycle = ripple[max(start, 1) : start + d.CYCLE]
        least = min(least, max(cycle.max(), -1.0 - cycle.min()))
    fraction, bits = math.frexp(least)
    return 2 * (bits - d.FAINT_BITS) + (fraction >= 0.75) if bits > d.FAINT_BITS else 0


@njit(cache=True)
def _largest_hums(ripples: Floats, in_use: int) -> tuple[int, int]:
    """At the frequency in use, and at the other. A lead that hears both counts for the first.

    The RTL spends a window's first sample on clearing, and its last on the vote.
    """
    own = rival = 0
    for ripple in ripples.T:
        agreements = np.full(4, 1 - d.WINDOW // 2)
        for n in range(1, d.WINDOW - 1):
            for wave in range(4):
                agreements[wave] += (ripple[n] < 0) == _WAVES[n, wave]
        scores = np.maximum(agreements, ~agreements)
        hears = scores[::2] + scores[1::2] >= d.HEARD
        if hears[in_use]:
            own = max(own, _hum_size(ripple))
        elif hears[1 - in_use]:
            rival = max(rival, _hum_size(ripple))
    return own, rival


class _Finder:
    def __init__(self) -> None:
        self.mains_hz = d.UNKNOWN
        self._winner, self._wins = d.UNKNOWN, 0

    def judge(self, ripples: Array) -> None:
        in_use = d.MAINS_HZ.index(tuned_hz(self.mains_hz))
        own, rival = _largest_hums(ripples.astype(np.float64), in_use)
        # The margin keeps two hums of about one size from taking turns.
        if rival > own + 1:
            winner = d.MAINS_HZ[1 - in_use]
        else:
            winner = d.MAINS_HZ[in_use] if own else self.mains_hz
        self._wins = self._wins + 1 if winner == self._winner else 1
        self._winner = winner
        if self._wins == (d.WINS_TO_OVERTURN if self.mains_hz else d.WINS_TO_FIND):
            self.mains_hz = winner


def tuned_hz(mains: int) -> int:
    return mains or d.MAINS_HZ[0]


def cancel_at_mains(signal: Array, mains: int, cancel: Canceller) -> tuple[Array, dict[int, int]]:
    """One recording without its hum, and each value of `mains_hz` by its first sample."""
    finder, state = _Finder(), np.zeros((signal.shape[1], _STATE_WORDS), signal.dtype)
    reports: dict[int, int] = {}
    done, reported = 0, None

    def cancelled(block: Array) -> Array:
        nonlocal done, reported
        output = np.empty_like(block)
        for start in range(0, len(block), d.WINDOW):
            rows, mains_hz = slice(start, start + d.WINDOW), mains or finder.mains_hz
            fresh = reported is None or tuned_hz(reported) != tuned_hz(mains_hz)
            if mains_hz != reported:
                reports[done] = reported = mains_hz
            output[rows], ripples = cancel(block[rows].copy(), tuned_hz(mains_hz), fresh, state)
            done += len(ripples)
            if not mains and len(ripples) == d.WINDOW:
                finder.judge(ripples)
        return output

    return mapped(cancelled, signal, multiple=d.WINDOW), reports
