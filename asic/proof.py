"""Proves with ABC that a netlist does what its RTL does, in every cycle and for any input.

The RTL is taken as Yosys's generic gates. The SRAM macros are cut out of both sides, so that what
goes into them must be equal, whatever comes out. A clock gate, the RTL's or an inferred one,
counts as an enable. sleep.py proves that the RTL's own gates change nothing.
"""

import re
import shutil
import subprocess
from collections.abc import Sequence
from pathlib import Path
from typing import Literal

from cardiocore.asic.cell_models import special_cells, standard_cells
from cardiocore.asic.clock_gate import AS_AND, AS_WIRE
from cardiocore.asic.netlist import TOP_BLOCK, Netlist, plain_name
from cardiocore.asic.synthesis import Plan
from cardiocore.asic.templating import TEMPLATES
from cardiocore.asic.yosys import run_yosys, stage_libraries
from cardiocore.models.errors import MissingToolError, ToolError
from cardiocore.toolchain.tools import find_tool

ProofOutcome = Literal["proved", "differs", "unfinished"]
LONGEST_PROOF_S = 60
_ABC = ("yosys-abc", "berkeley-abc")
# With the flip-flops paired, only the logic between them is left to compare. That takes seconds.
_FROM_ANY_STATE = "miter -c rtl.aig netlist.aig; &get; &cec -m"
_FROM_ZERO = "miter rtl.aig netlist.aig; scleanup; &get; &scorr -C 500; &put; dprove -r -m"
# The first that ABC says counts.
_OUTCOMES: dict[str, ProofOutcome] = {
    "networks are equivalent": "proved",
    "unsatisfiable": "proved",
    "not equivalent": "differs",
    "satisfiable": "differs",
    "undecided": "unfinished",
}
_LATCH_SYMBOLS = re.compile(rb"^(l\d+ )(.*)$", re.MULTILINE)


def edges_as_enables(folder: Path) -> str:
    """The Yosys command after which a flip-flop steps in each cycle, and its clock is an enable."""
    return f"techmap -map {Path(shutil.copy(TEMPLATES / 'edge_as_enable.v', folder)).name}"


def write_aiger(name: str) -> list[str]:
    return [
        "techmap",
        "aigmap",
        "setundef -zero -undriven -init",
        f"write_aiger -symbols {name}.aig",
    ]


def _to_aiger(top: str, macros: Sequence[str], name: str, folder: Path) -> list[str]:
    return [
        *([f"expose -evert {' '.join(f'{top}/c:{m}' for m in macros)}"] if macros else []),
        "opt -fast -nosdff -nodffe",
        "dffunmap",
        edges_as_enables(folder),
        *write_aiger(name),
    ]


def _write_rtl(plan: Plan, macros: Sequence[str], folder: Path) -> None:
    top = plan.design.top
    commands = [
        *plan.read_generic(AS_AND if plan.technology.map.clock_gate else AS_WIRE, folder),
        "setattr -mod -unset keep_hierarchy",
        "flatten -noscopeinfo",
        f"cd {top}",
        *(f"rename {macro} {plain_name(macro)}" for macro in macros),
        # So that the bits of a vector such as [5:2] keep their numbers, as in the netlist.
        "splitnets",
        "cd",
        *_to_aiger(top, [plain_name(macro) for macro in macros], "rtl", folder),
    ]
    run_yosys(commands, folder)


def _write_netlist(plan: Plan, netlist: Netlist, macros: Sequence[str], folder: Path) -> None:
    technology = plan.technology
    cells = standard_cells(netlist, technology, folder)
    cells += special_cells(netlist, technology, for_proof=True)
    (folder / "proof_cells.v").write_text(cells)
    (folder / "netlist.v").write_text(netlist.verilog())
    commands = [
        *(f"read_liberty -lib {lib}" for lib in stage_libraries(plan.macro_files, folder, "macro")),
        "read_verilog -overwrite proof_cells.v netlist.v",
        f"hierarchy -check -top {netlist.top}",
        # Before flattening, each kind of cell is lowered once.
        *("proc", "techmap"),
        "flatten -noscopeinfo",
        *_to_aiger(netlist.top, [plain_name(macro) for macro in macros], "netlist", folder),
    ]
    run_yosys(commands, folder)


def _pair_flip_flops(netlist: Netlist, folder: Path) -> bool:
    """Name both sides' flip-flops as the netlist's instances, if they pair off one to one."""
    states = {
        f"{instance.name}.{instance.cell.flip_flop.state}": instance.name
        for instance in netlist.instances
        if instance.cell.flip_flop
    }
    known = set(states.values())

    def name(symbols: bytes) -> str:
        """Synthesis names a flip-flop after one of the wires that it drives."""
        wires = symbols.decode().split()
        wires += [wire.removesuffix("[0]") for wire in wires]  # a vector of one bit
        names = (plain_name(f"{scope}{w}_reg") for w in wires for scope in ("", f"{TOP_BLOCK}."))
        modelled = (states[wire] for wire in wires if wire in states)
        return next(modelled, "") or next((name for name in names if name in known), "")

    files = {path: path.read_bytes() for path in (folder / "rtl.aig", folder / "netlist.aig")}
    latches = map(_LATCH_SYMBOLS.findall, files.values())
    ours, theirs = (sorted(name(symbols) for _, symbols in found) for found in latches)
    if ours != theirs or "" in ours or len(set(ours)) < len(ours):
        return False
    for path, text in files.items():
        path.write_bytes(_LATCH_SYMBOLS.sub(lambda m: m[1] + name(m[2]).encode(), text))
    return True


def run_abc(script: str, folder: Path) -> str:
    yosys = find_tool("yosys")
    abc = next(filter(None, (shutil.which(name, path=yosys.search_path) for name in _ABC)), None)
    if abc is None:
        raise MissingToolError(f"{yosys.program} comes without yosys-abc")
    try:
        return subprocess.run(
            [abc, "-s", "-c", script],
            cwd=folder,
            env=yosys.environment(),
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            timeout=LONGEST_PROOF_S,
        ).stdout
    except subprocess.TimeoutExpired:
        return "undecided"


def prove(plan: Plan, netlist: Netlist, folder: Path) -> ProofOutcome:
    macros = [f"{path}.{name}" for path, its in plan.tilings.items() for name in its.instances]
    _write_rtl(plan, macros, folder)
    _write_netlist(plan, netlist, macros, folder)
    said = run_abc(_FROM_ANY_STATE if _pair_flip_flops(netlist, folder) else _FROM_ZERO, folder)
    for words, outcome in _OUTCOMES.items():
        if words in said.lower():
            return outcome
    last = said.strip().rpartition("\n")[2]
    raise ToolError(f"ABC could not compare the netlist with the RTL: {last}")
