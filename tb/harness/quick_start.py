"""Keeps Python's garbage collector from walking cocotb's imports, a fifth of a short simulation.

ENTRY_POINTS are those with which cocotb 2.1 starts, between a pause and a resumption.
"""

import gc

ENTRY_POINTS = (
    "gc:disable",
    "cocotb.logging:_configure",
    "cocotb._init:init_package_from_simulation",
    "cocotb.regression:_run_regression",
    f"{__name__}:resume",
)


def resume() -> None:
    """What has been imported stays for good, so no collection need look at it, at exit either."""
    gc.freeze()
    gc.enable()
