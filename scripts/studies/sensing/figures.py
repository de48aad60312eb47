"""The study's pictures for the report."""

from collections import defaultdict
from collections.abc import Mapping

import numpy as np
from matplotlib.figure import Figure

from cardiocore.models.evaluation import Table
from cardiocore.models.records import Record
from cardiocore.scripts.report.canvas import (
    ACCENT,
    COLOURS,
    INK,
    PAGE_WIDTH_INCHES,
    data_uri,
    house_style,
)
from cardiocore.scripts.studies.sensing.search import Search

_HALF_BEAT_SECONDS = 0.15


def spread_image(rows: Table) -> str:
    losses: dict[str, dict[str, list[float]]] = defaultdict(lambda: defaultdict(list))
    for row in rows:
        panel = losses[f"{row['group']}, 1 in {row['ratio']}"]
        panel[str(row["recovery"])].append(100 - float(row["r2_percent"] or 0))
    with house_style():
        figure = Figure((PAGE_WIDTH_INCHES, 3), layout="constrained")
        panels = figure.subplots(1, len(losses), sharey=True)
        for axes, (title, methods) in zip(panels, losses.items(), strict=True):
            for place, values in enumerate(methods.values()):
                across = place + np.linspace(-0.25, 0.25, len(values))
                axes.semilogy(across, values, ".", color=ACCENT, markersize=3)
                axes.hlines(np.mean(values), place - 0.35, place + 0.35, color=INK, zorder=3)
            axes.set_xticks(range(len(methods)), [*methods])
            axes.set_title(title)
        panels[0].yaxis.set_major_formatter("{x:g}")
        panels[0].yaxis.set_minor_formatter("")
        panels[0].set_ylabel("100 − R², points")
        return data_uri(figure)


def patterns_image(searches: Mapping[int, Search]) -> str:
    with house_style():
        figure = Figure((PAGE_WIDTH_INCHES, 2.2), layout="constrained")
        axes = figure.subplots()
        for (ratio, found), colour in zip(searches.items(), COLOURS[1:], strict=False):
            ranked = np.sort(found.r2_percent)[::-1]
            axes.plot(range(1, len(ranked) + 1), ranked, ".", color=colour, label=f"1 in {ratio}")
        axes.set(xlabel="rank", ylabel="TOMP's mean R², %")
        axes.legend()
        return data_uri(figure)


def example_image(original: Record, results: Mapping[str, Record]) -> str:
    """Around the first lead's steepest step."""
    steepest = int(np.abs(np.diff(original.mv[:, 0])).argmax())
    reach = round(_HALF_BEAT_SECONDS * original.rate_hz)
    shown = np.arange(max(steepest - reach, 0), min(steepest + reach, len(original)))
    with house_style():
        figure = Figure((PAGE_WIDTH_INCHES, 2.6), layout="constrained")
        panels = figure.subplots(1, len(original.leads), squeeze=False)[0]
        for column, axes in enumerate(panels):
            curves = {"input": original, **results}.items()
            for (name, record), colour in zip(curves, ("#afb8c1", *COLOURS[2:0:-1]), strict=False):
                mv = record.mv[shown, column]
                axes.plot(shown / original.rate_hz, mv, color=colour, linewidth=0.9, label=name)
            axes.set(title=original.leads[column][:20], xlabel="time, s", ylabel="mV")
        figure.legend(handles=axes.lines[:], loc="outside upper right", ncols=len(axes.lines))
        return data_uri(figure)
