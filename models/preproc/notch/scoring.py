"""How much hum is left in a signal, and what the cancelling did to its beats."""

import numpy as np

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.preproc.aligned import beat_windows
from cardiocore.models.preproc.notch.design import RATE_HZ

SETTLING_SAMPLES = 10 * RATE_HZ
# A shorter span cannot tell the hum from the heart's own harmonics.
LEAST_SAMPLES = RATE_HZ
BEFORE_PEAK, AFTER_PEAK = 100, 400


def hum(length: int, hz: float, phases: Floats) -> Floats:
    """A sine of amplitude 1 for each of `phases`, in radians."""
    waves: Floats = np.sin(2 * np.pi * hz / RATE_HZ * np.arange(length)[:, None] + phases)
    return waves


def amplitudes(signal: Floats, hz: float) -> Floats:
    """Of each lead at `hz`. The window keeps an offset, wander and other tones out."""
    window = np.hanning(len(signal))
    probe = window * np.exp(2j * np.pi * hz / RATE_HZ * np.arange(len(signal)))
    sizes: Floats = 2 * np.abs(probe @ (signal - signal.mean(axis=0))) / window.sum()
    return sizes


def averaged_change(clean: Ints, output: Ints) -> Floats | None:
    """Output minus `clean`, averaged over the beats after the settling time; None without any."""
    windows = beat_windows(clean, BEFORE_PEAK, AFTER_PEAK, SETTLING_SAMPLES)
    return (output - clean)[windows].mean(axis=0) if len(windows) else None
