"""Original and rebuilt leads on ECG paper: 25 mm/s, 10 mm/mV."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from cardiocore.models.arrays import Floats
from cardiocore.models.reconstruction.twelve_leads import Rebuilt
from cardiocore.models.records import STANDARD_LEADS, Record
from cardiocore.scripts.report.canvas import ACCENT, INK, data_uri

MM_PER_SECOND = 25
MM_PER_MV = 10
STRIP_SECONDS = 5
_ROWS = 6
_SQUARE_MM = 5
_STRIP_MM = STRIP_SECONDS * MM_PER_SECOND + _SQUARE_MM
MARGIN_MM = 10
_WIDTH_MM = MARGIN_MM + 2 * _STRIP_MM
# A row grows to fit its leads, up to this far above and below its zero line.
_MOST_REACH_MM = 40
MM_PER_INCH = 25.4


def _strip_mm(record: Record, lead: str, start: int) -> Floats:
    """The lead's heights on paper, with gaps where invalid; empty if there is no such lead."""
    if lead not in record.leads:
        return np.empty(0)
    place = slice(start, start + round(STRIP_SECONDS * record.rate_hz)), record.leads.index(lead)
    return np.where(record.invalid[place], np.nan, record.mv[place] * MM_PER_MV)


def _reach_mm(heights: Floats, least: float) -> float:
    highest = np.nanmax(heights + 2, initial=least)
    return min(_SQUARE_MM * np.ceil(highest / _SQUARE_MM), _MOST_REACH_MM)


def rule(axes: Axes, width_mm: float, height_mm: float) -> None:
    """The paper's squares, on axes in millimetres from its top left corner."""
    for step, colour, width in ((1, "#fbe0dd", 0.3), (_SQUARE_MM, "#f0aca5", 0.55)):
        style = {"colors": colour, "linewidth": width, "zorder": 0}
        axes.vlines(np.arange(0, width_mm + 1, step), -height_mm, 0, **style)  # type: ignore[arg-type]
        axes.hlines(-np.arange(0, height_mm + 1, step), 0, width_mm, **style)  # type: ignore[arg-type]
    axes.set(xlim=(0, width_mm), ylim=(-height_mm, 0))
    axes.set_axis_off()


def draw_pulse(axes: Axes, zero_mm: float) -> None:
    """1 mV for 200 ms, in the first MARGIN_MM of a row."""
    pulse = np.array([0, 0, 1, 1, 0, 0]) * MM_PER_MV
    axes.plot([1, 3, 3, 8, 8, 9], zero_mm + pulse, color=INK, linewidth=0.8)


def paper_image(rebuilt: Rebuilt) -> str:
    """The first seconds that were scored: limb leads on the left, chest leads on the right."""
    figure = Figure()
    axes = figure.add_axes((0, 0, 1, 1))
    top = 0.0
    for row in range(_ROWS):
        leads = STANDARD_LEADS[row::_ROWS]
        strips = [
            [_strip_mm(r, lead, rebuilt.scored_from) for r in (rebuilt.original, rebuilt.twelve)]
            for lead in leads
        ]
        heights = np.concatenate([strip for pair in strips for strip in pair])
        zero = top - _reach_mm(heights, least=MM_PER_MV + 1) - _SQUARE_MM * (row == 0)
        draw_pulse(axes, zero)
        for column, (lead, pair) in enumerate(zip(leads, strips, strict=True)):
            left = MARGIN_MM + column * _STRIP_MM
            for strip, colour, width in zip(pair, (INK, ACCENT), (1.1, 0.6), strict=True):
                across = left + np.arange(len(strip)) * MM_PER_SECOND / rebuilt.twelve.rate_hz
                axes.plot(across, zero + strip, color=colour, linewidth=width)
            axes.text(
                left + 1,
                zero + MM_PER_MV + 1,
                f"{lead} {rebuilt.role(lead)}",
                weight="bold",
                zorder=1,
                bbox={"facecolor": "white", "alpha": 0.75, "linewidth": 0, "pad": 1},
            )
        top = zero - _reach_mm(-heights, least=_SQUARE_MM)
    rule(axes, _WIDTH_MM, -top)
    figure.set_size_inches(_WIDTH_MM / MM_PER_INCH, -top / MM_PER_INCH)
    return data_uri(figure, vector=True)
