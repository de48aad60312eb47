"""Matplotlib figures as images inside the page."""

import base64
import io
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import matplotlib
from matplotlib.figure import Figure

INK = "#1b1f24"
ACCENT = "#0a63c9"
COLOURS = (INK, ACCENT, "#d9730d", "#2c8a4b", "#c4262e", "#8250df")
PAGE_WIDTH_INCHES = 11
# Draws a picture, and returns its `data_uri`. A page shares these among the processors.
Drawing = Callable[[], str]


@contextmanager
def house_style() -> Iterator[None]:
    style = {
        "font.size": 8.5,
        "axes.spines.top": False,
        "axes.spines.right": False,
        "axes.formatter.useoffset": False,
        # Left to itself, a title measures every tick label, to stay clear of them.
        "axes.titley": 1.0,
        "legend.frameon": False,
        # A lead's name is text, even with dollar signs in it.
        "text.parse_math": False,
        "text.usetex": False,
        "svg.hashsalt": "cardiocore",
    }
    with matplotlib.rc_context(style), warnings.catch_warnings():  # type: ignore[arg-type]
        warnings.filterwarnings("ignore", message="Glyph .* missing from")
        yield


def new_figure(height_inches: float) -> Figure:
    return Figure((PAGE_WIDTH_INCHES, height_inches), layout="constrained")


def data_uri(figure: Figure, *, vector: bool = False) -> str:
    image = io.BytesIO()
    if vector:
        figure.savefig(image, format="svg", metadata=dict.fromkeys(("Date", "Creator")))
    else:
        figure.savefig(image, format="png", dpi=130, pil_kwargs={"compress_level": 2})
    kind = "svg+xml" if vector else "png"
    return f"data:image/{kind};base64,{base64.b64encode(image.getvalue()).decode()}"
