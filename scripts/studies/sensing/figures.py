"""The study's pictures for the report."""

from collections.abc import Mapping

import numpy as np
from matplotlib.figure import Figure

from cardiocore.models.evaluation import Table
from cardiocore.models.records import Record
from cardiocore.scripts.report.canvas import ACCENT, COLOURS, INK
from cardiocore.scripts.studies.sensing.search import Search
from cardiocore.scripts.studies.shared.figures import picture
from cardiocore.scripts.studies.shared.tables import column, grouped

_HALF_BEAT_SECONDS = 0.15


@picture("What each recovery loses")
def losses(figure: Figure, rows: Table) -> str:
    groups = grouped(rows, "group", "ratio")
    panels = figure.subplots(1, len(groups), sharey=True)
    for axes, ((group, ratio), own) in zip(panels, groups.items(), strict=True):
        methods = grouped(own, "recovery")
        for place, leads in enumerate(methods.values()):
            values = 100 - column(leads, "r2_percent")
            across = place + np.linspace(-0.25, 0.25, len(values))
            axes.semilogy(across, values, ".", color=ACCENT, markersize=3)
            axes.hlines(np.mean(values), place - 0.35, place + 0.35, color=INK, zorder=3)
        axes.set_xticks(range(len(methods)), [method for (method,) in methods])
        axes.set_title(f"{group}, 1 in {ratio}")
    panels[0].yaxis.set_major_formatter("{x:g}")
    panels[0].yaxis.set_minor_formatter("")
    panels[0].set_ylabel("100 − R², points")
    return "With the best pattern: a dot for each lead, and a bar for their mean."


@picture("The patterns tried", 2.2)
def patterns(figure: Figure, searches: Mapping[int, Search]) -> None:
    axes = figure.subplots()
    for (ratio, found), colour in zip(searches.items(), COLOURS[1:], strict=False):
        ranked = np.sort(found.r2_percent)[::-1]
        axes.plot(range(1, len(ranked) + 1), ranked, ".", color=colour, label=f"1 in {ratio}")
    axes.set(xlabel="rank", ylabel="TOMP's mean R², %")
    axes.legend()


@picture("One beat from a sixth of its samples", 2.6)
def example(figure: Figure, original: Record, results: Mapping[str, Record]) -> str:
    """Around the first lead's steepest step."""
    steepest = int(np.abs(np.diff(original.mv[:, 0])).argmax())
    reach = round(_HALF_BEAT_SECONDS * original.rate_hz)
    shown = np.arange(max(steepest - reach, 0), min(steepest + reach, len(original)))
    panels = figure.subplots(1, len(original.leads), squeeze=False)[0]
    for lead, axes in enumerate(panels):
        curves = {"input": original, **results}.items()
        for (name, record), colour in zip(curves, ("#afb8c1", *COLOURS[2:0:-1]), strict=False):
            mv = record.mv[shown, lead]
            axes.plot(shown / original.rate_hz, mv, color=colour, linewidth=0.9, label=name)
        axes.set(title=original.leads[lead][:20], xlabel="time, s", ylabel="mV")
    figure.legend(handles=axes.lines[:], loc="outside upper right", ncols=len(axes.lines))
    return f"{original.name}, from the RTL."
