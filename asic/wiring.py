"""Refuses RTL that synthesis would quietly turn into something else."""

import re
import tempfile
from collections.abc import Sequence
from pathlib import Path

from cardiocore.asic.yosys import read_design, run_yosys
from cardiocore.models.errors import InputError
from cardiocore.tb.harness.design import Design

_CONFLICT = re.compile(r"multiple conflicting drivers for (.+):$", re.MULTILINE)
_LOOP = re.compile(r"found logic loop in module .*((?:\n +.*)*)")


def _findings(design: Design, steps: Sequence[str], folder: Path) -> str:
    # Without `-assert`, which would also refuse an undriven net: that is a don't-care.
    commands = [*read_design(design, folder), "proc -noopt", *steps, "tee -q -o check.txt check"]
    run_yosys(commands, folder)
    return (folder / "check.txt").read_text(encoding="utf-8", errors="replace")


def _plain(wire: str) -> str:
    return wire.replace("\\", "").replace(" [", "[")


def check_wiring(design: Design) -> None:
    """Raises InputError for a net with two drivers, or a combinational loop."""
    with tempfile.TemporaryDirectory(prefix="cardiocore-") as name:
        # As buffers, assignments count as drivers, and nets keep their own names.
        steps = ["insbuf", "flatten -noscopeinfo"]
        found = _findings(design, steps, Path(name))
        if conflict := _CONFLICT.search(found):
            raise InputError(f"{_plain(conflict[1])} has more than one driver")
        # What is a loop among words may be none among their bits.
        if _LOOP.search(found):
            found = _findings(design, [*steps, "techmap", "opt_expr", "opt_clean"], Path(name))
    if loop := _LOOP.search(found):
        wires = ", ".join(map(_plain, re.findall(r"wire (\\\S+(?: \[\d+\])?)", loop[1])[:3]))
        raise InputError(f"{design.top} has a combinational loop{wires and ' through '}{wires}")
