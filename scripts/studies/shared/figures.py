"""A study's figures, as images for its report."""

from collections.abc import Callable
from typing import Concatenate, ParamSpec

from matplotlib.figure import Figure

from cardiocore.scripts.report.canvas import PAGE_WIDTH_INCHES, data_uri, house_style

P = ParamSpec("P")


def image(
    height_inches: float = 3,
) -> Callable[[Callable[Concatenate[Figure, P], None]], Callable[P, str]]:
    """Turns a function that draws on a figure into one that returns that figure's data URI."""

    def decorate(draw: Callable[Concatenate[Figure, P], None]) -> Callable[P, str]:
        def drawn(*arguments: P.args, **options: P.kwargs) -> str:
            with house_style():
                figure = Figure((PAGE_WIDTH_INCHES, height_inches), layout="constrained")
                draw(figure, *arguments, **options)
                return data_uri(figure)

        return drawn

    return decorate
