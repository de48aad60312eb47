"""Signals whose beats are at known times, in chip counts at 1 kHz."""

from functools import cache

import numpy as np

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.records import read_record, to_chip
from cardiocore.models.records.chip import COUNTS_PER_MV
from cardiocore.tb.common.bench import HIGHEST, LOWEST, RECORD

_BEFORE_MS, _AFTER_MS, _QRS_REACH_MS = 250, 450, 60


@cache
def real_lead(lead: str = "II") -> Ints:
    return to_chip(read_record(RECORD, [lead]))[0][:, 0]


@cache
def real_beats(lead: str = "II") -> Ints:
    """The record's R times in ms, by wfdb's XQRS on its clearest lead, at `lead`'s own peak."""
    from wfdb.processing import xqrs_detect

    signal = real_lead(lead)
    near = np.arange(-_QRS_REACH_MS, _QRS_REACH_MS)
    found = xqrs_detect(real_lead("V2") / COUNTS_PER_MV, 1000, verbose=False)
    windows = signal[found[:, None] + near]
    return found + near[np.abs(windows - windows[:, :1]).mean(axis=0).argmax()]


def _train(shape: Floats, peak_ms: int, times_ms: Ints, length_ms: int) -> Ints:
    impulses = np.zeros(length_ms)
    impulses[times_ms] = 1
    return np.rint(np.convolve(impulses, shape)[peak_ms:][:length_ms]).astype(np.int64)


def beat_times(bpm: float, length_ms: int, first_ms: int = 500) -> Ints:
    return np.arange(first_ms, length_ms - 100, 60_000 / bpm).astype(np.int64)


def real_beat_train(times_ms: Ints, length_ms: int, lead: str = "V5") -> Ints:
    """A real beat at each time. At fast rates all but its QRS is squeezed to fit."""
    beat = real_lead(lead)[real_beats(lead)[5] - _BEFORE_MS :][: _BEFORE_MS + _AFTER_MS]
    ms = np.arange(-_BEFORE_MS, _AFTER_MS)
    core = np.clip(ms, -_QRS_REACH_MS, _QRS_REACH_MS)
    room = (np.diff(times_ms).min() - 2 * _QRS_REACH_MS) / (len(ms) - 2 * _QRS_REACH_MS)
    level = beat - np.linspace(beat[0], beat[-1], len(beat))
    shape = np.interp(ms, core + (ms - core) * min(room, 1), level)
    return _train(shape, _BEFORE_MS, times_ms, length_ms)


def triangle_train(
    times_ms: Ints, length_ms: int, t_wave_mv: float = 0, width_ms: int = 100
) -> Ints:
    """EC13's test signal: triangles of 1 mV, and half sines of 180 ms that end at a QT of 350."""
    ms = np.arange(350)
    shape = np.interp(ms, [0, width_ms / 2, width_ms], [0, 1, 0])
    shape += t_wave_mv * np.sin(np.pi * np.clip((ms - 170) / 180, 0, 1))
    return _train(COUNTS_PER_MV * shape, width_ms // 2, times_ms, length_ms)


def full_scale_steps() -> Ints:
    """Square waves and random steps from rail to rail, at about the pace of a QRS."""
    random = np.random.default_rng(2)
    squares = [np.where(np.arange(2500) // ms % 2, HIGHEST, LOWEST) for ms in (46, 92, 300)]
    steps = np.repeat(random.choice([LOWEST, HIGHEST], 60), random.integers(1, 200, 60))
    return np.concatenate([*squares, steps])
