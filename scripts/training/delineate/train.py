"""Trains the delineator's networks:  python -m cardiocore.scripts.training.delineate.train

It is seeded, and takes the records by name, so a fuller database gives the same networks.
"""

import argparse
import sys
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
from threadpoolctl import threadpool_limits
from tqdm import tqdm

from cardiocore.models.analyse.delineate import design as d
from cardiocore.models.analyse.delineate.model import (
    best_path,
    find_waves,
    p_evidence,
    pace_of,
    scores_of,
)
from cardiocore.models.analyse.delineate.network import (
    TABLES_SOURCE,
    TRAINED_PATH,
    Network,
    Networks,
    as_text,
    as_verilog,
)
from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.metrics.waves import WAVES
from cardiocore.models.records import lead_names
from cardiocore.scripts.training.delineate.examples import (
    Lessons,
    make_up,
    read_lessons,
    read_noise,
)
from cardiocore.scripts.training.delineate.fit import ROUNDS, fit
from cardiocore.scripts.training.shipping import add_out_option, ship

_QTDB_NAMES = (
    "100 114 14046 16265 16483 16795 221 232 302 31 34 38 42 46 50 808 "
    "840 872 e0104 e0111 e0121 e0129 e0170 e0303 e0411 e0606 e0704"
)
QTDB = tuple(f"qtdb/sel{name}" for name in _QTDB_NAMES.split())
LUDB = tuple(f"ludb/data/{number}" for number in range(1, 200, 2) if number % 8 != 7)
NOISES = ("nstdb/ma", "nstdb/em", "nstdb/bw")
MADE_UP, MADE_UP_SHARE = 1000, {"qrs": 0.12, "p": 0.06, "t": 0.06}
# Fits of the QRS differ by a millisecond, mostly on wide beats, so the best of several is kept.
TRIES = {"qrs": 3, "p": 1, "t": 1}
# A wave's threshold keeps this share of the marked ones, in each lead alone.
KEPT_PERCENT = {"p": 98.5, "t": 99}
_BEATS_AT_ONCE = 512

# For each database, the lessons of each lead of each record.
Databases = Sequence[Sequence[Sequence[Lessons]]]


def _shares(databases: Databases) -> Floats:
    """Each beat's share of the training. Databases count alike, and so do the records of one."""
    sizes = [(len(records), sum(map(len, leads))) for records in databases for leads in records]
    shares = np.concatenate([np.full(beats, 1 / (records * beats)) for records, beats in sizes])
    return shares / len(databases)


def set_thresholds(networks: Networks, databases: Databases) -> Networks:
    leads = [lead for records in databases for leads in records for lead in leads if len(lead)]
    parts = []
    for lead in leads:
        parts.append(totals := find_waves(lead.windows, pace_of(lead.interval_ms), networks)[0])
        totals[:, 0] = p_evidence(totals[:, 0], lead.interval_ms)
    marked = ~np.isnan(Lessons.join(leads).marks[:, 1::3])
    evidence, weights = np.vstack(parts), marked * _shares(databases)[:, None]
    changed = dict(networks)
    for wave, kept in KEPT_PERCENT.items():
        column = WAVES.index(wave)
        least = np.percentile(
            evidence[:, column], 100 - kept, method="inverted_cdf", weights=weights[:, column]
        )
        changed[wave] = replace(networks[wave], threshold=int(least) - 1)
    return changed


def _best(wave: str, fits: Sequence[Network], lessons: Lessons, shares: Floats) -> Network:
    """The one whose marks lie nearest those of the lessons."""
    scan, first = d.SCANS[wave], 3 * WAVES.index(wave)

    def error(network: Network, rows: Ints) -> float:
        some = lessons.pick(rows)
        scores = scores_of(some.windows, pace_of(some.interval_ms), scan, network)
        found = np.sort(scan.positions[best_path(scores, np.ones(scan.steps, dtype=bool))[1]])
        return float(np.nansum(np.abs(found - some.marks[:, first : first + 3]).T * shares[rows]))

    batches = np.array_split(np.arange(len(lessons)), 1 + len(lessons) // _BEATS_AT_ONCE)
    return min(fits, key=lambda network: sum(error(network, rows) for rows in batches))


def train(databases: Databases, noise: Floats, seed: int = 0, rounds: int = ROUNDS) -> Networks:
    real = [lead for records in databases for leads in records for lead in leads]
    lessons = Lessons.join([*real, make_up(MADE_UP, np.random.default_rng(seed))])
    networks = {}
    for wave in tqdm(d.SCANS, "waves", disable=None):
        known = ~np.isnan(lessons.marks[:, 3 * WAVES.index(wave) + 1]) | lessons.no_p & (
            wave == "p"
        )
        shares = known * np.append(_shares(databases), [MADE_UP_SHARE[wave] / MADE_UP] * MADE_UP)
        # One thread, so that sums are always taken in the same order.
        with threadpool_limits(1):
            fits = [fit(wave, lessons, shares, noise, seed + n, rounds) for n in range(TRIES[wave])]
        networks[wave] = _best(wave, fits, lessons, shares)
    return set_thresholds(networks, databases)


def shipped_files(networks: Networks) -> Mapping[Path, str]:
    return {TRAINED_PATH: as_text(networks, QTDB + LUDB), TABLES_SOURCE: as_verilog(networks)}


def _trained_files() -> Mapping[Path, str]:
    databases = [
        [
            [read_lessons(name, lead) for lead in lead_names(name)]
            for name in tqdm(names, "records", disable=None)
        ]
        for names in (QTDB, LUDB)
    ]
    return shipped_files(train(databases, np.concatenate([read_noise(name) for name in NOISES])))


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description="Train the networks of delineate.")
    add_out_option(parser)
    return ship(_trained_files, parser.parse_args(arguments).out)


if __name__ == "__main__":
    sys.exit(main())
