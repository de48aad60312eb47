"""The bit-true model of `fqrs`: it keeps one point in every slot, and names each beat's shape."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numba import njit

from cardiocore.models.analyse.fqrs import design as d
from cardiocore.models.analyse.fqrs.report import (
    MOST_NOTCHES,
    WAVES,
    Complex,
    Morphology,
    Size,
    Turn,
    stream,
)
from cardiocore.models.analyse.qrs.model import detect
from cardiocore.models.arrays import Bools, Ints
from cardiocore.models.blocks import in_turn, mapped, spans
from cardiocore.models.records.chip import held
from cardiocore.models.scratch import Spool
from cardiocore.models.streams import Transfers

_FRACTION_BITS = 6
_NUDGE = round(d.HUM_NUDGE * (1 << _FRACTION_BITS))
_HUM_MAX = (1 << 18) - 1
_SAMPLE_MAX = 32767


@njit(cache=True)
def _clamp(value: int, highest: int) -> int:
    return min(max(value, -highest - 1), highest)


def without_hum(samples: Ints) -> Ints:
    """Two oscillators, each nudged by the sign of the slope that is left."""
    state = np.append(np.zeros(4, np.int64), samples[:1].clip(-_SAMPLE_MAX - 1, _SAMPLE_MAX).sum())
    return mapped(lambda block: _cancelled(block, state), samples)


@njit(cache=True)
def _cancelled(samples: Ints, state: Ints) -> Ints:
    clean = np.zeros(len(samples), np.int64)
    hum_50, slope_50, hum_60, slope_60, last = state
    for n, sample in enumerate(samples):
        hum = (hum_50 >> _FRACTION_BITS) + (hum_60 >> _FRACTION_BITS)
        clean[n] = _clamp(sample - hum, _SAMPLE_MAX)
        nudge, last = _NUDGE * np.sign(clean[n] - last), clean[n]
        # Each sum of shifts is 2 - 2 cos(2 pi f / 1000).
        slope_50 += nudge - (hum_50 >> 4) - (hum_50 >> 5) - (hum_50 >> 8) - (hum_50 >> 12)
        slope_60 += nudge - (hum_60 >> 3) - (hum_60 >> 6) + (hum_60 >> 12)
        hum_50, hum_60 = _clamp(hum_50 + slope_50, _HUM_MAX), _clamp(hum_60 + slope_60, _HUM_MAX)
    state[:] = hum_50, slope_50, hum_60, slope_60, last
    return clean


@njit(cache=True)
def _offsets(trace: Ints, state: Bools) -> Ints:
    """A slot keeps its first turning point, or else its first sample.

    After a slot that had to drop a turning point, the next keeps that slot's last sample.
    """
    offsets = np.zeros((len(trace) - 1) // d.SLOT_MS, np.int64)
    rising, owed = state
    for slot in range(len(offsets)):
        chosen, owed = owed, False
        offsets[slot] = -1 if chosen else 0
        for offset in range(d.SLOT_MS):
            step = trace[d.SLOT_MS * slot + offset + 1] - trace[d.SLOT_MS * slot + offset]
            if step != 0 and (step > 0) != rising:
                if not chosen:
                    offsets[slot] = offset
                rising, owed, chosen = step > 0, chosen, True
    state[:] = rising, owed
    return offsets


def _history(samples: Ints) -> tuple[Ints, Ints]:
    """For each slot, the kept height and its ms into the slot, from -1 to 2."""
    trace = mapped(lambda clean: clean // d.COUNTS_PER_STEP, without_hum(samples))
    heights, offsets, state = Spool[np.int64](), Spool[np.int64](), np.zeros(2, np.bool_)
    for span in spans(len(trace) - 1, multiple=d.SLOT_MS):
        kept = _offsets(trace[span.start : span.stop + 1], state)
        heights.append(trace[span.start + d.SLOT_MS * np.arange(len(kept)) + kept])
        offsets.append(kept)
    return heights.array(), offsets.array()


class _Point(NamedTuple):
    time: int
    height: int
    peak: bool

    @property
    def is_wave(self) -> bool:
        return self.height > d.LEAST_WAVE if self.peak else self.height < -d.LEAST_WAVE

    def turn(self, notch: bool) -> Turn:
        return Turn(self.time, d.UV_PER_STEP * self.height, self.peak, notch)


def _within(at: Ints, reach: int) -> Bools:
    return (at > -reach) & (at <= reach)


def _noise(at: Ints, values: Ints) -> float:
    """A mean of 64, which a float holds exactly."""
    sizes = np.minimum(np.abs(values), d.LOUDEST)
    total = sum(sizes[(at > low) & (at <= high)].sum() for low, high in d.NOISE_SPANS)
    return int(total) / d.NOISE_SLOTS


def _extent(at: Ints, slopes: Ints, noise_limit: int) -> tuple[int, int]:
    """The first and the last slot of the complex, as indices."""
    steepest = slopes[_within(at, d.STEEPEST_REACH)].max()
    least = max(d.LEAST_STEEP, steepest // d.STEEPEST_PER_STEEP)
    tops_noise = (slopes > noise_limit) | _within(at, d.NEAR_REACH)
    steep = (slopes > least) & tops_noise | _within(at, d.CORE_REACH)
    calm, onset, end = d.CALM_SLOTS, 0, 0
    for index in np.flatnonzero(_within(at, d.REACH)).tolist():
        if steep[index]:
            onset = index - 2 if calm == d.CALM_SLOTS else onset
            calm, end = 0, index
        else:
            calm = min(calm + 1, d.CALM_SLOTS)
            if calm == d.CALM_SLOTS and at[index] > 0:
                break
    return onset, end


def _extrema(times: list[int], heights: list[int], thresholds: list[int]) -> Iterator[_Point]:
    """The last is only where the signal had got to: it has not come back from there."""
    best = None
    for time, height, threshold in zip(times, heights, thresholds, strict=True):
        if best is None:
            best = _Point(time, height, height > 0) if abs(height) > threshold else None
        elif (gain := height - best.height if best.peak else best.height - height) > 0:
            best = _Point(time, height, best.peak)
        elif -gain > threshold:
            yield best
            best = _Point(time, height, not best.peak)
    if best:
        yield best


def _is_notch(a: _Point, b: _Point, c: _Point, after_a_wave: bool) -> bool:
    goes_on = c.height > a.height if a.peak else c.height < a.height
    small = abs(a.height - b.height) < d.LEAST_CROSSING
    return (goes_on and not b.is_wave) or (after_a_wave and (not a.is_wave or (goes_on and small)))


def _name(points: list[_Point]) -> tuple[tuple[Turn, ...], tuple[Size, ...], int, Morphology]:
    turns: list[Turn] = []
    sizes: list[Size] = []
    findings = []
    while len(points) > 1:
        a, b = points[:2]
        if len(points) > 2 and _is_notch(a, b, points[2], bool(sizes)):
            turns += a.turn(notch=True), b.turn(notch=True)
            below = Morphology.NOTCHED_S if len(sizes) > 1 else Morphology.NOTCHED_Q
            findings.append(Morphology.NOTCHED_R if a.height + b.height >= 0 else below)
            points = points[2:]
            continue
        if a.is_wave or not sizes:
            turns.append(a.turn(notch=False))
            if a.peak and len(sizes) > 1:
                findings.append(Morphology.RSR)
            if a.peak and not sizes:
                sizes.append(Size.ABSENT)
            sizes.append(Size.LARGE if abs(a.height) >= d.LARGE_WAVE else Size.SMALL)
        points = points[1:]
    usual = Morphology.PLAIN if sizes else Morphology.NO_WAVE
    morphology = Morphology.FRAGMENTED if len(findings) > 1 else (*findings, usual)[0]
    notches = min(sum(turn.notch for turn in turns) // 2, MOST_NOTCHES)
    return tuple(turns), (*sizes, *[Size.ABSENT] * len(WAVES))[: len(WAVES)], notches, morphology


def describe(history: Ints, offsets: Ints, r_ms: int) -> Complex:
    """Outside the recording, the history repeats its first or its last slot."""
    first, last = (r_ms + d.NOISE_SPANS[0][0]) // d.SLOT_MS - 2, r_ms + d.NOISE_SPANS[1][1]
    slots = np.arange(first, last // d.SLOT_MS + 1)
    at, kept = d.SLOT_MS * slots - r_ms, np.clip(slots, 0, len(history) - 1)
    heights = history[kept]
    slopes = np.append([0, 0], np.abs(heights[2:] - heights[:-2]))
    curvature, slope = _noise(at[2:], np.diff(heights, 2)), _noise(at, slopes)
    threshold = int(max(d.LEAST_TURN, d.TURN_PER_CURVATURE * curvature, d.TURN_PER_SLOPE * slope))
    onset, end = _extent(at, slopes, int(d.STEEP_PER_SLOPE * slope))
    measures = int(at[onset]), int(at[end]), d.UV_PER_STEP * threshold
    if threshold > d.NOISY_TURN:
        return Complex(*measures, (), (Size.ABSENT,) * len(WAVES), 0, Morphology.TOO_NOISY)
    inside = slice(onset, end + 1)
    times, levels = (at + offsets[kept])[inside], heights[inside] - heights[onset]
    thresholds = threshold - threshold // d.EASING * _within(at[inside], d.EASED_REACH)
    points = list(_extrema(times.tolist(), levels.tolist(), thresholds.tolist()))
    turns, waves, notches, morphology = _name(points)
    return Complex(*measures, turns, waves, notches, morphology)


def analyse(samples: Ints) -> Transfers:
    """`samples` are one lead's."""
    reports, (history, offsets) = detect(samples), _history(held(samples))
    times_ms = in_turn(reports.beats.time_ms.tolist())
    return stream(reports, [describe(history, offsets, r_ms) for r_ms in times_ms])
