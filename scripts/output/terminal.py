"""Lines, tables and progress on the terminal, and the exit statuses."""

import math
import re
import sys
import time
from collections.abc import Iterable, Sequence
from typing import Self

from tqdm import tqdm

PASSED, FAILED, BAD_INPUT, INTERRUPTED = 0, 1, 2, 130
_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
# Where there is no terminal to redraw, as in a CI log.
_SECONDS_BETWEEN_LINES = 20


def printable(text: str) -> str:
    """Names from a file stay text: no escape sequence of theirs reaches a terminal or XML."""
    return _CONTROL.sub("?", text)


def say(text: str = "", *, error: bool = False) -> None:
    stream = sys.stderr if error else sys.stdout
    encoding = stream.encoding or "utf-8"
    tqdm.write(printable(text).encode(encoding, "replace").decode(encoding), file=stream)
    stream.flush()


def warn(warnings: Iterable[str]) -> None:
    for warning in warnings:
        say(f"warning: {warning}", error=True)


def figure(value: object) -> str:
    """A number to five digits, never rounded up to a perfect 100; anything else as it is."""
    if value is None or (isinstance(value, float) and math.isnan(value)):
        return "-"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, float):
        return str(value)
    if 99.995 <= value < 100:
        return f"{math.floor(value * 1e4) / 1e4:.4f}"
    return f"{value:.0f}" if abs(value) >= 1e4 else f"{round(value, 5) + 0:.5g}"


def say_table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Text to the left, numbers to the right."""
    body = list(rows)
    lines = [[figure(cell) for cell in row] for row in (header, *body) if row]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    textual = [isinstance(cell, str) for cell in body[0]] if body else [True] * len(widths)
    for line in lines:
        cells = zip(line, widths, textual, strict=True)
        say("  ".join(c.ljust(w) if text else c.rjust(w) for c, w, text in cells).rstrip())


class Progress:
    """Call it with the fraction done: a bar on a terminal, an occasional line elsewhere."""

    def __init__(self, label: str) -> None:
        self._label = printable(label)
        self._bar = tqdm(
            desc=self._label,
            total=1.0,
            bar_format="{l_bar}{bar}| {elapsed}<{remaining}",
            disable=None,
            leave=False,
        )
        self._last_line = time.monotonic()

    def __call__(self, fraction: float) -> None:
        if not self._bar.disable:
            self._bar.n = min(fraction, 1.0)
            self._bar.refresh()
        elif time.monotonic() - self._last_line >= _SECONDS_BETWEEN_LINES:
            self._last_line = time.monotonic()
            say(f"{self._label}: {fraction:.0%}", error=True)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self._bar.close()
