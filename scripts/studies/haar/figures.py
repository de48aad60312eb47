"""The study's pictures for the report."""

from collections.abc import Mapping

from matplotlib.figure import Figure

from cardiocore.models.arrays import Floats
from cardiocore.models.evaluation import Table
from cardiocore.scripts.report.canvas import ACCENT, INK
from cardiocore.scripts.studies.shared.figures import picture
from cardiocore.scripts.studies.shared.tables import column, grouped


@picture("Accuracy", 2.8)
def accuracy(figure: Figure, rows: Table, published_percent: float) -> str:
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
    return "With 95% intervals. The solid line is chance, and the dashed one the claim."


@picture("What is transformed", 2.1)
def examples(figure: Figure, pictures: Mapping[str, Floats]) -> str:
    for place, (title, pixels) in enumerate(pictures.items(), 1):
        axes = figure.add_subplot(1, len(pictures), place)
        axes.imshow(pixels, cmap="gray", vmin=0, vmax=255)
        axes.set_title(title)
        axes.set_axis_off()
    return "The first person of each class."
