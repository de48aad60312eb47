"""Design A's choice of frame size and wavelet for its baseline, beside our streaming RTL."""

from functools import partial
from itertools import product

import numpy as np

from cardiocore.models.arrays import Floats
from cardiocore.models.evaluation import Plot, Scores, Table, aggregate
from cardiocore.models.metrics.agreement import lead_agreement
from cardiocore.models.preproc.baseline.core import CORE as BASELINE
from cardiocore.models.preproc.baseline.reference import remove_baseline
from cardiocore.models.reconstruction.twelve_leads import first_samples
from cardiocore.models.records import MV_PER_COUNT, Record, default_leads, lead_names
from cardiocore.models.settings import Settings
from cardiocore.scripts.report.canvas import house_style
from cardiocore.scripts.report.strips import strips_image
from cardiocore.scripts.report.traces import traces_image
from cardiocore.scripts.scoring.survey import (
    PEOPLE,
    Bench,
    numbers_of,
    pooled_by,
    read_excerpt,
    rows_of,
    seconds_option,
    survey,
)
from cardiocore.scripts.study import Exhibit, Findings, Picture, Study
from cardiocore.tb.harness.trial import prepare_job

FRAMES = (1024, 2048, 4096, 8192)
_SYMLET, _LEVELS = "sym8", 9
_STREAMING = f"{_SYMLET} streaming RTL"
_CLAIMED_R2_PERCENT = 99.0
_VERDICTS = {
    "haar 4096": "worst",
    "sym8 1024": "too short",
    "sym8 2048": "too short",
    "sym8 4096": "chosen",
}


def framed(signal: Floats, wavelet: str, frame: int) -> Floats:
    """The signal without its baseline, each frame by itself."""
    parts = np.split(signal, range(frame, len(signal), frame))
    return np.vstack([remove_baseline(part, wavelet, _LEVELS) for part in parts])


def _read(seconds: float, source: str) -> Record:
    """A whole number of the longest frames."""
    record = read_excerpt(source, default_leads(lead_names(source)), seconds, FRAMES[-1])
    return first_samples(record, len(record) - len(record) % FRAMES[-1])


def _scores(record: Record, wanted_mv: Floats, result_mv: Floats) -> Scores:
    means = aggregate([*lead_agreement(record.leads, wanted_mv, result_mv).values()])
    steps_mv = np.abs(np.diff(record.mv - result_mv, axis=0)).max(axis=0)
    return {
        **{key: means[key] for key in ("r2_percent", "correlation_percent", "regression")},
        "step_uv": 1000 * float(steps_mv.mean()),
    }


def _each_method(record: Record, bench: Bench) -> Table:
    results = {
        f"{wavelet} {frame}": framed(record.mv, wavelet, frame)
        for wavelet, frame in product(("haar", _SYMLET), FRAMES)
    }
    job = prepare_job(BASELINE, record, {"WAVELET": _SYMLET, "LEVELS": _LEVELS})
    streamed = bench.outputs(BASELINE, job)["m_axis"].to_samples(len(record.leads))
    results[_STREAMING] = streamed.astype(np.float64) * MV_PER_COUNT
    wanted_mv = remove_baseline(record.mv, _SYMLET, _LEVELS)
    return [{"method": name, **_scores(record, wanted_mv, mv)} for name, mv in results.items()]


def _example(record: Record) -> Picture:
    signal, shown = record.mv[:, :1], slice(FRAMES[-1])
    cleaned = {
        f"{_SYMLET}, whole excerpt": remove_baseline(signal, _SYMLET, _LEVELS),
        f"{_SYMLET} 1024": framed(signal, _SYMLET, 1024),
        f"{_SYMLET} 4096": framed(signal, _SYMLET, 4096),
        "haar": framed(signal, "haar", 4096),
    }
    curves = {name: (signal - mv)[shown] for name, mv in cleaned.items()}
    title, time_s = "The baseline that each finds", np.arange(FRAMES[-1]) / record.rate_hz
    with house_style():
        image = traces_image(Plot(title, "mV", time_s, record.leads[:1], curves))
    return Picture(title, image, f"In floating point, on {record.name}.")


class FramesStudy(Study):
    summary = "Design A's frames of 1024 to 8192, Haar against Symlet, beside the streaming RTL"
    database = "ptbdb"
    options = (seconds_option(32.768, FRAMES[-1] / 1000), PEOPLE)
    headline = ("haar_4096_r2_percent", "sym8_4096_r2_percent", "sym8_streaming_rtl_r2_percent")

    def run(self, database: str, settings: Settings, jobs: int | None) -> Findings:
        read = partial(_read, float(settings["SECONDS"]))
        found = survey(database, read, _each_method, settings, jobs)
        rows = rows_of(found.people)
        methods, scores = pooled_by(rows, "method"), Scores()
        for pooled in methods:
            name = str(pooled["method"])
            prefix = name.lower().replace(" ", "_")
            scores |= {f"{prefix}_{key}": value for key, value in numbers_of(pooled).items()}
            each = [numbers_of(row)["r2_percent"] for row in rows if row["method"] == name]
            pooled["people_over_99"] = sum(value > _CLAIMED_R2_PERCENT for value in each)
            pooled["design_a"] = _VERDICTS.get(name, "")
        return Findings(
            f"Frames in floating point, and the RTL of baseline, with {_LEVELS} levels, on "
            f"{found.scope}. Each is held against the {_SYMLET} transform of the whole excerpt.",
            scores,
            exhibits=(
                Exhibit(
                    "methods",
                    "Each wavelet and frame",
                    methods,
                    "Means over leads and people. The step is a lead's largest jump of the "
                    "baseline from one sample to the next. Wander has none, so the step needs no "
                    "reference and favours no wavelet.",
                    tuple(methods[0]),
                ),
                Exhibit("people", "Each person and method", rows),
            ),
            pictures=(
                Picture(
                    "Each wavelet and frame",
                    strips_image(
                        rows, "method", {"r2_percent": _CLAIMED_R2_PERCENT, "step_uv": None}
                    ),
                    "A dot for each person, and a bar at the mean. The dashed line is what design "
                    "A claims for its chip against its algorithm.",
                ),
                _example(read(found.people[0].source)),
            ),
            warnings=found.warnings,
            facts=found.facts,
            simulator=found.simulator,
        )


STUDY = FramesStudy()
