"""How much hum is left in a signal, and what the cancelling did to its beats."""

from collections.abc import Sequence

import numpy as np
from numpy.fft import rfft, rfftfreq

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.blocks import blocks, by_row_number, mapped, mean, spans, width_of
from cardiocore.models.evaluation import Evaluation
from cardiocore.models.preproc.bench import beat_peaks, windows_around
from cardiocore.models.preproc.notch.reference import MAINS_HZ, RATE_HZ
from cardiocore.models.records import MV_PER_COUNT

UV_PER_COUNT = 1000 * MV_PER_COUNT
SETTLING_SAMPLES = 10 * RATE_HZ
# A shorter span cannot tell the hum from the heart's own harmonics.
LEAST_SAMPLES = RATE_HZ
BEFORE_PEAK, AFTER_PEAK = 100, 400

HUM_LEFT_SCORES = tuple(f"max_hum_{hz}_uv" for hz in MAINS_HZ)
LOUD_UV = 20
_SEGMENT = 4 * RATE_HZ
# Padding puts the bins close enough that a hum between two of them loses under 1%.
_PADDED = 4 * _SEGMENT
_NEAR_HZ, _BESIDE_HZ = 1, (2.5, 5)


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


def hum_left_uv(output: Ints) -> Floats:
    """Its amplitude near each of MAINS_HZ (rows) on each lead, after the settling or at the end.

    It needs no knowledge of what went in. The heart and noise have power there too, so the highest
    power beside the hum's is taken off.
    """
    if len(output) < LEAST_SAMPLES:
        return np.full((len(MAINS_HZ), output.shape[1]), np.nan)
    length = min(_SEGMENT, len(output))
    segments = max(1, (len(output) - SETTLING_SAMPLES) // length)
    window, hz = np.hanning(length)[:, None], rfftfreq(_PADDED, 1 / RATE_HZ)
    power = np.zeros((len(hz), output.shape[1]))
    for (block,) in blocks(output[-segments * length :], multiple=length):
        for segment in np.split(block, len(block) // length):
            power += np.abs(rfft(window * (segment - segment.mean(axis=0)), _PADDED, axis=0)) ** 2
    excess = [
        power[away <= _NEAR_HZ].max(axis=0)
        - power[(_BESIDE_HZ[0] <= away) & (away <= _BESIDE_HZ[1])].max(axis=0)
        for away in (np.abs(hz - mains) for mains in MAINS_HZ)
    ]
    return UV_PER_COUNT * 2 * np.sqrt(np.maximum(excess, 0) / segments) / window.sum()


def evaluate_hum_left(output: Ints, leads: Sequence[str]) -> Evaluation:
    left = hum_left_uv(output)
    return Evaluation(
        scores=dict(zip(HUM_LEFT_SCORES, left.max(axis=1).tolist(), strict=True)),
        warnings=[
            f"{uv.max():.0f} µV of {hz} Hz hum is left in lead {leads[uv.argmax()]}"
            for hz, uv in zip(MAINS_HZ, left, strict=True)
            if uv.max() > LOUD_UV
        ],
    )
