"""Splits the patients in two again and again, and counts who is labelled rightly."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np
from scipy.stats import bootstrap
from sklearn.preprocessing import StandardScaler

from cardiocore.models.arrays import Bools, Floats, Ints
from cardiocore.models.evaluation import Scores
from cardiocore.scripts.studies.haar.classifiers import CLASSIFIERS
from cardiocore.scripts.studies.haar.pictures import FEATURES

# As published: 40 pictures to train on.
PICTURES_OF_A_CLASS = 20
FEATURE_SETS = [chosen for size in (1, 2, 3) for chosen in combinations(FEATURES, size)]
METHODS = [(classifier, chosen) for classifier in CLASSIFIERS for chosen in FEATURE_SETS]
_RESAMPLES = 2000


@dataclass(frozen=True)
class Cohort:
    """`features` is shaped (patients, leads, features)."""

    diseased: Bools
    features: Floats


@dataclass(frozen=True)
class Turn:
    """`train` numbers the pictures, patient by patient. `test` are patients."""

    train: Ints
    test: Ints


def turns(cohort: Cohort, rng: np.random.Generator) -> Iterator[Turn]:
    """Each half of the patients trains for the other, on as many pictures of either class."""
    leads = cohort.features.shape[1]
    classes = (np.flatnonzero(cohort.diseased), np.flatnonzero(~cohort.diseased))
    first, second = zip(*(np.array_split(rng.permutation(c), 2) for c in classes), strict=True)
    for teachers, pupils in ((first, second), (second, first)):
        pools = [(people[:, None] * leads + np.arange(leads)).ravel() for people in teachers]
        count = min(PICTURES_OF_A_CLASS, *map(len, pools))
        drawn = [rng.choice(pool, count, replace=False) for pool in pools]
        yield Turn(np.concatenate(drawn), np.concatenate(pupils))


def called_diseased(cohort: Cohort, seed: Sequence[int]) -> Ints:
    """On one split, how many of a patient's pictures are; shaped (methods, patients)."""
    patients, leads, _ = cohort.features.shape
    pictures = cohort.features.reshape(patients * leads, -1)
    calls = np.zeros((len(METHODS), patients), dtype=np.int64)
    for turn in turns(cohort, np.random.default_rng(seed)):
        scaled = StandardScaler().fit(pictures[turn.train]).transform(pictures)
        known, labels = scaled[turn.train], cohort.diseased[turn.train // leads]
        unknown = scaled.reshape(cohort.features.shape)[turn.test].reshape(-1, len(FEATURES))
        for row, (classifier, chosen) in enumerate(METHODS):
            columns = [*map(FEATURES.index, chosen)]
            verdicts = CLASSIFIERS[classifier](known[:, columns], labels, unknown[:, columns])
            calls[row, turn.test] = verdicts.reshape(-1, leads).sum(axis=1)
    return calls


def _rates(diseased: Floats, healthy: Floats, axis: int = -1) -> Floats:
    """Balanced accuracy, sensitivity and specificity, from each patient's percent right."""
    sensitivity, specificity = diseased.mean(axis=axis), healthy.mean(axis=axis)
    return np.array([(sensitivity + specificity) / 2, sensitivity, specificity])


def tally(cohort: Cohort, calls: Ints, seed: int) -> Scores:
    """One method's figures, from its `calls` shaped (splits, patients).

    The intervals resample patients, since one person's pictures are not independent.
    """
    leads, diseased = cohort.features.shape[1], cohort.diseased
    right = 100 * np.where(diseased, calls, leads - calls) / leads
    classes = right[:, diseased].mean(axis=0), right[:, ~diseased].mean(axis=0)
    rng = np.random.default_rng(seed)
    lows, highs = bootstrap(
        classes, _rates, n_resamples=_RESAMPLES, method="percentile", random_state=rng
    ).confidence_interval
    mean_calls = calls.mean(axis=0)
    scores = {
        "tn": np.sum(leads - mean_calls[~diseased]),
        "fp": np.sum(mean_calls[~diseased]),
        "fn": np.sum(leads - mean_calls[diseased]),
        "tp": np.sum(mean_calls[diseased]),
    }
    names = ("accuracy", "sensitivity", "specificity")
    for name, rate, low, high in zip(names, _rates(*classes), lows, highs, strict=True):
        scores |= {f"{name}_percent": rate, f"{name}_low": low, f"{name}_high": high}
    of_splits = _rates(right[:, diseased], right[:, ~diseased])[0]
    scores |= {"worst_split_percent": of_splits.min(), "best_split_percent": of_splits.max()}
    return {key: float(value) for key, value in scores.items()}
