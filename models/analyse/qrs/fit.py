"""Fits the network to labelled candidates, with the detector's own verdicts in the loop."""

import warnings
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np
from sklearn.exceptions import ConvergenceWarning
from sklearn.neural_network import MLPClassifier

from cardiocore.models.analyse.qrs import design as d
from cardiocore.models.analyse.qrs.candidates import MIDDLE, TICK, find_candidates
from cardiocore.models.analyse.qrs.design import Input
from cardiocore.models.analyse.qrs.excerpts import Excerpt
from cardiocore.models.analyse.qrs.judge import UNASKED, judge, log_time
from cardiocore.models.analyse.qrs.network import GAIN_BITS, WEIGHT_BITS, Network
from cardiocore.models.arrays import Bools, Floats, Ints
from cardiocore.models.metrics.beats import outside

LEARNING_RATES = (8e-3, 5e-3, 3e-3, 2e-3, 1e-3, 4e-4)
_EPOCHS = 25
_PENALTY = 0.03
# In log-odds. Sampling the hard cases leaves the network shy of calling a beat.
_LEANING = 0.5
_LABEL_REACH_MS = 140
_MOST_OF_A_PERIOD = 0.82
_HARD_ODDS, _EASY_SHARE = 3, 0.08
_SIZES = ("SLOPE", "NARROW", "MIDDLE", "WIDE", "ROUGHNESS", "STEP")


@dataclass(frozen=True)
class Lesson:
    candidates: Ints
    is_beat: Bools
    counts: Bools
    in_wave: Bools
    wave_period: float

    @classmethod
    def of(cls, excerpt: Excerpt) -> Self:
        """Of the candidates near an annotation, the beat is the highest, less for its distance."""
        candidates = find_candidates(excerpt.counts.astype(np.int64))
        times = d.TICK_MS * candidates[:, TICK].astype(float)
        is_beat = np.zeros(len(times), dtype=bool)
        for beat in excerpt.beats:
            near = slice(*np.searchsorted(times, [beat - _LABEL_REACH_MS, beat + _LABEL_REACH_MS]))
            if near.stop > near.start:
                merit = candidates[near, MIDDLE] - np.abs(times[near] - beat) / 2
                is_beat[near.start + merit.argmax()] = True
        counts, in_wave = outside(times, excerpt.aside), times > excerpt.wave_from
        return cls(candidates, is_beat, counts, in_wave, excerpt.wave_period)

    def labels(self, inputs: Ints) -> Bools:
        """In a wave, a candidate is right once most of a period has passed since the last beat."""
        due = log_time(int(_MOST_OF_A_PERIOD * self.wave_period / d.TICK_MS))
        return np.where(self.in_wave, inputs[:, Input.BEAT_TIME] >= due, self.is_beat)


def _contrasts() -> Floats:
    """What is fitted: sizes as ratios to the candidate's, so that the gain hardly matters."""
    unit, rows = np.eye(d.INPUTS), []
    for name in Input:
        size = name.name.rpartition("_")[2]
        if name.name in _SIZES:
            rows.append(unit[name] - (name != Input.MIDDLE) * unit[Input.MIDDLE])
        elif size in _SIZES:
            rows.append(unit[name] - unit[Input[size]])
        elif name != Input.BIAS:
            rows.append(2 * unit[name])
    for name in (Input.BEAT_TIME, Input.LIKE_TIME, Input.SPAN_TIME, Input.LAST_INTERVAL):
        rows.append(2 * (unit[name] - unit[Input.MEAN_INTERVAL]))
    return np.array(rows).T / (2 * d.OCTAVE)


def _quantised(classifier: MLPClassifier) -> tuple[Network, float]:
    """The network, and the log-odds of one step of its score. The last unit is the bias."""
    weights = np.vstack([(_contrasts() @ classifier.coefs_[0]).T, np.zeros(d.INPUTS)])
    weights[:, Input.BIAS] = np.append(classifier.intercepts_[0], 1) / d.BIAS_VALUE
    outputs = np.append(classifier.coefs_[1], classifier.intercepts_[1] + _LEANING)
    # A rectifier passes a scale on, so each unit is stretched to fill its weights' range.
    weights *= np.abs(outputs)[:, None]
    largest = np.abs(weights).max(axis=1) / ((1 << WEIGHT_BITS - 1) - 1)
    step = largest.max() / ((1 << GAIN_BITS - 1) - 1)
    gains = np.maximum(np.ceil(largest / step - 1e-9), 1)
    whole = np.rint(weights / (step * gains[:, None])).astype(np.int64)
    return Network(whole, (gains * np.sign(outputs)).astype(np.int64)), 64 * step


def fit(lessons: Sequence[Lesson], seed: int, round_done: Callable[[], object]) -> Network:
    """The first round follows the labels. Later ones meet the states that mistakes lead to."""
    random, contrasts = np.random.default_rng(seed), _contrasts()
    classifier = MLPClassifier(
        (d.UNITS - 1,),
        alpha=_PENALTY,
        batch_size=512,
        max_iter=_EPOCHS,
        n_iter_no_change=_EPOCHS * len(LEARNING_RATES),
        random_state=seed,
        warm_start=True,
    )
    network = Network(np.zeros((1, d.INPUTS), np.int64), np.zeros(1, np.int64))
    odds_a_step = 0.0
    cases: list[tuple[Floats, Bools, Floats]] = []
    for number, rate in enumerate(LEARNING_RATES):
        cases = cases if number > 1 else []
        for lesson in lessons:
            truth = lesson.is_beat[: 0 if number else None]
            scores, inputs = judge(lesson.candidates, network.weights, network.gains, truth)
            labels = lesson.labels(inputs)
            margin = odds_a_step * np.where(labels, scores, -scores)
            share = np.where(margin < _HARD_ODDS, 1 if number else 0.25, _EASY_SHARE)
            kept = lesson.counts & (scores != UNASKED) & (random.random(len(scores)) < share)
            cases.append((inputs[kept] @ contrasts, labels[kept], share[kept] ** -0.5))
        x, y, weight = map(np.concatenate, zip(*cases, strict=True))
        with warnings.catch_warnings(action="ignore", category=ConvergenceWarning):
            classifier.set_params(learning_rate_init=rate).fit(x, y, sample_weight=weight)
        network, odds_a_step = _quantised(classifier)
        round_done()
    return network
