"""Places and routes a netlist with nextpnr, and packs the bitstream."""

import json
import re
import shutil
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from cardiocore.asic.yosys import Json
from cardiocore.fpga.boards import Board
from cardiocore.fpga.families import Device, FlipFlop
from cardiocore.models.errors import InputError
from cardiocore.models.streams import MAIN_CLOCK
from cardiocore.toolchain.pool import Report
from cardiocore.toolchain.programs import run
from cardiocore.toolchain.tools import Tool

# What the placer aims at when it measures Fmax. Missing it is no failure.
_AIM_MHZ = 50.0
# A board's top level divides its clock down to just under this.
_BOARD_CORE_MHZ = 1.0
_CONFIGURATION = "routed.config"
_MILESTONES = ("Device utilisation", "Running simulated annealing", "Routing..", "Routing complete")
_SITES = re.compile(r"^Info:\s+(\w+):\s+(\d+)/\s*(\d+)\s+\d+%$", re.M)
_NO_ROOM = re.compile(r"ERROR: ((?:Unable to (?:find|place)|Failed to (?:expand|place|route)).*)")
_SITE_NAMES = {
    "ICESTORM_LC": "logic cells",
    "ICESTORM_RAM": "block RAMs",
    "ICESTORM_SPRAM": "SPRAMs",
    "ICESTORM_DSP": "DSPs",
    "SB_IO": "pins",
    "SB_GB": "global buffers",
    "TRELLIS_COMB": "LUTs",
    "TRELLIS_FF": "flip-flops",
    "TRELLIS_RAMW": "LUT RAMs",
    "DP16KD": "block RAMs",
    "MULT18X18D": "DSPs",
    "TRELLIS_IO": "pins",
    "DCCA": "global buffers",
}
SERIAL_PIN = "port_registers_in"
_CLOCK_PINS = {"CLK", "CLKA", "CLKB", "CLKR", "CLKW", "CLOCK", "RCLK", "WCK", "WCLK"}

# A net's number, or a constant such as "0".
Bit = int | str


@dataclass(frozen=True)
class Usage:
    resource: str
    used: int
    available: int


@dataclass(frozen=True)
class Clock:
    name: str
    fmax_mhz: float
    target_mhz: float


@dataclass(frozen=True)
class Layout:
    usage: list[Usage]
    clocks: list[Clock]
    # Why the design does not fit, if it does not.
    misfit: str | None
    log: str

    @property
    def fmax_mhz(self) -> float | None:
        """Of the slowest clock."""
        return min((clock.fmax_mhz for clock in self.clocks), default=None)


def _misfit(usage: list[Usage], log: str) -> str | None:
    if over := [u for u in usage if u.used > u.available]:
        needs = (f"{u.used:,} {u.resource} where there are {u.available:,}" for u in over)
        return f"it needs {', and '.join(needs)}"
    refusal = _NO_ROOM.search(log)
    return refusal and f"nextpnr found no room for it ({refusal[1]})"


def _clocks(report: Path) -> list[Clock]:
    def name(net: str) -> str:
        """nextpnr adds the buffers that a clock has passed to its name."""
        return net.removeprefix("$glbnet$").partition("$")[0] or net

    return [
        Clock(name(net), round(figures["achieved"], 2), round(figures["constraint"], 2))
        for net, figures in json.loads(report.read_bytes())["fmax"].items()
    ]


def place_and_route(
    nextpnr: Tool, module: Json, part: Device | Board, folder: Path, seed: int, progress: Report
) -> Layout:
    """For a board, the result stays in `folder` for `pack_bitstream`."""
    device, pins = (part.device, part.pins) if isinstance(part, Board) else (part, None)
    placed = module if pins else _with_port_registers(module, device.flip_flop)
    (folder / "placing.json").write_text(json.dumps({"modules": {"top": placed}}))
    arguments = [
        *device.flags,
        *("--json", "placing.json", "--report", "report.json"),
        *("--freq", str(_BOARD_CORE_MHZ if pins else _AIM_MHZ), "--timing-allow-fail"),
        *("--seed", str(seed)),
    ]
    if pins:
        shutil.copy(pins, folder / "pins.lpf")
        arguments += ["--lpf", "pins.lpf", "--textcfg", _CONFIGURATION]
    log = run(nextpnr, arguments, folder, _MILESTONES, progress)
    usage = [
        Usage(_SITE_NAMES.get(site, site), int(used), int(available))
        for site, used, available in _SITES.findall(log.text.partition("Device utilisation")[2])
        if int(used)
    ]
    if log.status and (misfit := _misfit(usage, log.text)):
        return Layout(usage, [], misfit, log.text)
    log.check()
    return Layout(usage, _clocks(folder / "report.json"), None, log.text)


def nextpnr_version(tool: Tool, folder: Path) -> str:
    log = run(tool, ["--version"], folder)
    log.check()
    found = re.search(r"Version (?:nextpnr-)?([^)\s]+)", log.text)
    return found[1] if found else "unknown"


def pack_bitstream(ecppack: Tool, folder: Path) -> bytes:
    run(ecppack, ["--compress", _CONFIGURATION, "packed.bit"], folder).check()
    return (folder / "packed.bit").read_bytes()


def _clock_ports(module: Json) -> set[str]:
    clocked = {
        bit
        for cell in module["cells"].values()
        for pin, bits in cell["connections"].items()
        if pin in _CLOCK_PINS or (pin == "C" and cell["type"].startswith("SB_DFF"))
        for bit in bits
    }
    inputs = {name: p["bits"] for name, p in module["ports"].items() if p["direction"] == "input"}
    return {MAIN_CLOCK} | {name for name, bits in inputs.items() if not clocked.isdisjoint(bits)}


def _with_port_registers(module: Json, flip_flop: FlipFlop) -> Json:
    """Leaves no pins but the clocks, any `inout`, and the input of one shift register.

    A core may have more port bits than a package has pins, and in use its ports meet logic. So its
    inputs come from that register, and each output ends in a flip-flop: the paths through the ports
    then count toward Fmax. This follows synthesis, so that nothing is optimised away.
    """
    if MAIN_CLOCK not in module["ports"]:
        raise InputError(f"the top module has no port {MAIN_CLOCK}")
    bits = (bit for net in module["netnames"].values() for bit in net["bits"])
    nets = count(max(bit for bit in bits if isinstance(bit, int)) + 1)
    clocks, cells = _clock_ports(module), dict(module["cells"])

    def register(name: str, source: Bit, target: Bit) -> None:
        cells[f"port_register.{name}"] = {
            "type": flip_flop.cell,
            "parameters": dict(flip_flop.parameters),
            "port_directions": {flip_flop.clock: "input", flip_flop.data: "input", "Q": "output"},
            "connections": {
                flip_flop.clock: module["ports"][MAIN_CLOCK]["bits"],
                flip_flop.data: [source],
                "Q": [target],
            },
        }

    previous: Bit = next(nets)
    pins = {SERIAL_PIN: {"direction": "input", "bits": [previous]}}
    for name, port in module["ports"].items():
        if name in clocks or port["direction"] == "inout":
            pins[name] = port
            continue
        for index, bit in enumerate(port["bits"]):
            if port["direction"] == "input":
                register(f"{name}[{index}]", previous, bit)
                previous = bit
            elif isinstance(bit, int):
                register(f"{name}[{index}]", bit, next(nets))
    return {**module, "ports": pins, "cells": cells}
