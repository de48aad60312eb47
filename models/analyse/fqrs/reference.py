"""`fqrs` in floating point, on every sample: no slots, no rounding, exact mains frequencies.

Signals are in µV at 1 kHz.
"""

from dataclasses import dataclass

import numpy as np
from numba import njit

from cardiocore.models.analyse.fqrs import design as d
from cardiocore.models.analyse.fqrs.report import Morphology
from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.blocks import in_turn, level_beyond, mapped

_UV = d.UV_PER_STEP
_NUDGE_UV = d.HUM_NUDGE * _UV / d.COUNTS_PER_STEP
_SPAN = 2 * d.SLOT_MS
_MARGIN = 200


@dataclass(frozen=True)
class Shape:
    """`notches_ms` are the two ends of each notch, from the R time."""

    morphology: Morphology
    notches_ms: list[tuple[int, int]]


def without_hum(uv: Floats) -> Floats:
    hum, slope, last = np.zeros(len(d.MAINS_HZ)), np.zeros(len(d.MAINS_HZ)), uv[:1].copy()
    return mapped(lambda block: _cancelled(block, hum, slope, last), uv)


@njit(cache=True)
def _cancelled(uv: Floats, hum: Floats, slope: Floats, last: Floats) -> Floats:
    pull = 2 - 2 * np.cos(2 * np.pi * np.array(d.MAINS_HZ) / 1000)
    clean = np.zeros(len(uv))
    for n in range(len(uv)):
        clean[n] = uv[n] - hum.sum()
        for k in range(len(pull)):
            slope[k] += _NUDGE_UV * np.sign(clean[n] - last[0]) - pull[k] * hum[k]
            hum[k] += slope[k]
        last[0] = clean[n]
    return clean


def _within(at: Ints, low: int, high: int) -> Ints:
    return np.flatnonzero((at > low) & (at <= high))


def _noise(at: Ints, uv: Floats) -> tuple[float, float]:
    """The mean second difference and the mean slope, beside the complex."""
    beside = np.concatenate([_within(at, *span) for span in d.NOISE_SPANS])
    curvatures = uv[beside] - 2 * uv[beside - d.SLOT_MS] + uv[beside - _SPAN]
    sizes = np.abs([curvatures, uv[beside] - uv[beside - _SPAN]])
    curvature, slope = np.minimum(sizes, _UV * d.LOUDEST).mean(axis=1)
    return curvature, slope


def _extent(at: Ints, uv: Floats, noise_limit: float) -> slice:
    slopes = np.abs(uv - np.roll(uv, _SPAN))
    steepest = slopes[_within(at, -d.STEEPEST_REACH, d.STEEPEST_REACH)].max()
    least = np.full(len(at), max(_UV * d.LEAST_STEEP, steepest / d.STEEPEST_PER_STEEP))
    far = (at <= -d.NEAR_REACH) | (at > d.NEAR_REACH)
    least[far] = np.maximum(least[far], noise_limit)
    core, reach = _within(at, -d.CORE_REACH, d.CORE_REACH), _within(at, -d.REACH, d.REACH)
    steep = np.union1d(core, reach[slopes[reach] > least[reach]])
    runs = np.split(steep, np.flatnonzero(np.diff(steep) > d.SLOT_MS * d.CALM_SLOTS) + 1)
    run = next(run for run in runs if core[0] in run)
    return slice(run[0] - _SPAN, run[-1] + 1)


def _extrema(uv: Floats, thresholds: Floats) -> list[tuple[int, int]]:
    """Each one's index, and 1 for a peak or -1 for a trough. The last has not been left."""
    found: list[tuple[int, int]] = []
    for index, height in enumerate(uv.tolist()):
        best, sign = found[-1] if found else (0, 0)
        if sign * (height - uv[best]) > 0:
            found[-1] = index, sign
        elif abs(height - uv[best]) > thresholds[index]:
            found.append((index, 1 if height > uv[best] else -1))
    return found


def _shape(at: Ints, uv: Floats, threshold: float) -> Shape:
    thresholds = np.full(len(at), threshold, float)
    thresholds[_within(at, -d.EASED_REACH, d.EASED_REACH)] -= threshold / d.EASING
    extrema, least = _extrema(uv, thresholds), _UV * d.LEAST_WAVE
    notches, findings = [], []
    apexes: list[int] = []
    while len(extrema) > 1:
        sign = extrema[0][1]
        a, b, *rest = (sign * uv[index] for index, _ in extrema[:3])
        # It goes on past a, and b is no wave of its own; or a is none.
        no_wave = b >= -least or (bool(apexes) and a - b < _UV * d.LEAST_CROSSING)
        if rest and ((rest[0] > a and no_wave) or (apexes and a <= least)):
            notches.append((int(at[extrema.pop(0)[0]]), int(at[extrema[0][0]])))
            below = Morphology.NOTCHED_S if 1 in apexes else Morphology.NOTCHED_Q
            findings.append(Morphology.NOTCHED_R if sign * (a + b) >= 0 else below)
        elif a > least or not apexes:
            if sign == 1 and 1 in apexes:
                findings.append(Morphology.RSR)
            apexes.append(sign)
        del extrema[0]
    if len(findings) > 1:
        return Shape(Morphology.FRAGMENTED, notches)
    return Shape((*findings, Morphology.PLAIN if apexes else Morphology.NO_WAVE)[0], notches)


def describe(uv: Floats, r_ms: Ints) -> list[Shape]:
    """The shape of the beat at each of `r_ms`."""
    padded, at = level_beyond(without_hum(uv), _MARGIN, _MARGIN), np.arange(-_MARGIN, _MARGIN)
    shapes = []
    for beat in (padded[r : r + len(at)] for r in in_turn(r_ms)):
        curvature, slope = _noise(at, beat)
        threshold = max(
            _UV * d.LEAST_TURN, d.TURN_PER_CURVATURE * curvature, d.TURN_PER_SLOPE * slope
        )
        if threshold > _UV * d.NOISY_TURN:
            shapes.append(Shape(Morphology.TOO_NOISY, []))
        else:
            inside = _extent(at, beat, d.STEEP_PER_SLOPE * slope)
            shapes.append(_shape(at[inside], beat[inside] - beat[inside][0], threshold))
    return shapes
