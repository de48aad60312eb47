"""The study's pictures for the report."""

import numpy as np
from matplotlib.figure import Figure

from cardiocore.models.evaluation import Table
from cardiocore.models.metrics.agreement import agreement
from cardiocore.models.records import Record
from cardiocore.scripts.report.canvas import (
    ACCENT,
    COLOURS,
    INK,
    PAGE_WIDTH_INCHES,
    data_uri,
    house_style,
)

_TARGET_POINTS = 1.5
_TRACE_SECONDS = 2


def gaps_image(rows: Table) -> str:
    filters = list(dict.fromkeys((row["cutoff_hz"], row["method"]) for row in rows))
    inputs = list(dict.fromkeys(row["input"] for row in rows))
    with house_style():
        figure = Figure((PAGE_WIDTH_INCHES, 2.8), layout="constrained")
        panels = figure.subplots(1, len(filters), sharey=True)
        for axes, (cutoff_hz, method) in zip(panels, filters, strict=True):
            for kind, colour in zip(inputs, COLOURS[1:], strict=False):
                ideal, ours = np.array(
                    [
                        (r["fft_r2_percent"], r["r2_percent"])
                        for r in rows
                        if (r["cutoff_hz"], r["method"], r["input"]) == (cutoff_hz, method, kind)
                    ]
                ).T
                axes.plot(ideal, ours - ideal, ".", color=colour, markersize=4, label=kind)
            for level in (-_TARGET_POINTS, _TARGET_POINTS):
                axes.axhline(level, color=INK, linewidth=0.6, linestyle="--")
            axes.set(title=f"{cutoff_hz} Hz: {method}", xlabel="the FFT method's R², %")
        panels[0].set_ylabel("RTL − FFT, points")
        figure.legend(*axes.get_legend_handles_labels(), loc="outside upper right", ncols=2)
        return data_uri(figure)


def example_image(original: Record, result: Record) -> str:
    """For each lead: its trace, its regression and its Bland-Altman plot."""
    shown = min(len(original), round(_TRACE_SECONDS * original.rate_hz))
    time_s, dots = (
        np.arange(shown) / original.rate_hz,
        slice(None, None, len(original) // 20000 + 1),
    )
    with house_style():
        figure = Figure((PAGE_WIDTH_INCHES, 0.5 + 1.6 * len(original.leads)), layout="constrained")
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
            limits.plot(
                (before + after)[dots] / 2, 1000 * (after - before)[dots], ",", color=ACCENT
            )
            for key in ("lower_limit_uv", "upper_limit_uv"):
                limits.axhline(np.nan_to_num(scores[key]), color=COLOURS[2], linestyle="--")
            limits.set_ylabel("result − input, µV")
        for axes, label in zip(grid[-1], ("time, s", "input, mV", "their mean, mV"), strict=True):
            axes.set_xlabel(label)
        figure.legend(handles=trace.lines[:], loc="outside upper left", ncols=2)
        return data_uri(figure)
