"""Maps a design to library cells with Yosys, so that it meets its constraints."""

import tempfile
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from cardiocore.asic import buffering
from cardiocore.asic.clock_gate import AS_BOX, GATE_SOURCE, as_cell, fill_boxes
from cardiocore.asic.memories import Tiling, check_fits_flip_flops, ram_wrapper, tile
from cardiocore.asic.netlist import Netlist, from_yosys
from cardiocore.asic.structure import RAM_SOURCE, Structure
from cardiocore.asic.technology import Technology
from cardiocore.asic.timing import CornerTiming, check_timing, close_hold
from cardiocore.asic.yosys import modules_after, read_design, run_yosys, stage_libraries
from cardiocore.models.errors import InputError, ToolError
from cardiocore.tb.harness.design import Design

# A gate takes less energy than one flip-flop's clock pin, and less area than two multiplexers.
_FEWEST_GATED = 2

# With resets left as logic, an enable covers its register's reset too, and so can gate its clock.
_OPTIMISE = "opt -nosdff"
_LEAST_AREA = ("strash", "dc2", "dch", "amap -m -F 20 -C 5000", "topo")
# Without its rewriting, ABC keeps more of the adders' structure: a little larger, and faster.
_SMALL = tuple(step for step in _LEAST_AREA if step != "dc2")
_LEAST_DELAY = ("strash", "dc2", "dch", "map", "topo")
MM2_PER_UM2 = 1e-6


@dataclass(frozen=True)
class Plan:
    """A design, and how its memories are built in one technology."""

    design: Design
    structure: Structure
    technology: Technology
    tilings: Mapping[str, Tiling]
    clocks: tuple[str, ...]

    @property
    def macro_files(self) -> list[Path]:
        names = {macro.cell.name for tiling in self.tilings.values() for macro in tiling.macros}
        return self.technology.files_with("typical", names)

    def read(self, folder: Path) -> list[str]:
        """The Yosys commands that elaborate it on macros, with a box for each clock gate."""
        swapped = {RAM_SOURCE: ram_wrapper(self.tilings.values()), GATE_SOURCE: AS_BOX}
        macros = stage_libraries(self.macro_files, folder, "macro")
        return [
            *(f"read_liberty -lib -nooverwrite {name}" for name in macros),
            *read_design(self.design, folder, swapped),
        ]

    @cached_property
    def _generic(self) -> bytes:
        with tempfile.TemporaryDirectory(prefix="cardiocore-") as name:
            folder = Path(name)
            run_yosys([*self.read(folder), *_generic_synthesis(self), "write_rtlil out.il"], folder)
            return (folder / "out.il").read_bytes()

    def read_generic(self, gate: str, folder: Path) -> list[str]:
        """The same as generic gates, which are made once. `gate` is the clock gate's Verilog."""
        (folder / "generic.il").write_bytes(self._generic)
        return ["read_rtlil -nooverwrite generic.il", *fill_boxes(gate, folder)]


def plan_memories(
    design: Design, structure: Structure, technology: Technology, clocks: Collection[str]
) -> Plan:
    check_fits_flip_flops(structure.other_bits, f"{design.top}'s own memory")
    tilings = {path: tile(shape, technology) for path, shape in structure.rams.items()}
    return Plan(design, structure, technology, tilings, tuple(clocks))


def _gating(technology: Technology) -> list[str]:
    if (gate := technology.map.clock_gate) is None:
        return []
    return [
        "dfflegalize -cell $_DFF_P_ x -cell $_DFFE_PP_ x",
        "opt_merge",
        f"clockgate -pos {gate.cell} {gate.enable}:{gate.clock}:{gate.output} "
        f"-min_net_size {_FEWEST_GATED}",
    ]


def _generic_synthesis(plan: Plan) -> list[str]:
    """From the elaborated design to generic gates, with the blocks still apart."""
    top = plan.design.top
    blocks = " ".join(f"{top}.{block}" for block in plan.structure.blocks)
    return [
        "proc",
        "uniquify",
        f"hierarchy -top {top}",
        *([f"setattr -mod -set keep_hierarchy 1 {blocks}"] if blocks else []),
        "setattr -unset init",
        "flatten -noscopeinfo",
        _OPTIMISE,
        "wreduce",
        "peepopt",
        "opt_clean",
        "booth",
        "alumacc",
        _OPTIMISE,
        "memory -nordff",
        f"{_OPTIMISE} -full",
        "setundef -zero -undriven",
        "techmap",
        f"{_OPTIMISE} -fast",
        # No don't-care is left, so mapping must keep every function exactly.
        "setundef -zero -undriven",
    ]


def _mapping(technology: Technology, libraries: Sequence[str]) -> list[str]:
    cells = " ".join(f"-liberty {name}" for name in libraries)
    cells += "".join(f" -dont_use {name}" for name in technology.unusable)
    return [
        "dfflegalize -cell $_DFF_P_ x",
        "rename -wire -suffix _reg t:$_DFF_P_",
        f"dfflibmap {cells}",
        f"abc {cells} -script map.abc",
        "opt_clean -purge",
        "rename -enumerate -pattern g% c:*",
        "setattr -mod -unset keep_hierarchy",
        "flatten -noscopeinfo",
        "opt_clean -purge",
    ]


def _check_clocks(netlist: Netlist, technology: Technology) -> None:
    for port in netlist.clocks:
        if port not in netlist.inputs:
            raise InputError(f"{netlist.top} has no input {port}")
    role = "the one clock" if len(netlist.clocks) == 1 else "the only clocks"
    clocks = buffering.clock_nets(netlist, technology)
    for terminal in netlist.terminals(outputs=False):
        is_clock_pin = terminal.pin == technology.clock_pin(terminal.instance.cell)
        if (terminal.net in clocks) != is_clock_pin:
            named = " and ".join(netlist.clocks)
            raise InputError(f"{terminal.path}: {named} must be {role}, and nothing else")


def synthesise(plan: Plan, folder: Path, *, abc: Sequence[str] = _LEAST_AREA) -> Netlist:
    technology, top = plan.technology, plan.design.top
    gates = [gate.cell] if (gate := technology.map.clock_gate) else []
    gate_files = set(technology.files_with("typical", gates)) - set(technology.logic_files)
    libraries = stage_libraries(technology.logic_files, folder)
    staged = [*libraries, *stage_libraries([*gate_files], folder, "gate")]
    (folder / "map.abc").write_text("\n".join([*abc, ""]))
    commands = [
        *(f"read_liberty -lib -nooverwrite {name}" for name in staged),
        *plan.read_generic(as_cell(technology), folder),
        *_gating(technology),
        *_mapping(technology, libraries),
    ]
    module = modules_after(commands, folder)[top]
    if unmapped := {cell["type"] for cell in module["cells"].values()} - set(technology.cells):
        raise ToolError(f"Yosys found no cell of {technology.name} for {min(unmapped)}")
    netlist = from_yosys(top, module, technology.cells, plan.structure.blocks)
    netlist = replace(netlist, clocks=plan.clocks)
    _check_clocks(netlist, technology)
    buffering.drive_outputs(netlist, technology)
    buffering.tie_constants(netlist, technology)
    buffering.limit_fanout(netlist, technology)
    return netlist


@dataclass(frozen=True)
class Mapped:
    plan: Plan
    netlist: Netlist
    sdc: str
    corners: Mapping[str, CornerTiming]

    @property
    def setup_slack_ns(self) -> float:
        return min(corner.setup_slack_ns for corner in self.corners.values())


def area_by_block(netlist: Netlist, technology: Technology) -> dict[str, dict[str, float]]:
    """mm² of "cell" and "sram", with the estimated clock tree."""
    blocks: dict[str, dict[str, float]] = defaultdict(lambda: {"cell": 0.0, "sram": 0.0})
    for instance in buffering.with_clock_tree(netlist, technology).instances:
        part = "sram" if instance.cell.name in technology.macros else "cell"
        blocks[instance.block][part] += instance.cell.area * MM2_PER_UM2
    return dict(blocks)


def map_design(plan: Plan, sdc: str, folder: Path) -> Mapped:
    """The smallest mapping that meets setup, or else the one that comes nearest."""

    def with_hold_met(mapped: Mapped) -> Mapped:
        corners = close_hold(mapped.netlist, plan.technology, sdc, mapped.corners, folder)
        return replace(mapped, corners=corners)

    tried = []
    for abc in (_LEAST_AREA, _SMALL, _LEAST_DELAY):
        netlist = synthesise(plan, folder, abc=abc)
        mapped = Mapped(plan, netlist, sdc, check_timing(netlist, plan.technology, sdc, folder))
        # Delay cells never help setup, so a mapping that misses it gets them only if it is kept.
        if mapped.setup_slack_ns >= 0 and (mapped := with_hold_met(mapped)).setup_slack_ns >= 0:
            return mapped
        tried.append(mapped)
    return with_hold_met(max(tried, key=lambda mapped: mapped.setup_slack_ns))
