"""Bland-Altman plots of every column of a table that has its annotated value beside it."""

from collections.abc import Callable, Iterable

import numpy as np
from matplotlib.figure import Figure

from cardiocore.models.evaluation import MARKED_PREFIX, Cell, Table
from cardiocore.scripts.report.canvas import ACCENT, COLOURS, INK, PAGE_WIDTH_INCHES, data_uri

_LIMIT_SDS = 1.96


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
        bias, reach = np.mean(found - marked), _LIMIT_SDS * np.std(found - marked, ddof=1)
        axes.scatter((found + marked) / 2, found - marked, 8, ACCENT, alpha=0.3, linewidths=0)
        axes.axhline(bias, color=INK, linewidth=0.7)
        for limit in (bias - reach, bias + reach):
            axes.axhline(limit, color=COLOURS[2], linewidth=0.8, linestyle="--")
        axes.set_title(f"{label(name)}: {bias:.1f} ± {reach:.1f}, {len(both)} pairs", fontsize=9)
        axes.set(xlabel="mean of the two", ylabel="found less marked")
    return data_uri(figure)
