"""Plays the RTL's inputs into the netlist, and counts how every net switches."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from cardiocore.asic import events
from cardiocore.asic.circuit import Compiled, compile_netlist, glitch_free, waking_state
from cardiocore.asic.netlist import Netlist
from cardiocore.asic.technology import Technology
from cardiocore.asic.workload import Workload
from cardiocore.models.arrays import Floats
from cardiocore.models.errors import RtlError

# Between two reports of progress, or two chances to be interrupted.
_STEPS = 100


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


def _counted(compiled: Compiled, state: events.State, workload: Workload, nets: int) -> Activity:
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
    netlist: Netlist,
    technology: Technology,
    workload: Workload,
    progress: Callable[[float], None] = lambda fraction: None,
) -> Activity:
    """Raises RtlError if, in any cycle, an output is not what the RTL put out."""
    trace, window = workload.trace, workload.window
    outputs = _bits(netlist.outputs, trace.output_wires, netlist.top)
    compiled = compile_netlist(
        netlist, technology, _bits(netlist.inputs, trace.input_wires, netlist.top), outputs
    )
    state, quick = waking_state(compiled, seed=0), glitch_free(compiled.circuit)
    pulses = np.zeros_like(trace.cycles) if trace.pulses is None else trace.pulses
    script = events.Script(trace.cycles, pulses, trace.inputs, trace.outputs)
    edges = np.union1d(np.linspace(0, window.stop, _STEPS + 1).astype(np.int64), [window.start])
    for first, end in pairwise(edges.tolist()):
        if first == window.start:
            for counts in (state.toggles, state.glitches, state.pulses, state.accesses):
                counts[:] = 0
            state.high[:] = -first * state.values.astype(np.int64)
        circuit = compiled.circuit if first in window else quick
        cycle, output = events.advance(circuit, state, script, first, end)
        if cycle >= 0:
            port = netlist.net_names()[outputs[output]]
            raise RtlError(f"the netlist differs from the RTL at {port} in cycle {cycle}")
        progress(end / window.stop)
    return _counted(compiled, state, workload, netlist.net_count)
