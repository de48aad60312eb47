"""The neural networks, one for each wave, and the tables that the RTL takes from them."""

import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from cardiocore.models.analyse.delineate import design as d
from cardiocore.models.arrays import Ints
from cardiocore.models.common.verilog_table import constant_table, table_module
from cardiocore.models.core import RTL_ROOT
from cardiocore.models.errors import InputError
from cardiocore.models.records.selection import is_among
from cardiocore.models.training.trainer import Stored

FORMAT_VERSION = 1
TRAINED_PATH = Path(__file__).with_name("trained.json")
TABLES_SOURCE = RTL_ROOT / "analyse" / "ecg_delineate_tables.v"
LANES = 4
ROW_BITS = 7
_PURPOSE = """\
The tables of ecg_delineate. `make generate` writes them from models/analyse/delineate/trained.json.
weights     a row of the wave's neural network: four, signed; lane 0 is lowest
threshold   signed; a wave is there if its evidence is over this
qtc_factor  128 (1 s / RR)^(1/3), for an RR `interval` in samples at 250 Hz"""


@dataclass(frozen=True)
class Network:
    """Each matrix has a row for each of its inputs.

    filters  slopes to features
    units    state, features, step, pace and bias to the next state
    scores   state to the scores of the three marks, in the order that the scan meets them
    A wave is there if its best three scores add up to more than `threshold`.
    """

    filters: Ints
    units: Ints
    scores: Ints
    threshold: int

    def rows(self) -> Ints:
        """The weights in the order that the RTL's lanes use them."""
        scores = np.pad(self.scores, ((0, 0), (0, LANES - self.scores.shape[1])))
        layers = (self.filters, self.units, scores)
        return np.vstack([part for w in layers for part in np.hsplit(w, w.shape[1] // LANES)])


Networks = Mapping[str, Network]


def qtc_factors() -> Ints:
    """Fridericia's (1 s / RR)^(1/3), for each RR interval in samples at 250 Hz."""
    intervals_s = np.maximum(np.arange(d.QTC_INTERVALS), 1) * d.PERIOD_MS / 1000
    return np.minimum(np.rint(2**d.QTC_SHIFT / np.cbrt(intervals_s)), 255).astype(np.int64)


def as_text(networks: Networks, records: Sequence[str]) -> str:
    waves = {
        wave: {name: np.asarray(value).tolist() for name, value in vars(network).items()}
        for wave, network in networks.items()
    }
    text = json.dumps({"version": FORMAT_VERSION, "records": records, "waves": waves}, indent=1)
    return re.sub(r"\[[^][]*]", lambda row: json.dumps(json.loads(row[0])), text) + "\n"


def as_verilog(networks: Networks) -> str:
    weights = np.stack([networks[wave].rows() for wave in d.SCANS])
    if np.abs(weights).max() > d.LARGEST_WEIGHT:
        raise InputError(f"a weight of delineate must be within ±{d.LARGEST_WEIGHT}")
    rows = (weights % 2**d.WEIGHT_BITS << d.WEIGHT_BITS * np.arange(LANES)).sum(axis=2)
    words = np.pad(rows, ((0, 0), (0, 2**ROW_BITS - rows.shape[1]))).ravel().tolist()
    thresholds = [networks[wave].threshold for wave in d.SCANS]
    return table_module(
        TABLES_SOURCE.stem,
        _PURPOSE,
        {"wave": 2, "row": ROW_BITS, "interval": 9},
        {"weights": LANES * d.WEIGHT_BITS, "threshold": 16, "qtc_factor": 8},
        constant_table("threshold", 16, {"wave": 2}, thresholds, default=thresholds[-1]),
        constant_table("weights", LANES * d.WEIGHT_BITS, {"wave": 2, "row": ROW_BITS}, words),
        constant_table("qtc_factor", 8, {"interval": 9}, qtc_factors().tolist()),
    )


def parse_networks(stored: Stored) -> Networks:
    return {
        wave: Network(
            np.array(w["filters"]), np.array(w["units"]), np.array(w["scores"]), w["threshold"]
        )
        for wave, w in stored["waves"].items()
    }


@cache
def trained() -> Networks:
    return parse_networks(json.loads(TRAINED_PATH.read_text(encoding="utf-8")))


def trained_on(source: str) -> bool:
    return is_among(source, json.loads(TRAINED_PATH.read_text(encoding="utf-8"))["records"])
