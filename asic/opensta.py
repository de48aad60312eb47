"""Runs OpenSTA on a netlist at one corner."""

import subprocess
from pathlib import Path

from cardiocore.asic.netlist import Netlist
from cardiocore.asic.technology import Technology
from cardiocore.asic.templating import render
from cardiocore.asic.yosys import stage_libraries
from cardiocore.models.errors import ToolError
from cardiocore.toolchain.tools import find_tool

_FINISHED = "cardiocore: finished"


def run_opensta(
    netlist: Netlist, technology: Technology, corner: str, sdc: str, commands: str, folder: Path
) -> str:
    """What `commands` print. OpenSTA carries on after an error, so any error is raised here."""
    tool, folder = find_tool("opensta"), folder / corner
    folder.mkdir(exist_ok=True)
    used = {instance.cell.name for instance in netlist.instances}
    preamble = render(
        "sta_load.tcl.j2",
        libraries=stage_libraries(technology.files_with(corner, used), folder),
        top=netlist.top,
        wire_load=technology.wire_load and technology.wire_load.name,
    )
    (folder / "netlist.v").write_text(netlist.verilog(), encoding="utf-8")
    (folder / "core.sdc").write_text(sdc, encoding="utf-8")
    (folder / "run.tcl").write_text(f"{preamble}{commands}\nputs {{{_FINISHED}}}\n")
    done = subprocess.run(
        [tool.program, "-no_splash", "-no_init", "-exit", "run.tcl"],
        cwd=folder,
        env=tool.environment(),
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        errors="replace",
    )
    lines = done.stdout.splitlines()
    errors = [line for line in lines if line.startswith("Error")]
    if errors or done.returncode or _FINISHED not in lines:
        cause = (errors or lines[-1:] or [f"status {done.returncode}"])[0]
        raise ToolError(f"OpenSTA failed at the {corner} corner: {cause}")
    return done.stdout.replace(_FINISHED, "")
