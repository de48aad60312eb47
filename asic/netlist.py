"""A flat netlist of library cells, and the load on its nets."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Self

import numpy as np

from cardiocore.asic.cells import Cell, mean_at
from cardiocore.asic.technology import Technology
from cardiocore.asic.yosys import Json
from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.streams import MAIN_CLOCK

# Nets are numbers. As in Yosys, the first two are the constants.
LOW, HIGH = 0, 1
TOP_BLOCK = "top"
# As in constraints/.
_INPUT_SLEW_NS = 0.15
_OUTPUT_LOAD_PF = 0.01
# A cell's output slew depends little on its input's, so a few rounds settle them all.
_ROUNDS = 5


@dataclass(frozen=True)
class Instance:
    """`pins` has the nets of each pin, the least significant bit first."""

    name: str
    cell: Cell
    block: str
    pins: dict[str, list[int]]


@dataclass(frozen=True)
class Terminal:
    """One bit of one pin."""

    instance: Instance
    pin: str
    bit: int = 0

    @property
    def net(self) -> int:
        return self.instance.pins[self.pin][self.bit]

    def connect(self, net: int) -> None:
        self.instance.pins[self.pin][self.bit] = net

    @property
    def path(self) -> str:
        return f"{self.instance.name}/{self.instance.cell.pins[self.pin].bit_name(self.bit)}"


@dataclass(frozen=True)
class Kind:
    """All the instances of one cell. `nets[pin]` is shaped (instances, bits)."""

    cell: Cell
    members: Ints
    nets: Mapping[str, Ints]

    def source(self, pin: str) -> Ints:
        """The nets at a pin. Of a bus, however Liberty names its bits, the lowest."""
        return self.nets[pin.partition("[")[0]][:, 0]


@dataclass
class Netlist:
    top: str
    inputs: dict[str, list[int]]
    outputs: dict[str, list[int]]
    net_count: int
    instances: list[Instance] = field(default_factory=list)
    # Among the inputs, the main one first.
    clocks: tuple[str, ...] = (MAIN_CLOCK,)

    @property
    def clock_roots(self) -> list[int]:
        return [self.inputs[port][0] for port in self.clocks]

    def copy(self) -> Self:
        instances = [
            replace(instance, pins={pin: [*nets] for pin, nets in instance.pins.items()})
            for instance in self.instances
        ]
        outputs = {port: [*nets] for port, nets in self.outputs.items()}
        return replace(self, outputs=outputs, instances=instances)

    def new_net(self) -> int:
        self.net_count += 1
        return self.net_count - 1

    def add(self, cell: Cell, block: str, purpose: str, *sources: int) -> int:
        """Add a cell with one output, and return the new net that it drives."""
        net = self.new_net()
        pins = {pin.name: [source] for pin, source in zip(cell.inputs, sources, strict=True)}
        pins[cell.outputs[0].name] = [net]
        name = plain_name(f"{block}.{purpose}{net}")
        self.instances.append(Instance(name, cell, block, pins))
        return net

    def terminals(self, *, outputs: bool) -> Iterator[Terminal]:
        for instance in self.instances:
            for pin, nets in instance.pins.items():
                if instance.cell.pins[pin].is_output == outputs:
                    yield from (Terminal(instance, pin, bit) for bit in range(len(nets)))

    def sinks(self) -> defaultdict[int, list[Terminal]]:
        found = defaultdict(list)
        for terminal in self.terminals(outputs=False):
            found[terminal.net].append(terminal)
        return found

    def drivers(self) -> dict[int, Terminal]:
        return {terminal.net: terminal for terminal in self.terminals(outputs=True)}

    def kinds(self) -> list[Kind]:
        members = defaultdict(list)
        for index, instance in enumerate(self.instances):
            members[instance.cell.name].append(index)
        kinds = []
        for indices in members.values():
            cell = self.instances[indices[0]].cell
            nets = {p: np.array([self.instances[i].pins[p] for i in indices]) for p in cell.pins}
            kinds.append(Kind(cell, np.array(indices), nets))
        return kinds

    def net_names(self) -> list[str]:
        names = ["1'b0", "1'b1", *(f"n{net}" for net in range(2, self.net_count))]
        for port, nets in (self.inputs | self.outputs).items():
            for bit, net in enumerate(nets):
                names[net] = f"{port}[{bit}]" if len(nets) > 1 else port
        return names

    def verilog(self) -> str:
        """Every output must have a net of its own, as after `buffering.drive_outputs`."""
        names, ports = self.net_names(), self.inputs | self.outputs
        lines = [f"module {self.top} ({', '.join(ports)});"]
        for port, nets in ports.items():
            span = f" [{len(nets) - 1}:0]" if len(nets) > 1 else ""
            lines.append(f"  {'input' if port in self.inputs else 'output'}{span} {port};")
        lines += [f"  wire n{net};" for net in sorted(self.drivers()) if names[net] == f"n{net}"]
        for instance in self.instances:
            pins = []
            for pin, nets in instance.pins.items():
                bits = ", ".join(names[net] for net in reversed(nets))
                pins.append(f".{pin}({{{bits}}})" if len(nets) > 1 else f".{pin}({bits})")
            lines.append(f"  {instance.cell.name} {instance.name} ({', '.join(pins)});")
        return "\n".join([*lines, "endmodule", ""])


def plain_name(path: str) -> str:
    """A plain name, which every tool takes: `u_a.sum[3]_reg` as `u_a__sum_3_reg`."""
    parts = (re.sub(r"[\W_]+", "_", part, flags=re.ASCII).strip("_") for part in path.split("."))
    return "__".join(parts)


def _nets(bits: Sequence[int | str]) -> list[int]:
    return [bit if isinstance(bit, int) else int(bit == "1") for bit in bits]


def from_yosys(top: str, module: Json, cells: Mapping[str, Cell], blocks: Sequence[str]) -> Netlist:
    inputs, outputs = (
        {n: _nets(p["bits"]) for n, p in module["ports"].items() if p["direction"] == direction}
        for direction in ("input", "output")
    )
    highest = max(net for wire in module["netnames"].values() for net in _nets(wire["bits"]))
    netlist = Netlist(top, inputs, outputs, max(highest, HIGH) + 1)
    taken: set[str] = set()
    for path, found in module["cells"].items():
        cell, given = cells[found["type"]], found["connections"]
        pins = {
            pin.name: _nets(given.get(pin.name, ()))
            or [netlist.new_net() if pin.is_output else LOW for _ in range(pin.width)]
            for pin in cell.pins.values()
        }
        block = max((b for b in blocks if path.startswith(f"{b}.")), key=len, default=TOP_BLOCK)
        name = plain_name(path if block != TOP_BLOCK else f"{TOP_BLOCK}.{path}")
        while name in taken:
            name += "_"
        taken.add(name)
        netlist.instances.append(Instance(name, cell, block, pins))
    # What nothing drives is a don't-care.
    driven = {LOW, HIGH, *netlist.drivers(), *(n for nets in inputs.values() for n in nets)}
    at_pins = (nets for instance in netlist.instances for nets in instance.pins.values())
    for nets in (*outputs.values(), *at_pins):
        nets[:] = [net if net in driven else LOW for net in nets]
    return netlist


@dataclass(frozen=True)
class Loading:
    """By net, at the typical corner, with wires from the library's wire model.

    A slew is the mean over the driver's arcs and edges.
    """

    load_pf: Floats
    slew_ns: Floats


def net_loading(netlist: Netlist, technology: Technology) -> Loading:
    kinds = netlist.kinds()
    load, fanout = np.zeros(netlist.net_count), np.zeros(netlist.net_count)
    for kind in kinds:
        for pin in kind.cell.inputs:
            np.add.at(load, kind.nets[pin.name], pin.capacitance)
            np.add.at(fanout, kind.nets[pin.name], 1)
    for nets in netlist.outputs.values():
        np.add.at(load, nets, _OUTPUT_LOAD_PF)
        np.add.at(fanout, nets, 1)
    if technology.wire_load:
        load += technology.wire_load.at(fanout)

    slew = np.full(netlist.net_count, _INPUT_SLEW_NS)
    for _ in range(_ROUNDS):
        for kind in kinds:
            for pin in (pin for pin in kind.cell.outputs if pin.arcs):
                for nets in kind.nets[pin.name].T:
                    by_arc = [
                        mean_at(arc.slews, slew[kind.source(arc.source)], load[nets])
                        for arc in pin.arcs
                    ]
                    slew[nets] = np.maximum(np.mean(by_arc, axis=0), 0)
    return Loading(load, slew)
