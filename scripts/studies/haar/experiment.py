"""Repeated two-fold cross-validation by patient."""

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
class Dataset:
    """`features` is shaped (patients, leads, features)."""

    diseased: Bools
    features: Floats


@dataclass(frozen=True)
class Fold:
    """`train` numbers the pictures, patient by patient. `test` are patients."""

    train: Ints
    test: Ints


def folds(dataset: Dataset, rng: np.random.Generator) -> Iterator[Fold]:
    """Each half of the patients trains for the other, on as many pictures of either class."""
    leads = dataset.features.shape[1]
    classes = (np.flatnonzero(dataset.diseased), np.flatnonzero(~dataset.diseased))
    first, second = zip(*(np.array_split(rng.permutation(c), 2) for c in classes), strict=True)
    for train, test in ((first, second), (second, first)):
        pools = [(people[:, None] * leads + np.arange(leads)).ravel() for people in train]
        count = min(PICTURES_OF_A_CLASS, *map(len, pools))
        drawn = [rng.choice(pool, count, replace=False) for pool in pools]
        yield Fold(np.concatenate(drawn), np.concatenate(test))


def predicted_diseased(dataset: Dataset, seed: Sequence[int]) -> Ints:
    """On one split, how many of each patient's pictures; shaped (methods, patients)."""
    patients, leads, _ = dataset.features.shape
    pictures = dataset.features.reshape(patients * leads, -1)
    positives = np.zeros((len(METHODS), patients), dtype=np.int64)
    for fold in folds(dataset, np.random.default_rng(seed)):
        scaled = StandardScaler().fit(pictures[fold.train]).transform(pictures)
        train, labels = scaled[fold.train], dataset.diseased[fold.train // leads]
        test = scaled.reshape(dataset.features.shape)[fold.test].reshape(-1, len(FEATURES))
        for row, (classifier, chosen) in enumerate(METHODS):
            columns = [*map(FEATURES.index, chosen)]
            predicted = CLASSIFIERS[classifier](train[:, columns], labels, test[:, columns])
            positives[row, fold.test] = predicted.reshape(-1, leads).sum(axis=1)
    return positives


def _rates(diseased: Floats, healthy: Floats, axis: int = -1) -> Floats:
    """Balanced accuracy, sensitivity and specificity, from each patient's percent right."""
    sensitivity, specificity = diseased.mean(axis=axis), healthy.mean(axis=axis)
    return np.array([(sensitivity + specificity) / 2, sensitivity, specificity])


def evaluate(dataset: Dataset, positives: Ints, seed: int) -> Scores:
    """One method's figures, from its `positives` shaped (splits, patients).

    The intervals resample patients, since one person's pictures are not independent.
    """
    leads, diseased = dataset.features.shape[1], dataset.diseased
    right = 100 * np.where(diseased, positives, leads - positives) / leads
    classes = right[:, diseased].mean(axis=0), right[:, ~diseased].mean(axis=0)
    rng = np.random.default_rng(seed)
    lows, highs = bootstrap(
        classes, _rates, n_resamples=_RESAMPLES, method="percentile", random_state=rng
    ).confidence_interval
    mean_positives = positives.mean(axis=0)
    scores = {
        "tn": np.sum(leads - mean_positives[~diseased]),
        "fp": np.sum(mean_positives[~diseased]),
        "fn": np.sum(leads - mean_positives[diseased]),
        "tp": np.sum(mean_positives[diseased]),
    }
    names = ("accuracy", "sensitivity", "specificity")
    for name, rate, low, high in zip(names, _rates(*classes), lows, highs, strict=True):
        scores |= {f"{name}_percent": rate, f"{name}_low": low, f"{name}_high": high}
    of_splits = _rates(right[:, diseased], right[:, ~diseased])[0]
    scores |= {"worst_split_percent": of_splits.min(), "best_split_percent": of_splits.max()}
    return {key: float(value) for key, value in scores.items()}
