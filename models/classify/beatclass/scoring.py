"""Labels against a record's annotations. A missed or a false beat is an error."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from cardiocore.models.analyse import labels as label
from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.classify.beatclass import report
from cardiocore.models.classify.beatclass.classes import (
    FALSE,
    FAR,
    MISSED,
    NO_CLASS,
    UNKNOWN,
    Classes,
    class_numbers,
)
from cardiocore.models.classify.beatclass.design import MOST_CLASSES
from cardiocore.models.evaluation import Headed, Scores, Table
from cardiocore.models.metrics.beats import WINDOW_S, match_beats, percent
from cardiocore.models.records.annotations import Annotations

NOTE = f"Beats match within {1000 * WINDOW_S:g} ms, from the start, flutter and cut beats aside"
# In place of a symbol: a detection that matches no beat, and one that is not scored.
NO_BEAT, ASIDE = "x", ""
_ROW = "annotated"


@dataclass(frozen=True)
class Truth:
    """The symbol at each detection, and those of the beats that have none."""

    symbols: NDArray[np.str_]
    missed: NDArray[np.str_]

    @classmethod
    def of(cls, marks: Annotations, detected_s: Floats) -> "Truth":
        beats = marks.beats
        matching = match_beats(beats.times_s, detected_s, marks.flutter)
        symbols = np.full(len(detected_s), ASIDE, "U1")
        symbols[matching.false] = NO_BEAT
        symbols[matching.detected] = beats.symbols[matching.annotated]
        return cls(symbols, beats.symbols[matching.missed])

    def of_labelled(self, verdicts: Ints) -> "Truth":
        """A beat that a gap or the recording's end cuts has no label to be right or wrong."""
        return Truth(np.where(verdicts & label.LABELLED, self.symbols, ASIDE), self.missed)


def chosen_by(verdicts: Ints) -> Ints:
    """Each beat's class, or MOST_CLASSES if it is far from every prototype."""
    return np.where(verdicts & label.FAR, MOST_CLASSES, report.classes_of(verdicts))


def confusion(truth: Truth, chosen: Ints, classes: Classes) -> Ints:
    """Rows: the classes, then false beats. Columns: the classes, far, missed.

    A far beat is Q, so it counts as the first class of that group if there is one. Beats with a
    symbol that is in no class are left out.
    """
    count = len(classes)
    far = next((number for number, c in enumerate(classes) if c.group == UNKNOWN), count)
    found = np.where(truth.symbols == NO_BEAT, count, class_numbers(truth.symbols, classes))
    rows = np.append(found, class_numbers(truth.missed, classes))
    columns = np.append(np.where(chosen < count, chosen, far), [count + 1] * len(truth.missed))
    matrix = np.zeros((count + 1, count + 2), np.int64)
    np.add.at(matrix, (rows[rows != NO_CLASS], columns[rows != NO_CLASS].astype(int)), 1)
    return matrix


def accuracy(matrix: Ints) -> float:
    return percent(int(np.trace(matrix[:-1])), int(matrix.sum()))


def label_scores(matrix: Ints, classes: Classes) -> Scores:
    scores = {
        "accuracy_percent": accuracy(matrix),
        "annotated_beats": int(matrix[:-1].sum()),
        "missed_beats": int(matrix[:, -1].sum()),
        "false_beats": int(matrix[-1].sum()),
    }
    for number, beat_class in enumerate(classes):
        right, name = int(matrix[number, number]), beat_class.name.lower()
        annotated, called = int(matrix[number].sum()), int(matrix[:, number].sum())
        others = int(matrix.sum()) - annotated
        scores |= {
            f"{name}_annotated_beats": annotated,
            f"{name}_sensitivity_percent": percent(right, annotated),
            f"{name}_positive_predictivity_percent": percent(right, called),
            f"{name}_false_positive_rate_percent": percent(called - right, others),
        }
    return scores


def confusion_rows(matrix: Ints, classes: Classes) -> Table:
    names = [beat_class.name for beat_class in classes]
    columns = (_ROW, *(f"as_{name}" for name in (*names, FAR)), MISSED)
    rows = zip((*names, FALSE), matrix.tolist(), strict=True)
    return Headed.of(columns, ((name, *counts) for name, counts in rows))


def pooled(tables: Sequence[Table]) -> Ints:
    """The sum of the matrices that `confusion_rows` wrote."""
    matrices = [[list(row.values())[1:] for row in table] for table in tables]
    total: Ints = np.sum(np.array(matrices, dtype=np.int64), axis=0)
    return total
