"""A lead as a picture, and the three numbers that the report takes from it."""

import numpy as np
import pywt
from matplotlib import style
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

from cardiocore.models.arrays import Floats

FEATURES = ("mean", "sd", "energy")
PIXELS = 256
# A point is then a pixel.
_DPI = 72
_AVERAGING_HAAR = pywt.Wavelet("averaging haar", [[0.5, 0.5], [-0.5, 0.5], [1, 1], [1, -1]])


def plotted(mv: Floats, height_mv: float | None = None) -> Floats:
    """A black line on white, in grey levels from 0 to 255. With no height it fills the picture."""
    with style.context("default"):
        figure = Figure((PIXELS / _DPI, PIXELS / _DPI), dpi=_DPI)
        axes = figure.add_axes((0, 0, 1, 1), xmargin=0)
        axes.set_axis_off()
        axes.plot(mv - np.median(mv), color="black", linewidth=1)
        if height_mv:
            axes.set_ylim(-height_mv / 2, height_mv / 2)
        canvas = FigureCanvasAgg(figure)
        canvas.draw()
    return np.asarray(canvas.buffer_rgba())[:, :, 0].astype(np.float64)


def haar(values: Floats, axis: int = -1) -> Floats:
    """The report's step, (a + b) / 2 and (a - b) / 2, repeated down to one average."""
    return np.concatenate(pywt.wavedec(values, _AVERAGING_HAAR, axis=axis), axis=axis)


def features(picture: Floats) -> Floats:
    """Of all the coefficients, once every row and then every column has been transformed."""
    coefficients = haar(haar(picture, axis=1), axis=0)
    return np.array([coefficients.mean(), coefficients.std(), np.sum(coefficients**2)])
