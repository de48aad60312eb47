"""A study's figures, as pictures for its report."""

from collections.abc import Callable
from typing import Concatenate, ParamSpec

from matplotlib.figure import Figure

from cardiocore.scripts.report.canvas import PAGE_WIDTH_INCHES, data_uri, house_style
from cardiocore.scripts.study import Picture

P = ParamSpec("P")


def picture(
    title: str, height_inches: float = 3
) -> Callable[[Callable[Concatenate[Figure, P], str | None]], Callable[P, Picture]]:
    """Decorates a function that draws on the figure that it is given, and may return a caption."""

    def decorate(draw: Callable[Concatenate[Figure, P], str | None]) -> Callable[P, Picture]:
        def drawn(*arguments: P.args, **options: P.kwargs) -> Picture:
            with house_style():
                figure = Figure((PAGE_WIDTH_INCHES, height_inches), layout="constrained")
                caption = draw(figure, *arguments, **options)
                return Picture(title, data_uri(figure), caption or "")

        return drawn

    return decorate
