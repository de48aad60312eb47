"""Scores the labels that the RTL gave, and makes the files of `beatclass`."""

from collections.abc import Sequence

import numpy as np

from cardiocore.models.analyse.labels import GROUPS
from cardiocore.models.analyse.qrs.evaluate import beat_rows
from cardiocore.models.arrays import Ints
from cardiocore.models.blocks import sample_times
from cardiocore.models.classify.beatclass import design as d
from cardiocore.models.classify.beatclass import reference
from cardiocore.models.classify.beatclass.bxb import (
    BXB_CONFUSION,
    BXB_NOTE,
    bxb_confusion,
    bxb_scores,
)
from cardiocore.models.classify.beatclass.classes import FAR, UNSEEN, Classes
from cardiocore.models.classify.beatclass.classifier import Classifier
from cardiocore.models.classify.beatclass.report import Labelled
from cardiocore.models.classify.beatclass.scoring import (
    NO_BEAT,
    NOTE,
    Truth,
    accuracy,
    chosen_by,
    confusion,
    confusion_rows,
    label_scores,
    pooled,
)
from cardiocore.models.evaluation import (
    Evaluation,
    Headed,
    Plot,
    Scored,
    Scores,
    Table,
    aggregate,
    columns_of,
)
from cardiocore.models.metrics.beats import percent
from cardiocore.models.records import Record, millivolts
from cardiocore.models.records.annotations import Annotations, annotation_file, read_annotations
from cardiocore.models.training.model_file import Origin

CONFUSION, REFERENCE_CONFUSION = "confusion", "reference_confusion"


def _rows(beats: Labelled, record: Record, classes: Classes, truth: Truth | None) -> Table:
    timing = beat_rows(beats.detected, record.seconds)
    names = dict(enumerate(beat_class.name for beat_class in classes))
    added: dict[str, Sequence[str | float | None]] = {
        "label": beats.letters,
        "class": [names.get(number, FAR) for number in chosen_by(beats.verdicts).tolist()],
        "distance_octaves": (beats.distances / d.EXP_OCTAVE).tolist(),
    }
    for name, column in added.items():
        added[name] = [v if has else None for v, has in zip(column, beats.labelled, strict=True)]
    if truth:
        added["annotated"] = [
            "no beat" if s == NO_BEAT else s or None for s in truth.symbols.tolist()
        ]
    rows = zip(timing, *added.values(), strict=True)
    return Headed.of((*columns_of(timing), *added), ((*row.values(), *more) for row, *more in rows))


def _plot(samples: Ints, beats: Labelled, lead: str) -> Plot:
    at, letters = np.minimum(beats.detected.time_ms, len(samples) - 1), np.array(beats.letters)
    marks = {letter: at[letters == letter] for letter in GROUPS if letter in letters}
    mv = millivolts(samples)
    return Plot("Labelled beats", "mV", sample_times(len(mv), 1000), [lead], {"input": mv}, marks)


def _against(matrix: Ints, exact: Ints, classes: Classes) -> Scores:
    return label_scores(matrix, classes) | {
        "reference_accuracy_percent": accuracy(exact),
        "quantisation_cost_points": accuracy(exact) - accuracy(matrix),
    }


def evaluate_labels(
    record: Record, samples: Ints, beats: Labelled, classifier: Classifier, origin: Origin
) -> Evaluation:
    classes, letters, chosen = classifier.classes, beats.letters, chosen_by(beats.verdicts)
    times_s, peaks = beats.detected.time_ms / 1000, beats.detected.time_ms // d.TICK_MS
    # A user's own filter may be unstable. The RTL then saturates, and the reference disagrees.
    whole, exact = beats.labelled, chosen.copy()
    with np.errstate(all="ignore"):
        exact[whole] = reference.classify(
            samples, peaks[whole], classifier.exact_front, classifier.exact_network
        )
    scores: Scores = {
        "beats": len(letters),
        "far_beats": int(np.count_nonzero(chosen == d.MOST_CLASSES)),
        **{f"{letter.lower()}_labels": letters.count(letter) for letter in GROUPS},
        "reference_agreement_percent": percent(int((exact == chosen)[whole].sum()), whole.sum()),
    }
    marks = read_annotations(record, "atr")
    truth = Truth.of(marks, times_s) if marks and len(marks.beats.symbols) else None
    tables = {"beats": _rows(beats, record, classes, truth)}
    notes = [NOTE if truth else "The record has no beat labels, so nothing says which are right"]
    if truth:
        labelled = truth.of_labelled(beats.verdicts)
        matrices = [confusion(labelled, labels, classes) for labels in (chosen, exact)]
        scores |= _against(matrices[0], matrices[1], classes)
        tables[CONFUSION], tables[REFERENCE_CONFUSION] = (
            confusion_rows(m, classes) for m in matrices
        )
        tables[BXB_CONFUSION] = bxb_confusion(truth, beats.verdicts)
        scores |= bxb_scores([tables[BXB_CONFUSION]])
        notes.append(BXB_NOTE)
        if origin.has_seen(str(record.path), record.patient):
            notes.append("The model was fitted to this record, so these scores are in-sample")
    symbols = np.array([letter or "N" for letter in letters], "U1")
    return Evaluation(
        scores,
        tables=tables,
        files={"out.qrs": annotation_file(Annotations(times_s, symbols), record)},
        plots=[_plot(samples, beats, record.leads[0])],
        notes=notes,
        warnings=[] if letters else [f"no beat was found in lead {record.leads[0]}"],
    )


def _pooled(records: Sequence[Scored], table: str = CONFUSION) -> Ints:
    return pooled([record.tables[table] for record in records])


def _annotated(records: Sequence[Scored], origin: Origin) -> dict[str, list[Scored]]:
    """By the prefix of their scores: all, and those not trained on if some were."""
    annotated = [record for record in records if CONFUSION in record.tables]
    unseen = [record for record in annotated if not origin.has_seen(record.name, record.patient)]
    groups = {"": annotated, f"{UNSEEN}_": unseen if len(unseen) < len(annotated) else []}
    return {prefix: group for prefix, group in groups.items() if group}


def summarise_labels(records: Sequence[Scored], classes: Classes, origin: Origin) -> Scores:
    """Gross figures, in which every beat counts alike."""
    summary = aggregate([record.scores for record in records])
    for key in ("beats", "far_beats", *(f"{letter.lower()}_labels" for letter in GROUPS)):
        summary[key] = sum(record.scores[key] for record in records)
    for prefix, group in _annotated(records, origin).items():
        scores = _against(_pooled(group), _pooled(group, REFERENCE_CONFUSION), classes)
        scores |= bxb_scores([record.tables[BXB_CONFUSION] for record in group])
        summary |= {prefix + key: value for key, value in scores.items()}
    summary["in_sample_records"] = sum(origin.has_seen(r.name, r.patient) for r in records)
    return summary


def pooled_confusions(
    records: Sequence[Scored], classes: Classes, origin: Origin
) -> dict[str, Table]:
    groups = _annotated(records, origin).items()
    return {prefix + CONFUSION: confusion_rows(_pooled(group), classes) for prefix, group in groups}
