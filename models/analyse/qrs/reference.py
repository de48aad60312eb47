"""The beat detector in floating point, with true logarithms and no rounding."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from cardiocore.models.analyse.qrs import design as d
from cardiocore.models.analyse.qrs.design import Input
from cardiocore.models.analyse.qrs.network import Network
from cardiocore.models.arrays import Floats

_MARGIN = 64
_TRACE_PER_COUNT = 1 / 64
_USUAL = (
    *(d.USUAL_SLOPE, d.USUAL_NARROW, d.USUAL_MIDDLE),
    *(d.USUAL_WIDE, d.USUAL_ROUGHNESS, d.USUAL_STEP),
)


@dataclass(frozen=True)
class _Candidate:
    tick: int
    shape: Floats
    sign: float


def _log(size: Floats) -> Floats:
    """Under 16 it is a straight line, so that 0 has a logarithm."""
    return np.where(size < 16, 4 * size, d.OCTAVE * (np.log2(np.maximum(size, 16)) - 3))


def _log_time(ticks: float) -> float:
    return d.OCTAVE * (np.log2(min(ticks, d.LONGEST_INTERVAL)) - 3) - d.USUAL_INTERVAL


def _bend(trace: Floats, reach: int) -> Floats:
    return np.convolve(trace, [-1, *[0] * (reach - 1), 2, *[0] * (reach - 1), -1], "same")


def _candidates(counts: Floats) -> Iterator[_Candidate]:
    means = counts[: len(counts) // d.TICK_MS * d.TICK_MS].reshape(-1, d.TICK_MS).mean(axis=1)
    padded = np.pad(means - means[0], (_MARGIN, 0))
    padded = np.append(padded, np.resize(padded[-d.REPEATED :], _MARGIN))
    trace = np.convolve(padded, d.SMOOTHING)[d.SMOOTHING_DELAY :] * _TRACE_PER_COUNT
    rough, narrow, middle, wide = (_bend(trace, r) for r in (2, d.NARROW, d.MIDDLE, d.WIDE))
    best, at = 0.0, 0
    for tick, height in enumerate(np.abs(middle[: -_MARGIN // 2]).tolist()):
        if height > best:
            best, at = height, tick
        elif tick - at >= d.HOLD:
            if best >= d.FLOOR:
                slope = np.abs(np.diff(trace[at - d.SLOPE_REACH : at + d.SLOPE_REACH + 1 : 2]))
                roughness = np.abs(rough[at - d.ROUGHNESS_REACH : at + d.ROUGHNESS_REACH : 2])
                step = trace[at + d.STEP] - trace[at - d.STEP]
                sizes = np.abs([slope.sum(), narrow[at], best, wide[at], roughness.sum(), step])
                yield _Candidate(at - _MARGIN, _log(sizes) - _USUAL, np.sign(middle[at]))
            best = 0


def _add_rivals(x: Floats, tick: int, since: float, later: list[_Candidate]) -> None:
    absent = _Candidate(tick + d.NO_RIVAL, np.full(len(_USUAL), float(d.ABSENT)), 0)
    later = [c for c in later if c.tick - tick <= d.DELAY - d.SEEN_AFTER]
    least = x[Input.LEVEL_SLOPE : Input.LEVEL_MIDDLE] - (d.LIKE_SLOPE, d.LIKE_NARROW)
    near, far = (
        max([absent, *group], key=lambda c: c.shape[Input.SLOPE])
        for group in ([c for c in later if c.tick - tick <= d.NEAR], later)
    )
    like = next((c for c in later if all(c.shape[:2] >= least)), absent)
    x[Input.NEAR_SLOPE : Input.MISFIT] = *near.shape[:2], far.shape[Input.SLOPE]
    x[Input.LIKE_MIDDLE] = like.shape[Input.MIDDLE]
    distances = [c.tick - tick for c in (near, far, like)] + [like.tick - tick + since]
    x[Input.NEAR_TIME : Input.BIAS] = [_log_time(distance) for distance in distances]


def find_beats(counts: Floats, network: Network) -> Floats:
    """The times of the R peaks, in s, from one lead at the chip's rate and scale."""
    candidates = list(_candidates(counts)) if len(counts) >= d.TICK_MS else []
    x = np.zeros(d.INPUTS)
    x[Input.BIAS] = d.BIAS_VALUE
    levels = x[Input.LEVEL_SLOPE : Input.BEAT_SLOPE]
    beats, beat_tick, prior_tick, beat_sign = [], -np.inf, -np.inf, 0.0
    for index, candidate in enumerate(candidates):
        tick, shape, since = candidate.tick, candidate.shape, candidate.tick - beat_tick
        x[: Input.FLIPPED] = shape
        x[Input.FLIPPED] = d.OCTAVE * abs(candidate.sign - beat_sign)
        x[Input.BEAT_TIME], x[Input.PRIOR_TIME] = _log_time(since), _log_time(tick - prior_tick)
        _add_rivals(x, tick, since, candidates[index + 1 : index + 1 + d.DELAY // d.HOLD])
        ratios = shape[: len(levels)] - levels
        x[Input.MISFIT] = np.abs(ratios - ratios[Input.SLOPE]).sum()
        score = network.gains @ np.maximum(network.weights @ x, 0)
        if tick >= 0 and since >= d.REFRACTORY and score > 0:
            beats.append(tick)
            levels += ratios / 8
            x[Input.BEAT_SLOPE : Input.LAST_INTERVAL] = shape[:3]
            if since <= d.LONGEST_INTERVAL:
                x[Input.LAST_INTERVAL] = x[Input.BEAT_TIME]
                x[Input.MEAN_INTERVAL] += (x[Input.BEAT_TIME] - x[Input.MEAN_INTERVAL]) / 4
            beat_tick, beat_sign = tick, candidate.sign
        else:
            x[Input.NOISE_SLOPE] += (shape[Input.SLOPE] - x[Input.NOISE_SLOPE]) / 8
        x[Input.PRIOR_SLOPE : Input.NOISE_SLOPE], prior_tick = shape[:2], tick
    times_ms = d.TICK_MS * np.array(beats, dtype=float)
    return times_ms[times_ms < len(counts)] / 1000
