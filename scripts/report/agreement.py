"""Regression and Bland-Altman plots: of each lead, and of measurements against annotations."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import partial

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from cardiocore.models.arrays import Floats
from cardiocore.models.blocks import picked
from cardiocore.models.evaluation import MARKED_PREFIX, Cell, Scores, Table
from cardiocore.models.metrics.agreement import LIMITS_SD
from cardiocore.scripts.report.canvas import (
    ACCENT,
    COLOURS,
    INK,
    PAGE_WIDTH_INCHES,
    Drawing,
    data_uri,
)
from cardiocore.scripts.report.names import label

MOST_POINTS = 6000
_MOST_COLUMNS = 6
_ROLE_COLOURS = {"sent": "#57606a", "derived": "#afb8c1", "rebuilt": ACCENT, "": ACCENT}


@dataclass(frozen=True)
class Compared:
    """Some of the samples that one lead's `scores` are of, in mV."""

    role: str
    reference: Floats
    result: Floats
    scores: Scores

    @classmethod
    def of(cls, role: str, reference: Floats, result: Floats, scores: Scores) -> "Compared":
        rows = np.arange(0, len(reference), len(reference) // MOST_POINTS + 1)
        return cls(role, picked(reference, rows), picked(result, rows), scores)


def _dots(axes: Axes, across: Floats, up: Floats, size: float = 2) -> None:
    axes.plot(across, up, "o", color=ACCENT, alpha=0.3, markersize=size**0.5, markeredgewidth=0)


def _draw_bland_altman(
    axes: Axes, means: Floats, differences: Floats, bias: float, reach: float, size: float = 2
) -> None:
    _dots(axes, means, differences, size)
    axes.axhline(bias, color=INK, linewidth=0.7)
    for limit in (bias - reach, bias + reach):
        axes.axhline(limit, color=COLOURS[2], linewidth=0.8, linestyle="--")


def _regression(axes: Axes, lead: Compared) -> None:
    _dots(axes, lead.reference, lead.result)
    ends, slope = np.array([lead.reference.min(), lead.reference.max()]), lead.scores["regression"]
    axes.plot(ends, slope * ends, color=INK, linewidth=0.7)
    axes.text(0.04, 0.88, f"k = {slope:.3f}", transform=axes.transAxes)


def _bland_altman(axes: Axes, lead: Compared) -> None:
    bias, upper = lead.scores["bias_uv"], lead.scores["upper_limit_uv"]
    means, differences = (lead.reference + lead.result) / 2, 1000 * (lead.result - lead.reference)
    _draw_bland_altman(axes, means, differences, bias, upper - bias)


def _scores_image(leads: Mapping[str, Compared]) -> str:
    figure = Figure((PAGE_WIDTH_INCHES, 2.1))
    figure.subplots_adjust(0.07, 0.13, 0.99, 0.87, 0.16)
    titles = {"r2_percent": "R², %", "correlation_percent": "correlation, %"}
    roles = dict.fromkeys(lead.role for lead in leads.values())
    for axes, (key, title) in zip(figure.subplots(1, 2), titles.items(), strict=True):
        for role in roles:
            values = [lead.scores[key] if lead.role == role else np.nan for lead in leads.values()]
            axes.plot(list(leads), values, "o", color=_ROLE_COLOURS[role])
        axes.set_ylabel(title)
        axes.grid(color="#e6e9ed")
    if any(roles):
        figure.legend(axes.lines[:], roles, loc="upper right", borderaxespad=0, ncols=len(roles))
    return data_uri(figure)


def _leads_image(
    leads: Mapping[str, Compared], draw: Callable[[Axes, Compared], None], across: str, up: str
) -> str:
    rows, columns = -(-len(leads) // _MOST_COLUMNS), min(max(len(leads), 3), _MOST_COLUMNS)
    height = 0.8 + max(1.6 * rows, 2.2)
    figure = Figure((PAGE_WIDTH_INCHES, height))
    figure.subplots_adjust(0.07, 0.5 / height, 0.99, 1 - 0.25 / height, 0.36, 0.4)
    for place, (name, lead) in enumerate(leads.items(), 1):
        axes = figure.add_subplot(rows, columns, place)
        axes.set_title(f"{name[:20]} {lead.role}", fontsize=9)
        if len(lead.reference):
            draw(axes, lead)
            axes.xaxis.set_major_locator(MaxNLocator(3))
            axes.yaxis.set_major_locator(MaxNLocator(4))
        else:
            axes.text(0.5, 0.5, "nothing to compare", ha="center")
            axes.set_axis_off()
    figure.supxlabel(across, fontsize=9)
    figure.supylabel(up, fontsize=9, x=0.005)
    return data_uri(figure)


def agreement_images(leads: Mapping[str, Compared]) -> dict[str, Drawing]:
    """By their titles."""
    each = partial(_leads_image, leads)
    return {
        "R² and correlation": partial(_scores_image, leads),
        "Regression": partial(each, _regression, "reference, mV", "result, mV"),
        "Bland-Altman": partial(
            each, _bland_altman, "mean of the two, mV", "result − reference, µV"
        ),
    }


def pairs_image(tables: Iterable[Table]) -> str | None:
    """Bland-Altman plots of every column that has its annotated value beside it."""
    pairs: dict[str, list[tuple[Cell, Cell]]] = {}
    for table in filter(None, tables):
        for name in (name for name in table[0] if MARKED_PREFIX + name in table[0]):
            both = [(row[name], row[MARKED_PREFIX + name]) for row in table]
            pairs.setdefault(name, []).extend(pair for pair in both if None not in pair)
    if not (pairs := {name: both for name, both in pairs.items() if len(both) > 1}):
        return None
    figure = Figure((PAGE_WIDTH_INCHES, 3), layout="constrained")
    panels = figure.subplots(1, len(pairs), squeeze=False)[0]
    for axes, (name, both) in zip(panels, pairs.items(), strict=True):
        found, marked = np.array(both, dtype=float).T
        bias, reach = np.mean(found - marked), LIMITS_SD * np.std(found - marked, ddof=1)
        _draw_bland_altman(axes, (found + marked) / 2, found - marked, bias, reach, size=8)
        axes.set_title(f"{label(name)}: {bias:.1f} ± {reach:.1f}, {len(both)} pairs", fontsize=9)
        axes.set(xlabel="mean of the two", ylabel="found − annotated")
    return data_uri(figure)
