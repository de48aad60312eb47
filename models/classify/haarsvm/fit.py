"""Fits the SVM with scikit-learn."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from cardiocore.models.arrays import Floats
from cardiocore.models.classify.haarsvm.svm import Svm
from cardiocore.models.errors import InputError

if TYPE_CHECKING:
    from sklearn.pipeline import Pipeline

# scikit-learn's default, with each patient counting as one sample.
PENALTY = 1.0


@dataclass(frozen=True)
class Case:
    """The frames of one labelled record, shaped (frames, leads, levels, statistics)."""

    patient: str
    abnormal: bool
    leads: tuple[str, ...]
    features: Floats


def _check(cases: Sequence[Case]) -> None:
    diseased = sum(case.abnormal for case in cases)
    if not 0 < diseased < len(cases):
        raise InputError(
            "haarsvm needs both healthy and diseased records, "
            f"and has {len(cases) - diseased} healthy and {diseased} diseased"
        )
    if others := [case.leads for case in cases if case.leads != cases[0].leads]:
        raise InputError(
            f"haarsvm needs the same leads of every record, not {', '.join(cases[0].leads)} of "
            f"some and {', '.join(others[0])} of others; choose with --leads"
        )


def _frame_weights(cases: Sequence[Case]) -> Floats:
    """The two classes weigh the same, and so do the patients within one."""
    people = [(case.patient, case.abnormal) for case in cases for _ in case.features]
    frames = Counter(people)
    in_class = Counter(abnormal for _, abnormal in frames)
    return np.array([len(frames) / (2 * in_class[one[1]] * frames[one]) for one in people])


def fit_pipeline(cases: Sequence[Case], penalty: float = PENALTY) -> "Pipeline":
    """A linear SVC on standardised features. It takes each frame flattened."""
    # Imported here because it takes a second, and streaming a record does not need it.
    from sklearn.pipeline import Pipeline
    from sklearn.preprocessing import StandardScaler
    from sklearn.svm import SVC

    _check(cases)
    frames = np.concatenate([case.features for case in cases])
    abnormal = [case.abnormal for case in cases for _ in case.features]
    weights = _frame_weights(cases)
    pipeline = Pipeline([("scaler", StandardScaler()), ("svc", SVC(C=penalty, kernel="linear"))])
    return pipeline.fit(
        frames.reshape(len(frames), -1),
        abnormal,
        scaler__sample_weight=weights,
        svc__sample_weight=weights,
    )


def fit(cases: Sequence[Case], frame: int, penalty: float = PENALTY) -> Svm:
    """The pipeline's two steps, folded into one weight for each feature."""
    scaler, svc = fit_pipeline(cases, penalty)
    weights = svc.coef_[0] / scaler.scale_
    bias = svc.intercept_[0] - weights @ scaler.mean_
    return Svm.quantised(frame, cases[0].leads, weights.reshape(cases[0].features.shape[1:]), bias)
