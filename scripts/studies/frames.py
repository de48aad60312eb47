"""The 3-to-12-lead thesis's frame size and wavelet for the baseline, beside our streaming RTL."""

from functools import partial
from itertools import product

import numpy as np

from cardiocore.models.arrays import Floats
from cardiocore.models.evaluation import Plot, Scores, Table, aggregate
from cardiocore.models.metrics.agreement import lead_agreement
from cardiocore.models.preproc.baseline.core import CORE as BASELINE
from cardiocore.models.preproc.baseline.reference import remove_baseline
from cardiocore.models.records import MV_PER_COUNT, Record
from cardiocore.models.settings import Settings
from cardiocore.scripts.report.canvas import house_style
from cardiocore.scripts.report.charts import strips_image
from cardiocore.scripts.report.traces import traces_image
from cardiocore.scripts.studies.shared.bench import Bench
from cardiocore.scripts.studies.shared.cohort import PEOPLE, read_cohort
from cardiocore.scripts.studies.shared.excerpts import read_frames, seconds_option
from cardiocore.scripts.studies.shared.exhibits import column, over_people, scores_by_method, where
from cardiocore.scripts.study import Exhibit, Findings, Picture, Study
from cardiocore.tb.harness.trial import prepare_job

FRAMES = (1024, 2048, 4096, 8192)
_SYMLET, _LEVELS = "sym8", 9
_STREAMING = f"{_SYMLET} streaming RTL"
_CLAIMED_R2_PERCENT = 99.0
_PUBLISHED_FINDINGS = {
    "haar 4096": "worst",
    "sym8 1024": "too short",
    "sym8 2048": "too short",
    "sym8 4096": "chosen",
}
_TITLE = "Each wavelet and frame"
_TABLE_CAPTION = (
    "Means over leads and people. The step is a lead's largest jump of the baseline from one "
    "sample to the next. Wander has none, so the step needs no reference and favours no wavelet. "
    "The last column is what the thesis found."
)
_PICTURE_CAPTION = (
    "A dot for each person, and a bar at the mean. The dashed line is what the thesis claims for "
    "its chip against its algorithm."
)


def framed(signal: Floats, wavelet: str, frame: int) -> Floats:
    """The signal without its baseline, each frame by itself."""
    parts = np.split(signal, range(frame, len(signal), frame))
    return np.vstack([remove_baseline(part, wavelet, _LEVELS) for part in parts])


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
    streamed = bench.bit_exact(BASELINE, job)["m_axis"].to_samples(len(record.leads))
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
        uri = traces_image(Plot(title, "mV", time_s, record.leads[:1], curves))
    return Picture(title, uri, f"In floating point, on {record.name}.")


class FramesStudy(Study):
    summary = "The 3-to-12-lead thesis's baseline frames and wavelets, beside the streaming RTL"
    database = "ptbdb"
    options = (seconds_option(32.768, FRAMES[-1] / 1000), PEOPLE)
    headline = ("haar_4096_r2_percent", "sym8_4096_r2_percent", "sym8_streaming_rtl_r2_percent")

    def run(self, database: str, settings: Settings, jobs: int | None) -> Findings:
        seconds, bench = float(settings["SECONDS"]), Bench()
        read = partial(read_frames, seconds=seconds, frame=FRAMES[-1])
        cohort = read_cohort(database, read, jobs).one_each(int(settings[PEOPLE.name]))
        rows = cohort.tabulate(_each_method, bench, jobs)
        methods = over_people(rows, "method")
        scores = scores_by_method(methods)
        for row in methods:
            r2_percent = column(where(rows, method=row["method"]), "r2_percent")
            row["people_over_99"] = int(np.sum(r2_percent > _CLAIMED_R2_PERCENT))
            row["design_a"] = _PUBLISHED_FINDINGS.get(str(row["method"]), "")
        strips = strips_image(rows, "method", {"r2_percent": _CLAIMED_R2_PERCENT, "step_uv": None})
        example = _example(read(cohort.members[0].source))
        return Findings(
            f"Frames in floating point, and the RTL of baseline, with {_LEVELS} levels, on up to "
            f"{seconds:g} s of {cohort}. The reference is {_SYMLET} on the whole excerpt.",
            scores,
            exhibits=(
                Exhibit("methods", _TITLE, methods, _TABLE_CAPTION, [*methods[0]]),
                Exhibit("people", "Each person and method", rows),
            ),
            pictures=(Picture(_TITLE, strips, _PICTURE_CAPTION), example),
            warnings=cohort.warnings,
            facts={"patients": len(cohort.members), **bench.facts},
            simulator=bench.simulator,
        )


STUDY = FramesStudy()
