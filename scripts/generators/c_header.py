"""The C header of every core's registers."""

from pathlib import Path

from cardiocore.models.catalogue import core_names, find_core
from cardiocore.models.core import RTL_ROOT
from cardiocore.scripts.generators.render import render

HEADER = RTL_ROOT / "include" / "cardiocore_registers.h"
_ACCESS = {
    "rw": "read and write",
    "ro": "read only",
    "wo": "write only",
    "w1c": "write a one to clear a bit",
}


def register_header() -> dict[Path, str]:
    cores = [core for core in map(find_core, core_names()) if core.registers]
    return {HEADER: render("registers.h.j2", cores=cores, access=_ACCESS)}
