"""Places and routes a netlist with nextpnr, and packs the bitstream."""

import json
import re
import shutil
from dataclasses import dataclass
from pathlib import Path

from cardiocore.fpga.families import Device
from cardiocore.fpga.programs import Progress, run
from cardiocore.fpga.synthesis import Module
from cardiocore.toolchain.tools import Tool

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


def _usage(log: str) -> list[Usage]:
    table = log.partition("Device utilisation")[2]
    return [
        Usage(_SITE_NAMES.get(site, site), int(used), int(available))
        for site, used, available in _SITES.findall(table)
        if int(used)
    ]


def _misfit(usage: list[Usage], log: str) -> str | None:
    over = [
        f"{u.used:,} {u.resource} where there are {u.available:,}"
        for u in usage
        if u.used > u.available
    ]
    if over:
        return f"it needs {', and '.join(over)}"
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
    nextpnr: Tool,
    module: Module,
    device: Device,
    folder: Path,
    *,
    target_mhz: float,
    seed: int = 0,
    pins: Path | None = None,
    progress: Progress | None = None,
) -> Layout:
    """With `pins`, an ECP5's LPF file, the result stays in `folder` for `pack_bitstream`."""
    (folder / "placing.json").write_text(json.dumps({"modules": {"top": module}}))
    arguments = [
        *device.flags,
        *("--json", "placing.json", "--report", "report.json"),
        *("--freq", str(target_mhz), "--timing-allow-fail"),
        *("--seed", str(seed)),
    ]
    if pins:
        shutil.copy(pins, folder / "pins.lpf")
        arguments += ["--lpf", "pins.lpf", "--textcfg", _CONFIGURATION]
    log = run(nextpnr, arguments, folder, _MILESTONES, progress)
    usage = _usage(log.text)
    if log.status and (misfit := _misfit(usage, log.text)):
        return Layout(usage, [], misfit, log.text)
    log.check()
    return Layout(usage, _clocks(folder / "report.json"), None, log.text)


def pack_bitstream(ecppack: Tool, folder: Path) -> bytes:
    run(ecppack, ["--compress", _CONFIGURATION, "packed.bit"], folder).check()
    return (folder / "packed.bit").read_bytes()
