"""Charts of figures: by record, by method and by block."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.ticker import MaxNLocator

from cardiocore.models.evaluation import Table
from cardiocore.scripts.report.canvas import ACCENT, COLOURS, INK, data_uri, house_style, new_figure
from cardiocore.scripts.report.names import label

_COLUMNS = 3
_PARTS = {"leakage_uw": "leakage", "clock_uw": "clock", "logic_uw": "logic", "sram_uw": "SRAM"}


def spread_image(records: Table, keys: Sequence[str]) -> str:
    """Each of these scores in every record, sorted."""
    rows = -(-len(keys) // _COLUMNS)
    figure = new_figure(2.1 * rows)
    for place, key in enumerate(keys, 1):
        values = np.sort(np.array([row.get(key) for row in records], dtype=float))
        axes = figure.add_subplot(rows, _COLUMNS, place)
        axes.plot(np.arange(len(values)) + 1, values, "o", color=ACCENT, markersize=3)
        axes.set(title=label(key), xlabel="records, sorted")
        axes.xaxis.set_major_locator(MaxNLocator(integer=True))
        axes.grid(color="#e6e9ed")
    return data_uri(figure)


def strips_image(rows: Table, line: str, claims: Mapping[str, float | None]) -> str:
    """A dot for each row on a line for each value of the column `line`; a panel for each claim."""
    names = list(dict.fromkeys(str(row[line]) for row in rows))
    places = np.array([names.index(str(row[line])) for row in rows])
    with house_style():
        figure = new_figure(0.9 + 0.27 * len(names))
        (panels,) = figure.subplots(1, len(claims), sharey=True, squeeze=False)
        for axes, (key, claim) in zip(panels, claims.items(), strict=True):
            values = np.array([row[key] for row in rows], dtype=float)
            means = np.bincount(places, values) / np.bincount(places)
            axes.plot(values, places, "o", color=ACCENT, markersize=3, alpha=0.5)
            axes.plot(means, range(len(names)), "|", color=INK, markersize=13, markeredgewidth=1.5)
            if claim is not None:
                axes.axvline(claim, color=INK, linewidth=0.6, linestyle="--")
            axes.set(xlabel=label(key), ylim=(len(names) - 0.5, -0.5))
        panels[0].set_yticks(range(len(names)), names)
        return data_uri(figure)


def power_image(blocks: Sequence[Mapping[str, Any]]) -> str:
    """Each block's power, as stacked bars."""
    rows = sorted(blocks, key=lambda row: row["total_uw"])
    figure = new_figure(0.9 + 0.2 * len(rows))
    axes, left = figure.add_subplot(), np.zeros(len(rows))
    for (key, name), colour in zip(_PARTS.items(), COLOURS[: len(_PARTS)], strict=True):
        widths = np.array([row[key] for row in rows])
        axes.barh([row["block"] for row in rows], widths, left=left, color=colour, label=name)
        left = left + widths
    axes.set(xlabel="µW", xlim=(0, 1.02 * left.max() or 1))
    axes.margins(y=0.01)
    axes.legend(loc="lower right")
    return data_uri(figure, vector=True)
