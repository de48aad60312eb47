"""Fits the lossy mode's odds, and writes them for Python and for Verilog.

    python -m cardiocore.scripts.training.compress.train DATABASE

The odds are part of the stream format: new ones need a new code in payloads.py.
"""

import argparse
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.compress import amplitude, lossy, probabilities, wavelet
from cardiocore.models.compress.arithmetic import MAX_SHIFT
from cardiocore.models.compress.model import bit_limit
from cardiocore.models.compress.payloads import LOSSY, MAX_POSITIONS
from cardiocore.models.compress.reference import CDF97
from cardiocore.models.core import RTL_ROOT
from cardiocore.models.preproc.baseline.reference import remove_baseline
from cardiocore.models.records import list_records, read_record, to_chip

VERILOG = RTL_ROOT / "compress" / "ecg_coder_odds.v"
PYTHON = Path(probabilities.__file__)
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


def _rows(odds: Ints) -> Iterator[tuple[int, int, Ints]]:
    """Each band and activity, with its odds for the four states of the lead before."""
    for band, of_band in enumerate(odds.reshape(lossy.BANDS, 8, 4, lossy.MODELLED)):
        for activity in range(lossy.MAX_ACTIVITY + 1):
            yield band, activity, of_band[activity]


def python_text(odds: Ints) -> str:
    rows = "".join(f"    {row.tolist()},\n" for _, _, row in _rows(odds))
    return f'''"""The lossy mode's odds, by context and decision. Written by training.py."""

import numpy as np

# A line for each band and activity.
_ROWS = [
{rows}]
_UNUSED_ACTIVITIES = ((0, 0), (0, {7 - lossy.MAX_ACTIVITY}), (0, 0))
ODDS = np.pad(np.reshape(_ROWS, ({lossy.BANDS}, -1, 12)), _UNUSED_ACTIVITIES).reshape(-1, 3)
'''


def verilog_text(odds: Ints) -> str:
    rows = "".join(
        f"      {{3'd{band}, 3'd{activity}, 2'd{beside}}}: "
        f"all = {{7'd{third}, 7'd{second}, 7'd{first}}};\n"
        for band, activity, row in _rows(odds)
        for beside, (first, second, third) in enumerate(row)
    )
    return f"""// SPDX-License-Identifier: Apache-2.0
// The odds of each decision in a magnitude's length, for ecg_coder_arithmetic.
// Written by scripts/training/compress/train.py.
`default_nettype none

module ecg_coder_odds (
    input  wire [2:0] band,
    input  wire [2:0] activity,
    input  wire [1:0] beside,
    input  wire [1:0] decision,  // the fourth and later ones are even
    output wire [6:0] odds
);
  reg [20:0] all;

  assign odds = decision == 0 ? all[6:0] : decision == 1 ? all[13:7] :
                decision == 2 ? all[20:14] : 7'd0;

  always @*
    case ({{band, activity, beside}})
{rows}      default: all = 21'd0;
    endcase
endmodule

`default_nettype wire
"""


def main() -> None:
    parser = argparse.ArgumentParser(description="Fit the lossy mode's odds.")
    parser.add_argument("database", help="12-lead records in a folder for each patient")
    odds = fit(tuning_sources(parser.parse_args().database))
    PYTHON.write_text(python_text(odds))
    VERILOG.write_text(verilog_text(odds))


if __name__ == "__main__":
    main()
