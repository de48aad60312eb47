"""One recording's reports, set against the reference's features and scikit-learn's decision."""

from collections.abc import Sequence

import numpy as np

from cardiocore.models.arrays import Floats
from cardiocore.models.classify.haarsvm import reference
from cardiocore.models.classify.haarsvm.registers import FRAME
from cardiocore.models.classify.haarsvm.report import FRAME_NUMBERS, Flag, FrameReport
from cardiocore.models.classify.haarsvm.svm import Svm
from cardiocore.models.core import Job
from cardiocore.models.errors import RtlError
from cardiocore.models.evaluation import Cell, Evaluation, Headed, Plot, Scores, Table
from cardiocore.models.metrics.beats import percent
from cardiocore.models.records import MV_PER_COUNT

# Add these to the features for log2 of µV or µV², with design E's detail (a - b) / 2.
TO_MICROVOLTS = np.log2(1000 * MV_PER_COUNT / 2) * np.array([1, 1, 2])
_UNITS = ("uv", "uv", "uv2")
_COLUMNS = ("frame", "start_s", "end_s", "incomplete", "flat", "abnormal", "score", "sklearn_score")
_CAUTION = "The verdicts are a coarse screen, not a diagnosis"


def feature_columns(leads: Sequence[str], frame: int) -> list[str]:
    """In the order of a report's features."""
    return [
        f"{lead}_level{level + 1}_{statistic}_log2_{unit}"
        for lead in leads
        for level in range(reference.level_count(frame))
        for statistic, unit in zip(reference.STATISTICS, _UNITS, strict=True)
    ]


def _check(reports: Sequence[FrameReport], job: Job, frame: int, judging: bool) -> None:
    length, leads = job.samples.shape
    if len(reports) != (frames := -(-length // frame)):
        raise RtlError(f"haarsvm sent {len(reports)} reports for {frames} frames")
    for place, report in enumerate(reports):
        samples = min(frame, length - place * frame)
        shape = (leads * (samples == frame), reference.level_count(frame))
        wanted = (place % FRAME_NUMBERS, samples, shape, judging and samples == frame)
        found = (report.number, report.samples, report.features.shape[:2])
        if (*found, Flag.JUDGED in report.flags) != wanted:
            raise RtlError(
                f"haarsvm's frame {place} has (number, samples, (leads, levels), judged) = "
                f"{(*found, Flag.JUDGED in report.flags)}, not {wanted}"
            )


def _rows(reports: Sequence[FrameReport], decisions: Floats, job: Job, rate_hz: float) -> Table:
    frame = int(job.settings[FRAME.name])
    columns = [*_COLUMNS, *feature_columns(job.record.leads, frame)]
    rows = []
    for place, report in enumerate(reports):
        complete, start = Flag.INCOMPLETE not in report.flags, place * frame
        row: list[Cell] = [place, start / rate_hz, (start + report.samples) / rate_hz]
        row.append(int(not complete))
        if complete:
            verdict = int(Flag.ABNORMAL in report.flags) if Flag.JUDGED in report.flags else None
            row += [int(Flag.FLAT in report.flags), verdict, report.score, float(decisions[place])]
            row += (report.features + TO_MICROVOLTS).ravel().tolist()
        rows.append(row + [None] * (len(columns) - len(row)))
    return Headed.of(columns, rows)


def _largest(errors: Floats) -> float:
    return float(np.abs(errors).max()) if errors.size else np.nan


def evaluate_reports(
    reports: Sequence[FrameReport], job: Job, svm: Svm | None, rate_hz: float
) -> Evaluation:
    frame = int(job.settings[FRAME.name])
    _check(reports, job, frame, svm is not None)
    wanted = reference.features(job.samples, frame)
    whole = reports[: len(wanted)]
    decisions = svm.decision(wanted) if svm else np.full(len(wanted), np.nan)

    score = np.array([report.score for report in whole])
    judged, flat, abnormal = (
        np.array([flag in report.flags for report in whole], dtype=bool)
        for flag in (Flag.JUDGED, Flag.FLAT, Flag.ABNORMAL)
    )
    # A flat frame's verdict is not the SVM's.
    compared = judged & ~flat
    agreeing = np.sum(compared & (abnormal == (decisions > 0)))
    features = np.reshape([report.features for report in whole], wanted.shape)
    scores: Scores = {
        "judged_frames": float(judged.sum()),
        "flat_frames": float(flat.sum()),
        "compared_frames": float(compared.sum()),
        "agreeing_frames": float(agreeing),
        "agreement_percent": percent(float(agreeing), float(compared.sum())),
        "abnormal_percent": percent(float(abnormal.sum()), float(judged.sum())),
        "score": float(score.mean()) if len(whole) else np.nan,
        "max_score_error": _largest((score - decisions)[compared]),
        "max_feature_error_log2": _largest(features - wanted),
    }

    warnings = []
    if not whole:
        seconds = len(job.samples) / rate_hz
        warnings.append(f"haarsvm needs {frame / rate_hz:g} s for a frame, and had {seconds:g} s")
    if flat.any():
        verdict = "; they count as abnormal" if svm else ""
        warnings.append(f"a lead is flat in {flat.sum()} of {len(whole)} frames{verdict}")

    middle_s = (np.arange(len(whole)) + 0.5) * frame / rate_hz
    curves = {"scikit-learn": decisions[:, None], "RTL": score[:, None]}
    plot = Plot("Each frame's score; over 0 is abnormal", "score", middle_s, ("SVM",), curves)
    return Evaluation(
        scores,
        tables={"frames": _rows(reports, decisions, job, rate_hz)},
        plots=(plot,) if judged.any() else (),
        notes=(_CAUTION,),
        warnings=warnings,
    )
