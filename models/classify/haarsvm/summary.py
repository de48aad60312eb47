"""How well the Haar classifier tells patients from healthy people, over a database."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress

import numpy as np

from cardiocore.models.arrays import Floats
from cardiocore.models.classify.haarsvm import model
from cardiocore.models.classify.haarsvm.evaluate import TO_MICROVOLTS, feature_columns
from cardiocore.models.classify.haarsvm.fit import Case, fit
from cardiocore.models.classify.haarsvm.loading import load_svm
from cardiocore.models.classify.haarsvm.reference import STATISTICS
from cardiocore.models.classify.haarsvm.registers import FEATURE_BITS, FRAME, SCORE_BITS
from cardiocore.models.errors import InputError
from cardiocore.models.evaluation import Scored, Scores
from cardiocore.models.metrics.beats import percent
from cardiocore.models.metrics.classification import Subject, classification, subjects_of
from cardiocore.models.settings import Settings
from cardiocore.models.training.folds import patient_folds

# The folds are those of `cardiocore train` by default.
FOLDS = 5
_COUNTS = ("judged_frames", "flat_frames", "compared_frames", "agreeing_frames")


def _columns(record: Scored, names: Sequence[str]) -> Floats:
    """Of the whole frames in which no lead is flat: the others say nothing about the patient."""
    rows = [row for row in record.tables.get("frames", []) if row["flat"] == 0]
    return np.array([[row[name] for name in names] for row in rows], dtype=np.float64)


def _case(record: Scored, frame: int) -> Case:
    columns = _columns(record, feature_columns(record.leads, frame))
    features = columns.reshape(len(columns), len(record.leads), -1, len(STATISTICS))
    return Case(record.patient, not record.healthy, record.leads, features - TO_MICROVOLTS)


def _held_out(cases: Mapping[str, Case], frame: int) -> Iterator[Subject]:
    """Refits to the RTL's features, and scores each fold in the chip's arithmetic."""
    patients = {name: case.patient for name, case in cases.items()}
    healthy = {name: not case.abnormal for name, case in cases.items()}
    for fold in patient_folds(patients, FOLDS, seed=0, kinds=healthy):
        # A fold goes unscored if the others lack a class, or its leads.
        with suppress(InputError):
            svm = fit([case for name, case in cases.items() if name not in fold], frame)
            for case in (cases[name] for name in fold):
                words = np.rint(case.features * (1 << FEATURE_BITS)).astype(np.int64)
                scores = model.scores(words, svm.on_leads(case.leads).words)
                yield Subject(case.patient, case.abnormal, scores / (1 << SCORE_BITS))


def summarise_database(records: Sequence[Scored], settings: Settings) -> Scores:
    totals = {key: float(sum(record.scores[key] for record in records)) for key in _COUNTS}
    scores = {f"total_{key}": total for key, total in totals.items()}
    scores["agreement_percent"] = percent(totals["agreeing_frames"], totals["compared_frames"])

    frame, (_, origin) = int(settings[FRAME.name]), load_svm(settings)
    labelled = [r for r in records if r.healthy is not None and len(_columns(r, ["score"]))]
    groups = {
        "held_out": list(_held_out({r.name: _case(r, frame) for r in labelled}, frame)),
        "loaded_unseen": [],
        "loaded_in_sample": [],
    }
    for record in labelled:
        seen = origin.has_seen(record.name, record.patient)
        subject = Subject(record.patient, not record.healthy, _columns(record, ["score"])[:, 0])
        groups["loaded_in_sample" if seen else "loaded_unseen"].append(subject)
    for group, members in groups.items():
        if (people := subjects_of(members)) or group == "held_out":
            scores |= {f"{group}_{key}": value for key, value in classification(people).items()}
    return scores
