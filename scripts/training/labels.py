"""The labels that several trainers learn from, and the scores of those that screen patients."""

from collections.abc import Sequence

import numpy as np

from cardiocore.models.errors import InputError
from cardiocore.models.evaluation import Table
from cardiocore.models.metrics.classification import Subject
from cardiocore.models.records import Record
from cardiocore.models.records.annotations import Annotations, read_annotations

SCREEN_HEADLINE = (
    *("positive_patients", "negative_patients", "auc", "auc_low", "auc_high"),
    *("sensitivity_percent", "specificity_percent"),
)


def beat_labels(record: Record) -> Annotations:
    marks = read_annotations(record, "atr")
    if marks is None or not len(marks.beats.symbols):
        raise InputError("it has no beat labels, which belong in a WFDB file NAME.atr beside it")
    return marks


def is_diseased(record: Record) -> bool:
    if record.healthy is None:
        raise InputError(
            "it is not labelled healthy or diseased; "
            "give --patients a table with the columns record, patient and healthy"
        )
    return not record.healthy


def patient_rows(people: Sequence[Subject]) -> Table:
    return [
        {
            "patient": person.patient,
            "diseased": int(person.positive),
            "frames": len(person.scores),
            "score": float(person.scores.mean()),
            "abnormal_percent": 100 * float(np.mean(person.scores > 0)),
        }
        for person in people
    ]
