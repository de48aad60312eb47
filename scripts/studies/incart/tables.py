"""The runs' scores as tables, beside the published ones."""

from collections.abc import Mapping, Sequence

import numpy as np

from cardiocore.models.classify.beatclass.classes import Classes, parse_classes
from cardiocore.models.evaluation import Scores, Table
from cardiocore.scripts.studies.incart.beats import Dataset
from cardiocore.scripts.studies.incart.protocol import Run

# Each feature set's scores in each run.
RunScores = Mapping[str, Sequence[Scores]]

_RATES = ("sensitivity", "positive_predictivity", "false_positive_rate")
_CLAIMED_ACCURACY = 96.5
_CLAIMED_RATES = {
    "normal": (97.9, 97.6, 7.7),
    "apc": (42.3, 50.9, 1.3),
    "pvc": (100.0, 99.4, 0.1),
    "rbbb": (97.5, 94.7, 0.4),
}


def _rates_of(name: str) -> list[str]:
    return [f"{name.lower()}_{rate}_percent" for rate in _RATES]


def rate_names(classes: Classes) -> list[str]:
    return ["accuracy_percent", *(key for one in classes for key in _rates_of(one.name))]


def claimed(classes: Classes) -> Scores:
    """The published figures, if these are their classes."""
    if set(classes) != set(parse_classes("four")):
        return {}
    scores = {"accuracy_percent": _CLAIMED_ACCURACY}
    for name, rates in _CLAIMED_RATES.items():
        scores |= dict(zip(_rates_of(name), rates, strict=True))
    return scores


def spread(runs: Sequence[Scores], key: str) -> Scores:
    """Over the runs in which it is defined: a class that is never predicted has no predictivity."""
    values = np.array([scores[key] for scores in runs])
    values = values[~np.isnan(values)]
    return {
        "mean": float(values.mean()) if len(values) else np.nan,
        "sd": float(values.std(ddof=1)) if len(values) > 1 else np.nan,
        "lowest": min(values.tolist(), default=np.nan),
        "highest": max(values.tolist(), default=np.nan),
    }


def summary_rows(results: RunScores, classes: Classes) -> Table:
    rows, claim = Table(), claimed(classes)
    for key in rate_names(classes):
        rows.append({"score": key, "design_d": claim.get(key)})
        for features, runs in results.items():
            rows[-1] |= {f"{features}_{name}": value for name, value in spread(runs, key).items()}
    return rows


def summary_scores(results: RunScores, classes: Classes) -> Scores:
    scores = {}
    for features, runs in results.items():
        for key in rate_names(classes):
            found = spread(runs, key)
            scores[f"{features}_{key}"] = found["mean"]
            scores[f"{features}_{key.removesuffix('percent')}sd_points"] = found["sd"]
    return scores


def run_rows(results: RunScores, runs: Sequence[Run]) -> Table:
    return [
        {
            "run": place + 1,
            "features": features,
            "training_beats": len(run.examples.classes),
            **scores[place],
            "training_records": " ".join(run.train),
        }
        for place, run in enumerate(runs)
        for features, scores in results.items()
    ]


def patient_rows(dataset: Dataset, runs: Sequence[Run]) -> Table:
    rows, columns = Table(), [f"{one.name.lower()}_beats" for one in dataset.classes]
    for person, counts in zip(dataset.people, dataset.beat_counts.tolist(), strict=True):
        records = [name for name, patient in dataset.patients.items() if patient == person]
        rows.append({"patient": person, "records": " ".join(records)})
        rows[-1] |= dict(zip(columns, counts, strict=True))
        rows[-1]["runs_tested"] = sum(records[0] in run.test for run in runs)
    return rows
