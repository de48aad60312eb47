"""How well the gate tells patients from healthy people, over a database."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from cardiocore.models.analyse.gate.evaluate import LOG2_UV2, energy_column
from cardiocore.models.analyse.gate.formats import LOG_BITS, SCORE_BITS
from cardiocore.models.analyse.gate.linear import Case, held_out_scores
from cardiocore.models.analyse.gate.presets import configure, load_trained
from cardiocore.models.arrays import Floats
from cardiocore.models.evaluation import Scored, Scores
from cardiocore.models.metrics.classification import Subject, classification, subjects_of
from cardiocore.models.settings import Settings


@dataclass(frozen=True)
class _Judged:
    """What the RTL said of a record's frames. A `margin` over zero is an abnormal verdict."""

    case: Case
    hurst: Floats
    margin: Floats


def _judged(record: Scored, settings: Settings) -> _Judged | None:
    # A flat frame is abnormal whatever its score, and says nothing about the patient.
    rows = [row for row in record.tables.get("frames", []) if row["flat"] == 0]
    if record.healthy is None or not rows:
        return None

    def columns(*names: str) -> Floats:
        return np.array([[row[name] for name in names] for row in rows], dtype=np.float64)

    setup = configure(settings, record.leads)
    levels = range(1, setup.levels + 1)
    logs = columns(*(energy_column(lead, level) for lead in record.leads for level in levels))
    words = np.rint((logs - LOG2_UV2) * (1 << LOG_BITS)).astype(np.int64)
    case = Case(
        record.patient or record.name,
        not record.healthy,
        record.leads,
        words.reshape(len(rows), len(record.leads), -1),
    )
    hurst, score = columns("hurst", "score").T
    over = score - setup.threshold / (1 << SCORE_BITS)
    return _Judged(case, hurst, -over if setup.abnormal_below else over)


def subjects(cases: Sequence[Case], scores: Sequence[Floats]) -> list[Subject]:
    return subjects_of(
        Subject(case.patient, case.abnormal, of_case)
        for case, of_case in zip(cases, scores, strict=True)
    )


def _held_out_hurst(exponents: Sequence[Subject]) -> list[Subject]:
    """Margins from a threshold midway between the two classes' means in the other patients."""
    patients = np.array([subject.patient for subject in exponents])
    abnormal = np.array([subject.positive for subject in exponents], dtype=bool)
    means = np.array([subject.scores.mean() for subject in exponents])
    margins = []
    for subject in exponents:
        others = patients != subject.patient
        diseased, healthy = means[others & abnormal], means[others & ~abnormal]
        if len(diseased) and len(healthy):
            midway = (diseased.mean() + healthy.mean()) / 2
            threshold = np.rint(midway * (1 << SCORE_BITS)) / (1 << SCORE_BITS)
            margin = np.sign(diseased.mean() - healthy.mean()) * (subject.scores - threshold)
            margins.append(Subject(subject.patient, subject.positive, margin))
    return margins


def classify_database(records: Sequence[Scored], settings: Settings) -> Scores:
    """Both presets refitted without each patient, and the verdicts of the RTL as it was loaded."""
    judged = [found for record in records if (found := _judged(record, settings))]
    cases = [found.case for found in judged]
    loaded = subjects(cases, [found.margin for found in judged])
    _, origin = load_trained(settings)
    seen = {r.patient or r.name for r in records if origin.has_seen(r.name, r.patient)}
    groups = {
        "trained_held_out": subjects(cases, held_out_scores(cases)),
        "published_held_out": _held_out_hurst(subjects(cases, [found.hurst for found in judged])),
        "loaded_unseen": [subject for subject in loaded if subject.patient not in seen],
        "loaded_in_sample": [subject for subject in loaded if subject.patient in seen],
    }
    return {
        f"{group}_{key}": value
        for group, members in groups.items()
        if members or group.endswith("held_out")
        for key, value in classification(members).items()
    }
