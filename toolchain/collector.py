"""Python's garbage collector, set for a process that is mostly imports."""

import atexit
import gc


def collect_seldom() -> None:
    """By default it walks the libraries' objects again and again: a third of a short command."""
    gc.set_threshold(100_000, 2, 2)
    atexit.register(gc.freeze)
