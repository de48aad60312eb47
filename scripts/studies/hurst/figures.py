"""The study's picture for the report."""

from collections.abc import Sequence

import numpy as np
from matplotlib.figure import Figure

from cardiocore.models.arrays import Floats
from cardiocore.scripts.report.canvas import INK, PAGE_WIDTH_INCHES, data_uri, house_style
from cardiocore.scripts.studies.hurst.choices import RUNS


def areas_image(areas: Floats, leads: Sequence[str]) -> str:
    grid = areas.reshape(len(leads), len(RUNS)).T
    with house_style():
        figure = Figure((PAGE_WIDTH_INCHES, 3), layout="constrained")
        axes = figure.subplots()
        cells = axes.imshow(grid, cmap="Blues", vmin=0.5, vmax=1, aspect="auto")
        for (run, lead), area in np.ndenumerate(grid):
            colour = "white" if area > 0.8 else INK
            axes.text(lead, run, f"{area:.2f}", ha="center", va="center", color=colour)
        axes.set_xticks(range(len(leads)), leads)
        axes.set_yticks(range(len(RUNS)), [f"levels {first} to {last}" for first, last in RUNS])
        figure.colorbar(cells, label="AUC")
        return data_uri(figure)
