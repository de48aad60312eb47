"""Python's garbage collector, set for a process that begins with many imports."""

import atexit
import gc
import threading

_PAUSE_S = 3


def _resume() -> None:
    """What has been imported stays for good, so no collection need look at it."""
    gc.freeze()
    gc.enable()


def pause_collector() -> None:
    """It would walk the libraries' objects again and again: a third of a short command's time."""
    gc.disable()
    timer = threading.Timer(_PAUSE_S, _resume)
    timer.daemon = True
    timer.start()
    atexit.register(gc.freeze)
