"""The low-cost acquisition thesis's table of what 25 and 30 Hz leave of leads I, II and III."""

from collections.abc import Sequence
from functools import partial
from math import isnan

import numpy as np
from matplotlib.figure import Figure

from cardiocore.models.core import Job
from cardiocore.models.evaluation import Cell, Scores, Table
from cardiocore.models.metrics.agreement import agreement, lead_agreement
from cardiocore.models.preproc.bandlimit.core import CORE, CUTOFF_HZ, DECIMATION
from cardiocore.models.preproc.bandlimit.reference import fft_method
from cardiocore.models.preproc.baseline.core import INPUT, RAW, original_of
from cardiocore.models.records import Record
from cardiocore.models.records.leads import BIPOLAR_LEADS
from cardiocore.models.settings import Settings
from cardiocore.scripts.report.canvas import ACCENT, COLOURS, INK
from cardiocore.scripts.studies.shared.bench import Bench
from cardiocore.scripts.studies.shared.cohort import read_cohort
from cardiocore.scripts.studies.shared.excerpts import read_any_leads, seconds_option
from cardiocore.scripts.studies.shared.exhibits import column, grouped, picture, pooled, where
from cardiocore.scripts.study import Exhibit, Findings, Study

_BANDS = ((25, 16), (25, 20), (30, 16))
_INPUTS = (RAW, "baseline-free")
_CLAIMED = ("r2_percent", "correlation_percent", "regression", "within_limits_percent")
_MEASURED = (*_CLAIMED, "bias_uv", "lower_limit_uv", "upper_limit_uv")
_PUBLISHED: dict[tuple[Cell, Cell], tuple[float, ...]] = {
    (25, "I"): (95.505, 97.691, 0.978, 94.606),
    (25, "II"): (95.768, 97.822, 0.985, 95.001),
    (25, "III"): (95.274, 97.558, 0.984, 95.201),
    (30, "I"): (97.362, 98.647, 0.971, 94.792),
}
_FFT = "FFT"
_TARGET_POINTS = 1.5
_TRACE_SECONDS = 2


def _rows(job: Job, method: str, lead_scores: dict[str, Scores]) -> Table:
    case = {"input": job.settings[INPUT.name], "cutoff_hz": job.settings[CUTOFF_HZ.name]}
    return [
        {**case, "record": job.record.name, "lead": lead, "method": method}
        | {key: scores.get(key) for key in (*_MEASURED, "fft_r2_percent", "r2_gap_points")}
        for lead, scores in lead_scores.items()
        if not isnan(scores["r2_percent"])
    ]


def _measure(records: Sequence[Record], bench: Bench) -> Table:
    rows: Table = []
    for cutoff_hz, decimation in _BANDS:
        band: Settings = {CUTOFF_HZ.name: cutoff_hz, DECIMATION.name: decimation}
        cases = [(record, {**band, INPUT.name: kind}) for record in records for kind in _INPUTS]
        for job, outputs in bench.run_each(CORE, cases):
            if decimation == DECIMATION.default:
                original = original_of(job)
                ideal_mv = fft_method(original.mv, original.rate_hz, cutoff_hz)
                ideal = lead_agreement(original.leads, original.mv, ideal_mv, original.invalid)
                rows += _rows(job, _FFT, ideal)
            method = f"RTL, {CORE.rate_hz / decimation:g}/s"
            rows += _rows(job, method, CORE.evaluate(job, outputs).lead_scores)
    return rows


def _by_lead(rows: Table, kind: str) -> Table:
    by = ("cutoff_hz", "lead", "method")
    means = pooled(where(rows, input=kind), by, _MEASURED)
    table: Table = []
    for case in sorted(means, key=lambda case: (*map(str, case[:2]), case[2] != _FFT)):
        place = dict(zip(by, case, strict=True))
        if kind == RAW and case[2] == _FFT and (claim := _PUBLISHED.get((case[0], case[1]))):
            table.append({**place, "method": "claimed", **dict(zip(_CLAIMED, claim, strict=True))})
        table.append({**place, **means[case]})
    return table


def _worst(rtl_rows: Table) -> Table:
    """For each filter and input, the lead that is farthest from the FFT method."""
    by = ("input", "cutoff_hz", "method")
    ranked = sorted(rtl_rows, key=lambda row: float(row["r2_gap_points"] or 0))
    farthest = {tuple(row[name] for name in by): row for row in ranked}
    shown = (*by, "record", "lead", "fft_r2_percent", "r2_percent", "r2_gap_points")
    return [{key: farthest[case][key] for key in shown} for case in sorted(farthest, key=str)]


def _scores(rows: Table, worst: Table) -> Scores:
    means = pooled(where(rows, input=RAW), ("cutoff_hz", "method"), _CLAIMED)
    names: dict[Cell, str] = {_FFT: "fft", "RTL, 62.5/s": "rtl", "RTL, 50/s": "rtl_50_per_s"}
    scores = {f"{names[way]}_{hz}_hz_r2_percent": means[hz, way]["r2_percent"] for hz, way in means}
    return scores | {"max_r2_gap_points": max(float(row["r2_gap_points"] or 0) for row in worst)}


@picture("The RTL against the FFT method", 2.8)
def _gaps(figure: Figure, rows: Table) -> str:
    filters = grouped(rows, "cutoff_hz", "method")
    panels = figure.subplots(1, len(filters), sharey=True)
    for axes, ((cutoff_hz, method), own) in zip(panels, filters.items(), strict=True):
        for kind, colour in zip(_INPUTS, COLOURS[1:], strict=False):
            leads = where(own, input=kind)
            ideal, ours = column(leads, "fft_r2_percent"), column(leads, "r2_percent")
            axes.plot(ideal, ours - ideal, ".", color=colour, markersize=4, label=kind)
        for level in (-_TARGET_POINTS, _TARGET_POINTS):
            axes.axhline(level, color=INK, linewidth=0.6, linestyle="--")
        axes.set(title=f"{cutoff_hz} Hz: {method}", xlabel="the FFT method's R², %")
    panels[0].set_ylabel("RTL − FFT, points")
    figure.legend(*axes.get_legend_handles_labels(), loc="outside upper right", ncols=2)
    return "A dot for each lead of each record. The dashed lines are 1.5 points away."


@picture("What 25 Hz leaves")
def _example(figure: Figure, original: Record, result: Record) -> str:
    """For each lead: its trace, its regression and its Bland-Altman plot."""
    shown = min(len(original), round(_TRACE_SECONDS * original.rate_hz))
    time_s = np.arange(shown) / original.rate_hz
    dots = slice(None, None, len(original) // 20000 + 1)
    figure.set_figheight(0.5 + 1.6 * len(original.leads))
    grid = figure.subplots(len(original.leads), 3, squeeze=False, width_ratios=[2, 1, 1])
    leads = zip(grid, original.leads, original.mv.T, result.mv.T, strict=True)
    for (trace, line, limits), lead, before, after in leads:
        scores, ends = agreement(before, after), np.array([before.min(), before.max()])
        trace.plot(time_s, before[:shown], color=INK, linewidth=0.7, label="input")
        trace.plot(time_s, after[:shown], color=ACCENT, linewidth=0.9, label="result")
        trace.set_ylabel(f"{lead[:20]}, mV")
        line.plot(before[dots], after[dots], ",", color=ACCENT)
        line.plot(ends, scores["regression"] * ends, color=INK, linewidth=0.7)
        line.set_ylabel("result, mV")
        limits.plot((before + after)[dots] / 2, 1000 * (after - before)[dots], ",", color=ACCENT)
        for key in ("lower_limit_uv", "upper_limit_uv"):
            limits.axhline(np.nan_to_num(scores[key]), color=COLOURS[2], linestyle="--")
        limits.set_ylabel("result − input, µV")
    for axes, label in zip(grid[-1], ("time, s", "input, mV", "their mean, mV"), strict=True):
        axes.set_xlabel(label)
    figure.legend(handles=trace.lines[:], loc="outside upper left", ncols=2)
    return f"{original.name}, from the RTL at 62.5 samples/s."


class BandlimitStudy(Study):
    summary = "The low-cost acquisition thesis's band limits of 25 and 30 Hz, by FFT and in RTL"
    database = "ptbdb"
    options = (seconds_option(20.0, 1, 600),)

    def run(self, database: str, settings: Settings, jobs: int | None) -> Findings:
        seconds, bench = float(settings["SECONDS"]), Bench()
        read = partial(read_any_leads, leads=BIPOLAR_LEADS, seconds=seconds)
        cohort = read_cohort(database, read, jobs)
        rows = cohort.tabulate_batches(_measure, seconds, bench, jobs)
        rtl_rows = [row for row in rows if row["method"] != _FFT]
        worst, example = _worst(rtl_rows), read(str(rows[0]["record"]))
        ((job, outputs),) = bench.run_each(CORE, [(example, {})])
        result = CORE.evaluate(job, outputs).output
        assert result is not None
        caption = "Means over the records. The limits are Bland-Altman's, at 1.96 SD."
        shown = ("cutoff_hz", "lead", "method", *_CLAIMED, "lower_limit_uv", "upper_limit_uv")
        return Findings(
            f"Up to {seconds:g} s of {cohort}, against the input: by FFT in "
            "floating point, and by the RTL of bandlimit with the host's interpolation.",
            _scores(rows, worst),
            exhibits=(
                Exhibit("raw", "Raw leads", _by_lead(rows, RAW), caption, shown),
                Exhibit("baseline_free", "Without wander", _by_lead(rows, _INPUTS[1])),
                Exhibit("worst", "Farthest from the FFT method", worst, shown=[*worst[0]]),
                Exhibit("leads", "Each lead of each record", rows),
            ),
            pictures=(_gaps(rtl_rows), _example(example, result)),
            warnings=[*dict.fromkeys(cohort.warnings + bench.warnings)],
            facts=bench.facts,
            simulator=bench.simulator,
        )


STUDY = BandlimitStudy()
