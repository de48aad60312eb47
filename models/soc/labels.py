"""Scores the labels among the chip's bytes against a record's annotations."""

from collections.abc import Mapping, Sequence

import numpy as np

from cardiocore.models.classify.beatclass import scoring
from cardiocore.models.classify.beatclass.classes import Classes
from cardiocore.models.classify.beatclass.report import chosen_by
from cardiocore.models.classify.beatclass.scoring import (
    BXB_CONFUSION,
    BXB_NOTE,
    CONFUSION,
    bxb_confusion,
    bxb_scores,
)
from cardiocore.models.core import Job
from cardiocore.models.errors import InputError
from cardiocore.models.evaluation import Evaluation, Scored, Scores, Table
from cardiocore.models.monitor.beat_path import beat_model
from cardiocore.models.monitor.rules.listing import Listing
from cardiocore.models.records.annotations import read_annotations
from cardiocore.models.settings import Settings


def _scores(records: Sequence[Mapping[str, Table]], classes: Classes, prefix: str = "") -> Scores:
    """From each record's tables, pooled."""
    matrix = scoring.pooled([tables[CONFUSION] for tables in records])
    scores = scoring.label_scores(matrix, classes)
    scores |= bxb_scores([tables[BXB_CONFUSION] for tables in records])
    return {f"{prefix}label_{key}": value for key, value in scores.items()}


def evaluate_labels(job: Job, listing: Listing) -> Evaluation:
    """Empty without a model, or without annotated beats."""
    classifier, origin = beat_model(job.settings)
    try:
        marks = classifier and read_annotations(job.record, "atr")
    except InputError as error:
        return Evaluation({}, warnings=[f"the labels are not scored: {error}"])
    if not (classifier and marks and len(marks.beats.symbols)):
        return Evaluation({})
    beats = [(beat.time_ms, beat.label.word if beat.label else 0) for beat in listing.beats]
    times_ms, verdicts = np.array(beats, np.int64).reshape(-1, 2).T
    truth, classes = scoring.Truth.of(marks, times_ms / 1000), classifier.classes
    matrix = scoring.confusion(truth.of_labelled(verdicts), chosen_by(verdicts), classes)
    notes = [scoring.NOTE, BXB_NOTE]
    if origin.has_seen(str(job.record.path), job.record.patient):
        notes.append("The beat model was fitted to this record, so its scores are in-sample")
    tables = {
        CONFUSION: scoring.confusion_rows(matrix, classes),
        BXB_CONFUSION: bxb_confusion(truth, verdicts),
    }
    return Evaluation(_scores([tables], classes), tables=tables, notes=notes)


def summarise_labels(records: Sequence[Scored], settings: Settings) -> Scores:
    """Beats are pooled: of all records, and of those not trained on if some were."""
    classifier, origin = beat_model(settings)
    annotated = [record for record in records if CONFUSION in record.tables]
    keys = {key for record in records for key in record.scores if key.endswith("_labels")}
    summary: Scores = {key: sum(one.scores.get(key, 0) for one in records) for key in sorted(keys)}
    if not (classifier and annotated):
        return summary
    unseen = [record for record in annotated if not origin.has_seen(record.name, record.patient)]
    groups = {"": annotated} | ({"unseen_": unseen} if 0 < len(unseen) < len(annotated) else {})
    summary["label_in_sample_records"] = len(annotated) - len(unseen)
    for prefix, group in groups.items():
        summary |= _scores([record.tables for record in group], classifier.classes, prefix)
    return summary
