"""`cardiocore train delineate`."""

import json
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import chain

import numpy as np

from cardiocore.models.analyse.delineate import design as d
from cardiocore.models.analyse.delineate.model import delineate, find_waves, p_evidence, pace_of
from cardiocore.models.analyse.delineate.network import (
    TABLES_SOURCE,
    TRAINED_PATH,
    Networks,
    as_text,
    as_verilog,
    parse_networks,
)
from cardiocore.models.analyse.delineate.scoring import error_rows, error_scores
from cardiocore.models.arrays import Floats
from cardiocore.models.errors import InputError
from cardiocore.models.evaluation import Evaluation, Table
from cardiocore.models.metrics.waves import WAVES
from cardiocore.models.records import Record
from cardiocore.models.settings import Option, Settings
from cardiocore.models.training.trainer import Stored, Trainer
from cardiocore.scripts.output.terminal import Progress
from cardiocore.scripts.training.delineate.augmentation import noise_trace, synthetic_beats
from cardiocore.scripts.training.delineate.examples import Example, MarkedBeats, example_of
from cardiocore.scripts.training.delineate.fit import best_fit, fit
from cardiocore.scripts.training.shared import noise_option, read_noises

ITERATIONS = Option("ITERATIONS", 5000, range(1, 1_000_001), "gradient steps in each fit")
SYNTHETIC, SYNTHETIC_SHARE = 1000, {"qrs": 0.12, "p": 0.06, "t": 0.06}
# Fits of the QRS differ by a millisecond, mostly on wide beats, so the best of several is kept.
TRIES = {"qrs": 3, "p": 1, "t": 1}
# A wave's threshold keeps this share of the marked ones, in each lead alone.
KEPT_PERCENT = {"p": 98.5, "t": 99}


def _database(example: Example) -> str:
    return example.name.partition("/")[0]


def _order(example: Example) -> tuple[bool, str, int, str]:
    """The order decides which beats are drawn. This is the one that gives the shipped weights."""
    number = int(stem) if (stem := example.name.rpartition("/")[2]).isdecimal() else 0
    return not example.shares_marks, _database(example), number, example.name


def _shares(examples: Sequence[Example]) -> Floats:
    """Each beat's share of the training. Databases count alike, and so do the records of one."""
    records = Counter(map(_database, examples))
    sizes = [(records[_database(one)], one.beat_count) for one in examples]
    shares = np.concatenate([np.full(beats, 1 / (count * beats)) for count, beats in sizes])
    return shares / len(records)


def _with_thresholds(networks: Networks, leads: Sequence[MarkedBeats], shares: Floats) -> Networks:
    parts = []
    for lead in leads:
        parts.append(totals := find_waves(lead.windows, pace_of(lead.interval_ms), networks)[0])
        totals[:, 0] = p_evidence(totals[:, 0], lead.interval_ms)
    marked = ~np.isnan(MarkedBeats.join(leads).marks[:, 1::3])
    evidence, weights = np.vstack(parts), marked * shares[:, None]
    changed = dict(networks)
    for wave, kept in KEPT_PERCENT.items():
        column = WAVES.index(wave)
        least = np.percentile(
            evidence[:, column], 100 - kept, method="inverted_cdf", weights=weights[:, column]
        )
        changed[wave] = replace(networks[wave], threshold=int(least) - 1)
    return changed


class DelineateTrainer(Trainer[Example]):
    options = (ITERATIONS, noise_option("nstdb/ma,nstdb/em,nstdb/bw"))
    headline = (
        *("p_onset_error_ms", "qrs_onset_error_ms", "qrs_end_error_ms", "t_end_error_ms"),
        *("p_peak_found_percent", "t_end_found_percent", "false_p_percent"),
    )
    rom_files = (TRAINED_PATH, TABLES_SOURCE)
    note = f"The weights are in a ROM: to run them, give --rtl {TABLES_SOURCE.name} --no-model"

    def check(self, settings: Settings) -> None:
        read_noises(settings)

    def default_leads(self, available: Sequence[str]) -> Sequence[str]:
        return available

    def example(self, record: Record, settings: Settings, seed: int) -> Example:
        return example_of(record)

    def fit(self, examples: Sequence[Example], settings: Settings, seed: int) -> Stored:
        examples = sorted((one for one in examples if one.beat_count), key=_order)
        leads = [lead.beats for one in examples for lead in one.leads if len(lead.beats)]
        beats = MarkedBeats.join([*leads, synthetic_beats(SYNTHETIC, np.random.default_rng(seed))])
        marked = dict(zip(WAVES, ~np.isnan(beats.marks[:, 1::3]).T, strict=True))
        if lacking := [wave for wave in d.SCANS if not marked[wave][:-SYNTHETIC].any()]:
            raise InputError(f"no beat that qrs finds has a marked {lacking[0].upper()} wave")
        noise = np.concatenate([noise_trace(counts) for counts in read_noises(settings)])
        real_shares, iterations, networks = _shares(examples), int(settings[ITERATIONS.name]), {}
        for wave in d.SCANS:
            shares = np.append(real_shares, [SYNTHETIC_SHARE[wave] / SYNTHETIC] * SYNTHETIC)
            shares *= marked[wave] | beats.no_p & (wave == "p")
            fits = []
            for n in range(TRIES[wave]):
                with Progress(f"{wave.upper()} wave, fit {n + 1} of {TRIES[wave]}") as progress:
                    fits.append(fit(wave, beats, shares, noise, seed + n, iterations, progress))
            networks[wave] = best_fit(wave, fits, beats, shares)
        final = _with_thresholds(networks, leads, real_shares)
        return dict(json.loads(as_text(final, [one.name for one in examples])))

    def evaluate(self, held_out: Sequence[tuple[Example, Stored]]) -> Evaluation:
        tables, rows = list[Table](), Table()
        for example, model in held_out:
            networks = parse_networks(model)
            by_lead = [
                error_rows(lead.name, lead.truth, delineate(lead.samples, networks).beats.marks_ms)
                for lead in example.leads
            ]
            own = [[*chain(*by_lead)]] if example.shares_marks else by_lead
            scores = error_scores(own)
            rows.append({"record": example.name, **{key: scores[key] for key in self.headline}})
            tables += own
        return Evaluation(error_scores(tables), tables={"records": rows})

    def rom_texts(self, model: Stored) -> Sequence[str]:
        return as_text(parse_networks(model), model["records"]), as_verilog(parse_networks(model))


TRAINER = DelineateTrainer()
