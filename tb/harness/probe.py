"""Where coverage and mutation step in between a test and its simulator."""

from contextvars import ContextVar
from pathlib import Path

from cardiocore.tb.harness.build import Recipe, build


class Probe:
    """This one changes nothing."""

    def command(self, recipe: Recipe) -> list[str]:
        return build(recipe)

    def ran(self, recipe: Recipe, folder: Path, status: int) -> None:
        """The simulator has exited with `status`, and its files are still in `folder`."""


_PLAIN = Probe()
PROBE = ContextVar("probe", default=_PLAIN)
