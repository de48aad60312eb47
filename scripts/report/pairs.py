"""Bland-Altman plots of every column of a table that has its annotated value beside it."""

from collections.abc import Callable, Iterable

import numpy as np
from matplotlib.figure import Figure

from cardiocore.models.evaluation import MARKED_PREFIX, Cell, Table
from cardiocore.models.metrics.agreement import LIMITS_SD
from cardiocore.scripts.report.agreement import draw_bland_altman
from cardiocore.scripts.report.canvas import PAGE_WIDTH_INCHES, data_uri


def pairs_image(tables: Iterable[Table], label: Callable[[str], str]) -> str | None:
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
        draw_bland_altman(axes, (found + marked) / 2, found - marked, bias, reach, size=8)
        axes.set_title(f"{label(name)}: {bias:.1f} ± {reach:.1f}, {len(both)} pairs", fontsize=9)
        axes.set(xlabel="mean of the two", ylabel="found − annotated")
    return data_uri(figure)
