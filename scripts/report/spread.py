"""How a database's records spread on each headline score."""

from collections.abc import Mapping

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from cardiocore.models.evaluation import Table
from cardiocore.scripts.report.canvas import ACCENT, PAGE_WIDTH_INCHES, data_uri

_COLUMNS = 3


def spread_image(records: Table, labels: Mapping[str, str]) -> str:
    rows = -(-len(labels) // _COLUMNS)
    figure = Figure((PAGE_WIDTH_INCHES, 2.1 * rows), layout="constrained")
    for place, (key, label) in enumerate(labels.items(), 1):
        values = np.sort(np.array([row.get(key) for row in records], dtype=float))
        axes = figure.add_subplot(rows, _COLUMNS, place)
        axes.plot(np.arange(len(values)) + 1, values, "o", color=ACCENT, markersize=3)
        axes.set(title=label, xlabel="records, sorted")
        axes.xaxis.set_major_locator(MaxNLocator(integer=True))
        axes.grid(color="#e6e9ed")
    return data_uri(figure)
