"""The `ecg_fifo` that lets a core run at a slower clock, mapped and simulated by itself."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from cardiocore.asic.activity import simulate_activity
from cardiocore.asic.clock_gate import GATE_SOURCE
from cardiocore.asic.power import PARTS, power_by_block
from cardiocore.asic.structure import RAM_SOURCE, find_structure
from cardiocore.asic.synthesis import area_by_block, plan_memories, synthesise
from cardiocore.asic.technology import Technology
from cardiocore.asic.workload import QUEUE_CYCLES_A_WORD, Stimulus, Workload
from cardiocore.models.arrays import Ints
from cardiocore.models.streams import MAIN_CLOCK, Stream
from cardiocore.tb.harness.design import Design
from cardiocore.tb.harness.port_trace import DONT_CARE, PortTrace

_SOURCES = (GATE_SOURCE, RAM_SOURCE, RAM_SOURCE.with_name("ecg_fifo.v"))


@dataclass(frozen=True)
class Queue:
    words: int
    bits: int
    area_mm2: float
    # µW for each of PARTS.
    parts: dict[str, float]


def _passing_through(words: Ints, bits: int, workload: Workload, seconds: float) -> Workload:
    """After a reset the words come evenly over `seconds`, and each must come out two cycles later.

    A word costs one write, one read and three cycles awake, however long it waits.
    """
    offered = 1 + np.arange(len(words)) * round(seconds * workload.clock_hz) // len(words)
    shown = offered + QUEUE_CYCLES_A_WORD
    cycles = np.unique([*offered, *offered + 1, *shown, *shown + 1, 0])
    columns = words[:, None] >> np.arange(bits) & 1
    latest = np.maximum(np.searchsorted(offered, cycles, "right") - 1, 0)
    controls = [cycles == 0, np.isin(cycles, offered), np.ones(len(cycles))]
    inputs = np.column_stack([*controls, columns[latest]]).astype(np.uint8)
    outputs = np.full((len(cycles), bits), DONT_CARE, np.uint8)
    outputs[np.searchsorted(cycles, shown)] = columns
    wires = {"rst": 1, "s_axis_tvalid": 1, "m_axis_tready": 1, "s_axis_tdata": bits}
    trace = PortTrace(cycles, 1, wires, {"m_axis_tdata": bits}, inputs, outputs)
    start = workload.window.start - workload.trace.start
    return Workload(trace, workload.clock_hz, range(start, start + len(workload.window)), 0)


def measure_queue(
    stimulus: Stimulus, workload: Workload, technology: Technology, folder: Path
) -> Queue:
    """One that holds all that waited in `workload`, with its tid and tlast. It is not timed."""
    port, job = stimulus.core.inputs[0], stimulus.job
    assert isinstance(port, Stream)
    transfers = job.inputs[port.name]
    bits = port.bits + port.id_bits + port.last
    side = transfers.last.astype(np.int64) << port.id_bits | transfers.ids
    words = side << port.bits | transfers.data & (1 << port.bits) - 1
    # It holds one more word than its depth.
    depth = 1 << max(workload.most_waiting - 2, 1).bit_length()
    design = Design("ecg_fifo", _SOURCES, {"WIDTH": bits, "DEPTH": depth})
    plan = plan_memories(design, find_structure(design, folder), technology, [MAIN_CLOCK])
    netlist = synthesise(plan, folder)
    traffic = _passing_through(words, bits, workload, job.record.seconds)
    blocks = power_by_block(netlist, technology, simulate_activity(netlist, technology, traffic))
    area = sum(sum(block.values()) for block in area_by_block(netlist, technology).values())
    return Queue(depth, bits, area, {p: sum(b[p] for b in blocks.values()) for p in PARTS})
