"""What the bench may add to a record before `fqrs` sees it: notches, muscle noise and hum."""

from dataclasses import dataclass
from functools import cache

import numpy as np
from scipy.signal import butter, sosfiltfilt

from cardiocore.models.analyse.fqrs.insertion import Case, MedianBeat, insert
from cardiocore.models.analyse.qrs.network import trained
from cardiocore.models.analyse.qrs.reference import find_beats
from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.records import MV_PER_COUNT, read_record, to_chip
from cardiocore.models.settings import Interval, Option, Settings

INSERT = Option(
    "INSERT",
    "none",
    ("none", "notches", "bumps"),
    "for a test, put into every second beat a notch of known depth, or a bump of known height",
)
MUSCLE_UV = Option(
    "MUSCLE_UV", 0.0, Interval(0, 1000), "for a test, add nstdb's muscle noise: its RMS over 5 Hz"
)
HUM_UV = Option("HUM_UV", 0.0, Interval(0, 10_000), "for a test, add mains hum of this amplitude")
HUM_HZ = Option("HUM_HZ", 50.0, Interval(40, 70), "the frequency of that hum")
SEED = Option("SEED", 0, range(1 << 16), "of the notches, and of the place in the muscle noise")
OPTIONS = (INSERT, MUSCLE_UV, HUM_UV, HUM_HZ, SEED)

UV_PER_COUNT = 1000 * MV_PER_COUNT
_RATE_HZ = 1000
_MUSCLE_RECORD, _MUSCLE_ABOVE_HZ = "nstdb/ma", 5


@dataclass(frozen=True)
class Stressed:
    """`cases` is empty, and `median` None, unless notches were put in."""

    samples: Ints
    cases: list[Case]
    median: MedianBeat | None


@cache
def _muscle_record() -> tuple[Floats, Floats]:
    """The noise, and its part over _MUSCLE_ABOVE_HZ."""
    noise = to_chip(read_record(_MUSCLE_RECORD))[0][:, 0].astype(float)
    high_pass = butter(2, _MUSCLE_ABOVE_HZ, "highpass", fs=_RATE_HZ, output="sos")
    return noise, sosfiltfilt(high_pass, noise)


def _muscle(length: int, rms_uv: float, rng: np.random.Generator) -> Floats:
    """Most of the record's power is wander. That is added too, but does not set the level."""
    noise, fast = _muscle_record()
    span = (rng.integers(max(len(noise) - length, 1)) + np.arange(length)) % len(noise)
    return noise[span] * rms_uv / np.sqrt(np.mean(fast[span] ** 2))


def stress(samples: Ints, settings: Settings) -> Stressed:
    """`samples` are one lead's. They seed the draws too, so that each record gets its own."""
    if settings[INSERT.name] == "none" and not (settings[MUSCLE_UV.name] or settings[HUM_UV.name]):
        return Stressed(samples, [], None)
    rng = np.random.default_rng([int(settings[SEED.name]), int(np.abs(samples).sum())])
    uv, result = UV_PER_COUNT * samples.astype(np.float64), Stressed(samples, [], None)
    if settings[INSERT.name] != "none":
        r_ms = np.rint(1000 * find_beats(samples.astype(float), trained())).astype(np.int64)
        added, cases, median = insert(uv, r_ms, settings[INSERT.name] == "bumps", rng)
        uv, result = uv + added, Stressed(samples, cases, median)
    if muscle_uv := float(settings[MUSCLE_UV.name]):
        uv = uv + _muscle(len(uv), muscle_uv, rng)
    phase = 2 * np.pi * float(settings[HUM_HZ.name]) * np.arange(len(uv)) / _RATE_HZ
    uv = uv + float(settings[HUM_UV.name]) * np.sin(phase)
    word = np.iinfo(np.int16)
    counts = np.clip(np.rint(uv / UV_PER_COUNT), word.min, word.max).astype(np.int64)
    return Stressed(counts, result.cases, result.median)
