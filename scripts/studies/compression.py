"""The monitoring SoC paper's compression, in floating point and in RTL, beside our two modes."""

from functools import partial

import numpy as np
import pywt

from cardiocore.models.arrays import Floats
from cardiocore.models.compress import reference
from cardiocore.models.compress.core import CORE as COMPRESS
from cardiocore.models.compress.core import score_compression
from cardiocore.models.compress.loading import chip_counts
from cardiocore.models.compress.reference import FRAME, THRESHOLDS, WORD_BITS
from cardiocore.models.evaluation import Scores, Table
from cardiocore.models.records import MV_PER_COUNT, Record, record_of
from cardiocore.models.settings import Settings
from cardiocore.scripts.report.charts import strips_image
from cardiocore.scripts.studies.shared.bench import Bench
from cardiocore.scripts.studies.shared.cohort import PEOPLE, read_cohort
from cardiocore.scripts.studies.shared.excerpts import read_frames, seconds_option
from cardiocore.scripts.studies.shared.exhibits import by_diagnosis, over_people, scores_by_method
from cardiocore.scripts.study import Exhibit, Findings, Picture, Study
from cardiocore.tb.harness.trial import prepare_job

# The paper names no wavelet.
_WAVELETS = ("haar", "db2", "db4", "sym4", "sym8", "bior4.4")
_MODES = ("published", "lossy", "lossless")
_CLAIMED: Scores = {"reduction_percent": 94.0, "correlation_percent": 99.43}
_KEYS = (*_CLAIMED, "bits_per_sample", "prdn_percent", "max_error_uv")
_TABLE_CAPTION = (
    "Means over people, and the largest error of all. Floating point counts 16 bits for each value "
    "and each position; the RTL counts every byte. As claimed is the share of people in whom both "
    "published figures are reached."
)
_PICTURE_CAPTION = "A dot for each person, and a bar at the mean. The paper's claim is dashed."


def in_frames(counts: Floats, wavelet: str) -> tuple[Floats, int]:
    """The paper's method on separate, periodic frames: the signal it returns, and its bits."""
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
        found[f"RTL {mode}"] = COMPRESS.evaluate(job, bench.bit_exact(COMPRESS, job)).scores
    return [
        {
            "method": name,
            **{key: float(scores[key]) for key in _KEYS},
            "as_claimed_percent": 100.0 * all(scores[key] >= _CLAIMED[key] for key in _CLAIMED),
        }
        for name, scores in found.items()
    ]


class CompressionStudy(Study):
    summary = "The monitoring SoC paper's compression, beside our lossy and lossless modes"
    database = "ptbdb"
    options = (seconds_option(16.384, FRAME / 1000), PEOPLE)
    headline = ("rtl_*_reduction_percent", "rtl_*_correlation_percent")

    def run(self, database: str, settings: Settings, jobs: int | None) -> Findings:
        seconds, bench = float(settings["SECONDS"]), Bench()
        read = partial(read_frames, seconds=seconds, frame=FRAME)
        cohort = read_cohort(database, read, jobs).one_each(int(settings[PEOPLE.name]))
        rows = cohort.tabulate(_each_method, bench, jobs)
        methods = over_people(rows, "method")
        from_rtl = [row for row in rows if str(row["method"]).startswith("RTL")]
        with_claim: Table = [*methods, {"method": "published claim", **_CLAIMED}]
        lossy = [row for row in rows if row["method"] != "RTL lossless"]
        strips = strips_image(lossy, "method", _CLAIMED)
        return Findings(
            f"The monitoring SoC paper's method in floating point, and the RTL of compress, on up "
            f"to {seconds:g} s of {cohort}: up to three leads at 1 kHz, without their baseline.",
            scores_by_method(methods),
            exhibits=(
                Exhibit("methods", "Each method", with_claim, _TABLE_CAPTION, [*methods[0]]),
                Exhibit("diagnoses", "The RTL by diagnosis", by_diagnosis(from_rtl, "method")),
                Exhibit("people", "Each person and method", rows),
            ),
            pictures=[Picture("Each method that loses something", strips, _PICTURE_CAPTION)],
            warnings=cohort.warnings,
            facts={"patients": len(cohort.members), **bench.facts},
            simulator=bench.simulator,
        )


STUDY = CompressionStudy()
