"""The study's picture for the report."""

import numpy as np
from matplotlib.figure import Figure

from cardiocore.models.classify.beatclass.classes import Classes
from cardiocore.scripts.report.canvas import COLOURS, INK
from cardiocore.scripts.studies.incart.tables import RunScores, claimed, rate_names, spread
from cardiocore.scripts.studies.shared.figures import picture

_APART = 0.3


@picture("Scores")
def runs_picture(figure: Figure, results: RunScores, classes: Classes) -> str:
    keys, claim = rate_names(classes), claimed(classes)
    rows = np.arange(len(keys))
    figure.set_figheight(1 + 0.3 * len(keys))
    axes = figure.subplots()
    for place, (features, runs) in enumerate(results.items()):
        heights, colour = rows + _APART * (place - 0.5), COLOURS[1 + place]
        for scores in runs:
            axes.plot([scores[key] for key in keys], heights, ".", color=colour, alpha=0.25)
        means = [spread(runs, key)["mean"] for key in keys]
        axes.plot(means, heights, "D", color=colour, mec=INK, label=f"{features} features")
    if claim:
        axes.plot([claim[key] for key in keys], rows, "|", color=INK, ms=16, label="claimed")
    axes.set_yticks(rows, [key.removesuffix("_percent").replace("_", " ") for key in keys])
    axes.set(xlabel="%", xlim=(-1, 101), ylim=(len(keys) - 0.5, -0.5))
    axes.hlines(rows[1::3] - 0.5, -1, 101, color=INK, linewidth=0.3)
    figure.legend(loc="outside upper center", ncols=3)
    return "Dots are runs; diamonds, means."
