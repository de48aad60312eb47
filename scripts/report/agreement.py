"""Regression and Bland-Altman plots, and the bars of the scores, for twelve leads."""

from collections.abc import Callable

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from cardiocore.models.arrays import Floats
from cardiocore.models.blocks import picked
from cardiocore.models.evaluation import Scores
from cardiocore.models.reconstruction.twelve_leads import Rebuilt, paired_samples
from cardiocore.scripts.report.canvas import ACCENT, COLOURS, INK, PAGE_WIDTH_INCHES, data_uri

MOST_POINTS = 6000
_DOTS = {"s": 2, "color": ACCENT, "alpha": 0.3, "linewidths": 0}
_ROLE_COLOURS = {"sent": "#57606a", "derived": "#afb8c1", "rebuilt": ACCENT}


def _regression(axes: Axes, original: Floats, result: Floats, scores: Scores) -> None:
    axes.scatter(original, result, **_DOTS)  # type: ignore[arg-type]
    ends = np.array([original.min(), original.max()])
    axes.plot(ends, scores["regression"] * ends, color=INK, linewidth=0.7)
    axes.text(0.04, 0.88, f"k = {scores['regression']:.3f}", transform=axes.transAxes)


def _bland_altman(axes: Axes, original: Floats, result: Floats, scores: Scores) -> None:
    axes.scatter((original + result) / 2, 1000 * (result - original), **_DOTS)  # type: ignore[arg-type]
    axes.axhline(scores["bias_uv"], color=INK, linewidth=0.7)
    for limit in ("lower_limit_uv", "upper_limit_uv"):
        axes.axhline(scores[limit], color=COLOURS[2], linewidth=0.8, linestyle="--")


def _for_each_lead(
    rebuilt: Rebuilt, draw: Callable[[Axes, Floats, Floats, Scores], None], across: str, up: str
) -> str:
    figure = Figure((PAGE_WIDTH_INCHES, 4))
    figure.subplots_adjust(0.07, 0.12, 0.99, 0.94, wspace=0.36, hspace=0.4)
    for column, axes in enumerate(figure.subplots(2, 6).flat):
        lead = rebuilt.twelve.leads[column]
        axes.set_title(f"{lead} {rebuilt.role(lead)}", fontsize=9)
        original = result = np.empty(0)
        if lead in rebuilt.lead_scores:
            original, result = paired_samples(
                rebuilt.original, rebuilt.twelve, column, rebuilt.scored_from
            )
        if len(original):
            rows = np.arange(0, len(original), -(-len(original) // MOST_POINTS))
            draw(axes, picked(original, rows), picked(result, rows), rebuilt.lead_scores[lead])
            axes.xaxis.set_major_locator(MaxNLocator(3))
            axes.yaxis.set_major_locator(MaxNLocator(4))
        else:
            axes.text(0.5, 0.5, "nothing to compare", ha="center")
            axes.set_axis_off()
    figure.supxlabel(across, fontsize=9)
    figure.supylabel(up, fontsize=9, x=0.005)
    return data_uri(figure)


def regression_image(rebuilt: Rebuilt) -> str:
    return _for_each_lead(rebuilt, _regression, "original, mV", "result, mV")


def bland_altman_image(rebuilt: Rebuilt) -> str:
    return _for_each_lead(rebuilt, _bland_altman, "mean of the two, mV", "result − original, µV")


def scores_image(rebuilt: Rebuilt) -> str:
    figure = Figure((PAGE_WIDTH_INCHES, 2.1), layout="constrained")
    titles = {"r2_percent": "R², %", "correlation_percent": "correlation, %"}
    leads = list(rebuilt.lead_scores)
    for axes, (key, title) in zip(figure.subplots(1, 2), titles.items(), strict=True):
        for role, colour in _ROLE_COLOURS.items():
            values = [
                s[key] if rebuilt.role(n) == role else np.nan
                for n, s in rebuilt.lead_scores.items()
            ]
            axes.plot(leads, values, "o", color=colour, label=role)
        axes.set_ylabel(title)
        axes.grid(color="#e6e9ed")
    figure.legend(handles=axes.lines[:], loc="outside upper right", ncols=len(_ROLE_COLOURS))
    return data_uri(figure)
