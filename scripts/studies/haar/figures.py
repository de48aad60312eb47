"""The study's pictures for the report."""

from collections.abc import Mapping

import numpy as np
from matplotlib.figure import Figure

from cardiocore.models.arrays import Floats
from cardiocore.models.evaluation import Table
from cardiocore.scripts.report.canvas import ACCENT, INK, PAGE_WIDTH_INCHES, data_uri, house_style


def accuracy_image(rows: Table, published_percent: float) -> str:
    classifiers = list(dict.fromkeys(str(row["classifier"]) for row in rows))
    with house_style():
        figure = Figure((PAGE_WIDTH_INCHES, 2.8), layout="constrained")
        panels = figure.subplots(1, len(classifiers), sharex=True, sharey=True)
        for axes, classifier in zip(panels, classifiers, strict=True):
            own = [row for row in rows if row["classifier"] == classifier]
            names = [str(row["features"]) for row in own]
            low, middle, high = (
                np.array([row[f"accuracy_{key}"] for row in own], dtype=float)
                for key in ("low", "percent", "high")
            )
            axes.hlines(names, low, high, color=ACCENT)
            axes.plot(middle, names, "o", color=ACCENT)
            axes.axvline(50, color=INK, linewidth=0.6)
            axes.axvline(published_percent, color=INK, linewidth=0.6, linestyle="--")
            axes.set(title=classifier, xlabel="balanced accuracy, %", xlim=(0, 100))
        return data_uri(figure)


def examples_image(pictures: Mapping[str, Floats]) -> str:
    with house_style():
        figure = Figure((PAGE_WIDTH_INCHES, 2.1), layout="constrained")
        for place, (title, picture) in enumerate(pictures.items(), 1):
            axes = figure.add_subplot(1, len(pictures), place)
            axes.imshow(picture, cmap="gray", vmin=0, vmax=255)
            axes.set_title(title)
            axes.set_axis_off()
        return data_uri(figure)
