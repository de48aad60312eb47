"""How much hum is left in a signal, and what the cancelling did to its beats."""

import numpy as np

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.blocks import by_row_number, mapped, mean, spans, width_of
from cardiocore.models.preproc.aligned import beat_peaks, windows_around
from cardiocore.models.preproc.notch.design import RATE_HZ
from cardiocore.models.records import MV_PER_COUNT

UV_PER_COUNT = 1000 * MV_PER_COUNT
SETTLING_SAMPLES = 10 * RATE_HZ
# A shorter span cannot tell the hum from the heart's own harmonics.
LEAST_SAMPLES = RATE_HZ
BEFORE_PEAK, AFTER_PEAK = 100, 400


def hum(length: int, hz: float, phases: Floats, size: float = 1) -> Floats:
    """A sine of amplitude `size` for each of `phases`, in radians."""
    step = 2 * np.pi * hz / RATE_HZ
    return by_row_number(lambda at: size * np.sin(step * at[:, None] + phases), length, len(phases))


def amplitudes(signal: Floats | Ints, hz: float) -> Floats:
    """Of each lead at `hz`. Hann's window keeps an offset, wander and other tones out."""
    level, sums, weight = mean(np.asarray, signal), 0j, 0.0
    for span in spans(len(signal), width_of(signal)):
        rows = np.arange(span.start, span.stop)
        window = np.sin(np.pi * rows / (len(signal) - 1)) ** 2
        sums += window * np.exp(2j * np.pi * hz / RATE_HZ * rows) @ (signal[span] - level)
        weight += window.sum()
    return 2 * np.abs(sums) / weight


def averaged_change(clean: Ints, output: Ints) -> Floats | None:
    """Output minus `clean`, averaged over the beats after the settling time; None without any."""
    peaks = beat_peaks(clean, BEFORE_PEAK, AFTER_PEAK, SETTLING_SAMPLES)
    changes = windows_around(mapped(np.subtract, output, clean), peaks, BEFORE_PEAK, AFTER_PEAK)
    return np.asarray(sum(changes)) / len(peaks) if len(peaks) else None
