"""The study's pictures for the report."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from cardiocore.models.arrays import Bools
from cardiocore.models.evaluation import Table
from cardiocore.scripts.report.canvas import ACCENT, COLOURS, INK
from cardiocore.scripts.studies.frontend import loose
from cardiocore.scripts.studies.frontend.chain import Outcome
from cardiocore.scripts.studies.frontend.small_signal import Board, Curve
from cardiocore.scripts.studies.frontend.transient import RATE_HZ, Pins
from cardiocore.scripts.studies.shared.figures import picture
from cardiocore.scripts.studies.shared.tables import column

_SPREADS = ("gain", "low_corner_hz", "high_corner_hz", "notch_db", "rejection_db")
_SHOWN_SAMPLES = 3 * RATE_HZ


def _draw_spread(axes: Axes, curves: Sequence[Curve], colour: str, label: str) -> None:
    """The first curve's first channel, on the range of them all."""
    every = np.hstack([curve.db for curve in curves])
    axes.fill_between(curves[0].hz, every.min(1), every.max(1), color=colour, alpha=0.25, lw=0)
    axes.semilogx(curves[0].hz, every[:, 0], color=colour, linewidth=1, label=label)
    axes.xaxis.set_major_formatter("{x:g}")


@picture("Response and rejection", 3.2)
def response(figure: Figure, boards: Sequence[Board]) -> str:
    gain, rejection = figure.subplots(1, 2)
    _draw_spread(gain, [board.response for board in boards], ACCENT, "response")
    gain.set(xlabel="Hz", ylabel="gain against that at 10 Hz, dB")
    _draw_spread(rejection, [board.rejection for board in boards], ACCENT, "leg driven")
    _draw_spread(rejection, [board.undriven_rejection for board in boards], INK, "leg tied")
    rejection.set(xlabel="Hz", ylabel="common-mode rejection, dB")
    rejection.legend()
    return "The lines are nominal, and the bands hold every channel of every board."


@picture("Monte Carlo", 2.1)
def spread(figure: Figure, channels: Table) -> None:
    panels = figure.subplots(1, len(_SPREADS), sharey=True)
    for axes, key in zip(panels, _SPREADS, strict=True):
        axes.hist(column(channels, key), 20, color=ACCENT)
        axes.locator_params("x", nbins=4)
        axes.set(xlabel=key)
    figure.axes[0].set(ylabel="channels")


@picture("Loose electrodes")
def loose_electrodes(figure: Figure, runs: Sequence[Pins], flags: Bools) -> str:
    """The chest lead, which every fault spoils."""
    time_s = (np.arange(loose.END_MS) - loose.OFF_MS) / RATE_HZ
    panels = figure.subplots(2, len(runs), sharex=True, sharey="row", height_ratios=(2, 1))
    for (above, below), fault, run, flag in zip(panels.T, loose.FAULTS, runs, flags, strict=True):
        above.axvspan(0, (loose.BACK_MS - loose.OFF_MS) / RATE_HZ, color=INK, alpha=0.1, lw=0)
        above.plot(time_s, run.mv[:, -1], color=INK, linewidth=0.7)
        above.set(title=f"{fault} off")
        below.plot(time_s, 1.5 + run.loose[:, -1], color=COLOURS[2], linewidth=1)
        below.plot(time_s, flag[:, -1], color=ACCENT, linewidth=1)
        below.set(xlabel="s", yticks=(0.5, 2), yticklabels=("RTL's flag", "loose pin"))
    panels[0, 0].set(ylabel="chest lead, mV")
    return "Off while shaded."


@picture("A record and its output", 5)
def record(figure: Figure, outcome: Outcome, name: str) -> str:
    record_mv, output_mv = outcome.record_mv[:_SHOWN_SAMPLES], outcome.output_mv[:_SHOWN_SAMPLES]
    time_s = outcome.start_s + np.arange(len(record_mv)) / RATE_HZ
    panels = figure.subplots(len(outcome.lead_scores), sharex=True)
    for index, (axes, lead) in enumerate(zip(panels, outcome.lead_scores, strict=True)):
        axes.plot(time_s, record_mv[:, index], color=INK, linewidth=0.7, label="record")
        axes.plot(time_s, output_mv[:, index], color=ACCENT, linewidth=0.7, label="RTL")
        axes.set(ylabel=f"{lead}, mV")
    panels[-1].set(xlabel="s")
    figure.legend(*panels[0].get_legend_handles_labels(), loc="outside upper right", ncols=2)
    return name
