"""Plays the RTL's inputs into the netlist, and counts how every net switches."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import pairwise

import numpy as np

from cardiocore.asic import events
from cardiocore.asic.cell_map import is_active_low, pin_of
from cardiocore.asic.cells import Pin, mean_at, truth_table, variables
from cardiocore.asic.netlist import HIGH, Instance, Kind, Netlist, net_loading
from cardiocore.asic.technology import Macro, Technology
from cardiocore.asic.workload import Workload
from cardiocore.models.arrays import Floats, Ints
from cardiocore.models.errors import RtlError
from cardiocore.toolchain.pool import Report

# After each slice of a run, progress is reported and it can be interrupted.
_SLICES = 100
ByPin = Mapping[str, int]


@cache
def _packed(function: str) -> int:
    return sum(value << row for row, value in enumerate(truth_table(function)))


def _rows(rows: Sequence[Sequence[int]], columns: int) -> events.Indices:
    return np.array(rows, dtype=np.uint32).reshape(-1, columns)


class _Compiled:
    """A netlist as the arrays of the event-driven simulator, in `circuit`.

    `clocks` gives each clock net's domain, and `roots` each domain's ungated one.
    """

    def __init__(self, netlist: Netlist, technology: Technology, workload: Workload) -> None:
        outputs = _bits(netlist.outputs, workload.trace.output_wires, netlist.top)
        inputs = _bits(netlist.inputs, workload.trace.input_wires, netlist.top)
        self._netlist, self._technology = netlist, technology
        self._loading = net_loading(netlist, technology)
        self._tables = [0] * netlist.net_count
        self._fanouts: list[tuple[int, int, int, int]] = []
        self._flip_flops: dict[int, list[tuple[int, int]]] = defaultdict(list)
        self.clocks: dict[int, int] = {}
        self.roots = list(range(len(netlist.clocks)))
        self.rams: dict[str, list[int]] = {}
        self._ram_pins: list[int] = []
        self.content_bits = 0
        self.circuit = self._compile(inputs, outputs)

    def _inner_net(self) -> int:
        self._tables.append(0)
        return len(self._tables) - 1

    def _gate(self, net: int, function: str, nets: ByPin, delays: ByPin) -> None:
        self._tables[net] = _packed(function)
        for bit, name in enumerate(variables(function)):
            delay = delays.get(name) or max(delays.values(), default=1)
            self._fanouts.append((nets[name], net, 1 << bit, delay))

    def _delays(self, kind: Kind, pin: Pin, bit: int) -> list[dict[str, int]]:
        """For each instance, the delay from each pin to this output, in time steps."""
        load = self._loading.load_pf[kind.nets[pin.name][:, bit]]
        by_source = {}
        for arc in pin.arcs:
            delay = mean_at(arc.delays, self._loading.slew_ns[kind.source(arc.source)], load)
            by_source[arc.source] = np.clip(np.rint(delay / events.STEP_NS), 1, events.WHEEL - 1)
        return [{s: int(t[row]) for s, t in by_source.items()} for row in range(len(load))]

    def _domains(self) -> list[tuple[int, int, int]]:
        """Each one's enable, and the span of the domains behind it, which are numbered in a row."""
        gate, behind = self._technology.map.clock_gate, defaultdict(list)
        for instance in self._netlist.instances:
            if gate and instance.cell.name == gate.cell:
                nets = (instance.pins[gate.output][0], instance.pins[gate.enable][0])
                behind[instance.pins[gate.clock][0]].append(nets)
        found, domains = [(net, HIGH) for net in self._netlist.clock_roots], []
        for domain, (net, enable) in enumerate(found):
            self.clocks[net] = domain
            domains.append((enable, len(found), len(found) + len(behind[net])))
            found.extend(behind[net])
            self.roots += [self.roots[domain]] * len(behind[net])
        return domains

    def _standard_cell(self, instance: Instance, delays: Mapping[str, ByPin]) -> None:
        cell, nets = instance.cell, {pin: bits[0] for pin, bits in instance.pins.items()}
        if flip_flop := cell.flip_flop:
            nets[flip_flop.state] = self._inner_net()
            if any(flip_flop.inverse in variables(pin.function or "0") for pin in cell.outputs):
                nets[flip_flop.inverse] = self._inner_net()
                self._gate(nets[flip_flop.inverse], f"!{flip_flop.state}", nets, {})
            if (wanted := nets.get(flip_flop.next_state)) is None:
                self._gate(wanted := self._inner_net(), flip_flop.next_state, nets, {})
            domain = self.clocks[nets[variables(flip_flop.clock)[0]]]
            self._flip_flops[domain].append((wanted, nets[flip_flop.state]))
        for pin in cell.outputs:
            self._gate(nets[pin.name], pin.function or "0", nets, delays[pin.name])

    def _ram(self, instance: Instance, macro: Macro, delays: Sequence[ByPin]) -> None:
        its, pins = macro.family, instance.pins
        not_write = pin_of(its.write) if is_active_low(its.write) else f"!{its.write}"
        controls = (its.select, its.write, its.read or not_write)
        self.rams[instance.name] = [
            self.clocks[pins[its.clock][0]],
            *(pins[pin_of(control)][0] for control in controls),
            sum(
                is_active_low(control) << bit for bit, control in enumerate([*controls, macro.mask])
            ),
            *(macro.address_bits, macro.bits, len(self._ram_pins), self.content_bits),
            its.holds_output,
        ]
        latched = [self._inner_net() for _ in range(macro.bits)]
        for inner, net, delay in zip(latched, pins[its.data_out], delays, strict=True):
            self._gate(net, "word", {"word": inner}, delay)
        mask = pins[pin_of(macro.mask)] if macro.mask else [HIGH] * macro.bits
        self._ram_pins += [*pins[its.address], *pins[its.data_in], *latched, *mask]
        self.content_bits += macro.bits << macro.address_bits

    def _compile(self, inputs: Sequence[int], outputs: Sequence[int]) -> events.Circuit:
        enables = self._domains()
        for kind in self._netlist.kinds():
            instances = [self._netlist.instances[index] for index in kind.members]
            if macro := self._technology.macros.get(kind.cell.name):
                pin = kind.cell.pins[macro.family.data_out]
                by_bit = [self._delays(kind, pin, bit) for bit in range(pin.width)]
                for row, instance in enumerate(instances):
                    self._ram(instance, macro, [delays[row] for delays in by_bit])
            elif not kind.cell.opaque:
                by_pin = {pin.name: self._delays(kind, pin, 0) for pin in kind.cell.outputs}
                for row, instance in enumerate(instances):
                    self._standard_cell(instance, {pin: by_pin[pin][row] for pin in by_pin})

        fanouts = _rows(sorted(self._fanouts), 4)
        domains: list[tuple[int, ...]] = []
        flip_flops: list[tuple[int, int]] = []
        for domain, enable in enumerate(enables):
            its = self._flip_flops[domain]
            domains.append((*enable, len(flip_flops), len(flip_flops) + len(its)))
            flip_flops += its
        return events.Circuit(
            np.array(self._tables, dtype=np.uint64),
            np.searchsorted(fanouts[:, 0], np.arange(len(self._tables) + 1)).astype(np.uint32),
            fanouts[:, 1:].copy(),
            _rows(domains, 5),
            _rows(flip_flops, 2),
            _rows(list(self.rams.values()), events.HOLDS + 1),
            *(np.array(nets, dtype=np.uint32) for nets in (self._ram_pins, inputs, outputs)),
        )


def _sources(circuit: events.Circuit) -> Ints:
    return np.repeat(np.arange(len(circuit.tables)), np.diff(circuit.fanout_start))


def _power_up_state(compiled: _Compiled) -> events.State:
    """Random values in every flip-flop and RAM, and the gates settled on them."""
    circuit, rng = compiled.circuit, np.random.default_rng(0)
    nets = len(circuit.tables)
    values = np.zeros(nets, dtype=np.uint8)
    values[circuit.flip_flops[:, 1]] = rng.integers(2, size=len(circuit.flip_flops))
    values[HIGH] = 1
    sources, gates, weights = _sources(circuit), circuit.fanouts[:, 0], circuit.fanouts[:, 1]
    is_gate = circuit.tables != 0
    for _ in range(nets):
        rows = np.bincount(gates, weights * values[sources], nets).astype(np.uint8)
        settled = np.where(is_gate, circuit.tables >> rows & 1, values).astype(np.uint8)
        if np.array_equal(settled, values):
            break
        values = settled
    heading, contents = values.copy(), rng.integers(2, size=compiled.content_bits, dtype=np.uint8)
    toggles, glitches, high = np.zeros((3, nets), dtype=np.int64)
    pulses = np.zeros(len(circuit.domains), dtype=np.int64)
    accesses = np.zeros((len(circuit.rams), 2), dtype=np.int64)
    return events.State(values, rows, heading, contents, toggles, glitches, high, pulses, accesses)


def _glitch_free(circuit: events.Circuit) -> events.Circuit:
    """With delays that bring each gate's inputs together. It ends every cycle the same, sooner."""
    sources, gates = _sources(circuit), circuit.fanouts[:, 0]
    depth = np.zeros(len(circuit.tables), dtype=np.int64)
    for _ in range(events.WHEEL - 1):
        if np.all(depth[gates] > depth[sources]):
            break
        np.maximum.at(depth, gates, depth[sources] + 1)
    fanouts = circuit.fanouts.copy()
    fanouts[:, 2] = np.maximum(depth[gates] - depth[sources], 1)
    return circuit._replace(fanouts=fanouts)


@dataclass(frozen=True)
class Activity:
    """Toggles a second and the share of time high, by net; reads and writes a second, by macro."""

    toggles_hz: Floats
    glitches_hz: Floats
    high: Floats
    accesses_hz: Mapping[str, tuple[float, float]]

    def without_glitches(self) -> "Activity":
        steady = self.toggles_hz - self.glitches_hz
        return Activity(steady, np.zeros_like(steady), self.high, self.accesses_hz)


def _bits(ports: Mapping[str, list[int]], wires: Mapping[str, int], top: str) -> list[int]:
    for name, bits in wires.items():
        if len(ports.get(name, ())) != bits:
            raise RtlError(f"{top} must have a port {name} of {bits} bits")
    return [net for name in wires for net in ports[name]]


def _counted(compiled: _Compiled, state: events.State, workload: Workload, nets: int) -> Activity:
    cycles = len(workload.window)
    per_second = workload.clock_hz / cycles
    high = (state.high + state.values.astype(np.int64) * workload.window.stop) / cycles
    toggles = state.toggles.astype(np.float64) * per_second
    # The length of each clock's period, in cycles.
    periods = (1, workload.clock_hz / (workload.second_clock_hz or workload.clock_hz))
    for net, domain in compiled.clocks.items():
        toggles[net] = 2 * state.pulses[domain] * per_second
        high[net] = state.pulses[domain] * periods[compiled.roots[domain]] / cycles / 2
    accesses = {
        name: (counts[events.READS] * per_second, counts[events.WRITES] * per_second)
        for name, counts in zip(compiled.rams, state.accesses, strict=True)
    }
    glitches = state.glitches.astype(np.float64) * per_second
    return Activity(toggles[:nets], glitches[:nets], high[:nets], accesses)


def simulate_activity(
    netlist: Netlist, technology: Technology, workload: Workload, progress: Report = lambda _: None
) -> Activity:
    """Raises RtlError if, in any cycle, an output is not what the RTL put out."""
    trace, window = workload.trace, workload.window
    compiled = _Compiled(netlist, technology, workload)
    state, quick = _power_up_state(compiled), _glitch_free(compiled.circuit)
    pulses = np.zeros_like(trace.cycles) if trace.pulses is None else trace.pulses
    script = events.Script(trace.cycles, pulses, trace.inputs, trace.outputs)
    edges = np.union1d(np.linspace(0, window.stop, _SLICES + 1).astype(np.int64), [window.start])
    for first, end in pairwise(edges.tolist()):
        if first == window.start:
            for counts in (state.toggles, state.glitches, state.pulses, state.accesses):
                counts[:] = 0
            state.high[:] = -first * state.values.astype(np.int64)
        circuit = compiled.circuit if first in window else quick
        cycle, output = events.advance(circuit, state, script, first, end)
        if cycle >= 0:
            port = netlist.net_names()[circuit.outputs[output]]
            raise RtlError(f"the netlist differs from the RTL at {port} in cycle {cycle}")
        progress(end / window.stop)
    return _counted(compiled, state, workload, netlist.net_count)
