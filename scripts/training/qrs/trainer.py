"""`cardiocore train qrs`."""

import json
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from cardiocore.models.analyse.qrs.design import PERIOD_MS
from cardiocore.models.analyse.qrs.model import find_beat_times, find_candidates
from cardiocore.models.analyse.qrs.network import TRAINED_PATH, WEIGHTS_SOURCE, parse_network
from cardiocore.models.errors import InputError
from cardiocore.models.evaluation import Evaluation, Table
from cardiocore.models.metrics.beats import detection_scores, match_beats
from cardiocore.models.records import MV_PER_COUNT, Record, to_chip
from cardiocore.models.records.annotations import Annotations
from cardiocore.models.settings import Option, Settings
from cardiocore.models.training.trainer import Stored, Trainer
from cardiocore.scripts.output.terminal import Progress
from cardiocore.scripts.training.qrs import augmentation
from cardiocore.scripts.training.qrs.augmentation import LONGEST_CUT_MS, Excerpt
from cardiocore.scripts.training.qrs.fit import LabelledCandidates, fit
from cardiocore.scripts.training.shared import beat_labels, noise_option, read_noises

EXCERPTS = Option("EXCERPTS", 16_000, range(16, 200_001), "augmented excerpts to learn from")
# Each kind of excerpt, and its share of them.
_KINDS = (
    (augmentation.draw_excerpt, 8 / 16),
    (augmentation.draw_small, 5 / 16),
    (augmentation.draw_standstill, 3 / 16),
)


@dataclass(frozen=True)
class Example:
    """One or two leads, of which the first is scored."""

    name: str
    counts: NDArray[np.int16]
    marks: Annotations

    def leads(self) -> list[Excerpt]:
        """Always two: a single lead stands in for the other."""
        flutter = [(1000 * start, 1000 * end) for start, end in self.marks.flutter]
        beats = 1000 * self.marks.beats.times_s
        both = (self.counts[:, lead].astype(float) * MV_PER_COUNT for lead in (0, -1))
        return [Excerpt(mv, beats, flutter) for mv in both]


class QrsTrainer(Trainer[Example]):
    options = (EXCERPTS, noise_option("nstdb/em,nstdb/ma,nstdb/bw"))
    headline = ("*_beats", "sensitivity_percent", "positive_predictivity_percent")
    rom_files = (TRAINED_PATH, WEIGHTS_SOURCE)
    note = f"The weights are in a ROM: to run them, give --rtl {WEIGHTS_SOURCE.name} --no-model"

    def check(self, settings: Settings) -> None:
        read_noises(settings)

    def default_leads(self, available: Sequence[str]) -> Sequence[str]:
        return available[:2]

    def example(self, record: Record, settings: Settings, seed: int) -> Example:
        if len(record.leads) > 2:
            raise InputError(f"qrs learns from one or two leads, not {len(record.leads)}")
        marks = beat_labels(record)
        return Example(record.name, to_chip(record)[0].astype(np.int16), marks)

    def fit(self, examples: Sequence[Example], settings: Settings, seed: int) -> Stored:
        """On each first lead as it is, twice, and on augmented excerpts of both leads."""
        records = [example.leads() for example in examples]
        least_s = LONGEST_CUT_MS / 1000
        if not (long := [leads for leads in records if len(leads[0].mv) > LONGEST_CUT_MS]):
            raise InputError(f"qrs needs a record of over {least_s:g} s to learn from")
        noises = [counts.astype(float) * MV_PER_COUNT for counts in read_noises(settings)]
        labelled = 2 * [LabelledCandidates.of(leads[0]) for leads in records]
        count = int(settings[EXCERPTS.name])
        with Progress(f"drawing {count} excerpts") as progress:
            for kind, (draw, share) in enumerate(_KINDS):
                random = np.random.default_rng([seed, kind])
                for _ in range(round(share * count)):
                    labelled.append(LabelledCandidates.of(draw(random, long, noises)))
                    progress((len(labelled) - 2 * len(records)) / count)
        with Progress("fitting the neural network") as progress:
            network = fit(labelled, seed, progress)
        return dict(json.loads(network.text([example.name for example in examples])))

    def evaluate(self, held_out: Sequence[tuple[Example, Stored]]) -> Evaluation:
        """From each record's start, flutter aside."""
        counts, rows = [], Table()
        for example, model in held_out:
            candidates = find_candidates(example.counts[:, 0].astype(np.int64))
            times_s = find_beat_times(candidates, parse_network(model)) * PERIOD_MS / 1000
            matching = match_beats(example.marks.beats.times_s, times_s, example.marks.flutter)
            counts.append((len(matching.detected), len(matching.missed), len(matching.false)))
            rows.append({"record": example.name, **detection_scores(*counts[-1])})
        totals = map(sum, zip(*counts, strict=True))
        return Evaluation(detection_scores(*totals), tables={"records": rows})

    def rom_texts(self, model: Stored) -> Sequence[str]:
        return parse_network(model).text(model["records"]), parse_network(model).verilog()


TRAINER = QrsTrainer()
