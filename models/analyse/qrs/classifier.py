"""The bit-true back half of `qrs`: which candidates are beats."""

from collections.abc import Iterator

import numpy as np
from numba import njit

from cardiocore.models.analyse.qrs import design as d
from cardiocore.models.analyse.qrs.candidates import (
    MIDDLE,
    NARROW,
    OPENED,
    SIGN,
    SLOPE,
    STEP,
    TICK,
    WORD_MAX,
    log,
    scaled,
)
from cardiocore.models.analyse.qrs.design import Input
from cardiocore.models.arrays import Bools, Ints
from cardiocore.models.blocks import spans

# The score of a candidate that the network is not asked about.
UNASKED = -WORD_MAX - 2
LONG_AGO = -(1 << 20)
_SHAPE, _LEVELS, _BEAT, _PRIOR = 6, 5, 3, 2


@njit(cache=True)
def log_time(ticks: int) -> int:
    return log(32 * ticks) - 5 * d.OCTAVE - d.USUAL_INTERVAL


@njit(cache=True)
def _toward(mean: int, value: int, sixty_fourths: int) -> int:
    return scaled((64 - sixty_fourths) * mean + sixty_fourths * value)


@njit(cache=True)
def _look_ahead(candidates: Ints, index: int, since: int, x: Ints) -> int:
    """Fills the inputs. Returns how far the steepest one's STEP is over its SLOPE."""
    near = far = like = d.NO_RIVAL
    excess = 0
    x[Input.NEAR_SLOPE.value : Input.BEAT_TIME.value] = d.ABSENT
    for later in candidates[index + 1 :]:
        distance = later[TICK] - candidates[index, TICK]
        if distance > d.DELAY - d.SEEN_AFTER:
            break
        if distance <= d.NEAR and later[SLOPE] > x[Input.NEAR_SLOPE.value]:
            x[Input.NEAR_SLOPE.value : Input.FAR_SLOPE.value], near = later[:2], distance
        if later[SLOPE] > x[Input.FAR_SLOPE.value]:
            x[Input.FAR_SLOPE.value], far = later[SLOPE], distance
            excess = later[STEP] - later[SLOPE] if distance >= d.REFRACTORY else excess
        if (
            like == d.NO_RIVAL
            and later[SLOPE] >= x[Input.LEVEL_SLOPE.value] - d.LIKE_SLOPE
            and later[NARROW] >= x[Input.LEVEL_NARROW.value] - d.LIKE_NARROW
        ):
            x[Input.LIKE_MIDDLE.value], like = later[MIDDLE], distance
    x[Input.NEAR_TIME.value], x[Input.FAR_TIME.value] = log_time(near), log_time(far)
    x[Input.LIKE_TIME.value], x[Input.SPAN_TIME.value] = log_time(like), log_time(like + since)
    return excess


@njit(cache=True)
def _misfit(x: Ints) -> int:
    """A QRS that shrinks keeps its proportions, and a P wave has others."""
    levels, total = x[Input.LEVEL_SLOPE.value :], 0
    for index in range(NARROW, _LEVELS):
        total += abs(x[index] - levels[index] - (x[SLOPE] - levels[SLOPE]))
    return total


@njit(cache=True)
def _score(x: Ints, weights: Ints, gains: Ints) -> int:
    score = 0
    for unit in range(len(gains)):
        total = 0
        for index in range(d.INPUTS):
            total += weights[unit, index] * x[index]
        if total > 0:
            score += gains[unit] * min(scaled(total), WORD_MAX)
            score = min(max(score, -WORD_MAX - 1), WORD_MAX)
    return score


@njit(cache=True)
def _learn_beat(x: Ints, since: int) -> None:
    levels = x[Input.LEVEL_SLOPE.value :]
    for index in range(_LEVELS):
        levels[index] = _toward(levels[index], x[index], 8)
    x[Input.BEAT_SLOPE.value : Input.LAST_INTERVAL.value] = x[:_BEAT]
    if since <= d.LONGEST_INTERVAL:
        x[Input.LAST_INTERVAL.value] = interval = x[Input.BEAT_TIME.value]
        x[Input.MEAN_INTERVAL.value] = _toward(x[Input.MEAN_INTERVAL.value], interval, 16)


@njit(cache=True)
def _is_step(candidate: Ints, later_excess: int) -> bool:
    excess, age = candidate[STEP] - candidate[SLOPE], candidate[TICK] - candidate[OPENED]
    return excess > max(d.LIKE_STEP + age, later_excess + d.UNLIKE_LATER)


@njit(cache=True)
def _judge(
    candidates: Ints,
    count: int,
    weights: Ints,
    gains: Ints,
    truth: Bools,
    refuses_steps: bool,
    x: Ints,
    last: Ints,
) -> tuple[Ints, Ints]:
    """Judge the first `count`. `x` and `last` carry what is known on to the rest."""
    scores = np.full(count, UNASKED, np.int64)
    inputs = np.zeros((count, d.INPUTS), np.int64)
    beat_tick, beat_sign, prior_tick = last
    for index, candidate in enumerate(candidates[:count]):
        tick = candidate[TICK]
        is_first = beat_tick <= candidate[OPENED]
        if is_first:
            beat_tick, beat_sign = LONG_AGO, int(candidate[OPENED] >= 0)
        since = tick - beat_tick
        x[:_SHAPE] = candidate[:_SHAPE]
        if since >= d.REFRACTORY and tick > candidate[OPENED]:
            x[Input.FLIPPED.value] = abs(candidate[SIGN] - beat_sign)
            x[Input.BEAT_TIME.value] = log_time(since)
            x[Input.PRIOR_TIME.value] = log_time(tick - prior_tick)
            later_excess = _look_ahead(candidates, index, since, x)
            x[Input.MISFIT.value] = _misfit(x)
            inputs[index] = x
            if not (refuses_steps and is_first and _is_step(candidate, later_excess)):
                scores[index] = int(truth[index]) if len(truth) else _score(x, weights, gains)
        if scores[index] > 0:
            _learn_beat(x, since)
            beat_tick, beat_sign = tick, candidate[SIGN]
        else:
            x[Input.NOISE_SLOPE.value] = _toward(x[Input.NOISE_SLOPE.value], x[SLOPE], 8)
        x[Input.PRIOR_SLOPE.value : Input.NOISE_SLOPE.value] = x[:_PRIOR]
        prior_tick = tick
    last[0], last[1], last[2] = beat_tick, beat_sign, prior_tick
    return scores, inputs


def judged_blocks(
    candidates: Ints, weights: Ints, gains: Ints, truth: Bools, refuses_steps: bool = False
) -> Iterator[tuple[Ints, Ints]]:
    """What `judge` gives, a block at a time. The chip also refuses a step at the start."""
    x, last = np.zeros(d.INPUTS, np.int64), np.array([LONG_AGO, 0, LONG_AGO])
    x[Input.BIAS] = d.BIAS_VALUE
    for span in spans(len(candidates), d.INPUTS):
        count = span.stop - span.start
        rest = candidates[span.start :]
        yield _judge(rest, count, weights, gains, truth[span], refuses_steps, x, last)


def judge(candidates: Ints, weights: Ints, gains: Ints, truth: Bools) -> tuple[Ints, Ints]:
    """Each candidate's score, and the network's inputs for it. A beat scores over 0.

    Training starts with `truth` in place of the verdicts; otherwise it is empty.
    """
    scores, inputs = zip(*judged_blocks(candidates, weights, gains, truth), strict=True)
    return np.concatenate(scores), np.concatenate(inputs)
