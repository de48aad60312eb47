"""The labels as WFDB's `bxb -f 0` scores them, whatever a model's classes are."""

from collections.abc import Sequence

import numpy as np

from cardiocore.models.analyse.labels import GROUPS, groups_of
from cardiocore.models.arrays import Ints
from cardiocore.models.classify.beatclass.classes import parse_classes
from cardiocore.models.classify.beatclass.scoring import Truth, confusion, confusion_rows, pooled
from cardiocore.models.evaluation import Scores, Table
from cardiocore.models.metrics.beats import percent

BXB_CONFUSION = "bxb_confusion"
BXB_NOTE = "The escape beats e and j are S in the bxb scores, and N in de Chazal's AAMI classes"
# GROUPS is de Chazal's mapping, which has e and j in N.
_CLASSES = parse_classes("N=NLRB,S=AaJSnej,V=VEr,F=F,Q=/fQ?")
# For each label, the annotated groups on which it counts as neither right nor wrong.
_EXCUSED = {"S": "Q", "V": "FQ"}


def bxb_confusion(truth: Truth, verdicts: Ints) -> Table:
    """A beat with no label counts as N, as which out.qrs holds it."""
    return confusion_rows(confusion(truth, groups_of(verdicts), _CLASSES), _CLASSES)


def bxb_scores(tables: Sequence[Table]) -> Scores:
    """Of the tables that `bxb_confusion` made, pooled."""
    matrix, letters, scores = pooled(tables), list(GROUPS), {}
    for letter, excused in _EXCUSED.items():
        group, name = letters.index(letter), f"bxb_{letter.lower()}"
        right, annotated = int(matrix[group, group]), int(matrix[group].sum())
        called = int(np.delete(matrix[:, group], [*map(letters.index, excused)]).sum())
        scores[f"{name}_sensitivity_percent"] = percent(right, annotated)
        scores[f"{name}_positive_predictivity_percent"] = percent(right, called)
    return scores
