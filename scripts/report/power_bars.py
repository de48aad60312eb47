"""Each block's power, as stacked bars."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from cardiocore.scripts.report.canvas import COLOURS, PAGE_WIDTH_INCHES, data_uri

_PARTS = {"leakage_uw": "leakage", "clock_uw": "clock", "logic_uw": "logic", "sram_uw": "SRAM"}


def power_image(blocks: Sequence[Mapping[str, Any]]) -> str:
    rows = sorted(blocks, key=lambda row: row["total_uw"])
    figure = Figure((PAGE_WIDTH_INCHES, 0.9 + 0.2 * len(rows)), layout="constrained")
    axes, left = figure.add_subplot(), np.zeros(len(rows))
    for (key, name), colour in zip(_PARTS.items(), COLOURS[: len(_PARTS)], strict=True):
        widths = np.array([row[key] for row in rows])
        axes.barh([row["block"] for row in rows], widths, left=left, color=colour, label=name)
        left = left + widths
    axes.set(xlabel="µW", xlim=(0, 1.02 * left.max() or 1))
    axes.margins(y=0.01)
    axes.legend(loc="lower right")
    return data_uri(figure, vector=True)
