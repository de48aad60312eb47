"""The study's pictures for the report."""

from collections.abc import Mapping

from matplotlib.figure import Figure

from cardiocore.models.arrays import Floats
from cardiocore.models.evaluation import Table
from cardiocore.scripts.report.canvas import ACCENT, INK
from cardiocore.scripts.studies.shared.figures import image
from cardiocore.scripts.studies.shared.tables import column, grouped


@image(2.8)
def accuracy_image(figure: Figure, rows: Table, published_percent: float) -> None:
    classifiers = grouped(rows, "classifier")
    panels = figure.subplots(1, len(classifiers), sharex=True, sharey=True)
    for axes, ((classifier,), own) in zip(panels, classifiers.items(), strict=True):
        names = [str(row["features"]) for row in own]
        low, middle, high = (column(own, f"accuracy_{key}") for key in ("low", "percent", "high"))
        axes.hlines(names, low, high, color=ACCENT)
        axes.plot(middle, names, "o", color=ACCENT)
        axes.axvline(50, color=INK, linewidth=0.6)
        axes.axvline(published_percent, color=INK, linewidth=0.6, linestyle="--")
        axes.set(title=classifier, xlabel="balanced accuracy, %", xlim=(0, 100))


@image(2.1)
def examples_image(figure: Figure, pictures: Mapping[str, Floats]) -> None:
    for place, (title, picture) in enumerate(pictures.items(), 1):
        axes = figure.add_subplot(1, len(pictures), place)
        axes.imshow(picture, cmap="gray", vmin=0, vmax=255)
        axes.set_title(title)
        axes.set_axis_off()
