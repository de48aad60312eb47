"""Trains the detector's network on MIT-BIH DS1:  python -m cardiocore.scripts.training.qrs.train

It is seeded. The figures that it prints come from the bit-true model, not from the RTL.
"""

import argparse
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np
from threadpoolctl import threadpool_limits
from tqdm import tqdm

from cardiocore.models.analyse.qrs.design import TICK_MS
from cardiocore.models.analyse.qrs.model import beat_ticks
from cardiocore.models.analyse.qrs.network import TRAINED_PATH, WEIGHTS_SOURCE, Network
from cardiocore.models.arrays import Floats
from cardiocore.models.errors import InputError
from cardiocore.models.metrics.beats import detection_scores, match_beats
from cardiocore.models.records import MV_PER_COUNT, read_record, to_chip
from cardiocore.models.records.annotations import read_annotations
from cardiocore.models.records.splits import DS1
from cardiocore.scripts.training.qrs.augmentation import (
    Excerpt,
    Leads,
    draw_excerpt,
    draw_small,
    draw_standstill,
)
from cardiocore.scripts.training.qrs.fit import LEARNING_RATES, Lesson, fit
from cardiocore.scripts.training.shipping import add_out_option, ship

# The noise-stress records are made from 118, and their first channel from the noise's first.
RECORDS = tuple(name for name in DS1 if name != "mitdb/118")
NOISES, NOISE_CHANNEL = ("nstdb/em", "nstdb/ma", "nstdb/bw"), 1
EXCERPTS = 16_000
# Each kind of excerpt, and its share of them.
_DRAWS = ((draw_excerpt, 8 / 16), (draw_small, 5 / 16), (draw_standstill, 3 / 16))


def read_leads(source: str) -> Leads:
    record = read_record(source)
    if (marks := read_annotations(record, "atr")) is None:
        raise InputError(f"{source} has no beat annotations (.atr)")
    flutter = [(1000 * start, 1000 * end) for start, end in marks.flutter]
    mv = to_chip(record)[0] * MV_PER_COUNT
    return [Excerpt(lead.copy(), 1000 * marks.beats.times_s, flutter) for lead in mv.T]


def read_noises() -> list[Floats]:
    counts = (to_chip(read_record(name))[0][:, NOISE_CHANNEL] for name in NOISES)
    return [noise.astype(float) * MV_PER_COUNT for noise in counts]


def train(
    records: Sequence[Leads], noises: Sequence[Floats], seed: int = 0, excerpts: int = EXCERPTS
) -> Network:
    """On each first lead as it is, twice, and on excerpts of both leads."""
    lessons = 2 * [Lesson.of(leads[0]) for leads in records]
    for kind, (draw, share) in enumerate(_DRAWS):
        random = np.random.default_rng([seed, kind])
        for _ in tqdm(range(round(share * excerpts)), "excerpts", leave=False, disable=None):
            lessons.append(Lesson.of(draw(random, records, noises)))
    # One thread, so that sums are always taken in the same order.
    with threadpool_limits(1), tqdm(desc="fit", total=len(LEARNING_RATES), disable=None) as bar:
        return fit(lessons, seed, bar.update)


def errors(network: Network, lead: Excerpt) -> tuple[int, int, int]:
    """Found, missed and false beats in the whole record."""
    times_s = beat_ticks(Lesson.of(lead).candidates, network) * TICK_MS / 1000
    matching = match_beats(lead.beats / 1000, times_s, (np.array(lead.aside) / 1000).tolist())
    return len(matching.detected), len(matching.missed), len(matching.false)


def _validate(records: Mapping[str, Leads], noises: Sequence[Floats], folds: int) -> None:
    counts: dict[str, tuple[int, int, int]] = {}
    for fold in range(folds):
        left_out = list(records)[fold::folds]
        network = train([leads for name, leads in records.items() if name not in left_out], noises)
        counts |= {name: errors(network, records[name][0]) for name in left_out}
    print("Each record by a network that was fitted without it; model only")
    for name, (_, missed, false) in sorted(counts.items()):
        print(f"{name}  missed {missed:3}  false {false:3}")
    for key, value in detection_scores(*np.sum(list(counts.values()), axis=0)).items():
        print(f"{key} {value:.5g}")


def _shipped_files(only_validate: bool) -> dict[Path, str]:
    records = {name: read_leads(name) for name in tqdm(RECORDS, "records", disable=None)}
    if only_validate:
        _validate(records, read_noises(), folds=3)
        return {}
    network = train(list(records.values()), read_noises())
    return {TRAINED_PATH: network.text(RECORDS), WEIGHTS_SOURCE: network.verilog()}


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description="Train the network of qrs on MIT-BIH DS1.")
    parser.add_argument("--validate", action="store_true", help="cross-validate; write nothing")
    add_out_option(parser)
    options = parser.parse_args(arguments)
    return ship(lambda: _shipped_files(options.validate), options.out)


if __name__ == "__main__":
    sys.exit(main())
