"""Design C's compression, in floating point and in RTL, beside our lossy and lossless modes."""

from functools import partial

import numpy as np
import pywt

from cardiocore.models.arrays import Floats
from cardiocore.models.compress import reference
from cardiocore.models.compress.core import CORE as COMPRESS
from cardiocore.models.compress.reference import FRAME, THRESHOLDS, WORD_BITS
from cardiocore.models.compress.scoring import score_compression
from cardiocore.models.compress.source import chip_counts
from cardiocore.models.evaluation import Scores, Table
from cardiocore.models.reconstruction.twelve_leads import first_samples
from cardiocore.models.records import MV_PER_COUNT, Record, default_leads, lead_names, record_of
from cardiocore.models.settings import Settings
from cardiocore.scripts.report.strips import strips_image
from cardiocore.scripts.scoring.survey import (
    PEOPLE,
    Bench,
    by_diagnosis,
    numbers_of,
    pooled_by,
    read_excerpt,
    rows_of,
    seconds_option,
    survey,
)
from cardiocore.scripts.study import Exhibit, Findings, Picture, Study
from cardiocore.tb.harness.trial import prepare_job

# Design C names no wavelet.
_WAVELETS = ("haar", "db2", "db4", "sym4", "sym8", "bior4.4")
_MODES = ("published", "lossy", "lossless")
_CLAIMED: Scores = {"reduction_percent": 94.0, "correlation_percent": 99.43}
_KEYS = (*_CLAIMED, "bits_per_sample", "prdn_percent", "max_error_uv")


def in_frames(counts: Floats, wavelet: str) -> tuple[Floats, int]:
    """Design C's method on separate, periodic frames: the signal it returns, and its bits."""
    frames = counts.reshape(-1, FRAME, counts.shape[1])
    bands = pywt.wavedec(frames, wavelet, "periodization", max(THRESHOLDS), axis=1)
    bands[-1][:] = 0
    words = bands[0].size
    for level, factor in THRESHOLDS.items():
        size = np.abs(bands[-level])
        bands[-level][size < factor * size.max(axis=1, keepdims=True)] = 0
        words += 2 * np.count_nonzero(bands[-level])
    signal = pywt.waverec(bands, wavelet, "periodization", axis=1).reshape(counts.shape)
    return signal, WORD_BITS * int(words)


def _read(seconds: float, source: str) -> Record:
    record = read_excerpt(source, default_leads(lead_names(source)), seconds, FRAME)
    return first_samples(record, len(record) - len(record) % FRAME)


def _each_method(record: Record, bench: Bench) -> Table:
    counts = chip_counts(record, baseline_free=True).samples
    cleaned, signal = record_of(counts, record.leads, record.name), counts.astype(np.float64)
    floats = {f"float {wavelet} frames": in_frames(signal, wavelet) for wavelet in _WAVELETS}
    floats["float sym4 streaming"] = reference.published(signal)
    found = {
        name: score_compression(record.leads, cleaned.mv, result * MV_PER_COUNT, bits / 8)[0]
        for name, (result, bits) in floats.items()
    }
    for mode in _MODES:
        job = prepare_job(COMPRESS, cleaned, {"MODE": mode})
        found[f"RTL {mode}"] = COMPRESS.evaluate(job, bench.outputs(COMPRESS, job)).scores
    return [
        {
            "method": name,
            **{key: float(scores[key]) for key in _KEYS},
            "as_claimed_percent": 100.0 * all(scores[key] >= _CLAIMED[key] for key in _CLAIMED),
        }
        for name, scores in found.items()
    ]


class CompressionStudy(Study):
    summary = "Design C's compression in floating point and in RTL, beside our two modes"
    database = "ptbdb"
    options = (seconds_option(16.384, FRAME / 1000), PEOPLE)
    headline = ("rtl_*_reduction_percent", "rtl_*_correlation_percent")

    def run(self, database: str, settings: Settings, jobs: int | None) -> Findings:
        read = partial(_read, float(settings["SECONDS"]))
        found = survey(database, read, _each_method, settings, jobs)
        rows = rows_of(found.people)
        methods = pooled_by(rows, "method")
        scores = {
            f"{str(row['method']).lower().replace(' ', '_').replace('.', '')}_{key}": value
            for row in methods
            for key, value in numbers_of(row).items()
        }
        from_rtl = [row for row in rows if str(row["method"]).startswith("RTL")]
        return Findings(
            f"Design C's method in floating point, and the RTL of compress, on {found.scope}: "
            "up to three leads at 1 kHz, without their baseline.",
            scores,
            exhibits=(
                Exhibit(
                    "methods",
                    "Each method",
                    [*methods, {"method": "design C's claim", **_CLAIMED}],
                    "Means over people, and the largest error of all. Floating point counts 16 "
                    "bits for each value and each position; the RTL counts every byte. As claimed "
                    "is the share of people in whom both of design C's figures are reached.",
                    tuple(methods[0]),
                ),
                Exhibit("diagnoses", "The RTL by diagnosis", by_diagnosis(from_rtl, "method")),
                Exhibit("people", "Each person and method", rows),
            ),
            pictures=(
                Picture(
                    "Each method that loses something",
                    strips_image(
                        [row for row in rows if row["method"] != "RTL lossless"], "method", _CLAIMED
                    ),
                    "A dot for each person, and a bar at the mean. Design C's claim is dashed.",
                ),
            ),
            warnings=found.warnings,
            facts=found.facts,
            simulator=found.simulator,
        )


STUDY = CompressionStudy()
