"""A synthetic heartbeat, and how far a baseline remover tilts its ST segment."""

import numpy as np

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.records import MV_PER_COUNT

BEFORE_ONSET_MS, AFTER_ONSET_MS = 40, 160
# Milliseconds from QRS onset, and millivolts: Q, a 1.5 mV R, and S.
_QRS_CORNERS = ((0, 12, 45, 75, 100), (0, -0.1, 1.5, -0.3, 0))


def _hump(time_ms: Floats, start_ms: float, end_ms: float, peak_mv: float) -> Floats:
    progress = np.clip((time_ms - start_ms) / (end_ms - start_ms), 0, 1)
    return peak_mv * np.sin(np.pi * progress) ** 2


def beat_train(period_ms: int, length: int) -> Ints:
    """Counts at 1 kHz, with a QRS onset at every multiple of the period."""
    scale = np.sqrt(period_ms / 1000)
    pr_ms, qt_ms = 160 * min(scale, 1), 400 * scale
    time_ms = (np.arange(length, dtype=np.float64) + pr_ms) % period_ms - pr_ms
    p_wave = _hump(time_ms, -pr_ms, -0.35 * pr_ms, 0.15)
    t_wave = _hump(time_ms, 0.45 * qt_ms, qt_ms, 0.4)
    mv = p_wave + np.interp(time_ms, *_QRS_CORNERS) + t_wave
    return np.rint(mv / MV_PER_COUNT).astype(np.int64)


def st_shifts_uv(baseline: Ints, onsets: Ints) -> Floats:
    """For each beat, the range that the removed baseline covers around the ST segment."""
    windows = baseline[onsets[:, None] + np.arange(-BEFORE_ONSET_MS, AFTER_ONSET_MS + 1)]
    return 1000 * MV_PER_COUNT * np.ptp(windows, axis=1)
