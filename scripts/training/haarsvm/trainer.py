"""`cardiocore train haarsvm`. The fit is convex and draws no random numbers."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from cardiocore.models.arrays import Ints
from cardiocore.models.classify.haarsvm import model, reference
from cardiocore.models.classify.haarsvm.fit import PENALTY, Case, fit
from cardiocore.models.classify.haarsvm.registers import FRAME, SCORE_BITS
from cardiocore.models.classify.haarsvm.svm import Svm
from cardiocore.models.core import MAX_LEADS
from cardiocore.models.errors import InputError
from cardiocore.models.evaluation import Table
from cardiocore.models.metrics.beats import percent
from cardiocore.models.metrics.classification import Subject, classification, subjects_of
from cardiocore.models.records import Record, default_leads, to_chip
from cardiocore.models.records.leads import BIPOLAR_LEADS
from cardiocore.models.settings import Interval, Option, Settings
from cardiocore.models.training.trainer import Examination, Stored, Trainer


@dataclass(frozen=True)
class Lesson:
    """The reference's features, which are fitted to, and the chip's words for the same frames."""

    case: Case
    words: Ints


class HaarTrainer(Trainer[Lesson]):
    options = (
        Option(FRAME.name, FRAME.default, FRAME.allowed, FRAME.doc),
        Option("PENALTY", PENALTY, Interval(1e-4, 100), "the SVM's C, for each patient"),
    )
    headline = (
        "positive_patients",
        "negative_patients",
        "auc",
        "auc_low",
        "auc_high",
        "sensitivity_percent",
        "specificity_percent",
        "agreement_percent",
    )

    def default_leads(self, available: Sequence[str]) -> Sequence[str]:
        return BIPOLAR_LEADS if set(BIPOLAR_LEADS) <= set(available) else default_leads(available)

    def lesson(self, record: Record, settings: Settings, seed: int) -> Lesson:
        if record.healthy is None:
            raise InputError(
                "it is not labelled healthy or diseased; a column `healthy` in --patients does that"
            )
        if len(record.leads) > MAX_LEADS:
            raise InputError(f"haarsvm takes up to {MAX_LEADS} leads, not {len(record.leads)}")
        frame, (samples, _) = int(settings[FRAME.name]), to_chip(record)
        words = model.features(samples, frame)
        alive = ~model.has_flat_lead(words)
        if not alive.any():
            raise InputError(f"it has no whole frame of {frame} ms without a flat lead")
        features = reference.features(samples.astype(np.float64), frame)[alive]
        return Lesson(
            Case(record.patient, not record.healthy, record.leads, features), words[alive]
        )

    def fit(self, lessons: Sequence[Lesson], settings: Settings, seed: int) -> Stored:
        cases = [lesson.case for lesson in lessons]
        return fit(cases, int(settings[FRAME.name]), float(settings["PENALTY"])).stored()

    def examine(self, held_out: Sequence[tuple[Lesson, Stored]]) -> Examination:
        records, agreements = [], []
        for lesson, stored in held_out:
            case, svm = lesson.case, Svm.parse(stored).on_leads(lesson.case.leads)
            scores = model.scores(lesson.words, svm.words) / (1 << SCORE_BITS)
            records.append(Subject(case.patient, case.abnormal, scores))
            agreements += list((scores > 0) == (svm.decision(case.features) > 0))
        people = subjects_of(records)
        rows: Table = [
            {
                "patient": person.patient,
                "diseased": int(person.positive),
                "frames": len(person.scores),
                "score": float(person.scores.mean()),
            }
            for person in people
        ]
        agreement = {"agreement_percent": percent(sum(agreements), len(agreements))}
        return Examination(classification(people) | agreement, {"patients": rows})

    def writes(self, model: Stored, leads: Sequence[str]) -> list[tuple[int, int]]:
        return Svm.parse(model).on_leads(leads).words.writes()


TRAINER = HaarTrainer()
