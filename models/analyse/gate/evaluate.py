"""One recording's reports, set against the floating-point reference."""

from collections.abc import Sequence

import numpy as np

from cardiocore.models.analyse.gate import reference
from cardiocore.models.analyse.gate.formats import SCORE_BITS, WEIGHT_BITS
from cardiocore.models.analyse.gate.registers import Setup
from cardiocore.models.analyse.gate.report import FRAME_NUMBERS, FrameReport
from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.errors import RtlError
from cardiocore.models.evaluation import Cell, Evaluation, Plot, Scores
from cardiocore.models.records import MV_PER_COUNT

# Add this to log2 of counts² for log2 of µV².
LOG2_UV2 = 2 * float(np.log2(1000 * MV_PER_COUNT))
CAUTION = "The gate is a coarse screen, not a diagnosis: it must never silence an alarm"


def energy_column(lead: str, level: int) -> str:
    return f"{lead}_level{level}_log2_uv2"


def _places(reports: Sequence[FrameReport], length: int, setup: Setup) -> list[int]:
    """Each report's frame, counted past the wrap of the frame number, and checked."""
    places, place = [], -1
    for report in reports:
        place += 1 + (report.number - place - 1) % FRAME_NUMBERS
        remaining = length - place * setup.frame
        found = (report.frame, report.leads, report.samples, report.last)
        wanted = (
            setup.frame,
            len(setup.leads),
            min(remaining, setup.frame),
            remaining <= setup.frame,
        )
        if remaining <= 0:
            raise RtlError(f"the gate reports frame {report.number} out of turn or past the end")
        if found != wanted:
            raise RtlError(
                f"the gate's frame {place} has (frame length, leads, samples, last) = {found}, "
                f"not {wanted}"
            )
        places.append(place)
    return places


def _row(
    report: FrameReport, place: int, wanted_hurst: Floats, setup: Setup, rate_hz: float
) -> dict[str, Cell]:
    start = place * setup.frame
    figures: dict[str, Cell] = {
        "abnormal": int(bool(report.abnormal)),
        "flat": int(report.flat),
        "score": report.score,
        "hurst": report.hurst,
        "hurst_fbm": report.hurst - 1,
        "reference_hurst": None if report.incomplete else float(wanted_hurst[place]),
    }
    logs = np.zeros((report.leads, setup.levels)) if report.incomplete else report.log_energies
    for (lead, level), log in np.ndenumerate(logs):
        figures[energy_column(setup.leads[lead], level + 1)] = float(log) + LOG2_UV2
    return {
        "frame": place,
        "start_s": start / rate_hz,
        "end_s": (start + report.samples) / rate_hz,
        "incomplete": int(report.incomplete),
        **(dict.fromkeys(figures) if report.incomplete else figures),
    }


def _mean(values: Sequence[float] | Floats) -> float:
    return float(np.mean(values)) if len(values) else np.nan


def _largest(errors: Floats) -> float:
    return float(np.abs(errors).max()) if errors.size else np.nan


def _method(setup: Setup) -> str:
    hurst = (
        f"the Hurst exponent of lead {setup.leads[setup.hurst_lead]} "
        f"over levels {setup.first_level} to {setup.last_level}"
    )
    score = "the weighted sum of log energies" if setup.weighted else hurst
    side = "under" if setup.abnormal_below else "over"
    return f"A frame is abnormal if {score} is {side} {setup.threshold / (1 << SCORE_BITS):.3g}"


def evaluate_reports(
    reports: Sequence[FrameReport], samples: Ints, setup: Setup, rate_hz: float = 1000
) -> Evaluation:
    """Score the reports on the samples that went into the gate. Some may have been lost."""
    places = _places(reports, len(samples), setup)
    wanted_logs = reference.log_energies(samples, setup.frame)
    wanted_hurst = reference.hurst(
        wanted_logs[:, setup.hurst_lead], setup.first_level, setup.last_level
    )
    wanted_score = wanted_hurst
    if setup.weighted:
        weights = np.array(setup.weights) / (1 << WEIGHT_BITS)
        wanted_score = np.sum(wanted_logs * weights, axis=(1, 2)) + setup.bias / (1 << SCORE_BITS)

    judged = [report for report in reports if not report.incomplete]
    at = np.array(places[: len(judged)], dtype=np.int64)
    hurst, score = np.array([r.hurst for r in judged]), np.array([r.score for r in judged])
    logs = np.reshape([r.log_energies for r in judged], wanted_logs[at].shape)
    flat = sum(report.flat for report in judged)
    scores: Scores = {
        "judged_frames": float(len(judged)),
        "flat_frames": float(flat),
        "abnormal_percent": 100 * _mean([bool(report.abnormal) for report in judged]),
        "score": _mean(score),
        "hurst": _mean(hurst),
        "max_hurst_error": _largest(hurst - wanted_hurst[at]),
        "max_score_error": _largest(score - wanted_score[at]),
        "max_energy_error_log2": _largest(logs - wanted_logs[at]),
    }

    warnings = []
    if len(samples) < setup.frame:
        warnings.append(
            f"the gate judged nothing: it needs {setup.frame / rate_hz:g} s of signal, "
            f"and had {len(samples) / rate_hz:g} s"
        )
    if flat:
        warnings.append(f"a lead is flat in {flat} of {len(judged)} frames; they count as abnormal")

    middle_s = (at + 0.5) * setup.frame / rate_hz
    threshold = np.full((len(at), 1), setup.threshold / (1 << SCORE_BITS))
    verdicts = {"score": score[:, None], "threshold": threshold}
    exponents = {"reference": wanted_hurst[at, None], "RTL": hurst[:, None]}
    plots = (
        Plot("The gate's score for each frame", "score", middle_s, ("gate",), verdicts),
        Plot("Hurst exponent", "H", middle_s, (setup.leads[setup.hurst_lead],), exponents),
    )
    rows = [
        _row(report, place, wanted_hurst, setup, rate_hz)
        for report, place in zip(reports, places, strict=True)
    ]
    return Evaluation(
        scores,
        tables={"frames": rows},
        plots=plots if judged else (),
        notes=(_method(setup), CAUTION),
        warnings=warnings,
    )
