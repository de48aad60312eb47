"""The best of many patterns, as the thesis chose it: by trying TOMP with each."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from cardiocore.models.acquire.sampler import reference, tomp
from cardiocore.models.acquire.sampler.core import CORE, SEED
from cardiocore.models.arrays import Floats
from cardiocore.models.errors import InputError
from cardiocore.models.metrics.agreement import agreement
from cardiocore.models.records import Record, to_chip
from cardiocore.scripts.studies.shared.cohort import with_progress

SEGMENT_SECONDS = tomp.STRIDE / CORE.rate_hz


@dataclass(frozen=True)
class Search:
    """`r2_percent` has the mean over the leads searched on, for each of `seeds`."""

    seeds: Sequence[int]
    r2_percent: Floats

    @property
    def best_seed(self) -> int:
        return self.seeds[int(self.r2_percent.argmax())]


def _try_seed(counts: Floats, ratio: int, seed: int) -> float:
    positions = reference.kept_positions(seed, ratio, len(counts))
    result = tomp.recover(positions, counts[positions], len(counts), ratio)
    pairs = zip(counts.T, result.T, strict=True)
    return float(np.mean([agreement(*pair)["r2_percent"] for pair in pairs]))


def search(records: Sequence[Record], ratio: int, patterns: int, jobs: int | None) -> Search:
    signals = [to_chip(record)[0] for record in records]
    length = min(tomp.STRIDE, *map(len, signals))
    counts = np.hstack([signal[:length] for signal in signals]).astype(np.float64)
    counts = counts[:, np.ptp(counts, axis=0) > 0]
    if not counts.size:
        raise InputError(f"{records[0].name} is flat at the chip's scale")
    # The same for every run. Seed 0 is regular sampling, and no candidate.
    seeds = np.random.default_rng(0).permutation(SEED.allowed[1:])[:patterns].tolist()
    label = f"{patterns} patterns at 1 in {ratio}"
    scores = with_progress(label, partial(_try_seed, counts, ratio), seeds, jobs)
    return Search(seeds, np.array(scores))
