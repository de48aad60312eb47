"""Takes a design through one target, a family or a board: synthesis, then place and route."""

import json
import os
import re
import shlex
import shutil
import sys
import sysconfig
import tempfile
from collections import Counter
from collections.abc import Callable
from contextlib import AbstractContextManager
from dataclasses import dataclass
from pathlib import Path

from cardiocore.asic.yosys import DROP_SIMULATION_ONLY, Json, set_parameters, stage_sources
from cardiocore.fpga.boards import BOARD_CORE, Board
from cardiocore.fpga.families import Device, Family
from cardiocore.fpga.layout import Layout, nextpnr_version, pack_bitstream, place_and_route
from cardiocore.models.common.verilog_table import CASE_DEFINE
from cardiocore.models.errors import MissingToolError
from cardiocore.tb.harness.design import Design
from cardiocore.toolchain.pool import Report
from cardiocore.toolchain.programs import run
from cardiocore.toolchain.tools import Tool, find_tool

_MILESTONES = ("Executing FLATTEN", "Executing MEMORY_LIBMAP", "Executing DFFLEGALIZE", "ABC: +")
_MEMORY = re.compile(r"^(?:mapping|using FF mapping for) memory [^.]+\.(\S+)(?: via (\S+))?$", re.M)
_MEMORY_KINDS = {"LUTRAM": "LUT RAM", "DPR16X4": "LUT RAM", "SPRAM": "SPRAM"}

# Given a step's name, it watches that step's progress.
Watcher = Callable[[str], AbstractContextManager[Report]]


@dataclass(frozen=True)
class Netlist:
    # One flat module, as Yosys writes it.
    module: Json
    # What became of each array of the RTL, by its path.
    memories: dict[str, str]
    log: str

    @property
    def cells(self) -> dict[str, int]:
        types = Counter(cell["type"] for cell in self.module["cells"].values())
        return {name: types[name] for name in sorted(types) if name != "$scopeinfo"}


def _elaboration(design: Design, board: Board | None, folder: Path) -> list[str]:
    names = stage_sources([*design.sources, *([board.source] if board else [])], folder)
    reads = [f"read_verilog -sv -defer {name}" for name in names]
    script = reads[: len(design.sources)]
    script += [*set_parameters(design), f"hierarchy -top {design.top}"]
    if board:
        if design.top != f"ecg_{BOARD_CORE}":
            script.append(f"rename {design.top} ecg_{BOARD_CORE}")
        script += [reads[-1], f"hierarchy -top {board.top}"]
    return [*script, DROP_SIMULATION_ONLY]


def _memories(log: str) -> dict[str, str]:
    def kind(cell: str) -> str:
        named = (name for mark, name in _MEMORY_KINDS.items() if mark in cell)
        return next(named, "block RAM" if cell else "flip-flops")

    # A name with a $ is a ROM that Yosys made of a table.
    return {path: kind(cell) for path, cell in sorted(_MEMORY.findall(log)) if "$" not in path}


def synthesise(
    design: Design,
    family: Family,
    folder: Path,
    board: Board | None = None,
    progress: Report = lambda _: None,
) -> Netlist:
    """The design alone, or inside a board's top level. `folder` is for scratch files."""
    top = board.top if board else design.top
    # As case statements, the tables can go into block RAM.
    script = [f"verilog_defines -D{CASE_DEFINE}", *_elaboration(design, board, folder)]
    script += [*(line.format(top=top) for line in family.synthesis), "write_json netlist.json"]
    (folder / "synthesis.ys").write_text("\n".join(script) + "\n", encoding="utf-8")
    log = run(find_tool("yosys"), ["-s", "synthesis.ys"], folder, _MILESTONES, progress)
    log.check()
    modules = json.loads((folder / "netlist.json").read_bytes())["modules"]
    return Netlist(modules[top], _memories(log.text), log.text)


def _find_tool(name: str, family: str) -> Tool:
    """The YoWASP build of a family's program, which the `fpga` extra installs, or a native one."""
    # A virtual environment's programs are not on PATH unless it has been activated.
    path = os.pathsep.join([sysconfig.get_path("scripts"), os.environ.get("PATH", os.defpath)])
    program = shutil.which(f"yowasp-{name}", path=path) or shutil.which(name, path=path)
    if program is None:
        install = shlex.join([sys.executable, "-m", "pip", "install", f"yowasp-nextpnr-{family}"])
        raise MissingToolError(f"{name} was not found; install it with: {install}")
    return Tool(str(Path(program).absolute()), "", path)


@dataclass(frozen=True)
class Target:
    family: Family
    board: Board | None = None

    @property
    def name(self) -> str:
        return "board" if self.board else self.family.name

    @property
    def title(self) -> str:
        return self.board.name if self.board else self.family.title

    @property
    def device(self) -> Device | None:
        return self.board.device if self.board else self.family.device

    def tools(self) -> dict[str, Tool]:
        """Raises if one is missing."""
        names = [f"nextpnr-{self.family.name}"] if self.device else []
        names += ["ecppack"] if self.board else []
        return {"yosys": find_tool("yosys")} | {n: _find_tool(n, self.family.name) for n in names}


@dataclass(frozen=True)
class Outcome:
    target: Target
    netlist: Netlist
    versions: dict[str, str]
    layout: Layout | None = None
    bitstream: bytes | None = None


def implement(design: Design, target: Target, seed: int, watch: Watcher) -> Outcome:
    """A board gets a bitstream only if the design fits it and meets its clocks."""
    family, board, device, tools = target.family, target.board, target.device, target.tools()
    versions = {"yosys": tools["yosys"].version}
    with tempfile.TemporaryDirectory(prefix="cardiocore-") as scratch:
        folder = Path(scratch)
        with watch(f"synthesising for {target.title}") as progress:
            netlist = synthesise(design, family, folder, board, progress)
        if device is None:
            return Outcome(target, netlist, versions)

        placer, part = f"nextpnr-{family.name}", board or device
        with watch(f"placing and routing on {device.name}") as progress:
            versions[placer] = nextpnr_version(tools[placer], folder)
            layout = place_and_route(tools[placer], netlist.module, part, folder, seed, progress)
        works = not layout.misfit and all(c.fmax_mhz >= c.target_mhz for c in layout.clocks)
        bitstream = pack_bitstream(tools["ecppack"], folder) if board and works else None
        return Outcome(target, netlist, versions, layout, bitstream)
