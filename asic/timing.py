"""Setup and hold at each corner with OpenSTA, and the delay cells that mend hold."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from cardiocore.asic.buffering import clock_nets, delay_ends
from cardiocore.asic.cells import probability
from cardiocore.asic.netlist import HIGH, LOW, Instance, Netlist
from cardiocore.asic.technology import Technology
from cardiocore.asic.templating import TEMPLATES, render
from cardiocore.asic.yosys import stage_libraries
from cardiocore.models.errors import ToolError
from cardiocore.toolchain.pool import in_threads
from cardiocore.toolchain.programs import run
from cardiocore.toolchain.tools import find_tool

_FINISHED = "cardiocore: finished"
_MOST_HOLD_ROUNDS = 16


def run_opensta(
    netlist: Netlist, technology: Technology, corner: str, sdc: str, commands: str, folder: Path
) -> str:
    """What `commands` print. OpenSTA carries on after an error, so any error is raised here."""
    tool, folder = find_tool("opensta"), folder / corner
    folder.mkdir(exist_ok=True)
    used = {instance.cell.name for instance in netlist.instances}
    libraries = stage_libraries(technology.files_with(corner, used), folder)
    wire_load = technology.wire_load and technology.wire_load.name
    preamble = render("sta_load.tcl.j2", libraries=libraries, top=netlist.top, wire_load=wire_load)
    (folder / "netlist.v").write_text(netlist.verilog(), encoding="utf-8")
    (folder / "core.sdc").write_text(sdc, encoding="utf-8")
    (folder / "run.tcl").write_text(f"{preamble}{commands}\nputs {{{_FINISHED}}}\n")
    log = run(tool, ["-no_splash", "-no_init", "-exit", "run.tcl"], folder)
    lines = log.text.splitlines()
    errors = [line for line in lines if line.startswith("Error")]
    if errors or log.status or _FINISHED not in lines:
        cause = (errors or lines[-1:] or [f"status {log.status}"])[0]
        raise ToolError(f"OpenSTA failed at the {corner} corner: {cause}")
    return log.text.replace(_FINISHED, "")


@dataclass(frozen=True)
class CornerTiming:
    """Slacks in ns, of the worst and the failing endpoints. `gaps` are left unconstrained."""

    period_ns: float
    setup: Mapping[str, float]
    hold: Mapping[str, float]
    gaps: Sequence[str]
    report: str
    # The slacks of the worst paths that have half a cycle, and the pins whose edges are too slow.
    half_cycle_slacks: Sequence[float] = ()
    slow_edges: Sequence[str] = ()

    @property
    def setup_slack_ns(self) -> float:
        return min(self.setup.values())

    @property
    def hold_slack_ns(self) -> float:
        return min(self.hold.values())

    @property
    def fmax_mhz(self) -> float:
        """With the ports' delays and the clock's uncertainty kept as they are in ns."""
        spare_ns = min([self.setup_slack_ns, *(2 * slack for slack in self.half_cycle_slacks)])
        return 1000 / (self.period_ns - spare_ns)


def _fixed_outputs(
    instance: Instance, constant: Mapping[int, float]
) -> Iterator[tuple[int, float]]:
    """One tied input can be enough, as on an AND gate."""
    nets = {pin.name: instance.pins[pin.name][0] for pin in instance.cell.inputs}
    if nets and constant.keys().isdisjoint(nets.values()):
        return
    levels = {name: np.full(1, constant.get(net, 0.5)) for name, net in nets.items()}
    for pin in instance.cell.outputs:
        if pin.function and (level := np.mean(probability(pin.function, levels))) in (0, 1):
            yield instance.pins[pin.name][0], float(level)


def _constant_ends(netlist: Netlist) -> set[str]:
    """Pins and ports that are tied off, such as an SRAM's self-test: no path ends there."""
    constant = {LOW: 0.0, HIGH: 1.0}
    cells = [i for i in netlist.instances if not (i.cell.opaque or i.cell.flip_flop)]
    while found := {
        net: level
        for instance in cells
        for net, level in _fixed_outputs(instance, constant)
        if net not in constant
    }:
        constant |= found
    names = netlist.net_names()
    pins = {sink.path for sink in netlist.terminals(outputs=False) if sink.net in constant}
    return pins | {names[net] for net in constant}


def _gaps(completeness: str, constant: set[str]) -> list[str]:
    gaps, heading = [], ""
    for line in filter(str.strip, completeness.splitlines()):
        if line.startswith("Warning"):
            heading = re.sub(r"Warning: There (is|are) \d+ |\.$", "", line)
        elif line.strip() not in constant:
            gaps.append(f"{heading}: {line.strip()}")
    return gaps


def _parse(output: str, constant: set[str], clock_pins: set[str], corner: str) -> CornerTiming:
    slacks: dict[str, dict[str, float]] = {"setup": {}, "hold": {}}
    for check, end, slack in re.findall(r"^@slack (\w+) (\S+) (\S+)$", output, re.MULTILINE):
        slacks[check][end] = min(float(slack), slacks[check].get(end, float(slack)))
    period = re.search(r"^@period (\S+)", output, re.MULTILINE)
    if not (period and all(slacks.values())):
        raise ToolError(f"OpenSTA found no timed path at the {corner} corner")
    completeness, report = output.split("@completeness")[1].split("@report")
    gaps = _gaps(completeness, constant)
    halves = [float(slack) for slack in re.findall(r"^@half (\S+)$", output, re.MULTILINE)]
    edges = re.findall(r"^(\S+) .*VIOLATED", report.partition("max_transition")[2], re.MULTILINE)
    edges = [pin for pin in edges if pin not in clock_pins]
    setup, hold = slacks.values()
    return CornerTiming(float(period[1]), setup, hold, gaps, report.strip(), halves, edges)


def check_timing(
    netlist: Netlist, technology: Technology, sdc: str, folder: Path
) -> dict[str, CornerTiming]:
    constant, commands = _constant_ends(netlist), (TEMPLATES / "timing.tcl").read_text()
    # The clock is ideal here, so its edges are left to the tree that layout builds.
    clocks = clock_nets(netlist, technology)
    pins = (pin for outputs in (False, True) for pin in netlist.terminals(outputs=outputs))
    clock_pins = {pin.path for pin in pins if pin.net in clocks}

    def at(corner: str) -> CornerTiming:
        output = run_opensta(netlist, technology, corner, sdc, commands, folder)
        return _parse(output, constant, clock_pins, corner)

    corners = list(technology.corners)
    return dict(zip(corners, in_threads(at, corners, len(corners)), strict=True))


def close_hold(
    netlist: Netlist,
    technology: Technology,
    sdc: str,
    corners: Mapping[str, CornerTiming],
    folder: Path,
) -> Mapping[str, CornerTiming]:
    """Add delay cells to `netlist`, whose timing is `corners`, until hold is met."""
    for _ in range(_MOST_HOLD_ROUNDS):
        early = {end for c in corners.values() for end, slack in c.hold.items() if slack < 0}
        if not delay_ends(netlist, technology, early):
            break
        corners = check_timing(netlist, technology, sdc, folder)
    return corners


def edge_warnings(corners: Mapping[str, CornerTiming]) -> list[str]:
    """No fault, since layout mends these, and some macros state a limit that no gate can meet."""
    return [
        f"{len(corner.slow_edges)} pins, such as {corner.slow_edges[0]}, pass the library's "
        f"max_transition at the {name} corner, so their timing is extrapolated"
        for name, corner in corners.items()
        if corner.slow_edges
    ][:1]


def timing_faults(corners: Mapping[str, CornerTiming]) -> Iterator[str]:
    for name, corner in corners.items():
        for check, slacks in (("setup", corner.setup), ("hold", corner.hold)):
            end = min(slacks, key=slacks.__getitem__)
            if slacks[end] < 0:
                yield f"{check} fails by {-slacks[end]:.3f} ns at {end}, {name} corner"
    if gaps := list(dict.fromkeys(gap for corner in corners.values() for gap in corner.gaps)):
        yield f"the constraints leave {len(gaps)} things unchecked, such as {gaps[0]}"
