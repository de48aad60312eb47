"""A core's ports in every cycle of a bulk run, to play into a netlist."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from cardiocore.models.arrays import Ints
from cardiocore.models.ports import Wire
from cardiocore.models.streams import MAIN_CLOCK

TRACE_FILE = "ports.out"
DONT_CARE = 2
_CYCLE_BYTES = 8


@dataclass(frozen=True)
class PortTrace:
    """A row for each cycle in which a port changed, and a column for each bit of the wires.

    Streaming begins in cycle `start`; before it come the reset and the register writes.
    `pulses` are those of a second clock, between a row's inputs and its outputs.
    """

    cycles: Ints
    start: int
    input_wires: Mapping[str, int]
    output_wires: Mapping[str, int]
    inputs: NDArray[np.uint8]
    outputs: NDArray[np.uint8]
    pulses: Ints | None = None

    def _level(self, name: str) -> NDArray[np.uint8]:
        is_input = name in self.input_wires
        wires = self.input_wires if is_input else self.output_wires
        column = sum(list(wires.values())[: list(wires).index(name)])
        return (self.inputs if is_input else self.outputs)[:, column]

    def transfers(self, stream: str) -> Ints:
        """The cycle of each transfer."""
        moving = (self._level(f"{stream}_tvalid") == 1) & (self._level(f"{stream}_tready") == 1)
        lengths = np.diff(self.cycles, append=self.cycles[-1] + 1)[moving]
        before = np.cumsum(lengths) - lengths
        return np.repeat(self.cycles[moving] - before, lengths) + np.arange(lengths.sum())


def read_port_trace(path: Path, wires: Sequence[Wire]) -> PortTrace:
    """Of bench_port_trace.v.j2: the cycle; from bit 0 inputs, outputs, care, running, pulses."""
    lines = path.read_text().split()
    rows = np.frombuffer(bytes.fromhex("".join(lines)), dtype=np.uint8).reshape(len(lines), -1)
    cycles = rows[:, :_CYCLE_BYTES].copy().view(">i8")[:, 0].astype(np.int64)
    bits = np.unpackbits(rows[:, : _CYCLE_BYTES - 1 : -1], axis=1, bitorder="little")
    ins = {wire.name: wire.bits for wire in wires if wire.is_input}
    outs = {wire.name: wire.bits for wire in wires if not wire.is_input}
    edges = np.cumsum([sum(ins.values()), sum(outs.values()), len(outs)])
    inputs, outputs, care, running = np.split(bits, edges, axis=1)
    outputs = np.where(np.repeat(care, list(outs.values()), axis=1), outputs, np.uint8(DONT_CARE))
    start = int(cycles[np.argmax(running[:, 0])])
    pulses = None
    if any(wire.clock != MAIN_CLOCK for wire in wires):
        counts = np.packbits(running[:, 1:], axis=1, bitorder="little").astype(np.int64)
        pulses = counts[:, 0] | counts[:, 1] << 8
    return PortTrace(cycles, start, ins, outs, inputs.copy(), np.ascontiguousarray(outputs), pulses)
