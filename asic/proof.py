"""Proves with ABC that a netlist does what its RTL does, in every cycle and for any input.

Both start with every flip-flop at 0. The SRAM macros are cut out of both, so that what goes into
them must be equal, whatever comes out. A clock gate counts as an enable.
"""

import os
import shutil
import subprocess
from collections.abc import Sequence
from pathlib import Path
from typing import Literal

from cardiocore.asic.cell_models import special_cells, standard_cells
from cardiocore.asic.netlist import Netlist, plain_name
from cardiocore.asic.synthesis import Plan, generic_synthesis
from cardiocore.asic.templating import TEMPLATES
from cardiocore.asic.yosys import run_yosys, stage_libraries
from cardiocore.models.errors import MissingToolError, ToolError
from cardiocore.tb.harness.tools import find_tool

Verdict = Literal["proved", "differs", "unfinished"]
_ABC = ("yosys-abc", "berkeley-abc")


def _to_aiger(top: str, macros: Sequence[str], name: str) -> list[str]:
    return [
        *([f"expose -evert {' '.join(f'{top}/c:{m}' for m in macros)}"] if macros else []),
        "techmap",
        "opt -fast -nosdff -nodffe",
        "dffunmap",
        "techmap -map edge_as_enable.v",
        "setundef -zero -undriven -init",
        "aigmap",
        "opt_clean",
        f"write_aiger -symbols {name}.aig",
    ]


def _write_rtl(plan: Plan, macros: Sequence[str], folder: Path) -> None:
    top = plan.design.top
    commands = [
        *plan.read(folder),
        *(generic_synthesis(plan) if os.environ.get("SH") else ["proc", "setattr -unset init"]),
        "setattr -mod -unset keep_hierarchy",
        "flatten -noscopeinfo",
        "opt -nosdff -nodffe",
        "memory -nordff",
        f"cd {top}",
        *(f"rename {macro} {plain_name(macro)}" for macro in macros),
        "cd",
        *_to_aiger(top, [plain_name(macro) for macro in macros], "rtl"),
    ]
    run_yosys(commands, folder)


def _write_netlist(plan: Plan, netlist: Netlist, macros: Sequence[str], folder: Path) -> None:
    technology = plan.technology
    cells = standard_cells(netlist, technology, folder)
    (folder / "proof_cells.v").write_text(
        cells + special_cells(netlist, technology, for_proof=True)
    )
    (folder / "netlist.v").write_text(netlist.verilog())
    commands = [
        *(
            f"read_liberty -lib {name}"
            for name in stage_libraries(plan.macro_files, folder, "macro")
        ),
        "read_verilog -overwrite proof_cells.v netlist.v",
        f"hierarchy -check -top {netlist.top}",
        "proc",
        "flatten -noscopeinfo",
        *_to_aiger(netlist.top, [plain_name(macro) for macro in macros], "netlist"),
    ]
    run_yosys(commands, folder)


def prove(plan: Plan, netlist: Netlist, folder: Path, seconds: float) -> Verdict:
    yosys = find_tool("yosys")
    abc = next(filter(None, (shutil.which(name, path=yosys.search_path) for name in _ABC)), None)
    if abc is None:
        raise MissingToolError(f"{yosys.program} comes without yosys-abc")
    macros = [f"{path}.{name}" for path, its in plan.tilings.items() for name in its.instances]
    shutil.copy(TEMPLATES / "edge_as_enable.v", folder)
    _write_rtl(plan, macros, folder)
    _write_netlist(plan, netlist, macros, folder)
    try:
        said = subprocess.run(
            [abc, "-s", "-c", "dsec -r -m rtl.aig netlist.aig"],
            cwd=folder,
            env=yosys.environment(),
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            timeout=seconds,
        ).stdout.lower()
    except subprocess.TimeoutExpired:
        return "unfinished"
    if "networks are equivalent" in said:
        return "proved"
    if "not equivalent" in said:
        return "differs"
    if "undecided" in said:
        return "unfinished"
    raise ToolError(
        f"ABC could not compare the netlist with the RTL: {said.strip().splitlines()[-1]}"
    )
