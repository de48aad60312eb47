"""`cardiocore train compress`: the lossy mode's probability table. It draws no random numbers."""

from collections.abc import Sequence

import numpy as np

from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.compress import lossy, model
from cardiocore.models.compress.arithmetic import MAX_SHIFT
from cardiocore.models.compress.model import bit_limit
from cardiocore.models.compress.payloads import LOSSY, MAX_POSITIONS
from cardiocore.models.compress.probabilities import PROBABILITIES
from cardiocore.models.compress.reference import CDF97
from cardiocore.models.core import MAX_LEADS
from cardiocore.models.errors import InputError
from cardiocore.models.evaluation import Evaluation
from cardiocore.models.preproc.baseline.reference import remove_baseline
from cardiocore.models.records import STANDARD_LEADS, Record, default_leads, select_leads, to_chip
from cardiocore.models.settings import Settings
from cardiocore.models.training.trainer import Stored, Trainer
from cardiocore.scripts.generators.coder_tables import PYTHON, VERILOG, python_text, verilog_text

# Leads, QUALITY and weight. The finer setting fills contexts that the default seldom reaches.
_RUNS = (
    (("I", "II", "V2"), model.DEFAULT_QUALITY, 32),
    (("I", "II", "V4"), model.DEFAULT_QUALITY - 4, 8),
    (("III", "V1", "V6"), model.DEFAULT_QUALITY, 8),
    (("I", "II", "V2"), model.DEFAULT_QUALITY + 20, 1),
)
# Bounds the cost of a length's second and third decisions, for lossy.WORST_BITS.
_LATER_MAX_SHIFT = 3
_PRIOR_WEIGHT = 64
_SAMPLES = 60_000

# The start of a record without its baseline, for each of _RUNS.
Example = list[Ints]


def _coded(samples: Ints, quality: int, table: Ints) -> tuple[Ints, int]:
    """How often each context met each decision, and the number of bits."""
    coefficients = model.analyse(CDF97, samples, LOSSY.flush)
    scales = model.scales(model.amplitudes(coefficients), quality)
    tally = np.zeros((lossy.CONTEXTS, lossy.MODELLED, 2), dtype=np.int64)
    start, size, limit = 0, 0, bit_limit(LOSSY, samples.shape[1])
    while start < len(coefficients):
        part = coefficients[start : start + MAX_POSITIONS]
        bits, positions = lossy.encode(part, start, limit, scales[start], table, tally)
        start, size = start + positions, size + len(bits)
    return tally, size


def _likeliest_codes(counts: Floats, max_shift: int) -> Ints:
    codes = np.arange(4 * (max_shift + 1))
    unlikely = (8 - codes % 4) / 16 / 2.0 ** (codes // 4)
    one = np.concatenate([unlikely, 1 - unlikely])
    likelihood = counts[:, :1] * np.log(1 - one) + counts[:, 1:] * np.log(one)
    return np.concatenate([codes, codes + 64])[likelihood.argmax(axis=1)]


class CompressTrainer(Trainer[Example]):
    headline = ("coded_bits_per_sample", "shipped_coded_bits_per_sample")
    rom_files = (PYTHON, VERILOG)
    note = "The table is part of the stream format: coder and decoder must have the same one"

    def default_leads(self, available: Sequence[str]) -> Sequence[str]:
        return STANDARD_LEADS if set(STANDARD_LEADS) <= set(available) else default_leads(available)

    def example(self, record: Record, settings: Settings, seed: int) -> Example:
        if len(record.leads) > MAX_LEADS:
            raise InputError(f"compress takes up to {MAX_LEADS} leads, not {len(record.leads)}")
        twelve = set(STANDARD_LEADS) <= set(record.leads)
        runs = (select_leads(record, leads) if twelve else record for leads, _, _ in _RUNS)
        starts = (to_chip(run)[0][:_SAMPLES].astype(float) for run in runs)
        return [np.rint(remove_baseline(start)).astype(np.int64) for start in starts]

    def fit(self, examples: Sequence[Example], settings: Settings, seed: int) -> Stored:
        runs = [run for example in examples for run in zip(example, _RUNS, strict=True)]
        table = np.zeros((lossy.CONTEXTS, lossy.MODELLED), dtype=np.int64)
        # The table decides where packets end, and so the contexts: a second pass settles them.
        for _ in range(2):
            tallies = [weight * _coded(x, quality, table)[0] for x, (_, quality, weight) in runs]
            tally = np.sum(tallies, 0)
            # A rare context leans on those with the same neighbours in the other bands.
            pooled = tally.reshape(lossy.BANDS, -1, lossy.MODELLED, 2).sum(axis=0) + 1
            prior = np.tile(pooled / pooled.sum(axis=-1, keepdims=True), (lossy.BANDS, 1, 1))
            counts = tally + _PRIOR_WEIGHT * prior
            for decision in range(lossy.MODELLED):
                max_shift = _LATER_MAX_SHIFT if decision else MAX_SHIFT
                table[:, decision] = _likeliest_codes(counts[:, decision], max_shift)
        return {"table": table.tolist()}

    def evaluate(self, held_out: Sequence[tuple[Example, Stored]]) -> Evaluation:
        """The coder's own bits at the default QUALITY, without headers or framing."""
        rates = []
        for (x, *_), stored in held_out:
            tables = np.array(stored["table"]), PROBABILITIES
            rates.append([_coded(x, _RUNS[0][1], table)[1] / x.size for table in tables])
        return Evaluation(dict(zip(self.headline, np.mean(rates, axis=0).tolist(), strict=True)))

    def rom_texts(self, model: Stored) -> Sequence[str]:
        return python_text(np.array(model["table"])), verilog_text(np.array(model["table"]))


TRAINER = CompressTrainer()
