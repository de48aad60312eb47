"""What the bench may add to a record before `fqrs` sees it: notches, muscle noise and hum.

Notches go into real beats at known places, by code that shares nothing with the detector.
Signals are in µV at 1 kHz. A notch's size is how far the signal runs backwards.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache

import numpy as np
import scipy

from cardiocore.models.analyse.qrs.network import trained
from cardiocore.models.analyse.qrs.reference import find_beats
from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.common.fixed import saturate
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

SIZES_UV = (30, 50, 75, 100, 150, 200)
WIDTHS_MS = range(6, 25)
# On -1 to 1: a bell, a raised cosine, a triangle, and one cycle of a sine.
_SHAPES: tuple[Callable[[Floats], Floats], ...] = (
    lambda x: np.exp(-4.5 * x**2),
    lambda x: np.cos(np.pi * x / 2) ** 2,
    lambda x: 1 - np.abs(x),
    lambda x: np.sin(np.pi * x),
)
_REACH_MS, _ALIGN_MS, _QRS_REACH_MS = 130, 40, 90
_FEWEST_BEATS = 4
# The complex is where the median beat's slope reaches this share of its steepest.
_STEEP_SHARE = 0.15
_MARGIN_MS = 15
_RIPPLE_UV = 10
# A notch that splits an apex has one end just outside the bump.
_SPREAD_MS = 3
# A bump nearer to the baseline, at either edge of the complex, is a Q or an S and not a notch.
_ON_A_WAVE_UV = 100
_TALLEST_UV, _GROWTH, _HALVINGS, _TRIES = 2000, 1.5, 8, 50


@dataclass(frozen=True)
class Case:
    """One beat. With a `size_uv` of 0 it is untouched; `place_ms` is the middle of its notch."""

    r_ms: int
    size_uv: int = 0
    place_ms: float = np.nan


@dataclass(frozen=True)
class MedianBeat:
    """The record's beat without its noise. The complex runs from `first` to `last`."""

    uv: Floats
    first: int
    last: int

    def body(self) -> tuple[int, int]:
        """From where the complex leaves the level before it, to where it nears the one after."""
        inside = self.uv[self.first : self.last + 1]
        left, arrived = np.abs(inside - inside[0]), np.abs(inside - inside[-1])
        away = min(_ON_A_WAVE_UV, left.max() / 2, arrived.max() / 2)
        ends = np.flatnonzero(left >= away)[0], np.flatnonzero(arrived >= away)[-1]
        return self.first + int(min(ends)), self.first + int(max(ends))

    def is_plain(self, size_uv: float) -> bool:
        """Whether it has no more than a Q, an R and an S, once smaller turns are left out."""
        uv = self.uv[self.first - _MARGIN_MS : self.last + _MARGIN_MS]
        peaks, troughs = (
            scipy.signal.find_peaks(sign * uv, prominence=size_uv)[0] for sign in (1, -1)
        )
        return len(peaks) < 2 and (len(troughs) < 2 or bool(np.all(uv[peaks] > uv[0])))


def _windows(uv: Floats, centres: Ints, reach: int) -> Floats:
    return uv[centres[:, None] + np.arange(-reach, reach + 1)]


def _median(windows: Floats) -> Floats:
    return np.median(windows - windows.mean(axis=1, keepdims=True), axis=0)


def _aligned(uv: Floats, r_ms: Ints) -> Ints:
    """A detector may take the R of one beat and the S of the next."""
    slopes, centres = scipy.signal.savgol_filter(uv, 9, 2, deriv=1), r_ms
    for _ in range(2):
        usual = _median(_windows(slopes, centres, _QRS_REACH_MS))
        wide = _windows(slopes, r_ms, _QRS_REACH_MS + _ALIGN_MS)
        lags = [scipy.signal.correlate(w, usual, "valid", "direct").argmax() for w in wide]
        centres = r_ms - _ALIGN_MS + lags
    return centres


def _median_beat(windows: Floats) -> MedianBeat:
    uv = _median(windows)
    start = _REACH_MS - _QRS_REACH_MS
    slopes = np.abs(scipy.signal.savgol_filter(uv, 11, 2, deriv=1))[start:-start]
    steep = start + np.flatnonzero(slopes >= _STEEP_SHARE * slopes.max())
    return MedianBeat(uv, int(steep[0]), int(steep[-1]))


def _fitted(median: Floats, beat: Floats) -> Floats:
    """The median beat at this beat's height and timing."""
    basis = np.column_stack([median, np.gradient(median), np.ones(len(median))])
    return basis @ np.linalg.lstsq(basis, beat)[0]


def _turns(uv: Floats) -> Ints:
    turns = [scipy.signal.find_peaks(sign * uv, prominence=_RIPPLE_UV)[0] for sign in (1, -1)]
    return np.sort(np.concatenate(turns))


def _new_reversal(uv: Floats, bump: Floats, turns_before: int) -> tuple[float, float]:
    """The size and the middle of the reversal that `bump` adds, if it adds one."""
    turns = _turns(uv + bump)
    first, last = np.flatnonzero(bump)[[0, -1]] if bump.any() else (0, 0)
    touched = (turns[:-1] >= first - _SPREAD_MS) & (turns[1:] <= last + _SPREAD_MS)
    if len(turns) < turns_before + 2 or not touched.any():
        return 0, np.nan
    legs = np.abs(np.diff((uv + bump)[turns]))
    leg = int(np.where(touched, legs, np.inf).argmin())
    if legs[leg] > legs[max(leg - 1, 0) : leg + 2].min():
        return 0, np.nan
    return float(legs[leg]), float(turns[leg : leg + 2].mean())


def _random_bump(median: MedianBeat, rng: np.random.Generator) -> tuple[Floats, float]:
    """Of height 1 or -1, anywhere on the complex's waves."""
    half, centre = rng.choice(WIDTHS_MS) / 2, rng.uniform(*median.body())
    x = (np.arange(len(median.uv)) - centre) / half
    shape = _SHAPES[rng.integers(len(_SHAPES))]
    return rng.choice((-1, 1)) * np.where(np.abs(x) < 1, shape(x), 0), centre


def _least_height(uv: Floats, bump: Floats, turns_before: int, size_uv: int) -> float:
    """Searched from below: a bump that towers over the complex is no notch at all."""

    def reverses(height: float) -> bool:
        return _new_reversal(uv, height * bump, turns_before)[0] >= size_uv

    low, high = 0.0, size_uv / 2
    while not reverses(high):
        if high > _TALLEST_UV:
            return 0
        low, high = high, _GROWTH * high
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (low, middle) if reverses(middle) else (middle, high)
    return high


def _notch(
    median: MedianBeat, beat: Floats, size_uv: int, rng: np.random.Generator
) -> tuple[Floats, float] | None:
    """A bump just tall enough to reverse the signal by `size_uv`, and the reversal's middle."""
    uv = _fitted(median.uv, beat)
    before = len(_turns(uv))
    for _ in range(_TRIES):
        bump = _random_bump(median, rng)[0]
        height = _least_height(uv, bump, before, size_uv)
        size, middle = _new_reversal(uv, height * bump, before)
        notched = replace(median, uv=uv + height * bump)
        # A second reversal might be the larger, and easier to find than the size says.
        alone = len(_turns(notched.uv)) == before + 2
        if alone and size_uv <= size <= 1.05 * size_uv and not notched.is_plain(size_uv):
            return height * bump, middle
    return None


def insert(
    uv: Floats, r_ms: Ints, by_height: bool, rng: np.random.Generator
) -> tuple[Floats, list[Case], MedianBeat | None]:
    """What to add to `uv` so that every second beat has a notch, and what each beat then is.

    With `by_height` the size is that of the bump, which on a steep slope reverses nothing.
    """
    added, cases = np.zeros(len(uv)), []
    margin = _REACH_MS + _ALIGN_MS
    r_ms = r_ms[(r_ms >= margin) & (r_ms < len(uv) - margin)]
    if len(r_ms) < _FEWEST_BEATS:
        return added, [], None
    centres = _aligned(uv, r_ms)
    windows = _windows(uv, centres, _REACH_MS)
    median = _median_beat(windows)
    for number, (r, centre, beat) in enumerate(zip(r_ms.tolist(), centres, windows, strict=True)):
        size_uv, start, notch = int(rng.choice(SIZES_UV)), centre - _REACH_MS, None
        if number % 2 and by_height:
            bump, middle = _random_bump(median, rng)
            notch = size_uv * bump, middle
        elif number % 2:
            notch = _notch(median, beat, size_uv, rng)
        if notch:
            added[start : start + len(beat)] += notch[0]
        cases.append(Case(r, size_uv, float(start + notch[1])) if notch else Case(r))
    return added, cases, median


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
    high_pass = scipy.signal.butter(2, _MUSCLE_ABOVE_HZ, "highpass", fs=_RATE_HZ, output="sos")
    return noise, scipy.signal.sosfiltfilt(high_pass, noise)


def _muscle(length: int, rms_uv: float, rng: np.random.Generator) -> Floats:
    """Most of the record's power is wander. That is added too, but does not set the level."""
    noise, fast = _muscle_record()
    span = (rng.integers(max(len(noise) - length, 1)) + np.arange(length)) % len(noise)
    return noise[span] * rms_uv / np.sqrt(np.mean(fast[span] ** 2))


def stress(samples: Ints, settings: Settings) -> Stressed:
    """`samples` are one lead's. They enter the seed, so that records get different notches."""
    if settings[INSERT.name] == "none" and not (settings[MUSCLE_UV.name] or settings[HUM_UV.name]):
        return Stressed(samples, [], None)
    rng = np.random.default_rng([int(settings[SEED.name]), int(np.abs(samples).sum())])
    uv, cases, median = UV_PER_COUNT * samples.astype(np.float64), list[Case](), None
    if settings[INSERT.name] != "none":
        r_ms = np.rint(1000 * find_beats(samples.astype(float), trained())).astype(np.int64)
        added, cases, median = insert(uv, r_ms, settings[INSERT.name] == "bumps", rng)
        uv = uv + added
    if muscle_uv := float(settings[MUSCLE_UV.name]):
        uv = uv + _muscle(len(uv), muscle_uv, rng)
    phase = 2 * np.pi * float(settings[HUM_HZ.name]) * np.arange(len(uv)) / _RATE_HZ
    uv = uv + float(settings[HUM_UV.name]) * np.sin(phase)
    return Stressed(saturate(np.rint(uv / UV_PER_COUNT).astype(np.int64)), cases, median)
