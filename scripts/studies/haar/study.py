"""From a database to the study's tables."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from cardiocore.models.arrays import Floats
from cardiocore.models.errors import InputError
from cardiocore.models.evaluation import Scores, Table
from cardiocore.models.records import Record
from cardiocore.models.records.leads import BIPOLAR_LEADS
from cardiocore.models.settings import Interval, Option, Settings
from cardiocore.scripts.studies.haar import figures
from cardiocore.scripts.studies.haar.experiment import (
    METHODS,
    Dataset,
    evaluate,
    predicted_diseased,
)
from cardiocore.scripts.studies.haar.pictures import FEATURES, features, plotted
from cardiocore.scripts.studies.shared.cohort import Cohort, measure_cohort, with_progress
from cardiocore.scripts.studies.shared.excerpts import read_start
from cardiocore.scripts.studies.shared.tables import wilson
from cardiocore.scripts.study import Exhibit, Findings, Picture, Study

_CLAIM: Scores = {"tn": 20, "fp": 0, "fn": 2, "tp": 18, **wilson("accuracy", 38, 40)}
_LEAST_OF_A_CLASS = 4


@dataclass(frozen=True)
class _Plots:
    """One record's bipolar leads. `features` is shaped (leads, features)."""

    diseased: bool
    features: Floats


def _read(seconds: float, source: str) -> Record:
    record = read_start(source, BIPOLAR_LEADS, seconds, seconds)
    if record.healthy is None:
        raise InputError(f"{source} is not labelled healthy or diseased")
    if not np.ptp(record.mv, axis=0).all():
        raise InputError(f"{source} has a flat lead")
    return record


def _plot(height_mv: float, record: Record) -> _Plots:
    pictures = (plotted(lead, height_mv) for lead in record.mv.T)
    return _Plots(not record.healthy, np.array([*map(features, pictures)]))


def _dataset(database: str, cohort: Cohort[_Plots]) -> Dataset:
    diseased, left_out = (
        np.array([one.measured.diseased for one in cohort.members]),
        cohort.left_out,
    )
    if min(diseased.sum(), (~diseased).sum()) < _LEAST_OF_A_CLASS:
        also = f"; {len(left_out)} records are left out, as {left_out[0]}" if left_out else ""
        raise InputError(
            f"the study needs {_LEAST_OF_A_CLASS} healthy and {_LEAST_OF_A_CLASS} diseased people, "
            f"and {database} has {(~diseased).sum()} and {diseased.sum()}{also}"
        )
    return Dataset(diseased, np.array([one.measured.features for one in cohort.members]))


def _scores(results: Sequence[Scores]) -> Scores:
    scores = {
        f"{classifier}_{'_'.join(chosen)}_accuracy_percent": found["accuracy_percent"]
        for (classifier, chosen), found in zip(METHODS, results, strict=True)
    }
    whole = results[METHODS.index(("svm", FEATURES))]
    return {
        **{key: whole[key] for key in ("accuracy_percent", "accuracy_low", "accuracy_high")},
        "best_method_accuracy_percent": max(scores.values()),
        "best_split_accuracy_percent": max(found["best_split_percent"] for found in results),
        **scores,
    }


def _picture_rows(cohort: Cohort[_Plots]) -> Table:
    return [
        {"patient": one.patient, "record": one.name, "lead": lead}
        | {"diseased": int(one.measured.diseased)}
        | dict(zip(FEATURES, numbers.tolist(), strict=True))
        for one in cohort.members
        for lead, numbers in zip(BIPOLAR_LEADS, one.measured.features, strict=True)
    ]


def _examples(cohort: Cohort[_Plots], height_mv: float) -> Picture:
    shown = {}
    for diseased, label in enumerate(("healthy", "diseased")):
        source = next(one.source for one in cohort.members if one.measured.diseased == diseased)
        for lead, mv in zip(BIPOLAR_LEADS, cohort.read(source).mv.T, strict=True):
            shown[f"{label}, {lead}"] = plotted(mv, height_mv)
    return figures.examples(shown)


class HaarStudy(Study):
    summary = "The Haar classifier report's four classifiers, on pictures of the bipolar leads"
    database = "ptbdb"
    options = (
        Option("SECONDS", 4.0, Interval(1, 60), "of the record's start in each picture"),
        Option("HEIGHT_MV", 0.0, Interval(0, 40), "of each picture; 0 fits it to the lead"),
        Option("SPLITS", 50, range(1, 1001), "random halvings of the patients"),
        Option("SEED", 0, range(2**31), "chooses the halves"),
    )
    headline = ("accuracy_percent", "accuracy_low", "accuracy_high", "best_*_accuracy_percent")

    def run(self, database: str, settings: Settings, jobs: int | None) -> Findings:
        seed, height_mv = int(settings["SEED"]), float(settings["HEIGHT_MV"])
        read = partial(_read, float(settings["SECONDS"]))
        cohort = measure_cohort(database, read, partial(_plot, height_mv), jobs).one_each()
        dataset = _dataset(database, cohort)
        seeds = [(seed, split) for split in range(int(settings["SPLITS"]))]
        on_split = partial(predicted_diseased, dataset)
        positives = np.array(with_progress(f"{len(seeds)} splits", on_split, seeds, jobs))
        results = [evaluate(dataset, positives[:, method], seed) for method in range(len(METHODS))]
        rows: Table = [
            {"classifier": classifier, "features": " ".join(chosen), **found}
            for (classifier, chosen), found in zip(METHODS, results, strict=True)
        ]

        diseased = int(dataset.diseased.sum())
        examples = _examples(cohort, height_mv)
        return Findings(
            f"Floating point, with no RTL: leads I, II and III of {cohort.patients} people, "
            f"{diseased} of them diseased, in {len(seeds)} random splits by patient.",
            _scores(results),
            exhibits=(
                Exhibit(
                    "methods",
                    "Each classifier and feature set",
                    rows,
                    "Counts are pictures, as means over the splits. Accuracy is the mean of "
                    "sensitivity and specificity. Low and high are its 95% interval, over people.",
                    ("classifier", "features", *_CLAIM),
                ),
                Exhibit(
                    "published",
                    "The published best, on 40 pictures",
                    [{**_CLAIM}],
                    "The interval is Wilson's, as if each picture were of another person.",
                    [*_CLAIM],
                ),
                Exhibit("pictures", "Each picture", _picture_rows(cohort)),
            ),
            pictures=(figures.accuracy(rows, _CLAIM["accuracy_percent"]), examples),
            notes=(
                "The scores named accuracy are the SVM's on all three features. Those named best "
                "are picked after seeing the test patients, and so are too high.",
            ),
            warnings=cohort.warnings,
            facts={"patients": cohort.patients, "diseased_patients": diseased},
        )
