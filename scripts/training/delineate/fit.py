"""Fits one wave's recurrent neural network, as a conditional random field over its three marks.

Every ordered choice of three steps is a path, whose weight is the exponential of its scores.
"No wave" is one more. The loss is -log of the share of the weight on paths near the marks.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from cardiocore.models.analyse.delineate import design as d
from cardiocore.models.analyse.delineate.model import best_path, feature_of, pace_of, scores_of
from cardiocore.models.analyse.delineate.network import Network
from cardiocore.models.arrays import Bools, Floats, Ints
from cardiocore.models.metrics.waves import WAVES
from cardiocore.scripts.training.delineate.augmentation import distort
from cardiocore.scripts.training.delineate.examples import MarkedBeats

BATCH = 64
LEARNING_RATE, DECAY = 0.008, 0.02
# The last iterations run on rounded weights.
ROUNDED_SHARE = 0.3
# How fast a soft target falls with the distance from its mark, in samples at 250 Hz; and its floor.
TOLERANCE = {"qrs": 0.7, "p": 1.0, "t": 1.5}
TARGET_FLOOR = 1e-4
# A state, feature or score of ONE is 1.0 to the optimiser, and a score of 1.0 is a factor of e.
ONE = 32
_SCALE, _MOST = 2**d.WEIGHT_SHIFT, d.LARGEST_WEIGHT
_FILTER_SCALE = 2 * _SCALE
_SCALES = (_FILTER_SCALE, _SCALE, _SCALE)
_FEATURES = slice(d.UNITS, d.UNITS + d.FILTERS)
_STEP, _PACE, _BIAS = range(_FEATURES.stop, d.INPUTS)
# A threshold under any total: a beat always has a QRS.
ALWAYS = -20000
_BEATS_AT_ONCE = 512


@dataclass(frozen=True)
class Batch:
    """Arrays are shaped (steps, beats, ...). `targets` is each step's nearness to each mark."""

    slopes: Floats
    pace: Ints
    targets: Floats
    absent: Bools


def _before(values: Floats) -> Floats:
    sums = np.zeros_like(values)
    np.cumsum(values[:-1], axis=0, out=sums[1:])
    return sums


def _after(values: Floats) -> Floats:
    return _before(values[::-1])[::-1]


def _path_weights(weights: Floats) -> Floats:
    """The weight of all paths through each step of each mark."""
    first, middle, last = np.moveaxis(weights, 2, 0)
    lead, tail = _before(first), _after(last)
    through = first * _after(middle * tail), middle * lead * tail, last * _before(middle * lead)
    return np.stack(through, axis=2)


def _score_gradients(scores: Floats, absent_score: float, batch: Batch) -> tuple[Floats, float]:
    top = scores.max(axis=0)
    weights = np.exp(np.maximum(scores - top, -60), dtype=np.float64)
    no_wave = np.exp(np.clip(absent_score - top.sum(axis=1, dtype=np.float64), -300, 300))
    every, wanted = _path_weights(weights), _path_weights(weights * batch.targets)
    total = every[..., 0].sum(axis=0) + no_wave
    wanted *= ~batch.absent[:, None] / wanted.sum(axis=0)
    gradient = every / total[:, None] - wanted
    return gradient.astype(np.float32), float((no_wave / total - batch.absent).sum())


def _gradients(weights: list[Floats], absent_score: float, batch: Batch) -> list[Floats]:
    """Backward through the steps, for the filters, the units, the scores and `absent_score`."""
    filters, units, scorers = weights
    steps, beats, _ = batch.slopes.shape
    slopes = batch.slopes.reshape(-1, d.TAPS)
    filtered = slopes @ (filters * _FILTER_SCALE)
    inputs = np.zeros((steps + 1, beats, d.INPUTS), np.float32)
    inputs[:-1, :, _STEP] = (d.FIRST_STEP + np.arange(steps)[:, None]) / ONE
    inputs[:-1, :, _PACE] = batch.pace / ONE
    inputs[:-1, :, _BIAS] = d.BIAS / ONE
    inputs[:-1, :, _FEATURES] = feature_of(filtered).reshape(steps, beats, -1) / ONE
    states, most = inputs[1:, :, : d.UNITS], d.STATE_LIMIT / ONE
    for step in range(steps):
        # Less half a count, since the chip rounds down.
        np.minimum(np.maximum(inputs[step] @ units - 0.5 / ONE, 0), most, out=states[step])

    to_scores, to_absent = _score_gradients(states @ scorers, absent_score, batch)
    to_sums, live = to_scores @ scorers.T, ((states > 0) & (states < most)).astype(np.float32)
    recurrent = units[: d.UNITS].T.copy()
    to_sums[-1] *= live[-1]
    for step in range(steps - 2, -1, -1):
        to_sums[step] = (to_sums[step] + to_sums[step + 1] @ recurrent) * live[step]
    flat = to_sums.reshape(-1, d.UNITS)
    to_filtered = flat @ units[_FEATURES].T / (filtered + np.copysign(d.KNEE, filtered))
    return [
        slopes.T @ to_filtered * (_FILTER_SCALE * d.OCTAVE / ONE / np.log(2)),
        inputs[:-1].reshape(-1, d.INPUTS).T @ flat,
        states.reshape(-1, d.UNITS).T @ to_scores.reshape(-1, 3),
        np.array(to_absent),
    ]


def _batch(wave: str, beats: MarkedBeats, noise: Floats, random: np.random.Generator) -> Batch:
    scan, first = d.SCANS[wave], 3 * WAVES.index(wave)
    offsets = np.arange(scan.taps.min(), scan.taps.max() + 1)
    traces, marks, pace = distort(wave, beats, offsets, noise, random)
    lost = max(d.OLDEST - offsets[0], 0)
    traces[:, :lost] = traces[:, lost, None]
    rises = traces[:, scan.tap_spacing :] - traces[:, : -scan.tap_spacing]
    rises = rises.clip(-d.SLOPE_LIMIT, d.SLOPE_LIMIT).astype(np.float32)
    marks = marks[:, first : first + 3][:, :: np.sign(scan.step)]
    distances = np.abs(scan.positions[:, None, None] - marks)
    slopes = np.ascontiguousarray(rises[:, scan.taps[:, :-1] - offsets[0]].swapaxes(0, 1))
    targets = np.nan_to_num(np.exp(-distances / TOLERANCE[wave]), nan=1) + TARGET_FLOOR
    return Batch(slopes, pace, targets, np.isnan(marks[:, 1]))


def _first_weights(random: np.random.Generator) -> list[Floats]:
    """Filters start as bumps of several widths, and each unit keeps half of its state."""
    centres, widths = np.linspace(1, d.TAPS - 2, d.FILTERS), random.uniform(0.8, 3, d.FILTERS)
    offsets = (np.arange(d.TAPS)[:, None] - centres) / widths
    filters = 0.5 * np.exp(-(offsets**2) / 2) * np.where(np.arange(d.FILTERS) % 3 == 1, offsets, 1)
    units = random.normal(0, 0.15, (d.INPUTS, d.UNITS))
    units[: d.UNITS] = units[: d.UNITS] / 2 + np.eye(d.UNITS) / 2
    units[_BIAS] = 0.15
    return [filters, units, random.normal(0, 0.2, (d.UNITS, 3)), np.array(0.0)]


def fit(
    wave: str,
    beats: MarkedBeats,
    shares: Floats,
    noise: Floats,
    seed: int,
    iterations: int,
    progress: Callable[[float], None],
) -> Network:
    """By Adam, on beats drawn by their `shares`. It leaves the threshold at ALWAYS."""
    random, bounds = np.random.default_rng(seed), np.cumsum(shares)
    weights = _first_weights(random)
    means, squares = ([np.zeros_like(w) for w in weights] for _ in range(2))
    for done in range(iterations):
        used = [
            (np.rint(w * scale) / scale if done > (1 - ROUNDED_SHARE) * iterations else w)
            for w, scale in zip(weights, _SCALES, strict=False)
        ]
        drawn = beats.pick(np.searchsorted(bounds / bounds[-1], random.random(BATCH)))
        batch = _batch(wave, drawn, noise, random)
        absent_score = ALWAYS / ONE if wave == "qrs" else float(weights[-1])
        gradients = _gradients([w.astype(np.float32) for w in used], absent_score, batch)
        size = np.sqrt(sum(float((g**2).sum()) for g in gradients))
        rate = LEARNING_RATE * min((done + 1) / 100, 1 - done / iterations)
        for w, gradient, mean, square in zip(weights, gradients, means, squares, strict=True):
            mean += 0.1 * (gradient / size - mean)
            square += max(0.01, 1 / (done + 1)) * ((gradient / size) ** 2 - square)
            w -= rate * (mean / (np.sqrt(square) + 1e-8) + DECAY * w)
        for w, scale in zip(weights, _SCALES, strict=False):
            w.clip(-_MOST / scale, _MOST / scale, out=w)
        progress((done + 1) / iterations)
    filters, units, scores = (
        np.rint(w * scale).astype(np.int64) for w, scale in zip(weights, _SCALES, strict=False)
    )
    return Network(filters, units, scores, ALWAYS)


def best_fit(wave: str, fits: Sequence[Network], beats: MarkedBeats, shares: Floats) -> Network:
    """The one whose marks lie nearest the annotated ones."""
    scan, first = d.SCANS[wave], 3 * WAVES.index(wave)

    def error(network: Network, rows: Ints) -> float:
        some = beats.pick(rows)
        scores = scores_of(some.windows, pace_of(some.interval_ms), scan, network)
        found = np.sort(scan.positions[best_path(scores, np.ones(scan.steps, dtype=bool))[1]])
        return float(np.nansum(np.abs(found - some.marks[:, first : first + 3]).T * shares[rows]))

    batches = np.array_split(np.arange(len(beats)), 1 + len(beats) // _BEATS_AT_ONCE)
    return min(fits, key=lambda network: sum(error(network, rows) for rows in batches))
