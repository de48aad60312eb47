"""Takes a design through one target: a family, or a board."""

import tempfile
from collections.abc import Callable
from contextlib import AbstractContextManager
from dataclasses import dataclass
from pathlib import Path

from cardiocore.fpga.boards import Board
from cardiocore.fpga.families import ECP5, Device, Family
from cardiocore.fpga.layout import Layout, pack_bitstream, place_and_route
from cardiocore.fpga.port_registers import with_port_registers
from cardiocore.fpga.programs import Progress, find_program, nextpnr_version
from cardiocore.fpga.synthesis import Netlist, synthesise
from cardiocore.tb.harness.design import Design
from cardiocore.toolchain.tools import Tool, find_tool

# What the placer aims at when it measures Fmax. Missing it is no failure.
AIM_MHZ = 50.0
# A board's top level divides its clock down to just under this.
BOARD_CORE_MHZ = 1.0

# Given a step's name, it watches that step's progress.
Watcher = Callable[[str], AbstractContextManager[Progress]]


@dataclass(frozen=True)
class Target:
    family: Family
    board: Board | None = None

    @classmethod
    def of_board(cls, board: Board) -> "Target":
        return cls(ECP5, board)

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
        return {"yosys": find_tool("yosys")} | {n: find_program(n, self.family.name) for n in names}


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
            netlist = synthesise(design, family, folder, board=board, progress=progress)
        if device is None:
            return Outcome(target, netlist, versions)

        placer = f"nextpnr-{family.name}"
        with watch(f"placing and routing on {device.name}") as progress:
            versions[placer] = nextpnr_version(tools[placer], folder)
            layout = place_and_route(
                tools[placer],
                netlist.module if board else with_port_registers(netlist.module, device.flip_flop),
                device,
                folder,
                target_mhz=BOARD_CORE_MHZ if board else AIM_MHZ,
                seed=seed,
                pins=board.pins if board else None,
                progress=progress,
            )
        works = not layout.misfit and all(c.fmax_mhz >= c.target_mhz for c in layout.clocks)
        bitstream = pack_bitstream(tools["ecppack"], folder) if board and works else None
        return Outcome(target, netlist, versions, layout, bitstream)
