"""A dot for each person on a line for each method, beside a claim."""

from collections.abc import Mapping

import numpy as np
from matplotlib.figure import Figure

from cardiocore.models.evaluation import Table
from cardiocore.scripts.report.canvas import ACCENT, INK, PAGE_WIDTH_INCHES, data_uri, house_style
from cardiocore.scripts.report.names import label


def strips_image(rows: Table, line: str, claims: Mapping[str, float | None]) -> str:
    """A panel for each column in `claims`, and a line for each value of the column `line`."""
    names = list(dict.fromkeys(str(row[line]) for row in rows))
    places = np.array([names.index(str(row[line])) for row in rows])
    with house_style():
        figure = Figure((PAGE_WIDTH_INCHES, 0.9 + 0.27 * len(names)), layout="constrained")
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
