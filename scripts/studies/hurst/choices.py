"""The Hurst exponent for each run of six levels, and a cross-validated choice among them.

`exponents` are shaped (people, choices), and `diseased` has both kinds of people.
"""

import warnings
from dataclasses import dataclass

import numpy as np
import pywt
from scipy.stats import rankdata

from cardiocore.models.analyse.gate.reference import hurst
from cardiocore.models.arrays import Bools, Floats

FRAME, LEVELS = 4096, 12
RUNS = tuple((first, first + 5) for first in range(1, LEVELS - 4))
_SHUFFLES = 2000


def mean_exponents(counts: Floats, wavelet: str) -> Floats:
    """Over the whole frames of a (samples, leads) signal, shaped (leads, RUNS)."""
    frames = counts[: len(counts) - len(counts) % FRAME].reshape(-1, FRAME, counts.shape[1])
    with warnings.catch_warnings():
        # The coarsest wavelets are longer than a frame, and wrap around it.
        warnings.filterwarnings("ignore", message="Level value of .* is too high")
        _, *details = pywt.wavedec(frames, wavelet, "periodization", LEVELS, axis=1)
    energies = np.stack([np.mean(detail**2, axis=1) for detail in reversed(details)], axis=-1)
    logs = np.log2(np.maximum(energies, 1))
    return np.stack([hurst(logs, *run).mean(axis=0) for run in RUNS], axis=-1)


def aucs(exponents: Floats, diseased: Bools) -> Floats:
    """Each choice's AUC, on its better side. `diseased` may hold several labellings, as rows."""
    ill = diseased.sum(axis=-1, keepdims=True)
    wins = diseased @ rankdata(exponents, axis=0) - ill * (ill + 1) / 2
    return 0.5 + np.abs(wins / (ill * (len(exponents) - ill)) - 0.5)


@dataclass(frozen=True)
class Rule:
    """It predicts disease where the exponent lies past the threshold, on `side`: 1 or -1."""

    choice: int
    side: int
    threshold: float

    def predict(self, exponents: Floats) -> Bools:
        return self.side * (exponents[:, self.choice] - self.threshold) > 0


def best_rule(exponents: Floats, diseased: Bools, choice: int | None = None) -> Rule:
    """The choice with the highest AUC, unless given, at the cut with the highest Se + Sp."""
    choice = int(aucs(exponents, diseased).argmax()) if choice is None else choice
    values = np.sort(exponents[:, choice])
    cuts = (values[1:] + values[:-1]) / 2
    over = exponents[:, choice, None] > cuts
    gain = over[diseased].mean(axis=0) - over[~diseased].mean(axis=0)
    best = np.abs(gain).argmax()
    return Rule(choice, 1 if gain[best] > 0 else -1, float(cuts[best]))


def leave_one_out(exponents: Floats, diseased: Bools, choice: int | None = None) -> Bools:
    """The prediction for each person, by the best rule for all the others."""
    people = np.arange(len(diseased))
    rules = (best_rule(exponents[people != one], diseased[people != one], choice) for one in people)
    return np.array([rule.predict(exponents)[one] for one, rule in enumerate(rules)])


def best_aucs_by_chance(exponents: Floats, diseased: Bools) -> Floats:
    """The highest AUC of all choices, for each of many shufflings of the labels."""
    shuffled = np.random.default_rng(0).permuted(np.tile(diseased, (_SHUFFLES, 1)), axis=1)
    return aucs(exponents, shuffled).max(axis=1)
