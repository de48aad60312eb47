"""A core's curves against time: the whole record, and a few seconds close up."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from cardiocore.models.arrays import Floats
from cardiocore.models.evaluation import Plot
from cardiocore.scripts.report.canvas import COLOURS, PAGE_WIDTH_INCHES, data_uri

_MOST_POINTS = 4000
_MOST_MARKERS = 200
_CLOSE_UP_SECONDS = 2.0


def _envelope(time_s: Floats, values: Floats) -> tuple[Floats, Floats]:
    """Few enough points to draw quickly, without losing a peak."""
    if len(values) <= _MOST_POINTS:
        return time_s, values
    starts = np.linspace(0, len(values), _MOST_POINTS // 2, endpoint=False).astype(int)
    extremes = np.column_stack([np.fmin.reduceat(values, starts), np.fmax.reduceat(values, starts)])
    return np.repeat(time_s[starts], 2), extremes.reshape(-1)


def _draw(axes: Axes, plot: Plot, panel: int, span: slice) -> None:
    marker = "o" if len(plot.time_s) <= _MOST_MARKERS else ""
    for index, (name, curve) in enumerate(plot.curves.items()):
        values = np.reshape(curve, (len(plot.time_s), len(plot.panels)))[span, panel]
        axes.plot(
            *_envelope(plot.time_s[span], values),
            color=COLOURS[index % len(COLOURS)],
            linewidth=0.8,
            marker=marker,
            markersize=3,
            label=name,
        )
    first = np.reshape(next(iter(plot.curves.values())), (len(plot.time_s), -1))[:, panel]
    shown = range(len(plot.time_s))[span]
    for index, (name, at) in enumerate(plot.marks.items(), len(plot.curves)):
        at = at[(at >= shown.start) & (at < shown.stop)]
        colour = COLOURS[index % len(COLOURS)]
        size = 4 if len(at) <= _MOST_MARKERS else 1
        axes.plot(plot.time_s[at], first[at], "o", color=colour, markersize=size, label=name)


def traces_image(plot: Plot) -> str:
    spans = [slice(None)]
    if len(plot.time_s) > _MOST_POINTS:
        middle = plot.time_s[len(plot.time_s) // 2]
        spans.append(slice(*np.searchsorted(plot.time_s, [middle, middle + _CLOSE_UP_SECONDS])))
    figure = Figure((PAGE_WIDTH_INCHES, 0.7 + 1.05 * len(plot.panels)), layout="constrained")
    grid = figure.subplots(
        len(plot.panels), len(spans), sharex="col", squeeze=False, width_ratios=[3, 2][: len(spans)]
    )
    for panel, (name, row) in enumerate(zip(plot.panels, grid, strict=True)):
        row[0].set_ylabel(f"{name[:20]}\n{plot.unit}".strip())
        for axes, span in zip(row, spans, strict=True):
            _draw(axes, plot, panel, span)
    for axes in grid[-1]:
        axes.set_xlabel("time, s")
    lines = grid[0, 0].lines[:]
    figure.legend(handles=lines, loc="outside upper right", ncols=len(lines))
    return data_uri(figure)
