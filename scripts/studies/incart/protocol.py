"""The runs: who trains, on which beats, and how the bit-true model labels everybody else's."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.random import Generator
from threadpoolctl import threadpool_limits

from cardiocore.models.arrays import Bools, Ints
from cardiocore.models.classify.beatclass.classes import Classes
from cardiocore.models.classify.beatclass.classifier import Classifier
from cardiocore.models.classify.beatclass.features import WORD_MAX, Measured
from cardiocore.models.classify.beatclass.model import decide
from cardiocore.models.classify.beatclass.report import chosen_by
from cardiocore.models.classify.beatclass.scoring import confusion
from cardiocore.models.classify.beatclass.tables import designed_front
from cardiocore.models.errors import InputError
from cardiocore.scripts.studies.incart.beats import Dataset, Recording
from cardiocore.scripts.studies.shared.cohort import with_progress
from cardiocore.scripts.training.beatclass.fit import WeightedBeats, fit_network, rounded

# Keys of the fit's CONTRASTS: the published features alone, and all of ours.
FEATURE_SETS = ("published", "all")
MOST_TRIES = 10_000

Models = Mapping[str, Classifier]


@dataclass(frozen=True)
class Run:
    """`train` and `test` are records. `seed` is for the fits."""

    train: list[str]
    test: list[str]
    examples: WeightedBeats
    seed: int


def training_patients(dataset: Dataset, percent: float) -> int:
    return min(max(round(percent / 100 * len(dataset.people)), 1), len(dataset.people) - 1)


def _who_trains(dataset: Dataset, count: int, random: Generator) -> Bools:
    has_class = dataset.beat_counts > 0
    for _ in range(MOST_TRIES):
        trains = random.permutation(len(has_class)) < count
        if has_class[trains].any(axis=0).all() and has_class[~trains].any(axis=0).all():
            return trains
    holders = zip(dataset.classes, has_class.sum(axis=0), strict=True)
    raise InputError(
        f"none of {MOST_TRIES:,} draws of {count} of the {len(has_class)} patients left every "
        f"class on both sides. Patients with each: {', '.join(f'{c.name} {n}' for c, n in holders)}"
        ". Add records, or --set another TRAIN_PERCENT or CLASSES"
    )


def _examples(
    recordings: Sequence[Recording], classes: Classes, beats: int, random: Generator
) -> WeightedBeats:
    """A class with too few beats gives them all, and they count for more."""
    numbers = np.concatenate([recording.numbers for recording in recordings])
    members = (np.flatnonzero(numbers == number) for number in range(len(classes)))
    drawn = np.concatenate([random.permutation(places)[:beats] for places in members])
    measured = Measured.join([recording.measured for recording in recordings]).where(drawn)
    return WeightedBeats(measured, numbers[drawn], 1 / np.bincount(numbers[drawn])[numbers[drawn]])


def draw_run(dataset: Dataset, percent: float, beats: int, seed: Sequence[int]) -> Run:
    random = np.random.default_rng(seed)
    trains = _who_trains(dataset, training_patients(dataset, percent), random)
    side = dict(zip(dataset.people, trains, strict=True))
    train = [name for name, patient in dataset.patients.items() if side[patient]]
    test = [name for name, patient in dataset.patients.items() if not side[patient]]
    recordings = [dataset.recordings[name] for name in train]
    examples = _examples(recordings, dataset.classes, beats, random)
    return Run(train, test, examples, int(random.integers(1 << 31)))


def _fit(task: tuple[Classes, Run]) -> Models:
    (classes, run), (front, exact_front), models = task, designed_front(), {}
    for features in FEATURE_SETS:
        # A sum's last bits depend on how many threads share it.
        with threadpool_limits(1):
            exact = fit_network(run.examples, classes, features, np.random.default_rng(run.seed))
        # The published figures have no class of rejected beats, so no beat is rejected.
        exact.far[0] = WORD_MAX
        models[features] = Classifier(classes, front, rounded(exact), exact_front, exact)
    return models


def fit_runs(classes: Classes, runs: Sequence[Run], jobs: int | None) -> list[Models]:
    return with_progress(f"fitting {len(runs)} runs", _fit, [(classes, run) for run in runs], jobs)


def confusion_of(recording: Recording, model: Classifier) -> Ints:
    decisions, _ = decide(recording.measured, model)
    return confusion(recording.truth, chosen_by(decisions), model.classes)


def _score(task: tuple[Recording, dict[int, Models]]) -> dict[int, Ints]:
    recording, by_run = task
    return {
        run: np.array([confusion_of(recording, models[features]) for features in FEATURE_SETS])
        for run, models in by_run.items()
    }


def score_runs(
    dataset: Dataset, runs: Sequence[Run], models: Sequence[Models], jobs: int | None
) -> dict[str, Ints]:
    """For each feature set, each run's confusion matrix on its test records."""
    # By record, since the models are far smaller to send to a process than the beats are.
    tasks = [
        (recording, {place: models[place] for place, run in enumerate(runs) if name in run.test})
        for name, recording in dataset.recordings.items()
    ]
    scored = with_progress(f"scoring {len(runs)} runs", _score, tasks, jobs)
    totals = [sum(one[place] for one in scored if place in one) for place in range(len(runs))]
    return dict(zip(FEATURE_SETS, np.array(totals).swapaxes(0, 1), strict=True))
