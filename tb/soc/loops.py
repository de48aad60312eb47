"""Builds `soc` with one of the plain C++ loops in this folder."""

import tempfile
from collections.abc import Iterable
from pathlib import Path

from cardiocore.models.settings import Settings
from cardiocore.models.soc.core import CORE
from cardiocore.tb.harness.build import Recipe, build
from cardiocore.tb.harness.design import core_design

_PINS = Path(__file__).with_name("soc_pins.h")


def build_loop(name: str, settings: Settings) -> list[str]:
    """The command that runs it."""
    # A build takes one C++ file, and is cached by that file's text.
    text = _PINS.with_name(name).read_text().replace(f'#include "{_PINS.name}"', _PINS.read_text())
    with tempfile.TemporaryDirectory(prefix="cardiocore-") as scratch:
        main = Path(scratch) / name
        main.write_text(text)
        return build(Recipe(core_design(CORE, settings), "verilator", main=main))


def write_arguments(writes: Iterable[tuple[int, int]]) -> list[str]:
    return [str(word) for write in writes for word in write]
