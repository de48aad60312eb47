"""Fits the lossy mode's odds, and writes them for Python and for Verilog.

    python -m cardiocore.scripts.training.compress.train DATABASE

The odds are part of the stream format: new ones need a new code in payloads.py.
"""

import argparse
from pathlib import Path

import numpy as np

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.compress import amplitude, lossy, wavelet
from cardiocore.models.compress.arithmetic import MAX_SHIFT
from cardiocore.models.compress.model import bit_limit
from cardiocore.models.compress.payloads import LOSSY, MAX_POSITIONS
from cardiocore.models.compress.reference import CDF97
from cardiocore.models.preproc.baseline.reference import remove_baseline
from cardiocore.models.records import list_records, read_record, to_chip
from cardiocore.scripts.generators.coder_tables import PYTHON, VERILOG, python_text, verilog_text

# Leads, QUALITY and weight. The finer setting fills contexts that the default seldom reaches.
_RUNS = (
    (("I", "II", "V2"), amplitude.DEFAULT_QUALITY, 32),
    (("I", "II", "V4"), amplitude.DEFAULT_QUALITY - 4, 8),
    (("III", "V1", "V6"), amplitude.DEFAULT_QUALITY, 8),
    (("I", "II", "V2"), amplitude.DEFAULT_QUALITY + 20, 1),
)
# Bounds the cost of a length's second and third decisions, for lossy.WORST_BITS.
_LATER_MAX_SHIFT = 3
_PRIOR_WEIGHT = 64
_SECONDS = 60


def tuning_sources(database: str) -> list[str]:
    """The records of every other patient, from the first. The rest are kept for scoring."""
    sources = list_records(database)
    patients = sorted({Path(source).parent for source in sources})[::2]
    return [source for source in sources if Path(source).parent in patients]


def _tally(samples: Ints, quality: int, odds: Ints) -> Ints:
    coefficients = wavelet.analyse(CDF97, samples, LOSSY.flush)
    scales = amplitude.scales(amplitude.amplitudes(coefficients), quality)
    tally = np.zeros((lossy.CONTEXTS, lossy.MODELLED, 2), dtype=np.int64)
    start, limit = 0, bit_limit(LOSSY, samples.shape[1])
    while start < len(coefficients):
        part = coefficients[start : start + MAX_POSITIONS]
        start += lossy.encode(part, start, limit, scales[start], odds, tally)[1]
    return tally


def _best_odds(counts: Floats, max_shift: int) -> Ints:
    codes = np.arange(4 * (max_shift + 1))
    unlikely = (8 - codes % 4) / 16 / 2.0 ** (codes // 4)
    one = np.concatenate([unlikely, 1 - unlikely])
    likelihood = counts[:, :1] * np.log(1 - one) + counts[:, 1:] * np.log(one)
    return np.concatenate([codes, codes + 64])[likelihood.argmax(axis=1)]


def fit(sources: list[str]) -> Ints:
    signals = []
    for source in sources:
        for leads, quality, weight in _RUNS:
            samples, _ = to_chip(read_record(source, leads, seconds=_SECONDS))
            free = np.rint(remove_baseline(samples.astype(float))).astype(np.int64)
            signals.append((free, quality, weight))
    odds = np.zeros((lossy.CONTEXTS, lossy.MODELLED), dtype=np.int64)
    # The odds decide where packets end, and so the contexts: a second pass settles them.
    for _ in range(2):
        tally = np.sum([weight * _tally(x, quality, odds) for x, quality, weight in signals], 0)
        # A rare context leans on those with the same neighbours in the other bands.
        pooled = tally.reshape(lossy.BANDS, -1, lossy.MODELLED, 2).sum(axis=0) + 1
        prior = np.tile(pooled / pooled.sum(axis=-1, keepdims=True), (lossy.BANDS, 1, 1))
        counts = tally + _PRIOR_WEIGHT * prior
        for decision in range(lossy.MODELLED):
            max_shift = _LATER_MAX_SHIFT if decision else MAX_SHIFT
            odds[:, decision] = _best_odds(counts[:, decision], max_shift)
    return odds


def main() -> None:
    parser = argparse.ArgumentParser(description="Fit the lossy mode's odds.")
    parser.add_argument("database", help="12-lead records in a folder for each patient")
    odds = fit(tuning_sources(parser.parse_args().database))
    PYTHON.write_text(python_text(odds))
    VERILOG.write_text(verilog_text(odds))


if __name__ == "__main__":
    main()
